import type { Diagnostic, Fix, Severity, Span, TextEdit } from '../syntax';
import { dropViews } from './collections';
import { LintedFile, type LintTarget } from './file';
import type { Finding } from './rule';
import { activeRules, settingOf, type ActiveRule, type Style } from './style';
import { covers, readWaivers, unusedWaivers } from './waivers';

export interface WaivedDiagnostic {
  readonly diagnostic: Diagnostic;
  readonly reason: string;
}

export interface LintResult {
  /** The checker's and the rules', in source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly waived: readonly WaivedDiagnostic[];
  /** The rules that judged the whole file. */
  readonly checked: readonly ActiveRule[];
}

/** More passes than any chain of fixes needs: only two rules that undo each other reach it. */
const MAX_PASSES = 12;

export function lintFile(target: LintTarget, style: Style): LintResult {
  return runRules(new LintedFile(target, style), activeRules(style, target.path));
}

function runRules(file: LintedFile, active: readonly ActiveRule[]): LintResult {
  const { target } = file;
  const errors = target.diagnostics.filter(isError);
  const warnings = target.diagnostics
    .filter((diagnostic) => !isError(diagnostic))
    .flatMap((warning) => {
      const { level } = settingOf(file.style, target.path, { id: warning.rule });
      return level === 'off' ? [] : [level && level !== 'on' ? { ...warning, severity: level } : warning];
    });
  const findings = active.flatMap((rule) => {
    try {
      return findingsOf(file, rule);
    } catch (error) {
      // One rule's fault must not cost the findings of the others.
      const message = `the rule ${rule.rule.id} broke down on this file, which is a fault of dvhdl: ${String(error)}`;
      errors.push(diagnose(file, { at: { start: 0, end: 0 }, message }, 'internal-error', 'error'));
      return [];
    }
  });
  dropViews();
  const { waivers, problems } = readWaivers(file, new Set(warnings.map(({ rule }) => rule)));

  // Where the checker has said the same at the same place, once is enough.
  const placeOf = ({ rule, location }: Diagnostic): string => `${rule} ${location.start}`;
  const said = new Set(target.diagnostics.map(placeOf));
  const unwaived: Diagnostic[] = [];
  const waived: WaivedDiagnostic[] = [];
  const unused = new Set(waivers);
  for (const diagnostic of [...warnings, ...findings.filter((finding) => !said.has(placeOf(finding)))]) {
    const covering = waivers.filter((waiver) => covers(waiver, diagnostic));
    for (const waiver of covering) unused.delete(waiver);
    if (covering.length > 0) waived.push({ diagnostic, reason: covering[covering.length - 1].reason });
    else unwaived.push(diagnostic);
  }
  const diagnostics = [...errors, ...withoutEchoes(unwaived)];

  const checked = errors.length > 0 ? [] : active;
  for (const problem of problems) diagnostics.push(diagnose(file, problem, 'invalid-waiver', 'error'));
  for (const waiver of unusedWaivers(
    [...unused],
    checked.map(({ rule }) => rule),
  )) {
    diagnostics.push(diagnose(file, waiver, 'unused-waiver', 'warning'));
  }
  return { diagnostics: diagnostics.sort((a, b) => a.location.start - b.location.start), waived, checked };
}

/** Rules of two profiles may share a check. Of those that say the same at one place, the gravest speaks. */
function withoutEchoes(diagnostics: readonly Diagnostic[]): Iterable<Diagnostic> {
  const kept = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.location.start} ${diagnostic.message}`;
    if (!kept.has(key) || isError(diagnostic)) kept.set(key, diagnostic);
  }
  return kept.values();
}

function findingsOf(file: LintedFile, { rule, severity, options }: ActiveRule): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  for (const finding of rule.check?.(file, options) ?? []) {
    const level = severity ?? finding.severity ?? rule.severity;
    // One expression or subtype can stand at several places of the model.
    found.set(`${finding.at.start} ${finding.message}`, diagnose(file, finding, rule.id, level, rule.fix === 'safe'));
  }
  return [...found.values()];
}

function diagnose(file: LintedFile, finding: Finding, rule: string, severity: Severity, safe = false): Diagnostic {
  const { at, message, related, fix } = finding;
  const location = { source: file.source, start: at.start, end: at.end };
  return { location, severity, rule, message, related, fixes: fix && [{ ...fix, safe }] };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/**
 * The text with every safe fix applied, again and again until none is left. A file with a syntax error stays as it
 * is, and a pass that would add an error is dropped.
 */
export function fixFile(target: LintTarget, style: Style, reanalyse: (text: string) => LintTarget): string {
  const fixing = activeRules(style, target.path).filter(({ rule }) => rule.fix === 'safe');
  let current = target;
  for (let pass = 0; pass < MAX_PASSES && !current.parsed.diagnostics.some(isError); pass++) {
    const { text } = current.parsed.source;
    const { diagnostics } = runRules(new LintedFile(current, style), fixing);
    const fixable = diagnostics.filter(({ fixes }) => fixes?.some((fix) => fix.safe));
    // Indenting comes last, so that it also moves the lines that other fixes add.
    const others = fixable.filter(({ rule }) => !rule.endsWith('/indentation'));
    const fixed = applyFixes(
      text,
      (others.length > 0 ? others : fixable).flatMap(({ fixes = [] }) => fixes.filter((fix) => fix.safe)),
    );
    if (fixed === text) break;
    const next = reanalyse(fixed);
    if (next.diagnostics.filter(isError).length > current.diagnostics.filter(isError).length) break;
    current = next;
  }
  return current.parsed.source.text;
}

/** Applies each fix whole or not at all: one that overlaps an earlier one is left for the next pass. */
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  const taken = new Uint8Array(text.length + 1);
  const reach = ({ start, end }: Span): Uint8Array => taken.subarray(start, Math.max(end, start + 1));
  const edits: TextEdit[] = [];
  for (const fix of fixes) {
    if (fix.edits.some((edit) => reach(edit).includes(1))) continue;
    for (const edit of fix.edits) {
      reach(edit).fill(1);
      edits.push(edit);
    }
  }
  let result = '';
  let copied = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

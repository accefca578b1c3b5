import type { Diagnostic, Severity } from '../syntax';
import { dropViews } from './collections';
import { LintedFile, type LintTarget } from './linted-file';
import type { Finding } from './rule';
import { activeRules, conventionsOf, settingOf, type ActiveRule, type Style } from './style';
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

export function lintFile(target: LintTarget, style: Style): LintResult {
  return runRules(target, style, activeRules(style, target.path));
}

export function runRules(target: LintTarget, style: Style, active: readonly ActiveRule[]): LintResult {
  const file = new LintedFile(target, conventionsOf(style, target.path));
  const errors = target.diagnostics.filter(isError);
  const warnings = target.diagnostics
    .filter((diagnostic) => !isError(diagnostic))
    .flatMap((warning) => {
      const { level } = settingOf(style, target.path, { id: warning.rule });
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

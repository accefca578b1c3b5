import type { DesignUnit } from './ast';
import type { Diagnostic } from './diagnostic';
import { IGNORED_TEXT, ignoredRegions, isInRegions } from './ignored-regions';
import { Lexer } from './lexer';
import { MAX_SYNTAX_ERRORS } from './limits';
import { Cursor } from './lower/cursor';
import { designFile } from './lower/units';
import { parseComments } from './psl/comments';
import { placeItems } from './psl/placement';
import { repair } from './repair/repair';
import { Refusal, Report, unlessRefused } from './report';
import type { SourceFile, Span, Standard } from './source';
import { scan, type ScannedText } from './tokens/scan';
import { parseTokens } from './tree-sitter/parse-tokens';
import { standardName } from './words';

export interface ParsedFile {
  readonly source: SourceFile;
  readonly standard: Standard;
  readonly units: readonly DesignUnit[];
  /**
   * In source order. Rule `syntax`; `newer-standard` for a construct of another edition; `end-label`; `missing-space`
   * for `10ns`; `directive` for a warning or an error that the text asks for; `psl-comment`; `ignored-text`; `limit`.
   */
  readonly diagnostics: readonly Diagnostic[];
  /** The text that conditional analysis leaves out, and ignored regions that do not parse. */
  readonly inactive?: readonly Span[];
}

/** Never fails on any text. Given the file's `previous` version, it parses again only what changed. */
export function parse(source: SourceFile, standard: Standard, previous?: ParsedFile): ParsedFile {
  const parsed = parseAs(new Report(source, standard), previous);
  return asOlderCode(parsed) ?? withoutIgnoredRegions(parsed) ?? parsed;
}

/** The units in a part of a file. Nothing where there is anything to say of the part: then the whole must be parsed. */
export function parsePart(source: SourceFile, standard: Standard, part: Span): DesignUnit[] | undefined {
  const report = new Report(source, standard);
  return unlessRefused(() => {
    const scanned = scan(report, part);
    const { tokens, gaps, inactive } = scanned;
    const tree = gaps.length + inactive.length === 0 ? parseTokens(tokens.symbols) : undefined;
    const units = tree && lower(new Cursor(tree, tokens, report), scanned);
    return report.diagnostics.length === 0 ? units : undefined;
  });
}

/** For each standard that has reserved more words, the one before it. */
const BEFORE = new Map<Standard | undefined, Standard>([
  [2002, 1993],
  [2008, 2002],
  [2019, 2008],
]);

/** A file whose only fault is names such as `default` or `force` is read as from before they were reserved. */
function asOlderCode({ source, standard, diagnostics }: ParsedFile): ParsedFile | undefined {
  const first = diagnostics.find(({ rule }) => rule === 'syntax');
  if (!first) return undefined;
  const { line } = source.positionAt(first.location.start);
  const lexer = new Lexer(source.text, standard, source.lineStarts[line], source.lineStarts[line + 1]);
  while (lexer.next()) {
    const { text: word, reservedIn: since } = lexer.word;
    const before = BEFORE.get(since);
    if (lexer.kind !== 'keyword' || !since || !before) continue;
    const older = parseAs(new Report(source, before, standard));
    if (older.diagnostics.some(({ rule }) => rule !== 'psl-comment')) return undefined;
    const location = { source, start: lexer.start, end: lexer.end };
    const message = `'${word}' is a reserved word since ${standardName(since)}, so it cannot be a name`;
    const reserved: Diagnostic = { location, severity: 'error', rule: 'newer-standard', message };
    return { ...older, diagnostics: inSourceOrder([reserved, ...older.diagnostics]) };
  }
  return undefined;
}

/**
 * Code after `-- vhdl_ls off` is parsed like any other. Only if that fails is it left out, so that it spoils nothing
 * around it. One error remains, which keeps the file from being simulated or fixed.
 */
function withoutIgnoredRegions(whole: ParsedFile): ParsedFile | undefined {
  const { source, standard } = whole;
  const errorsOf = ({ diagnostics }: ParsedFile): Diagnostic[] => diagnostics.filter(({ rule }) => rule === 'syntax');
  const errors = errorsOf(whole);
  const regions = errors.length > 0 ? ignoredRegions(source, standard) : [];
  if (regions.length === 0) return undefined;
  const rest = parseAs(new Report(source, standard), undefined, regions);
  const inside = errors.find(({ location }) => isInRegions(regions, location.start));
  if (!inside && errorsOf(rest).length >= errors.length) return undefined;
  const location = inside?.location ?? { source, start: regions[0].start, end: regions[0].start };
  const message = `the text after "vhdl_ls off" does not parse, so it cannot be simulated: ${(inside ?? errors[0]).message}`;
  const error: Diagnostic = { location, severity: 'error', rule: IGNORED_TEXT, message };
  return { ...rest, diagnostics: [error, ...rest.diagnostics].sort((a, b) => a.location.start - b.location.start) };
}

function parseAs(report: Report, previous?: ParsedFile, skipped?: readonly Span[]): ParsedFile {
  const { source, standard } = report;
  let units: DesignUnit[] = [];
  let inactive: readonly Span[] = [];
  try {
    const scanned = scan(report, undefined, skipped);
    inactive = scanned.inactive;
    units = parseUnits(scanned, report, previous && source.path);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.diagnostics.length = 0;
    report.add(error.span, 'error', error.rule, error.message);
  }
  return { source, standard, units, diagnostics: inSourceOrder(report.diagnostics), inactive };
}

/** Warnings do not count towards the limit, so they cannot crowd out an error. */
function inSourceOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  let errors = 0;
  return diagnostics
    .sort((a, b) => a.location.start - b.location.start)
    .filter(({ severity }) => severity !== 'error' || ++errors <= MAX_SYNTAX_ERRORS);
}

function parseUnits(scanned: ScannedText, report: Report, keptAs: string | undefined): DesignUnit[] {
  let { tokens } = scanned;
  let tree = parseTokens(tokens.symbols, keptAs);
  if (!tree) {
    tokens = repair(scanned, report);
    tree = parseTokens(tokens.symbols, keptAs);
  }
  if (!tree) throw new Error(`the repaired tokens of ${report.source.path} do not parse`);
  return lower(new Cursor(tree, tokens, report), scanned);
}

function lower(c: Cursor, { pslComments }: ScannedText): DesignUnit[] {
  const units = designFile(c);
  for (const comments of pslComments) placeItems(units, parseComments(comments, c.report), c.report);
  return units;
}

import type { Diagnostic, ParsedFile, Span } from '../syntax';

/** What the parser can read in spite of the standard, and vendor tools let through. */
const RELAXED_RULES = new Set(['newer-standard', 'missing-space']);

export function isWithin({ location }: Diagnostic, { start, end }: Span): boolean {
  return start <= location.start && location.start <= end;
}

export function syntaxDiagnostics(parsed: ParsedFile, relaxed: boolean): readonly Diagnostic[] {
  if (!relaxed) return parsed.diagnostics;
  return parsed.diagnostics.map((each) => (RELAXED_RULES.has(each.rule) ? { ...each, severity: 'warning' } : each));
}

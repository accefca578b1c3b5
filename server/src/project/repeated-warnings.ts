import type { Diagnostic } from '../syntax';

/** A library that is missing gets one warning, however many files name it. */
export function withoutRepeats(diagnostics: readonly Diagnostic[], seen = new Set<string>()): Diagnostic[] {
  return diagnostics.filter(({ rule, location }) => {
    if (rule !== 'missing-library') return true;
    const library = location.source.slice(location).toLowerCase();
    return !seen.has(library) && seen.add(library);
  });
}

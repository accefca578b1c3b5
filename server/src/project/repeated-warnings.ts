import type { Diagnostic } from '../syntax';

/** A library or a component's entity that is missing gets one warning, however often it is named. */
export function withoutRepeats(diagnostics: readonly Diagnostic[], seen = new Set<string>()): Diagnostic[] {
  return diagnostics.filter(({ rule, location, message }) => {
    if (rule !== 'missing-library' && rule !== 'unbound-component') return true;
    const missing = (rule === 'missing-library' ? location.source.slice(location) : message).toLowerCase();
    return !seen.has(missing) && seen.add(missing);
  });
}

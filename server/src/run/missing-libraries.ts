import { adviceOn, type Project } from '../project';
import type { Outcome } from '../sim';
import type { Diagnostic } from '../syntax';

/**
 * The simulator stops at a name from a black box, and knows only that it cannot go on. That is for the user to mend, so
 * this names the libraries that are missing there.
 */
export function blameMissingLibraries(project: Project, outcome: Outcome): Outcome {
  if (outcome.kind !== 'unsupported' || !outcome.blackBox) return outcome;
  const { location } = outcome.diagnostic;
  const units = new Set(project.units(location.source.path));
  for (const { dependencies, primary } of units) {
    for (const unit of primary ? [primary, ...dependencies] : dependencies) units.add(unit);
  }
  const errors = new Map<string, Diagnostic>();
  for (const warning of [...units].flatMap(({ diagnostics }) => diagnostics)) {
    const kind = /^(?:library|component|unit)/.exec(warning.message)?.[0];
    if (warning.rule !== 'missing-library' || !kind) continue;
    const name = warning.location.source.slice(warning.location).toLowerCase();
    const advice = (kind === 'library' && adviceOn(name)) || 'give its sources too, or name them in dvhdl.toml';
    const message = `${kind} ${name} is needed to simulate, but was not found; ${advice}`;
    const related = [{ location, message: 'it may be needed here' }];
    if (!errors.has(name)) errors.set(name, { ...warning, severity: 'error', message, related });
  }
  // What is named after a missing file has its warning in the build file alone.
  const named = new Set(
    [...units]
      .flatMap(({ source }) => project.file(source.path)?.entry.index ?? [])
      .flatMap(({ references }) => references.map(({ unit }) => unit)),
  );
  for (const { unit, description } of project.builds.flatMap(({ absent }) => absent ?? [])) {
    if (unit === undefined || !named.has(unit) || project.filesDeclaring(unit).length > 0) continue;
    const message = `unit ${unit} is needed to simulate, but is in ${description}`;
    errors.set(unit, { location, severity: 'error', rule: 'missing-library', message });
  }
  return errors.size > 0 ? { kind: 'analysis-errors', diagnostics: [...errors.values()] } : outcome;
}

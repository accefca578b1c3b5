import type { Architecture, Configuration, Design } from '../semantics';
import { identifierKey } from '../syntax';
import type { Project } from './project';
import { primaryNameOf } from './source-entry';
import { best } from './variants/nearness';

export type TopResolution =
  | { readonly kind: 'found'; readonly top: Architecture | Configuration; readonly design: Design }
  | { readonly kind: 'not-found'; readonly message: string };

const NAME = String.raw`(\\(?:[^\\]|\\\\)+\\|[^\s.()\\]+)`;
const TOP = new RegExp(String.raw`^(?:${NAME}\.)?${NAME}(?:\s*\(\s*${NAME}\s*\))?$`);
const MOST_LISTED = 8;

/**
 * Finds `[library.]entity[(architecture)]` or a configuration. Where several files declare it, `inFile` says which.
 * Throws an `AnalysisFault`.
 */
export function resolveTop(project: Project, text: string, inFile?: string): TopResolution {
  const refuse = (message: string): TopResolution => ({ kind: 'not-found', message });
  const match = TOP.exec(text.trim());
  if (!match) return refuse(`${text} is not of the form [library.]entity, entity(architecture) or configuration`);
  const [library, key, architecture] = match.slice(1).map((name?: string) => name && identifierKey(name));
  const candidates = project
    .filesDeclaring(key ?? '')
    .filter((file) => library === undefined || library === 'work' || file.library === library);
  // Each of thousands of tests comes here, so all paths are gathered only for a choice.
  const selected = new Set(candidates.length > 1 ? project.selectedPaths() : []);
  const rank = ({ path, active }: (typeof candidates)[number]): number =>
    4 * Number(path === inFile) + 2 * Number(selected.has(path)) + Number(active);
  const file = best(candidates, rank);
  if (!file || !key) return refuse(`there is no entity or configuration ${text}${knownTops(project)}`);
  const rivals = candidates.filter((other) => other.path !== file.path && rank(other) === rank(file));
  if (rivals.length > 0) {
    const places = [file, ...rivals].map((each) => `\n  ${each.library}.${key} in ${each.path}`);
    return refuse(
      `${text} is declared more than once; name its library, or give only one of its files:${places.join('')}`,
    );
  }

  const design = project.designUnder(file);
  const unit = design.primaryUnit(file.library, key)?.unit;
  if (unit?.kind === 'configuration' && architecture === undefined) return { kind: 'found', top: unit, design };
  if (unit?.kind !== 'entity') return refuse(`${key} is ${unit ? `a ${unit.kind}, ` : ''}not an entity`);
  const top = design.architecture(unit, architecture)?.unit;
  if (top) return { kind: 'found', top, design };
  return refuse(`entity ${unit.name} has no architecture${architecture ? ` ${architecture}` : ''}`);
}

/** The entities and configurations that no other unit names are the likely tops. */
function knownTops(project: Project): string {
  const units = project.files().flatMap((file) => file.entry.index);
  const named = new Set(units.flatMap((unit) => unit.references.map((reference) => reference.unit)));
  const withBody = new Set(units.map(primaryNameOf));
  const names = units
    .filter(({ kind, name }) => kind === 'configuration' || (kind === 'entity' && withBody.has(name)))
    .map(({ name }) => name)
    .filter((name) => !named.has(name));
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.length === 0 ? '' : `; the sources have ${names.slice(0, MOST_LISTED).join(', ')}${more}`;
}

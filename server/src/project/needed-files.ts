import { isBuiltIn } from './built-in';
import { Declarers } from './declarers';
import { primaryNameOf, type SourceEntry } from './source-entry';
import { best, closeness } from './variants/nearness';

/**
 * The files around the `given` ones that declare what those use and lack, with all that these need in turn. Of a
 * folder that was given as a whole, only what it takes from `work` counts: its other libraries may be meant as black
 * boxes.
 */
export function neededFiles(
  given: readonly SourceEntry[],
  isInGivenFolder: (entry: SourceEntry) => boolean,
  around: () => SourceEntry[],
): SourceEntry[] {
  const declared = new Set(given.flatMap(primariesOf));
  const all = new Set(given);
  let others: Declarers | undefined;
  for (const user of all) {
    for (const name of unitsUsedBy(user, isInGivenFolder(user))) {
      if (declared.has(name)) continue;
      const declarers = (others ??= new Declarers(around().filter((entry) => !all.has(entry))));
      const nearest = (entries: readonly SourceEntry[], viewer: SourceEntry): SourceEntry | undefined =>
        best(
          entries,
          (entry) => (declarers.isActive(entry) ? 1e6 : 0) + Math.min(closeness(entry.path, viewer.path), 1e5),
        );
      const home = nearest(declarers.ofPrimary(name), user);
      if (!home) continue;
      for (const primary of primariesOf(home)) declared.add(primary);
      all.add(home);
      const namesakes = declarers.ofPrimary(name);
      for (const body of declarers.ofSecondaries(name)) if (nearest(namesakes, body) === home) all.add(body);
    }
  }
  return [...all].slice(given.length);
}

function primariesOf(entry: SourceEntry): string[] {
  return entry.index.filter((unit) => primaryNameOf(unit) === undefined).map(({ name }) => name);
}

function unitsUsedBy(entry: SourceEntry, onlyFromWork: boolean): string[] {
  return entry.index.flatMap((unit) => [
    ...[unit.entity ?? primaryNameOf(unit) ?? []].flat(),
    ...unit.references
      .filter(({ library, unit: name }) => name !== 'all' && (onlyFromWork ? library === 'work' : !isBuiltIn(library)))
      .map((reference) => reference.unit),
  ]);
}

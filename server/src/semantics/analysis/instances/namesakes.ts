// A folder may hold a unit for each board or vendor, or an old copy, all of one name, and only a build script knows
// which is meant. Checking may guess, so as to give no false errors. A simulation must not: it could pass on an old copy.
import type { ast, Diagnostic, Location, SourceFile } from '../../../syntax';
import type { Libraries } from '../../libraries';
import type { AnalysedUnit, Entity } from '../../model';
import { relatedPlace } from '../../wording';

export const AMBIGUOUS_UNIT = 'ambiguous-unit';

/** The keys of the formals that the maps of an instance or a binding name. */
export function namedFormals({ genericMap, portMap }: ast.Instantiation | ast.BindingIndication): string[] {
  return [genericMap, portMap].flatMap((map) =>
    (map?.elements ?? []).flatMap(({ formal }) => (formal?.kind === 'identifier' ? formal.key : [])),
  );
}

/** If the nearest entity lacks some of the wanted generics and ports, the namesake that lacks the fewest. */
export function betterNamesake(
  libraries: Libraries,
  nearest: Entity,
  wanted: readonly string[],
  place: Location,
): { readonly found: AnalysedUnit<Entity>; readonly guess: Diagnostic } | undefined {
  const lacking = ({ generics, ports }: Entity): string[] => {
    const keys = new Set([...generics, ...ports].map(({ key }) => key));
    return wanted.filter((key) => !keys.has(key));
  };
  const lacked = lacking(nearest);
  let fewest = lacked.length;
  let found: AnalysedUnit<Entity> | undefined;
  for (const other of fewest > 0 ? libraries.namesakes(nearest) : []) {
    const count = lacking(other.unit).length;
    if (count < fewest) [fewest, found] = [count, other];
  }
  if (!found) return undefined;
  const better = found.unit;
  const formal = lacked.find((key) => !lacking(better).includes(key));
  const [near, far] = shortPaths([nearest, better], place);
  const message =
    `the nearest entity ${nearest.name}, in ${near}, has no generic or port ${formal}, but the one in ${far} has; ` +
    `to simulate, make this fit the nearest, or ${HOW_TO_CHOOSE}`;
  const related = [relatedPlace(nearest, 'the nearest'), relatedPlace(better, 'the one that fits better')];
  return { found, guess: { location: place, severity: 'warning', rule: AMBIGUOUS_UNIT, message, related } };
}

/** For a unit that was taken only because its path comes first. `what` is as in "entity fifo". */
export function undecided(what: string, units: readonly Location[], place: Location): Diagnostic {
  const files = shortPaths(units, place).join(' and in ');
  const message = `${what} is declared in ${files}, and none is nearer; to simulate, ${HOW_TO_CHOOSE}`;
  const related = units.map((unit) => relatedPlace(unit, 'declared here'));
  return { location: place, severity: 'warning', rule: AMBIGUOUS_UNIT, message, related };
}

/** For a unit that was taken because the one that is as near needs a `library` that is missing. */
export function gaveWay(what: string, taken: Location, other: Location, library: string, place: Location): Diagnostic {
  const [own, lacking] = shortPaths([taken, other], place);
  const message = `${what} is taken from ${own}, because the one in ${lacking} needs library ${library}, which was not found`;
  return { location: place, severity: 'warning', rule: 'missing-library', message };
}

/** In place of an `error` that comes with the version `taken`, and not with the one in `other`. */
export function fitsAnother(what: string, taken: Location, other: SourceFile, error: Diagnostic): Diagnostic {
  const fitting = { source: other, start: 0, end: 0 };
  const [near, far] = shortPaths([taken, fitting], error.location);
  const message =
    `this fits ${what} in ${far}, but not the one in ${near} (${error.message}); ` +
    `to simulate, make it fit that, or ${HOW_TO_CHOOSE}`;
  const related = [relatedPlace(taken, 'the one that is taken'), relatedPlace(fitting, 'the one that fits better')];
  return { location: error.location, severity: 'warning', rule: AMBIGUOUS_UNIT, message, related };
}

export function bothVersions(what: string, first: Location, second: Location): Diagnostic {
  const files = shortPaths([first, second], second).join(' and from ');
  const message =
    `this design takes ${what} both from ${files}, as each user has the nearest; ` +
    `give them libraries of their own, or ${HOW_TO_CHOOSE}`;
  const related = [relatedPlace(first, 'the other one')];
  return { location: second, severity: 'warning', rule: AMBIGUOUS_UNIT, message, related };
}

const HOW_TO_CHOOSE = 'list the unwanted file under exclude in dvhdl.toml';

/** From the folder that they share with `place`, as a message must not depend on where the project lies. */
function shortPaths(units: readonly Location[], place: Location): string[] {
  const paths = units.map(({ source }) => source.path);
  let folder = place.source.path.replace(/[^/]*$/, '');
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return paths.map((path) => path.slice(folder.length));
}

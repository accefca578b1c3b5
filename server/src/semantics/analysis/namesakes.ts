import type { ast } from '../../syntax';
import type { Libraries } from '../libraries';
import type { AnalysedUnit, Entity } from '../model';

/** The keys of the formals that the maps of an instance or a binding name. */
export function namedFormals({ genericMap, portMap }: ast.Instantiation | ast.BindingIndication): string[] {
  return [genericMap, portMap].flatMap((map) =>
    (map?.elements ?? []).flatMap(({ formal }) => (formal?.kind === 'identifier' ? formal.key : [])),
  );
}

/**
 * A folder may hold an entity for each board or vendor, all of one name, and only a build script knows which is meant.
 * If the nearest lacks some of the wanted generics and ports, this gives the namesake that lacks the fewest.
 */
export function betterNamesake(
  libraries: Libraries,
  nearest: Entity,
  wanted: readonly string[],
): AnalysedUnit<Entity> | undefined {
  const lacking = ({ generics, ports }: Entity): number => {
    const keys = new Set([...generics, ...ports].map(({ key }) => key));
    return wanted.filter((key) => !keys.has(key)).length;
  };
  let fewest = lacking(nearest);
  let better: AnalysedUnit<Entity> | undefined;
  for (const other of fewest > 0 ? libraries.namesakes(nearest) : []) {
    const count = lacking(other.unit);
    if (count < fewest) [fewest, better] = [count, other];
  }
  return better;
}

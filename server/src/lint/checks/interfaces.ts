import type { Entity, InterfaceObject } from '../../semantics';
import type { ast } from '../../syntax';
import { LintedFile } from '../linted-file';

/** The generic and port clauses of entities and components. */
export function interfaceClauses(file: LintedFile): ast.InterfaceList[] {
  return file
    .nodes('entity', 'component-declaration')
    .flatMap(({ generics, ports }) => [generics ?? [], ports ?? []].flat());
}

/** The first of some items that comes after one of a higher rank, with that one. Unranked items may stand anywhere. */
export function firstOutOfOrder<Item>(
  items: readonly Item[],
  rankOf: (item: Item) => number,
): { item: Item; after: Item } | undefined {
  const ranked = items.filter((item) => rankOf(item) >= 0);
  const index = ranked.findIndex((item, i) => i > 0 && rankOf(item) < rankOf(ranked[i - 1]));
  return index < 0 ? undefined : { item: ranked[index], after: ranked[index - 1] };
}

export function genericNamed({ generics }: Entity, key: string): InterfaceObject | undefined {
  return generics
    .filter((generic) => generic.kind === 'interface')
    .find((generic) => generic.key === key.toLowerCase());
}

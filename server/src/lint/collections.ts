export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The groups of some keys, one after another. */
export function groupsOf<Key, Item>(groups: ReadonlyMap<Key, Item[]>, keys: readonly Key[]): Item[] {
  return keys.flatMap((key) => groups.get(key) ?? []);
}

/** Computes once for each object. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = compute(key)));
    return value;
  };
}

/** Each drops the values of one `cached` function. */
const inUse: (() => void)[] = [];

/** Lets several rules share a costly view of a file or a unit, until `dropViews`. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let current: ((key: Key) => Value) | undefined;
  return (key) => {
    if (!current) {
      current = remembered(compute);
      inUse.push(() => (current = undefined));
    }
    return current(key);
  };
}

/** For when a file is done. Its model lives on, and would otherwise keep every view of it alive. */
export function dropViews(): void {
  for (const drop of inUse.splice(0)) drop();
}

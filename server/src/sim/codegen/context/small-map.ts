/** With more entries, a search of the list would be slower than hashing. */
const MAX_LISTED = 16;
const NO_ITEMS: unknown[] = [];

/** A map that takes a third of the memory of JavaScript's while it is small. A netlist has several for each gate. */
export class SmallMap<Key extends object, Value> {
  /** As a list it has each key before its value, and then perhaps some free room. */
  private items: unknown[] | Map<Key, Value> = NO_ITEMS;

  get(key: Key): Value | undefined {
    const { items } = this;
    if (!Array.isArray(items)) return items.get(key);
    for (let i = 0; i < items.length; i += 2) if (items[i] === key) return items[i + 1] as Value;
    return undefined;
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    let { items } = this;
    if (!Array.isArray(items)) return void items.set(key, value);
    let at = 0;
    while (at < items.length && items[at] !== key && items[at] !== undefined) at += 2;
    if (at === 2 * MAX_LISTED) return void (this.items = new Map(this).set(key, value));
    if (at === items.length) {
      // `push` would leave room for sixteen more.
      const longer = new Array<unknown>(at + 4);
      for (let i = 0; i < at; i++) longer[i] = items[i];
      items = this.items = longer;
    }
    items[at] = key;
    items[at + 1] = value;
  }

  values(): Value[] {
    const { items } = this;
    if (!Array.isArray(items)) return [...items.values()];
    return items.filter((item, i) => i % 2 === 1 && item !== undefined) as Value[];
  }

  *[Symbol.iterator](): Generator<[Key, Value], void> {
    const { items } = this;
    if (!Array.isArray(items)) yield* items;
    else for (let i = 0; items[i] !== undefined; i += 2) yield [items[i] as Key, items[i + 1] as Value];
  }
}

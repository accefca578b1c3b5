import type { Scalar } from '../../semantics';

/** A binary heap, with the lowest rank first. */
export class Heap<Item extends { readonly rank: Scalar }> {
  private readonly items: Item[] = [];

  get size(): number {
    return this.items.length;
  }

  /** It must not be empty. */
  get first(): Item {
    return this.items[0];
  }

  add(item: Item): void {
    const { items } = this;
    let index = items.push(item) - 1;
    for (let parent = (index - 1) >> 1; index > 0 && items[parent].rank > item.rank; parent = (index - 1) >> 1) {
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
  }

  /** Removes the first. */
  take(): Item {
    const { items, first } = this;
    const last = items.pop() as Item;
    if (items.length === 0) return first;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && items[child + 1].rank < items[child].rank) child++;
      if (items[child].rank >= last.rank) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = last;
    return first;
  }
}

// Who hears of the changes of a block's cells.
import type { Data } from '../../runtime/data';
import type { Net } from '../net';
import type { Coding, ListLayout } from './layout';
import { Ranges } from './ranges';
import type { Store } from './store';

export interface Watcher {
  readonly start: number;
  readonly end: number;
  /** Some of these cells, which are among its own, have new values. */
  changed(start: number, end: number): void;
}

/** Gives the value of one cell to a net. */
export class Follower implements Watcher {
  readonly end: number;

  constructor(
    readonly start: number,
    private readonly net: Net,
    private readonly store: Store,
    private readonly coding: Coding,
  ) {
    this.end = start + 1;
  }

  changed(): void {
    this.net.update(this.store.leaf(this.coding, this.start), this.net.mask);
  }
}

/** Gives a net an event whenever one of its cells has one. */
export class Sentinel implements Watcher {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly net: Net,
  ) {}

  changed(): void {
    const { net } = this;
    if (net.eventCycle !== net.kernel.cycle) net.update(1 - (net.value as number), 1);
  }
}

/** The value of some cells as a list, of which only what has changed is loaded again. */
export class Mirror implements Watcher {
  readonly end: number;
  private list: Data[] | undefined = undefined;
  private readonly stale: Ranges;

  constructor(
    readonly start: number,
    private readonly layout: ListLayout,
    private readonly store: Store,
    private readonly watchers: Watchers,
  ) {
    this.end = start + layout.size;
    this.stale = new Ranges(start, this.end);
  }

  changed(start: number, end: number): void {
    this.stale.add(start, end);
  }

  read(): Data[] {
    const { list, stale, store, layout, start } = this;
    if (list === undefined) {
      this.watchers.add(this);
      return (this.list = store.loadItems(layout, start, layout.length));
    }
    for (let i = 0; i < stale.count; i += 2) store.reload(list, layout, start, stale.bounds[i], stale.bounds[i + 1]);
    stale.clear();
    return list;
  }
}

/** Neighbouring cells that have the same watchers. */
export interface Stretch {
  readonly end: number;
  readonly watchers: Watcher[];
}

export class Watchers {
  private readonly cut: Stretch[];
  /** They are entered together and in order, which moves few stretches. */
  private added: Watcher[] = [];

  constructor(size: number) {
    this.cut = [{ end: size, watchers: [] }];
  }

  add(watcher: Watcher): void {
    this.added.push(watcher);
  }

  /** All cells, in order. */
  stretches(): Stretch[] {
    if (this.added.length > 0) this.enterAdded();
    return this.cut;
  }

  private enterAdded(): void {
    for (const watcher of this.added.sort((a, b) => a.start - b.start)) {
      const first = this.cutAt(watcher.start);
      const end = this.cutAt(watcher.end);
      for (let i = first; i < end; i++) this.cut[i].watchers.push(watcher);
    }
    this.added = [];
  }

  /** Lets a stretch end before a cell, and gives the index after it. */
  private cutAt(cell: number): number {
    if (cell === 0) return 0;
    const index = stretchAt(this.cut, cell - 1);
    const { end, watchers } = this.cut[index];
    if (end > cell) this.cut.splice(index, 0, { end: cell, watchers: [...watchers] });
    return index + 1;
  }
}

/** The index of the one that has a cell. */
export function stretchAt(stretches: readonly Stretch[], cell: number): number {
  let low = 0;
  for (let high = stretches.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (stretches[middle].end <= cell) low = middle + 1;
    else high = middle;
  }
  return low;
}

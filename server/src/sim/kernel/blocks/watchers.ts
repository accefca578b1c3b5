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
  private readonly all: Watcher[] = [];
  private known: Stretch[] | undefined = undefined;

  constructor(private readonly size: number) {}

  add(watcher: Watcher): void {
    this.all.push(watcher);
    this.known = undefined;
  }

  /** All cells, in order. */
  stretches(): Stretch[] {
    return (this.known ??= this.cut());
  }

  private cut(): Stretch[] {
    const ends = new Set([this.size, ...this.all.flatMap(({ start, end }) => (start > 0 ? [start, end] : end))]);
    const stretches = [...ends].sort((a, b) => a - b).map((end): Stretch => ({ end, watchers: [] }));
    for (const watcher of this.all) {
      let index = stretchAt(stretches, watcher.start);
      do stretches[index].watchers.push(watcher);
      while (stretches[index++].end < watcher.end);
    }
    return stretches;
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

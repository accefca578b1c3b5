import { ANY_NUMBER } from '../../runtime/layout';
import { noteAllocation } from '../../runtime/memory';
import type { Time } from '../../runtime/time';
import { difference, maskOf } from '../../runtime/words';
import type { Kernel } from '../kernel';
import type { Slot, Timed } from '../timeline';
import { leafAt, type Layout, type LeafLayout } from './layout';
import { SIMPLIFY_EVERY, Store } from './store';

/** What a waveform belongs to. */
export interface Driven {
  readonly kernel: Kernel;
  readonly layout: Layout;
  readonly value: Store;
  readonly next: Store;
  /** The next delta cycle gives one of the cells another value. */
  isChanging(cell: number, count: number): boolean;
  /** Gives these cells of `value` what `next` has. */
  commit(start: number, end: number): void;
}

/** The transactions of one time. No element has two. */
class Batch implements Timed {
  time: Time = ANY_NUMBER;
  slot: Slot | undefined = undefined;
  earlier: Batch | undefined = undefined;
  later: Batch | undefined = undefined;
  /** The first cell and the end of each run of neighbours. Their values follow each other in `values`. */
  readonly runs: number[] = [];
  runCount = 0;
  values = new Store(1);
  private used = 0;
  /** Of each value: the elements that have no transaction. It is absent while all have one. */
  gaps: (number | undefined)[] | undefined = undefined;
  /** Counts the values that have some. */
  live = 0;
  /** Each transaction has the value of all earlier ones of its elements. */
  steady = true;
  private uses = 0;

  constructor(private readonly waveform: Waveform) {
    noteAllocation();
  }

  add(cell: number, count: number, from: Store, start: number, mask: number): void {
    const { runs, used } = this;
    if (used + count > this.values.size) {
      const values = new Store(Math.max(2 * used, used + count));
      values.copy(0, this.values, 0, used);
      this.values = values;
    }
    this.values.copy(used, from, start, count);
    if (mask !== -1) (this.gaps ??= [])[used] = ~mask;
    if (this.runCount === 0 || runs[this.runCount - 1] !== cell) {
      runs[this.runCount] = cell;
      this.runCount += 2;
    }
    runs[this.runCount - 1] = cell + count;
    this.used += count;
    this.live += count;
  }

  expire(): void {
    this.waveform.mature(this);
  }

  clear(): void {
    this.runCount = this.used = this.live = 0;
    this.gaps = undefined;
    this.steady = true;
    if (++this.uses % SIMPLIFY_EVERY === 0) this.values.simplify();
  }
}

/** The bits of a mask that stand for elements. A scalar has all. */
function elementsOf({ width }: LeafLayout): number {
  return width === 0 ? -1 : maskOf(width);
}

function differing({ width, coding }: LeafLayout, a: Store, aAt: number, b: Store, bAt: number): number {
  if (width > 0) return difference(a.word(aAt), b.word(bAt));
  return a.leaf(coding, aAt) === b.leaf(coding, bAt) ? 0 : -1;
}

/**
 * The transactions of a block that lie past the next delta cycle. Each scalar has a waveform of its own, but cells are
 * looked at one by one only where a new transaction may delete an old one. A mask is -1, or selects within one word.
 */
export class Waveform {
  private last: Batch | undefined = undefined;
  /** Where the last search ended. */
  private recent: Batch | undefined = undefined;
  private spare: Batch | undefined = undefined;
  /** No transaction of a cell is later than this. */
  private readonly horizons: Float64Array;
  /** While `preempt` goes back in time: the elements of each cell whose run of the new value is broken. */
  private readonly rejected: number[] = [];

  constructor(private readonly block: Driven) {
    this.horizons = new Float64Array(block.layout.size);
  }

  /** The cells have been assigned with no delay. */
  drop(cell: number, count: number, mask: number): void {
    const { kernel, next } = this.block;
    if (this.reaches(cell, count, kernel.now)) this.preempt(cell, count, next, cell, mask, kernel.now, kernel.now);
  }

  /** Old transactions from the time `window` on are deleted, but for an unbroken run of the new value before `time`. */
  add(cell: number, count: number, from: Store, start: number, mask: number, time: Time, window: Time): void {
    const rejectsAll = window === this.block.kernel.now;
    const meetsNext = rejectsAll && this.block.isChanging(cell, count);
    if (meetsNext || this.reaches(cell, count, window)) this.preempt(cell, count, from, start, mask, time, window);
    if (meetsNext) this.rejectNext(cell, count, from, start, mask);
    const batch = this.batchAt(time);
    batch.add(cell, count, from, start, mask);
    batch.steady &&= rejectsAll;
    const { horizons } = this;
    const horizon = typeof time === 'number' ? time : Number(time);
    if (count === 1) horizons[cell] = mask === -1 ? horizon : Math.max(horizons[cell], horizon);
    else horizons.fill(horizon, cell, cell + count);
  }

  mature(batch: Batch): void {
    const { block } = this;
    const { runs, runCount, values, gaps } = batch;
    const { next } = block;
    for (let run = 0, at = 0; run < runCount; at += runs[run + 1] - runs[run], run += 2) {
      const cell = runs[run];
      const count = runs[run + 1] - cell;
      if (gaps === undefined) {
        const changed = next.update(cell, values, at, count);
        if (changed > 0) block.commit(next.changedFrom, next.changedFrom + changed);
        continue;
      }
      for (let i = 0; i < count; i++) {
        const gap = gaps[at + i] ?? 0;
        if (gap === 0) next.copy(cell + i, values, at + i, 1);
        else if (gap !== -1) next.mergeWord(cell + i, values.word(at + i), ~gap);
      }
      block.commit(cell, cell + count);
    }
    this.remove(batch);
  }

  /** One of the cells may have a transaction at this time or later. */
  private reaches(cell: number, count: number, time: Time): boolean {
    if (this.last === undefined || this.last.time < time) return false;
    // Those of the present time are over. Where times are rounded, the half is lost.
    const least = Math.max(Number(time), Number(this.block.kernel.now) + 0.5);
    for (let i = 0; i < count; i++) if (this.horizons[cell + i] >= least) return true;
    return false;
  }

  private preempt(
    cell: number,
    count: number,
    from: Store,
    start: number,
    mask: number,
    time: Time,
    window: Time,
  ): void {
    const { rejected } = this;
    for (let i = 0; i < count; i++) rejected[i] = 0;
    for (let batch = this.last; batch !== undefined && batch.time >= window;) {
      const { runs, runCount, values, earlier, steady } = batch;
      let kept = 0;
      for (let run = 0, passed = 0; run < runCount; passed += runs[run + 1] - runs[run], run += 2) {
        const end = Math.min(runs[run + 1], cell + count);
        for (let each = Math.max(runs[run], cell); each < end; each++) {
          const at = passed + each - runs[run];
          const i = each - cell;
          const leaf = leafAt(this.block.layout, each);
          const held = elementsOf(leaf) & ~(batch.gaps?.[at] ?? 0);
          if (batch.time < time) rejected[i] |= differing(leaf, values, at, from, start + i) & held & mask;
          const deleted = held & (batch.time < time ? rejected[i] : mask);
          if (rejected[i] === 0 && batch.time < time && (elementsOf(leaf) & mask & ~held) === 0) kept++;
          if (deleted === 0) continue;
          (batch.gaps ??= [])[at] = ~held | deleted;
          if (deleted === held) batch.live--;
        }
      }
      if (batch.live === 0) this.remove(batch);
      batch = steady && kept === count ? undefined : earlier;
    }
  }

  /** Goes on from `preempt` to the transactions of the next delta cycle. */
  private rejectNext(cell: number, count: number, from: Store, start: number, mask: number): void {
    const { layout, value, next } = this.block;
    for (let i = 0, at = cell; i < count; i++, at++) {
      const leaf = leafAt(layout, at);
      const rejected = this.rejected[i] | (differing(leaf, next, at, from, start + i) & mask);
      if (leaf.width > 0) next.mergeWord(at, value.word(at), rejected);
      else if (rejected !== 0) next.copy(at, value, at, 1);
    }
  }

  private batchAt(time: Time): Batch {
    let earlier = this.last === undefined || this.last.time <= time ? this.last : (this.recent ?? this.last);
    let later = earlier?.later;
    for (; later !== undefined && later.time <= time; later = later.later) earlier = later;
    for (; earlier !== undefined && earlier.time > time; earlier = earlier.earlier) later = earlier;
    if (earlier !== undefined && earlier.time === time) return (this.recent = earlier);
    const batch = (this.recent = this.spare ?? new Batch(this));
    this.spare = batch.later;
    batch.time = time;
    batch.earlier = earlier;
    batch.later = later;
    if (earlier !== undefined) earlier.later = batch;
    if (later === undefined) this.last = batch;
    else later.earlier = batch;
    this.block.kernel.timeline.set(batch, time);
    return batch;
  }

  private remove(batch: Batch): void {
    const { earlier, later } = batch;
    if (earlier !== undefined) earlier.later = later;
    if (later === undefined) this.last = earlier;
    else later.earlier = earlier;
    if (this.recent === batch) this.recent = later;
    this.block.kernel.timeline.cancel(batch);
    batch.clear();
    batch.later = this.spare;
    this.spare = batch;
  }
}

import type { Time } from '../../runtime/time';
import { difference, maskOf } from '../../runtime/words';
import type { Kernel } from '../kernel';
import { Batch, DELETED } from './batch';
import { leafAt, type Layout, type LeafLayout } from './layout';
import type { Store } from './store';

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
    const meetsLater = this.reaches(cell, count, window);
    if (meetsNext || meetsLater) this.preempt(cell, count, from, start, mask, time, window);
    if (meetsNext) this.rejectNext(cell, count, from, start, mask);
    const batch = this.batchAt(time);
    if (!meetsLater || batch.live === 0) batch.append(cell, count, from, start, mask);
    else for (let i = 0; i < count; i++) batch.amend(cell + i, from, start + i, mask);
    batch.steady &&= rejectsAll;
    const { horizons } = this;
    const horizon = typeof time === 'number' ? time : Number(time);
    if (count === 1) horizons[cell] = mask === -1 ? horizon : Math.max(horizons[cell], horizon);
    else horizons.fill(horizon, cell, cell + count);
  }

  mature(batch: Batch): void {
    const { block } = this;
    const { next } = block;
    const { bounds, boundCount, values } = batch;
    for (let run = 0, entry = 0; run < boundCount; entry += bounds[run + 1] - bounds[run], run += 2) {
      const cell = bounds[run];
      const count = bounds[run + 1] - cell;
      if (batch.gaps === undefined) {
        const changed = next.update(cell, values, entry, count);
        if (changed > 0) block.commit(next.changedFrom, next.changedFrom + changed);
        continue;
      }
      for (let i = 0; i < count; i++) {
        const gaps = batch.gapsOf(entry + i);
        if (gaps === 0) next.copy(cell + i, values, entry + i, 1);
        else if (gaps !== DELETED) next.mergeWord(cell + i, values.word(entry + i), ~gaps);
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
      const { values, earlier, steady } = batch;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const entry = batch.entryOf(cell + i);
        if (entry === undefined) continue;
        const leaf = leafAt(this.block.layout, cell + i);
        const held = elementsOf(leaf) & ~batch.gapsOf(entry);
        if (batch.time < time) {
          rejected[i] |= differing(leaf, values, entry, from, start + i) & held & mask;
          if (rejected[i] === 0 && (elementsOf(leaf) & mask & ~held) === 0) kept++;
        }
        const deleted = held & (batch.time < time ? rejected[i] : mask);
        if (deleted !== 0) batch.setGaps(entry, ~held | deleted);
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

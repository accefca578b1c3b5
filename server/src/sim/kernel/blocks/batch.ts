import { ANY_NUMBER } from '../../runtime/layout';
import { noteAllocation } from '../../runtime/memory';
import type { Time } from '../../runtime/time';
import type { Slot, Timed } from '../timeline';
import { SIMPLIFY_EVERY, Store } from './store';

/** Up to so many bounds of runs are searched one by one. */
const FEW_BOUNDS = 16;
/** The gaps of an entry that has no transaction left. */
export const DELETED = -1;

/** The transactions of a block for one time. A cell has at most one entry that is not deleted, which is its last. */
export class Batch implements Timed {
  time: Time = ANY_NUMBER;
  slot: Slot | undefined = undefined;
  earlier: Batch | undefined = undefined;
  later: Batch | undefined = undefined;
  /** The first cell and the end of each run of neighbours. Their entries follow each other. */
  readonly bounds: number[] = [];
  boundCount = 0;
  /** By entry. */
  values = new Store(1);
  /** By entry: the elements that have no transaction. It is absent while all have one. */
  gaps: (number | undefined)[] | undefined = undefined;
  /** Counts the entries that are not deleted. */
  live = 0;
  /** Each transaction has the value of all earlier ones of its elements. */
  steady = true;
  private entryCount = 0;
  /** By cell, once one has been looked for among many runs. */
  private entries: Map<number, number> | undefined = undefined;
  /** Counts the entries since `values` was simplified. */
  private effort = 0;

  constructor(private readonly waveform: { mature(batch: Batch): void }) {
    noteAllocation();
  }

  /** None of the cells has a transaction here. */
  append(cell: number, count: number, from: Store, start: number, mask: number): void {
    const { bounds, entryCount, entries } = this;
    if (entryCount + count > this.values.size) {
      const values = new Store(Math.max(2 * entryCount, entryCount + count));
      values.copy(0, this.values, 0, entryCount);
      this.values = values;
    }
    this.values.copy(entryCount, from, start, count);
    if (mask !== -1) (this.gaps ??= [])[entryCount] = ~mask;
    if (this.boundCount === 0 || bounds[this.boundCount - 1] !== cell) {
      bounds[this.boundCount] = cell;
      this.boundCount += 2;
    }
    bounds[this.boundCount - 1] = cell + count;
    if (entries !== undefined) for (let i = 0; i < count; i++) entries.set(cell + i, entryCount + i);
    this.entryCount += count;
    this.live += count;
  }

  /** As `append`, for a cell that may have an entry. */
  amend(cell: number, from: Store, start: number, mask: number): void {
    const entry = this.entryOf(cell);
    if (entry === undefined) return this.append(cell, 1, from, start, mask);
    if (mask === -1) this.values.copy(entry, from, start, 1);
    else this.values.mergeWord(entry, from.word(start), mask);
    this.setGaps(entry, this.gapsOf(entry) & ~mask);
  }

  entryOf(cell: number): number | undefined {
    const { bounds, boundCount } = this;
    if (boundCount > FEW_BOUNDS) return (this.entries ??= this.index()).get(cell);
    for (let i = boundCount - 2, entry = this.entryCount; i >= 0; i -= 2) {
      entry -= bounds[i + 1] - bounds[i];
      if (cell >= bounds[i] && cell < bounds[i + 1]) return entry + cell - bounds[i];
    }
    return undefined;
  }

  gapsOf(entry: number): number {
    return this.gaps?.[entry] ?? 0;
  }

  setGaps(entry: number, gaps: number): void {
    this.live += Number(this.gapsOf(entry) === DELETED) - Number(gaps === DELETED);
    (this.gaps ??= [])[entry] = gaps;
  }

  expire(): void {
    this.waveform.mature(this);
  }

  clear(): void {
    if ((this.effort += this.entryCount) > SIMPLIFY_EVERY * this.values.size) {
      this.effort = 0;
      this.values.simplify();
    }
    this.boundCount = this.entryCount = this.live = 0;
    this.gaps = this.entries = undefined;
    this.steady = true;
  }

  private index(): Map<number, number> {
    const { bounds } = this;
    const entries = new Map<number, number>();
    for (let i = 0, entry = 0; i < this.boundCount; i += 2)
      for (let cell = bounds[i]; cell < bounds[i + 1]; cell++) entries.set(cell, entry++);
    return entries;
  }
}

import { subtractLong } from '../../runtime/scalars';
import type { Time } from '../../runtime/time';
import type { Vector } from '../../runtime/vectors';
import { maskOf, merge, move, type Word } from '../../runtime/words';
import { timeOfTransaction } from '../driver';
import type { Kernel } from '../kernel';
import type { Layout } from './layout';
import { Ranges } from './ranges';
import { SIMPLIFY_EVERY, Store } from './store';
import { stretchAt, type Watchers } from './watchers';
import { Waveform, type Driven } from './waveform';

/** All the drivers of a block in one, as no scalar has two. */
export class BlockDriver implements Driven {
  /** The value after the next delta cycle. Whoever writes to it calls `touch`. */
  readonly next: Store;
  /** A transaction that changes nothing can be told, by the delta cycle that it causes. */
  observed = false;
  eventCycle = 0;
  /** Where `next` may differ from `value`. */
  private readonly touched: Ranges;
  private waveform: Waveform | undefined = undefined;
  private staged: Store | undefined = undefined;
  /** Holds one word on its way into the waveform. */
  private word: Store | undefined = undefined;
  /** Counts the cells that have been committed since it was simplified. */
  private effort = 0;

  constructor(
    readonly kernel: Kernel,
    readonly layout: Layout,
    readonly value: Store,
    private readonly watchers: Watchers,
  ) {
    this.next = new Store(layout.size);
    this.next.copy(0, value, 0, layout.size);
    this.touched = new Ranges(0, layout.size);
  }

  /** Where a value is put, from cell 0 on, to be scheduled. */
  get stage(): Store {
    return (this.staged ??= new Store(this.layout.size));
  }

  /** Cells of `next` have been assigned with no delay. */
  touch(cell: number, count: number): void {
    if (count <= 0) return;
    if (this.waveform !== undefined) this.waveform.drop(cell, count, -1);
    this.pend(cell, count);
  }

  /** Assigns a word or an integer with no delay. Most such assignments change nothing. */
  put(cell: number, value: Word): void {
    const { next } = this;
    const isSame = typeof value === 'number' && next.low[cell] === value && next.high[cell] === 0;
    if (isSame && this.waveform === undefined && this.observed === false) return;
    next.setWord(cell, value);
    this.touch(cell, 1);
  }

  /** As `touch`, given what `next.update` has returned. */
  touchChanged(cell: number, count: number, changed: number): void {
    if (this.waveform !== undefined) this.waveform.drop(cell, count, -1);
    if (changed > 0) this.pend(this.next.changedFrom, changed);
    else if (this.observed === true && count > 0) this.pend(cell, 1);
  }

  /** Assigns what another store has from `start` on. Transport delay has a `reject` of 0. */
  schedule(cell: number, count: number, from: Store, start: number, delay: Time, reject: Time): void {
    if (count <= 0) return;
    if (delay === 0) this.touchChanged(cell, count, this.next.update(cell, from, start, count));
    else this.postpone(cell, count, from, start, -1, delay, reject);
  }

  scheduleBits(cell: number, value: Word, mask: number, delay: Time, reject: Time): void {
    if (delay === 0) {
      const word = merge(this.next.word(cell), value, mask);
      if (this.waveform === undefined) return this.put(cell, word);
      this.next.setWord(cell, word);
      this.waveform.drop(cell, 1, mask);
      return this.pend(cell, 1);
    }
    const word = (this.word ??= new Store(1));
    word.setWord(0, value);
    this.postpone(cell, 1, word, 0, mask, delay, reject);
  }

  /** Assigns to `width` elements from bit `offset` on, of the packed row that starts at a cell. */
  scheduleSlice(row: number, offset: number, width: number, value: Vector, delay: Time, reject: Time): void {
    const { stage } = this;
    if (!Array.isArray(value)) stage.setWord(0, value);
    else for (let i = 0; i < value.length; i++) stage.setWord(i, value[i]);
    this.scheduleRow(row, offset, width, stage, 0, 0, delay, reject);
  }

  /** As `scheduleSlice`, with the elements from bit `start` on of a row in a store. */
  scheduleRow(
    row: number,
    offset: number,
    width: number,
    from: Store,
    fromRow: number,
    start: number,
    delay: Time,
    reject: Time,
  ): void {
    const head = Math.min(width, -offset & 31);
    const words = (width - head) >>> 5;
    const tail = (width - head) & 31;
    const cell = row + ((offset + head) >>> 5);
    if (head > 0) {
      const part = move(from.field(fromRow, start, head), 0, offset & 31, -1);
      this.scheduleBits(row + (offset >>> 5), part, maskOf(head) << (offset & 31), delay, reject);
    }
    if (tail > 0)
      this.scheduleBits(cell + words, from.field(fromRow, start + width - tail, tail), maskOf(tail), delay, reject);
    if (words === 0) return;
    const into = delay === 0 ? this.next : this.stage;
    into.copyShifted(delay === 0 ? cell : 0, from, fromRow + ((start + head) >>> 5), (start + head) & 31, words);
    if (delay === 0) this.touch(cell, words);
    else this.postpone(cell, words, into, 0, -1, delay, reject);
  }

  isChanging(cell: number, count: number): boolean {
    return this.touched.count > 0 && this.value.equalCells(cell, this.next, cell, count) < count;
  }

  matureDelta(): void {
    const { bounds, count } = this.touched;
    this.touched.clear();
    for (let i = 0; i < count; i += 2) this.commit(bounds[i], bounds[i + 1]);
  }

  commit(start: number, end: number): void {
    const { value, next } = this;
    const stretches = this.watchers.stretches();
    if ((this.effort += end - start) > SIMPLIFY_EVERY * this.layout.size) this.simplify();
    for (let index = stretchAt(stretches, start); start < end; index++) {
      const { watchers, end: last } = stretches[index];
      const stop = last < end ? last : end;
      const changed = value.update(start, next, start, stop - start);
      if (changed > 0) {
        this.eventCycle = this.kernel.cycle;
        for (let i = 0; i < watchers.length; i++) watchers[i].changed(value.changedFrom, value.changedFrom + changed);
      }
      start = stop;
    }
  }

  private pend(cell: number, count: number): void {
    if (this.touched.count === 0) this.kernel.activateBlock(this);
    this.touched.add(cell, cell + count);
  }

  private postpone(
    cell: number,
    count: number,
    from: Store,
    start: number,
    mask: number,
    delay: Time,
    reject: Time,
  ): void {
    const time = timeOfTransaction(this.kernel, delay);
    const window = reject === 0 ? time : subtractLong(time, reject);
    (this.waveform ??= new Waveform(this)).add(cell, count, from, start, mask, time, window);
  }

  /** Most signals have metavalues only at the start. */
  private simplify(): void {
    this.effort = 0;
    for (const store of [this.value, this.next, this.staged]) store?.simplify();
  }
}

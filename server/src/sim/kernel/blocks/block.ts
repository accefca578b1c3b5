// `blocks`: a composite signal is held in typed arrays, with one set of them for all its drivers, and not in a net and a
// driver for each word. Of a signal of 2,048 words
//
//     line <= sample & line(0 to 2046);     becomes     next.setWord(0, sample); block.touch(0, 1);
//                                                       next.copy(1, value, 0, 2047); block.touch(1, 2047);
//
// and the next delta cycle compares up to the first difference, and copies. No scalar may have several sources, and nothing
// may need nets that are driven or that have a past: `build/blocks.ts` splits such a signal before its code is compiled.
import type { Data } from '../../runtime/data';
import { unboxed } from '../../runtime/layout';
import { subtractLong } from '../../runtime/scalars';
import type { Time } from '../../runtime/time';
import type { Vector } from '../../runtime/vectors';
import { maskOf, merge, move, type Word } from '../../runtime/words';
import { timeOfTransaction } from '../driver';
import type { Kernel } from '../kernel';
import { Net, requireFewNets, type NetOwner } from '../net';
import type { NetTree } from '../trees';
import { itemLayout, itemStart, leafAt, subtree, type Layout, type ListLayout } from './layout';
import { Ranges } from './ranges';
import { SIMPLIFY_EVERY, Store, storeOf } from './store';
import { Follower, Mirror, Sentinel, stretchAt, Watchers } from './watchers';
import { Waveform, type Driven } from './waveform';

/** A composite signal, or a part of one that is no leaf, which a port may share. */
export class BlockPart {
  readonly start: number;
  private tree: NetTree | undefined = undefined;

  constructor(
    readonly block: Block,
    start: number,
    readonly layout: ListLayout,
  ) {
    this.start = unboxed(start);
  }

  get nets(): NetTree {
    return (this.tree ??= this.block.netsAt(this.start, this.layout));
  }

  /** With no delay. */
  assign(value: Data): void {
    this.block.next.save(this.layout, this.start, value);
    this.block.touch(this.start, this.layout.size);
  }
}

/** What holds the value of a signal, or of a part of one. */
export type Storage = NetTree | BlockPart;

export function netsIn(storage: Storage): NetTree {
  return storage instanceof BlockPart ? storage.nets : storage;
}

/** Unless its block has been split. */
export function cellsHolding(storage: Storage): BlockPart | undefined {
  return storage instanceof BlockPart && storage.block.state !== 'split' ? storage : undefined;
}

export class Block implements Driven {
  /** Until it is `kept` or `split`, nothing may drive it. */
  state: 'undecided' | 'kept' | 'split' = 'undecided';
  /** A transaction that changes nothing can be told, by the delta cycle that it causes. */
  observed = false;
  eventCycle = 0;
  /** Those that have been asked for, by cell. They follow their cells, or become the nets that it is split into. */
  readonly nets = new Map<number, Net>();
  private tree: NetTree | undefined = undefined;
  private current: Store | undefined = undefined;
  private coming: Store | undefined = undefined;
  private staged: Store | undefined = undefined;
  private waveform: Waveform | undefined = undefined;
  /** Holds one word on its way into the waveform. */
  private word: Store | undefined = undefined;
  /** Counts the cells that have been committed since it was simplified. */
  private effort = 0;
  /** Where `next` may differ from `value`. */
  private readonly touched: Ranges;
  private readonly watchers: Watchers;
  private readonly sentinels = new Map<string, Sentinel>();
  private readonly mirrors = new Map<string, Mirror>();

  constructor(
    readonly kernel: Kernel,
    readonly signal: NetOwner,
    readonly layout: ListLayout,
    /** A port that comes to share its actual is seldom asked for this. */
    private readonly initial: () => Data,
  ) {
    this.touched = new Ranges(0, layout.size);
    this.watchers = new Watchers(layout.size);
  }

  get value(): Store {
    return (this.current ??= storeOf(this.layout, this.initial()));
  }

  /** The value after the next delta cycle. Whoever writes to it calls `touch`. */
  get next(): Store {
    if (this.coming === undefined) (this.coming = new Store(this.layout.size)).copy(0, this.value, 0, this.layout.size);
    return this.coming;
  }

  /** Where a value is put, from cell 0 on, to be scheduled. */
  get stage(): Store {
    return (this.staged ??= new Store(this.layout.size));
  }

  keep(): void {
    this.state = 'kept';
    for (const [cell, net] of this.nets) this.follow(cell, net);
  }

  split(): void {
    if (this.state !== 'undecided') return;
    this.state = 'split';
    this.tree = this.netsAt(0, this.layout);
    this.nets.clear();
    this.current = undefined;
  }

  netsAt(cell: number, layout: Layout): NetTree {
    if (this.tree !== undefined) return subtree(this.tree, this.layout, cell, layout);
    if (layout.kind === 'leaf') return this.nets.get(cell) ?? this.makeNet(cell);
    requireFewNets(layout.size, this.signal);
    return Array.from({ length: layout.length }, (_, i) =>
      this.netsAt(cell + itemStart(layout, i), itemLayout(layout, i)),
    );
  }

  /** A net that has an event whenever one of the cells has. */
  sentinelOf(cell: number, count: number): Net {
    const key = `${cell} ${count}`;
    let sentinel = this.sentinels.get(key);
    if (sentinel) return sentinel.net;
    sentinel = new Sentinel(cell, cell + count, new Net(this.kernel, this.signal, 0, 0, 0, undefined));
    this.sentinels.set(key, sentinel);
    this.watchers.add(sentinel);
    return sentinel.net;
  }

  mirrorOf(cell: number, layout: ListLayout): Mirror {
    const key = `${cell} ${layout.size} ${layout.height}`;
    let mirror = this.mirrors.get(key);
    if (!mirror) this.mirrors.set(key, (mirror = new Mirror(unboxed(cell), layout, this.value, this.watchers)));
    return mirror;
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
    for (const store of [this.current, this.coming, this.staged]) store?.simplify();
  }

  private makeNet(cell: number): Net {
    const { coding, width, bias } = leafAt(this.layout, cell);
    const net = new Net(this.kernel, this.signal, this.value.leaf(coding, cell), width, bias, undefined);
    if (this.state !== 'split') this.nets.set(cell, net);
    if (this.state === 'kept') this.follow(cell, net);
    return net;
  }

  private follow(cell: number, net: Net): void {
    this.watchers.add(new Follower(unboxed(cell), net, this.value, leafAt(this.layout, cell).coding));
  }
}

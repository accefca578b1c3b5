import type { Data } from '../../runtime/data';
import { repeat } from '../../runtime/lists';
import { narrow } from '../../runtime/scalars';
import { mapWords, type Vector } from '../../runtime/vectors';
import { maskOf, merge, Meta, move, type Word } from '../../runtime/words';
import type { Leaf } from '../net';
import { itemAt, itemLayout, itemStart, type Coding, type Layout, type ListLayout } from './layout';

/** From so many cells on, the engine's copy is quicker than a loop. */
const LONG_RUN = 64;
const WORD_VALUES = 2 ** 32;

const REAL = new Float64Array(1);
const HALVES = new Int32Array(REAL.buffer);

function copyPlane(to: Int32Array, at: number, from: Int32Array, start: number, count: number): void {
  if (count >= LONG_RUN) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** How many items are equal before the first that is not. */
function equalItems(a: Int32Array, at: number, b: Int32Array, start: number, count: number): number {
  let i = 0;
  while (i < count && a[at + i] === b[start + i]) i++;
  return i;
}

/**
 * Leaves in cells of typed arrays, which are compared and copied without knowing what they hold. Most need only `low`, and
 * the other planes are not touched until one does not.
 *
 *     coding    low          high                           rare
 *     integer   the value
 *     word      its levels   elements but '0' and '1'       'Z', 'W', 'L' and 'H'; 'Z', 'W' and '-'
 *     long      the value is `high * 2 ** 32 + low`
 *     real      the two halves                              1 for -0.0, which so equals 0.0
 */
export class Store {
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** Two for each cell. Only the bits that are set in `high` count in a comparison. */
  private rare: Int32Array | undefined = undefined;
  private usesHigh = false;
  /** The last that was read: the words of a memory that nobody has written are all alike. */
  private meta: Meta | undefined = undefined;

  constructor(readonly size: number) {
    this.low = new Int32Array(size);
    this.high = new Int32Array(size);
  }

  word(at: number): Word {
    return this.high[at] === 0 ? this.low[at] : this.metaAt(at);
  }

  /** Also for an integer. */
  setWord(at: number, value: Word): void {
    if (typeof value !== 'number') return this.setMeta(at, value);
    this.low[at] = value;
    if (this.usesHigh === true) this.high[at] = 0;
  }

  mergeWord(at: number, value: Word, mask: number): void {
    this.setWord(at, merge(this.word(at), value, mask));
  }

  long(at: number): number | bigint {
    const high = this.high[at];
    if (high === 0) return this.low[at];
    const value = high * WORD_VALUES + this.low[at];
    if (Number.isSafeInteger(value)) return value;
    return narrow(BigInt.asIntN(64, (BigInt(high) << 32n) + BigInt(this.low[at])));
  }

  setLong(at: number, value: number | bigint): void {
    const low = (this.low[at] = typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value)));
    this.setHigh(
      at,
      typeof value === 'number' ? (value - low) / WORD_VALUES : Number((value - BigInt(low)) >> 32n),
      0,
      0,
    );
  }

  real(at: number): number {
    HALVES[0] = this.low[at];
    HALVES[1] = this.high[at];
    return this.rare !== undefined && this.rare[2 * at] !== 0 ? -0 : REAL[0];
  }

  setReal(at: number, value: number): void {
    REAL[0] = value === 0 ? 0 : value;
    this.low[at] = HALVES[0];
    this.setHigh(at, HALVES[1], Object.is(value, -0) ? 1 : 0, 0);
  }

  leaf(coding: Coding, at: number): Leaf {
    return coding === 'real' ? this.real(at) : coding === 'long' ? this.long(at) : this.word(at);
  }

  /** `width` elements from bit `offset` on, of the packed row that starts at a cell. */
  slice(row: number, offset: number, width: number): Vector {
    if (width <= 0) return 0;
    if (width <= 32) return this.field(row, offset, width);
    return mapWords(width, (index) => this.field(row, offset + 32 * index, Math.min(32, width - 32 * index)));
  }

  /** A value that nothing else refers to. */
  load(layout: Layout, at: number): Data {
    return layout.kind === 'leaf' ? this.leaf(layout.coding, at) : this.loadItems(layout, at, layout.length);
  }

  loadItems(layout: ListLayout, at: number, length: number): Data[] {
    const list = repeat(0, length);
    for (let i = 0; i < length; i++) list[i] = this.load(itemLayout(layout, i), at + itemStart(layout, i));
    return list;
  }

  /** Brings a list that was loaded up to date with the cells from `start` to `end`. */
  reload(list: Data[], layout: ListLayout, at: number, start: number, end: number): void {
    for (let i = start > at ? itemAt(layout, start - at) : 0; i < list.length; i++) {
      const [item, cell] = [itemLayout(layout, i), at + itemStart(layout, i)];
      if (cell >= end) return;
      if (item.kind === 'leaf') list[i] = this.leaf(item.coding, cell);
      else this.reload(list[i] as Data[], item, cell, start, end);
    }
  }

  save(layout: Layout, at: number, value: Data): void {
    if (layout.kind !== 'leaf') {
      const list = value as Data[];
      for (let i = 0; i < list.length; i++) this.save(itemLayout(layout, i), at + itemStart(layout, i), list[i]);
    } else if (layout.coding === 'real') this.setReal(at, value as number);
    else if (layout.coding === 'long') this.setLong(at, value as number | bigint);
    else this.setWord(at, value as Word);
  }

  /** `from` is another store. */
  copy(at: number, from: Store, start: number, count: number): void {
    copyPlane(this.low, at, from.low, start, count);
    if (from.usesHigh === false && this.usesHigh === false) return;
    this.usesHigh = true;
    copyPlane(this.high, at, from.high, start, count);
    if (from.rare !== undefined) copyPlane(this.needRare(), 2 * at, from.rare, 2 * start, 2 * count);
    else this.rare?.fill(0, 2 * at, 2 * (at + count));
  }

  /** How many cells are equal to those of `other` before the first that is not. */
  equalCells(at: number, other: Store, start: number, count: number): number {
    count = equalItems(this.low, at, other.low, start, count);
    if (this.usesHigh === false && other.usesHigh === false) return count;
    count = equalItems(this.high, at, other.high, start, count);
    if (this.rare === undefined && other.rare === undefined) return count;
    const [own, others] = [this.needRare(), other.needRare()];
    for (let i = 0; i < 2 * count; i++)
      if (((own[2 * at + i] ^ others[2 * start + i]) & this.high[at + (i >> 1)]) !== 0) return i >> 1;
    return count;
  }

  /** As `copy`, and tells whether anything has changed. */
  update(at: number, from: Store, start: number, count: number): boolean {
    if (count >= LONG_RUN || this.rare !== undefined || from.rare !== undefined) {
      const equal = this.equalCells(at, from, start, count);
      if (equal < count) this.copy(at + equal, from, start + equal, count - equal);
      return equal < count;
    }
    const { low, high } = this;
    const { low: newLow, high: newHigh } = from;
    let changed = false;
    if (from.usesHigh === false && this.usesHigh === false) {
      for (let i = 0; i < count; i++) {
        if (low[at + i] === newLow[start + i]) continue;
        low[at + i] = newLow[start + i];
        changed = true;
      }
      return changed;
    }
    for (let i = 0; i < count; i++) {
      if (low[at + i] === newLow[start + i] && high[at + i] === newHigh[start + i]) continue;
      low[at + i] = newLow[start + i];
      high[at + i] = newHigh[start + i];
      if (high[at + i] !== 0) this.usesHigh = true;
      changed = true;
    }
    return changed;
  }

  private field(row: number, offset: number, width: number): Word {
    const [at, shift, mask] = [row + (offset >>> 5), offset & 31, maskOf(width)];
    const first = move(this.word(at), shift, 0, mask);
    return shift + width <= 32 ? first : merge(first, move(this.word(at + 1), 0, 32 - shift, mask), -1 << (32 - shift));
  }

  private metaAt(at: number): Meta {
    const { meta, rare } = this;
    const [level, strange] = [this.low[at], this.high[at]];
    const weak = rare === undefined ? 0 : rare[2 * at];
    const special = rare === undefined ? 0 : rare[2 * at + 1];
    const [unknown, ignored] = [strange & (~weak | special), special & ~weak];
    if (meta?.level === level && meta.unknown === unknown && meta.weak === weak && meta.ignored === ignored)
      return meta;
    return (this.meta = new Meta(level, unknown, weak, ignored));
  }

  private setMeta(at: number, { level, unknown, weak, ignored }: Meta): void {
    this.low[at] = level;
    this.setHigh(at, unknown | weak, weak, (unknown & weak) | ignored);
  }

  private setHigh(at: number, high: number, first: number, second: number): void {
    this.usesHigh = true;
    this.high[at] = high;
    if (this.rare === undefined && (first | second) === 0) return;
    const rare = this.needRare();
    rare[2 * at] = first;
    rare[2 * at + 1] = second;
  }

  private needRare(): Int32Array {
    return (this.rare ??= new Int32Array(2 * this.size));
  }
}

/** An array may be shorter than `layout`. */
export function storeOf(layout: Layout, value: Data): Store {
  const store = new Store(layout.kind === 'array' ? (value as Data[]).length * layout.element.size : layout.size);
  store.save(layout, 0, value);
  return store;
}

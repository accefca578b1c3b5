import type { Data } from '../../runtime/data';
import { repeat } from '../../runtime/lists';
import { narrow } from '../../runtime/scalars';
import { wordCount, zeroWords, type Vector } from '../../runtime/vectors';
import { maskOf, merge, Meta, move, WORD_VALUES, type Word } from '../../runtime/words';
import type { Leaf } from '../net';
import { isWordLike, itemAt, itemLayout, itemStart, type Coding, type Layout, type ListLayout } from './layout';

/** From so many cells on, the engine's copy is quicker than a loop. */
const LONG_RUN = 80;
/** A store is simplified once so many times its size has been written. */
export const SIMPLIFY_EVERY = 64;

const REAL = new Float64Array(1);
const HALVES = new Int32Array(REAL.buffer);

// V8 checks a typed array anew in each round of a loop, so these take four items in one.

function copyPlane(to: Int32Array, at: number, from: Int32Array, start: number, count: number): void {
  if (count >= LONG_RUN) return to.set(from.subarray(start, start + count), at);
  const end = at + count;
  for (; at + 4 <= end; at += 4, start += 4) {
    to[at] = from[start];
    to[at + 1] = from[start + 1];
    to[at + 2] = from[start + 2];
    to[at + 3] = from[start + 3];
  }
  while (at < end) to[at++] = from[start++];
}

/** How many items are equal before the first that is not. */
function equalItems(a: Int32Array, at: number, b: Int32Array, start: number, count: number): number {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const j = at + i;
    const k = start + i;
    if (((a[j] ^ b[k]) | (a[j + 1] ^ b[k + 1]) | (a[j + 2] ^ b[k + 2]) | (a[j + 3] ^ b[k + 3])) !== 0) break;
  }
  while (i < count && a[at + i] === b[start + i]) i++;
  return i;
}

/** How many items are left without those at the end that are equal. */
function unequalItems(a: Int32Array, at: number, b: Int32Array, start: number, count: number): number {
  for (; count >= 4; count -= 4) {
    const j = at + count;
    const k = start + count;
    if (((a[j - 1] ^ b[k - 1]) | (a[j - 2] ^ b[k - 2]) | (a[j - 3] ^ b[k - 3]) | (a[j - 4] ^ b[k - 4])) !== 0) break;
  }
  while (count > 0 && a[at + count - 1] === b[start + count - 1]) count--;
  return count;
}

function shiftPlane(to: Int32Array, at: number, from: Int32Array, start: number, shift: number, count: number): void {
  let word = from[start];
  for (let i = 0; i < count; i++) {
    const following = from[start + i + 1];
    to[at + i] = (word >>> shift) | (following << (32 - shift));
    word = following;
  }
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
  /** While it is false, `high` is all 0. */
  usesHigh = false;
  changedFrom = 0;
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
    const words: Word[] = zeroWords(wordCount(width));
    const { low } = this;
    const first = row + (offset >>> 5);
    const shift = offset & 31;
    let i = 0;
    // Shifting twice gives 0 where the slice starts with a word.
    if (this.usesHigh === false)
      for (; i < words.length - 1; i++)
        words[i] = (low[first + i] >>> shift) | ((low[first + i + 1] << 1) << (31 - shift));
    for (; i < words.length; i++) words[i] = this.field(row, offset + 32 * i, Math.min(32, width - 32 * i));
    return words;
  }

  /** A value that nothing else refers to. */
  load(layout: Layout, at: number): Data {
    return layout.kind === 'leaf' ? this.leaf(layout.coding, at) : this.loadItems(layout, at, layout.length);
  }

  loadItems(layout: ListLayout, at: number, length: number): Data[] {
    const list = repeat(0, length);
    if (layout.kind === 'array' && isWordLike(layout.element))
      for (let i = 0; i < length; i++) list[i] = this.word(at + i);
    else for (let i = 0; i < length; i++) list[i] = this.load(itemLayout(layout, i), at + itemStart(layout, i));
    return list;
  }

  /** Brings a list that was loaded up to date with the cells from `start` to `end`. */
  reload(list: Data[], layout: ListLayout, at: number, start: number, end: number): void {
    const first = start > at ? itemAt(layout, start - at) : 0;
    const last = end < at + layout.size ? itemAt(layout, end - 1 - at) : list.length - 1;
    if (layout.kind === 'array' && isWordLike(layout.element)) {
      for (let i = first; i <= last; i++) list[i] = this.word(at + i);
      return;
    }
    for (let i = first; i <= last; i++) {
      const item = itemLayout(layout, i);
      if (item.kind === 'leaf') list[i] = this.leaf(item.coding, at + itemStart(layout, i));
      else this.reload(list[i] as Data[], item, at + itemStart(layout, i), start, end);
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

  copy(at: number, from: Store, start: number, count: number): void {
    copyPlane(this.low, at, from.low, start, count);
    if (from.usesHigh === false && this.usesHigh === false) return;
    this.usesHigh = true;
    copyPlane(this.high, at, from.high, start, count);
    if (from.rare !== undefined) copyPlane(this.needRare(), 2 * at, from.rare, 2 * start, 2 * count);
    else this.rare?.fill(0, 2 * at, 2 * (at + count));
  }

  /** As `copy`, for the words of a packed row from bit `shift` of the first on. `from` may be this store. */
  copyShifted(at: number, from: Store, start: number, shift: number, count: number): void {
    if (shift === 0) return this.copy(at, from, start, count);
    if (this.rare !== undefined || from.rare !== undefined) {
      for (let i = 0; i < count; i++) this.setWord(at + i, from.field(start + i, shift, 32));
      return;
    }
    shiftPlane(this.low, at, from.low, start, shift, count);
    this.usesHigh ||= from.usesHigh;
    if (this.usesHigh) shiftPlane(this.high, at, from.high, start, shift, count);
  }

  /** How many cells are equal to those of `other` before the first that is not. */
  equalCells(at: number, other: Store, start: number, count: number): number {
    count = equalItems(this.low, at, other.low, start, count);
    if (this.usesHigh === false && other.usesHigh === false) return count;
    count = equalItems(this.high, at, other.high, start, count);
    if (this.rare === undefined && other.rare === undefined) return count;
    const own = this.needRare();
    const others = other.needRare();
    for (let i = 0; i < 2 * count; i++)
      if (((own[2 * at + i] ^ others[2 * start + i]) & this.high[at + (i >> 1)]) !== 0) return i >> 1;
    return count;
  }

  /** As `copy`, for a run that has all the cells that differ. Gives its length, and leaves its start in `changedFrom`. */
  update(at: number, from: Store, start: number, count: number): number {
    if (count !== 1 || this.rare !== undefined || from.rare !== undefined)
      return this.updateRun(at, from, start, count);
    const low = from.low[start];
    const high = from.high[start];
    if (low === this.low[at] && high === this.high[at]) return 0;
    this.low[at] = low;
    if (high !== 0) this.usesHigh = true;
    if (this.usesHigh === true) this.high[at] = high;
    this.changedFrom = at;
    return 1;
  }

  /** Stops using the other planes, if nothing is left in them. */
  simplify(): void {
    const isZero = (item: number): boolean => item === 0;
    if (!this.usesHigh || !this.high.every(isZero) || this.rare?.every(isZero) === false) return;
    this.usesHigh = false;
    this.rare = undefined;
  }

  /** Up to 32 elements from bit `offset` on, of the packed row that starts at a cell. */
  field(row: number, offset: number, width: number): Word {
    const at = row + (offset >>> 5);
    const shift = offset & 31;
    const first = move(this.word(at), shift, 0, maskOf(width));
    if (shift + width <= 32) return first;
    return merge(first, move(this.word(at + 1), 0, 32 - shift, maskOf(width)), -1 << (32 - shift));
  }

  private updateRun(at: number, from: Store, start: number, count: number): number {
    const equal = this.equalCells(at, from, start, count);
    if (equal === count) return 0;
    at += equal;
    start += equal;
    count -= equal;
    if (this.rare === undefined && from.rare === undefined) {
      const low = unequalItems(this.low, at, from.low, start, count);
      const usesHigh = this.usesHigh === true || from.usesHigh === true;
      count = usesHigh ? low + unequalItems(this.high, at + low, from.high, start + low, count - low) : low;
    }
    this.copy(at, from, start, count);
    this.changedFrom = at;
    return count;
  }

  private metaAt(at: number): Meta {
    const { meta, rare } = this;
    const level = this.low[at];
    const weak = rare === undefined ? 0 : rare[2 * at];
    const special = rare === undefined ? 0 : rare[2 * at + 1];
    const unknown = this.high[at] & (~weak | special);
    const ignored = special & ~weak;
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

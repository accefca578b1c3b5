import { repeat } from './lists';
import { codeAt, maskOf, merge, move, spread, word, type Word } from './words';

/** A packed row: one word for up to 32 elements, else a list of them with the rightmost elements first. */
export type Vector = Word | Word[];

export function wordCount(length: number): number {
  return (length + 31) >>> 5;
}

/** V8 allocates a literal in line. */
export function zeroWords(count: number): number[] {
  if (count === 2) return [0, 0];
  if (count === 3) return [0, 0, 0];
  if (count === 4) return [0, 0, 0, 0];
  return repeat(0, count) as number[];
}

export function copyVector(vector: Vector): Vector {
  return Array.isArray(vector) ? vector.slice() : vector;
}

export function wordAt(vector: Vector, index: number): Word {
  return Array.isArray(vector) ? vector[index] : vector;
}

/** Builds a vector from its words, each given the mask of its elements. */
export function mapWords(length: number, make: (index: number, mask: number) => Word): Vector {
  if (length <= 32) return make(0, maskOf(length));
  const words: Word[] = zeroWords(wordCount(length));
  for (let i = 0; i < words.length; i++) words[i] = make(i, maskOf(length - 32 * i));
  return words;
}

/** All elements are '0' or '1'. */
export function isBinary(vector: Vector): vector is number | number[] {
  if (!Array.isArray(vector)) return typeof vector === 'number';
  for (let i = 0; i < vector.length; i++) if (typeof vector[i] !== 'number') return false;
  return true;
}

export function elementAt(vector: Vector, bit: number): number {
  return codeAt(Array.isArray(vector) ? vector[bit >>> 5] : vector, bit & 31);
}

export function positionAt(vector: Vector, bit: number, bias: number): number {
  return elementAt(vector, bit) ^ bias;
}

/** Changes a list of words in place. */
export function withElement(vector: Vector, bit: number, code: number): Vector {
  const mask = 1 << bit;
  if (!Array.isArray(vector)) return merge(vector, spread(code, mask), mask);
  vector[bit >>> 5] = merge(vector[bit >>> 5], spread(code, mask), mask);
  return vector;
}

/** Puts '0's and '1's in one word, at the bits of the mask. Changes a list of words in place. */
export function overlay(vector: Vector, index: number, bits: number, mask: number): Vector {
  if (!Array.isArray(vector)) return merge(vector, bits, mask);
  vector[index] = merge(vector[index], bits, mask);
  return vector;
}

export function filled(code: number, length: number): Vector {
  if (length <= 32) return spread(code, maskOf(length));
  const words: Word[] = zeroWords(wordCount(length));
  if (code === 0) return words;
  const whole = spread(code, -1);
  for (let i = 0; i < words.length - 1; i++) words[i] = whole;
  words[words.length - 1] = spread(code, maskOf(((length - 1) & 31) + 1));
  return words;
}

/** One to 32 elements from bit `offset` on. */
export function field(vector: Vector, offset: number, width: number): Word {
  const mask = maskOf(width);
  if (!Array.isArray(vector)) return move(vector, offset, 0, mask);
  const index = offset >>> 5;
  const from = offset & 31;
  const low = vector[index];
  if (from + width <= 32) return move(low, from, 0, mask);
  const high = vector[index + 1];
  if (typeof low === 'number' && typeof high === 'number') return ((low >>> from) | (high << (32 - from))) & mask;
  return merge(move(low, from, 0, mask), move(high, 0, 32 - from, mask), -1 << (32 - from));
}

export function extract(vector: Vector, offset: number, width: number): Vector {
  if (width <= 32) return width > 0 ? field(vector, offset, width) : 0;
  return transfer(zeroWords(wordCount(width)), 0, vector, offset, width);
}

/** Fills `count` words of a list, from one on, with the elements of another from bit `from` on. */
function transferWords(target: Word[], first: number, source: Word[], from: number, count: number): void {
  const index = from >>> 5;
  const shift = from & 31;
  if (shift === 0) {
    for (let i = 0; i < count; i++) target[first + i] = source[index + i];
    return;
  }
  let low = source[index];
  for (let i = 0; i < count; i++) {
    const high = source[index + i + 1];
    target[first + i] =
      typeof low === 'number' && typeof high === 'number'
        ? (low >>> shift) | (high << (32 - shift))
        : field(source, from + 32 * i, 32);
    low = high;
  }
}

/** Copies `width` elements of `source` from bit `from` on to bit `to` of another vector, a list of words in place. */
export function transfer(target: Vector, to: number, source: Vector, from: number, width: number): Vector {
  if (!Array.isArray(target)) {
    if (width <= 0) return target;
    return merge(target, move(field(source, from, width), 0, to, -1), maskOf(width) << to);
  }
  for (let done = 0; done < width;) {
    const index = (to + done) >>> 5;
    const shift = (to + done) & 31;
    const whole = shift === 0 && Array.isArray(source) ? (width - done) >>> 5 : 0;
    const count = whole > 0 ? 32 * whole : Math.min(32 - shift, width - done);
    if (whole > 0) transferWords(target, index, source as Word[], from + done, whole);
    else
      target[index] = merge(
        target[index],
        move(field(source, from + done, count), 0, shift, -1),
        maskOf(count) << shift,
      );
    done += count;
  }
  return target;
}

export function insert(target: Vector, offset: number, width: number, part: Vector): Vector {
  if (Array.isArray(target)) return transfer(target, offset, part, 0, width);
  return merge(target, move(part as Word, 0, offset, -1), maskOf(width) << offset);
}

export function concatenate(left: Vector, leftLength: number, right: Vector, rightLength: number): Vector {
  const result = transfer(filled(0, leftLength + rightLength), 0, right, 0, rightLength);
  return transfer(result, rightLength, left, 0, leftLength);
}

/** Towards the left for a positive count. */
export function shift(vector: Vector, length: number, count: number, fill: number): Vector {
  const kept = length - Math.abs(count);
  const result = filled(fill, length);
  return kept > 0 ? transfer(result, Math.max(count, 0), vector, Math.max(-count, 0), kept) : result;
}

/** Shifts in copies of the element at the end that is vacated. */
export function shiftArithmetic(vector: Vector, length: number, count: number): Vector {
  return length === 0 ? 0 : shift(vector, length, count, elementAt(vector, count > 0 ? 0 : length - 1));
}

export function rotate(vector: Vector, length: number, count: number): Vector {
  if (length === 0) return 0;
  const left = ((count % length) + length) % length;
  return transfer(shift(vector, length, left, 0), 0, vector, length - left, left);
}

export function reversedBits(bits: number): number {
  bits = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  return (bits >>> 24) | ((bits >>> 8) & 0xff00) | ((bits & 0xff00) << 8) | (bits << 24);
}

/** With its elements in the opposite order. */
export function reversed(vector: Vector, length: number): Vector {
  return mapWords(length, (i) => {
    const width = Math.min(32, length - 32 * i);
    const part = field(vector, length - 32 * i - width, width);
    const turn = (bits: number): number => (reversedBits(bits) >>> (32 - width)) | 0;
    if (typeof part === 'number') return turn(part);
    return word(turn(part.level), turn(part.unknown), turn(part.weak), turn(part.ignored));
  });
}

/** From positions, leftmost first. An element's code is its position xor `bias`. */
export function pack(positions: readonly number[], bias: number): Vector {
  const last = positions.length - 1;
  if (last < 32) return packWord(positions, last, bias);
  return mapWords(positions.length, (i) => packWord(positions, last - 32 * i, bias));
}

/** Up to 32 positions that end at index `last`. */
function packWord(positions: readonly number[], last: number, bias: number): Word {
  let level = 0;
  let unknown = 0;
  let weak = 0;
  let ignored = 0;
  for (let i = Math.max(0, last - 31); i <= last; i++) {
    const code = positions[i] ^ bias;
    level = (level << 1) | (code & 1);
    unknown = (unknown << 1) | ((code >> 1) & 1);
    weak = (weak << 1) | ((code >> 2) & 1);
    ignored = (ignored << 1) | (code >> 3);
  }
  return word(level, unknown, weak, ignored);
}

export function unpack(vector: Vector, length: number, bias: number): number[] {
  const positions: number[] = [];
  for (let bit = length - 1; bit >= 0; bit--) positions.push(elementAt(vector, bit) ^ bias);
  return positions;
}

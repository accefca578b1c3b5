import type { Scalar } from '../../semantics';
import { wordCount, zeroWords } from './vectors';
import { maskOf, WORD_VALUES } from './words';

/** A vector of only '0' and '1', read as an unsigned or a two's complement number. */
export type Binary = number | number[];

/** A word of the number extended without end. */
function extendedWord(value: Binary, length: number, index: number, signed: boolean): number {
  const last = (length - 1) >>> 5;
  if (index < last) return (value as number[])[index];
  const top = typeof value === 'number' ? value : value[last];
  if (!signed) return index === last ? top : 0;
  const spare = -length & 31;
  return index === last ? (top << spare) >> spare : (top << spare) >> 31;
}

function trimmed(words: number[], length: number): number[] {
  words[words.length - 1] &= maskOf(((length - 1) & 31) + 1);
  return words;
}

/** A new list of the first words of the number extended without end. */
function extended(value: Binary, length: number, count: number, signed: boolean): number[] {
  const last = wordCount(length) - 1;
  const words = last === count - 1 ? (value as number[]).slice() : zeroWords(count);
  for (let i = last === count - 1 ? last : 0; i < count; i++) words[i] = extendedWord(value, length, i, signed);
  return words;
}

/** As long as the longer operand. */
export function sum(a: Binary, aLength: number, b: Binary, bLength: number, signed: boolean, minus: boolean): Binary {
  const length = Math.max(aLength, bLength);
  const flip = minus ? -1 : 0;
  if (length <= 32) {
    return (extendedWord(a, aLength, 0, signed) + (extendedWord(b, bLength, 0, signed) ^ flip) - flip) & maskOf(length);
  }
  const count = wordCount(length);
  const words = extended(a, aLength, count, signed);
  const others = bLength === length ? (b as number[]) : extended(b, bLength, count, signed);
  let carry = minus ? 1 : 0;
  for (let i = 0; i < count; i++) {
    const x = words[i];
    const y = others[i] ^ flip;
    const total = (((x + y) | 0) + carry) | 0;
    carry = ((x & y) | ((x | y) & ~total)) >>> 31;
    words[i] = total;
  }
  return trimmed(words, length);
}

/** With more words in a factor, the doubles of `product` would stray too far. BigInt is also quicker then. */
const MAX_FACTOR_WORDS = 256;
const FIRST_DIGITS = new Float64Array(MAX_FACTOR_WORDS);
const SECOND_DIGITS = new Float64Array(MAX_FACTOR_WORDS);

/** Writes the digits of a number to the base 2 ** 32, of which only the last can be negative, and counts them. */
function spell(value: Binary, length: number, signed: boolean, digits: Float64Array): number {
  const last = wordCount(length) - 1;
  for (let i = 0; i < last; i++) digits[i] = (value as number[])[i] >>> 0;
  const top = extendedWord(value, length, last, signed);
  digits[last] = signed ? top : top >>> 0;
  return last + 1;
}

/**
 * As long as both operands together. Each column of products is summed twice: in 32 bits, which gives its word, and in a
 * double, which is off by far less than 2 ** 31. So their difference rounds to the exact carry.
 */
export function product(a: Binary, aLength: number, b: Binary, bLength: number, signed: boolean): Binary {
  const length = aLength + bLength;
  if (length <= 32) {
    return Math.imul(extendedWord(a, aLength, 0, signed), extendedWord(b, bLength, 0, signed)) & maskOf(length);
  }
  if (Math.max(aLength, bLength) > 32 * MAX_FACTOR_WORDS)
    return fromScalar(BigInt(toScalar(a, aLength, signed)) * BigInt(toScalar(b, bLength, signed)), length);
  const aCount = spell(a, aLength, signed, FIRST_DIGITS);
  const bCount = spell(b, bLength, signed, SECOND_DIGITS);
  const words = zeroWords(wordCount(length));
  let carry = 0;
  for (let column = 0; column < words.length; column++) {
    let word = carry | 0;
    let rough = carry;
    for (let i = Math.max(0, column - bCount + 1); i <= column && i < aCount; i++) {
      word = (word + Math.imul(FIRST_DIGITS[i], SECOND_DIGITS[column - i])) | 0;
      rough += FIRST_DIGITS[i] * SECOND_DIGITS[column - i];
    }
    words[column] = word;
    carry = Math.floor((rough - (word >>> 0)) / WORD_VALUES + 0.5);
  }
  return trimmed(words, length);
}

/** Negative, zero or positive. */
export function order(a: Binary, aLength: number, b: Binary, bLength: number, signed: boolean): number {
  const last = wordCount(Math.max(aLength, bLength)) - 1;
  for (let i = last; i >= 0; i--) {
    const flip = signed && i === last ? 0 : 1 << 31;
    const x = extendedWord(a, aLength, i, signed) ^ flip;
    const y = extendedWord(b, bLength, i, signed) ^ flip;
    if (x !== y) return x < y ? -1 : 1;
  }
  return 0;
}

const PAIR = new DataView(new ArrayBuffer(8));

/** A number while that is exact. */
export function toScalar(value: Binary, length: number, signed: boolean): Scalar {
  const last = wordCount(length) - 1;
  const word = extendedWord(value, length, last, signed);
  let rough = signed ? word : word >>> 0;
  for (let i = last - 1; i >= 0; i--) rough = rough * WORD_VALUES + ((value as number[])[i] >>> 0);
  if (Number.isSafeInteger(rough)) return rough;
  const bits = bigintOf(value as number[], 0, last + 1);
  return signed ? BigInt.asIntN(length, bits) : bits;
}

/** Of some words from one on. It goes by halves, as each step copies all that it has. */
function bigintOf(words: readonly number[], from: number, count: number): bigint {
  if (count > 2) {
    const half = 2 * Math.ceil(count / 4);
    return (bigintOf(words, from + half, count - half) << BigInt(32 * half)) | bigintOf(words, from, half);
  }
  PAIR.setInt32(0, count === 2 ? words[from + 1] : 0);
  PAIR.setInt32(4, words[from]);
  return PAIR.getBigUint64(0);
}

/** The inverse of `bigintOf`. */
function spreadBigint(value: bigint, words: number[], from: number, count: number): void {
  if (count > 2) {
    const half = 2 * Math.ceil(count / 4);
    spreadBigint(BigInt.asUintN(32 * half, value), words, from, half);
    return spreadBigint(value >> BigInt(32 * half), words, from + half, count - half);
  }
  PAIR.setBigUint64(0, value);
  words[from] = PAIR.getInt32(4);
  if (count === 2) words[from + 1] = PAIR.getInt32(0);
}

/** The lowest `length` bits of the two's complement. */
export function fromScalar(value: Scalar, length: number): Binary {
  if (length <= 32) return (typeof value === 'number' ? value : Number(BigInt.asIntN(32, value))) & maskOf(length);
  const words = zeroWords(wordCount(length));
  if (typeof value === 'number') {
    if (value < 0) words.fill(-1);
    words[0] = value | 0;
    words[1] = Math.floor(value / WORD_VALUES) | 0;
  } else spreadBigint(value, words, 0, words.length);
  return trimmed(words, length);
}

/** The length of the shortest vector that holds the number. */
export function bitsNeeded(value: Scalar, signed: boolean): number {
  const small = typeof value === 'number' && (value | 0) === value;
  const bits = small
    ? 32 - Math.clz32(value < 0 ? ~value : value)
    : (value < 0 ? ~BigInt(value) : BigInt(value)).toString(2).length;
  return signed ? bits + 1 : Math.max(bits, 1);
}

import type { Scalar } from '../../semantics';
import { wordCount, zeroWords } from './vectors';
import { maskOf } from './words';

/** A vector of only '0' and '1', read as an unsigned or a two's complement number. */
export type Binary = number | number[];

/** A word of the number extended without end. */
export function extendedWord(value: Binary, length: number, index: number, signed: boolean): number {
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

/** As long as the longer operand. */
export function sum(a: Binary, aLength: number, b: Binary, bLength: number, signed: boolean, minus: boolean): Binary {
  const length = Math.max(aLength, bLength);
  const flip = minus ? -1 : 0;
  if (length <= 32) {
    return (extendedWord(a, aLength, 0, signed) + (extendedWord(b, bLength, 0, signed) ^ flip) - flip) & maskOf(length);
  }
  const words = zeroWords(wordCount(length));
  let carry = -flip;
  for (let i = 0; i < words.length; i++) {
    const x = extendedWord(a, aLength, i, signed);
    const y = extendedWord(b, bLength, i, signed) ^ flip;
    const total = (x + y + carry) | 0;
    carry = ((x & y) | ((x | y) & ~total)) >>> 31;
    words[i] = total;
  }
  return trimmed(words, length);
}

/** The upper half of the product of two unsigned words. */
export function multiplyHigh(x: number, y: number): number {
  const middle = (x >>> 16) * (y & 0xffff) + (x & 0xffff) * (y >>> 16) + (((x & 0xffff) * (y & 0xffff)) >>> 16);
  return ((x >>> 16) * (y >>> 16) + Math.floor(middle / 0x10000)) | 0;
}

/** As long as both operands together. */
export function product(a: Binary, aLength: number, b: Binary, bLength: number, signed: boolean): Binary {
  const length = aLength + bLength;
  if (length <= 32) {
    return Math.imul(extendedWord(a, aLength, 0, signed), extendedWord(b, bLength, 0, signed)) & maskOf(length);
  }
  const words = zeroWords(wordCount(length));
  for (let i = 0; i < words.length; i++) {
    const x = extendedWord(a, aLength, i, signed);
    if (x === 0) continue;
    let carry = 0;
    for (let j = 0; i + j < words.length; j++) {
      const y = extendedWord(b, bLength, j, signed);
      const total = (words[i + j] >>> 0) + (Math.imul(x, y) >>> 0) + carry;
      words[i + j] = total | 0;
      carry = (multiplyHigh(x, y) >>> 0) + Math.floor(total / 0x100000000);
    }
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

/** A number while the length makes that exact. */
export function toScalar(value: Binary, length: number, signed: boolean): Scalar {
  const last = wordCount(length) - 1;
  const word = extendedWord(value, length, last, signed);
  const top = signed ? word : word >>> 0;
  if (typeof value === 'number') return top;
  if (length <= 53) return top * 0x100000000 + (value[0] >>> 0);
  let result = BigInt(top);
  for (let i = last - 1; i >= 0; i--) result = (result << 32n) | BigInt(value[i] >>> 0);
  return result;
}

/** The lowest `length` bits of the two's complement. */
export function fromScalar(value: Scalar, length: number): Binary {
  const words = zeroWords(Math.max(2, wordCount(length)));
  if (typeof value === 'number') {
    if (length <= 32) return value & maskOf(length);
    if (value < 0) words.fill(-1);
    words[0] = value | 0;
    words[1] = Math.floor(value / 0x100000000) | 0;
  } else {
    for (let i = 0; i < words.length; i++) words[i] = Number(BigInt.asIntN(32, value >> BigInt(32 * i)));
  }
  return length <= 32 ? words[0] & maskOf(length) : trimmed(words, length);
}

/** The length of the shortest vector that holds the number. */
export function bitsNeeded(value: Scalar, signed: boolean): number {
  const small = typeof value === 'number' && (value | 0) === value;
  const bits = small
    ? 32 - Math.clz32(value < 0 ? ~value : value)
    : (value < 0 ? ~BigInt(value) : BigInt(value)).toString(2).length;
  return signed ? bits + 1 : Math.max(bits, 1);
}

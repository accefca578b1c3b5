// The arithmetic of `wide-words.ts`: numbers of several words, all of '0' and '1', spelled out word by word.
import { wordCount } from '../../runtime/vectors';
import type { Context } from '../context/context';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, any, choose, compare, minus, plus } from '../js/operands';
import * as reals from '../js/reals';
import type { Operand, Relation, Test } from '../js/tree';

/** A double holds a number of this length, and half of one rounds by `reals.nearest`. */
export const MAX_EXACT_LENGTH = 52;

/** Each word is cheap to repeat, and the last has no bits past the length. */
export class Limbs {
  constructor(
    readonly words: readonly Operand[],
    readonly length: number,
  ) {}

  /** A word of the number extended without end, and with zeros on its right. */
  at(index: number, signed: boolean): Operand {
    const last = this.words.length - 1;
    if (index < 0) return 0;
    if (index < last || (index === last && !signed)) return this.words[index];
    if (!signed) return 0;
    const spare = -this.length & 31;
    return bits.signedRight(bits.left(this.words[last], spare), index === last ? spare : 31);
  }

  /** The 32 bits from any bit on. */
  from(bit: number, signed: boolean): Operand {
    const [index, shift] = [bit >> 5, bit & 31];
    if (shift === 0) return this.at(index, signed);
    return bits.or(bits.right(this.at(index, signed), shift), bits.left(this.at(index + 1, signed), 32 - shift));
  }

  /** One of its own words as a digit to the base 2 ** 32. Only the last can be negative. */
  digit(index: number, signed: boolean): Operand {
    const isLast = index === this.words.length - 1;
    return isLast && (signed || this.length & 31) ? this.at(index, signed) : bits.unsigned(this.words[index]);
  }

  /** As a JavaScript number, if that holds it. */
  exact(signed: boolean): Operand {
    const low = this.digit(0, signed);
    return this.words.length === 1 ? low : reals.sum(reals.scaled(this.digit(1, signed), 32), low);
  }
}

function wordsFor<T>(length: number, word: (index: number) => T): T[] {
  return Array.from({ length: wordCount(length) }, (_, i) => word(i));
}

/** The lowest words of a whole JavaScript number. */
export function wordsOfNumber(number: Operand, length: number): Operand[] {
  return wordsFor(length, (i) => (i === 0 ? number : reals.apply('floor', reals.scaled(number, -32 * i))));
}

/** The words of a sum or a difference. */
export function sumOf(cx: Context, a: Limbs, b: Limbs, signed: boolean, subtracts: boolean): Operand[] {
  let carry: Operand = Number(subtracts);
  // An operand that is as long as the result needs no sign.
  const [aSigned, bSigned] = [signed && a.length < b.length, signed && b.length < a.length];
  return wordsFor(Math.max(a.length, b.length), (i) => {
    const x = cx.atom(a.at(i, aSigned));
    const y = cx.atom(subtracts ? bits.invert(b.at(i, bSigned)) : b.at(i, bSigned));
    const sum = cx.temp(bits.wrapped(plus(plus(x, y), carry)));
    carry = bits.right(bits.or(bits.and(x, y), bits.and(bits.or(x, y), bits.invert(sum))), 31);
    return sum;
  });
}

/** The words of a product, column by column as `product` of `runtime/binary.ts` explains. */
export function productOf(cx: Context, a: Limbs, b: Limbs, signed: boolean): Operand[] {
  const length = a.length + b.length;
  if (length <= MAX_EXACT_LENGTH)
    return wordsOfNumber(cx.atom(reals.product(a.exact(signed), b.exact(signed))), length);
  const [xs, ys] = [a, b].map((limbs) => limbs.words.map((_, i) => cx.atom(limbs.digit(i, signed))));
  let carry: Operand = 0;
  return wordsFor(length, (column) => {
    const pairs = xs.flatMap((x, i) => (column - i in ys ? [[x, ys[column - i]]] : []));
    if (pairs.length === 0) return carry;
    const before = cx.atom(carry);
    const word = cx.temp(
      bits.wrapped(pairs.reduce((sum: Operand, pair) => plus(sum, js.math('imul', ...pair)), before)),
    );
    const rough = pairs.reduce((sum: Operand, [x, y]) => plus(sum, js.op(x, '*', y)), before);
    carry = reals.nearest(reals.scaled(reals.difference(rough, bits.unsigned(word)), -32));
    return word;
  });
}

/** The words of RESIZE. A signed number that gets shorter keeps its sign. */
export function resizedWords(a: Limbs, size: number, signed: boolean): Operand[] {
  const words = shiftedWords(a, 0, signed, size);
  if (!signed || size >= a.length) return words;
  const sign = 1 << (size - 1);
  return words.with(-1, bits.or(bits.and(words[words.length - 1], ~sign), bits.and(a.at(a.words.length, true), sign)));
}

/** The words of a shift by a known count, towards the left if that is positive. */
export function shiftedWords(a: Limbs, count: number, signed: boolean, length = a.length): Operand[] {
  return wordsFor(length, (i) => a.from(32 * i - count, signed));
}

/** The words of a rotation to the left, by a count from 0 to its length. */
export function rotatedWords(a: Limbs, count: number): Operand[] {
  return wordsFor(a.length, (i) => bits.or(a.from(32 * i - count, false), a.from(32 * i + a.length - count, false)));
}

/** The words of a shift by a count that only the run shows, from 0 to below its length. */
export function barrelShiftedWords(cx: Context, a: Limbs, count: Operand, left: boolean, signed: boolean): Operand[] {
  const fill = left ? 0 : cx.atom(a.at(a.words.length, signed));
  const towards = left ? -1 : 1;
  let words = a.words.map((_, i) => a.at(i, signed));
  for (let step = 1; step < words.length; step *= 2) {
    const moves = bits.and(count, 32 * step);
    words = words.map((word, i, before) => cx.atom(choose(moves, before[i + towards * step] ?? fill, word)));
  }
  // JavaScript shifts by the count modulo 32, so the neighbour takes two steps, of 1 and of 31 less the count.
  const [along, back] = left ? [bits.left, bits.right] : [bits.right, bits.left];
  return words.map((word, i) =>
    bits.or(along(word, count), back(back(words[i + towards] ?? fill, 1), bits.invert(count))),
  );
}

/** The same for a rotation. */
export function barrelRotatedWords(cx: Context, a: Limbs, count: Operand, left: boolean): Operand[] {
  const once = asLimbs(cx, shiftedWords(a, left ? -1 : 1, false), a.length);
  const wrapped = barrelShiftedWords(cx, once, cx.atom(minus(a.length - 1, count)), !left, false);
  return barrelShiftedWords(cx, a, count, left, false).map((word, i) => bits.or(word, wrapped[i]));
}

/** Whether two numbers stand in a relation. */
export function relationOfLimbs(a: Limbs, relation: Relation, b: Limbs, signed: boolean): Test {
  const pairs = wordsFor(Math.max(a.length, b.length), (i) => [a.at(i, signed), b.at(i, signed)]);
  if (relation === '===' || relation === '!==')
    return (relation === '===' ? all : any)(...pairs.map(([x, y]) => compare(x, relation, y)));
  return pairs.reduce((below: Test, [x, y], i) => {
    const digit = signed && i === pairs.length - 1 ? (word: Operand): Operand => word : bits.unsigned;
    const here = compare(digit(x), relation, digit(y));
    return i === 0 ? here : js.conditional(compare(x, '===', y), below, here);
  }, false);
}

/** Whether the bits of a number from `low` up to but not including `high` all equal those of the word `fill`. */
export function isFilled(a: Limbs, low: number, high: number, fill: Operand, signed: boolean): Test {
  const differences = wordsFor(high - low, (i) =>
    bits.low(bits.xor(a.from(low + 32 * i, signed), fill), high - low - 32 * i),
  );
  return compare(differences.reduce(bits.or, 0), '===', 0);
}

/** Whether a number needs no more than `length` bits. */
export function fitsIn(a: Limbs, length: number, signed: boolean): Test {
  return length >= a.length || isFilled(a, length - Number(signed), a.length, a.at(a.words.length, signed), signed);
}

/** The lowest words of a number, or of the nearest one that has only `length` bits. */
export function saturatedWords(cx: Context, a: Limbs, length: number, signed: boolean): Operand[] {
  const fits = cx.atom(fitsIn(a, length, signed));
  const fill = bits.invert(a.at(a.words.length, signed));
  return wordsFor(length, (i) => {
    const sign = signed && i === wordCount(length) - 1 ? 1 << (length - 1) : 0;
    return choose(fits, a.at(i, signed), bits.xor(fill, sign));
  });
}

/** Puts words aside as a number. */
export function asLimbs(cx: Context, words: readonly Operand[], length: number): Limbs {
  return new Limbs(
    words.map((word, i) => cx.atom(bits.low(word, length - 32 * i))),
    length,
  );
}

// `fast-words` for rows of several words. Up to some length an operation is spelled out word by word, and allocates
// nothing. For numbers of 40 bits, `a + b` becomes
//
//     if (typeof a0 === "number" && … && typeof b1 === "number") {
//       r0 = (a0 + b0) | 0;  r1 = (a1 + b1 + carry) & 255;
//     } else [r0, r1] = add([a0, a1], 40, [b0, b1], 40, false, false);
import { multiplyHigh } from '../../runtime/binary';
import type { Context } from '../context/context';
import { isPacked, lengthOf, wordShape, type ArrayShape, type Shape } from '../context/shape';
import { codeOf, constant, type Value } from '../context/value';
import { isValue, operate, type Input } from '../data/operate';
import { atomOf } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, minus, plus } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { distinct } from './fast-words';

const MAX_UNROLLED_LENGTH = 256;
const WORD_VALUES = 2 ** 32;

/** The length of a packed row that is short enough to be spelled out, and not null. */
export function unrolledLength(cx: Context, shape: Shape): number | undefined {
  const length = isPacked(shape) && cx.optimises('fast-words') ? lengthOf(shape) : undefined;
  return typeof length === 'number' && length > 0 && length <= MAX_UNROLLED_LENGTH ? length : undefined;
}

export function wordShapes(shape: Shape): ArrayShape[] {
  const length = Number(lengthOf(shape));
  return Array.from({ length: Math.ceil(length / 32) }, (_, i) =>
    wordShape(shape as ArrayShape, Math.min(32, length - 32 * i)),
  );
}

/** The words of a row of a known length, the rightmost first. */
export function wordsOf(cx: Context, row: Value): readonly Value[] {
  const shapes = wordShapes(row.shape);
  if (shapes.length === 1) return [{ ...row, shape: shapes[0] }];
  if (row.parts) return row.parts;
  const known = row.constant;
  if (Array.isArray(known)) return shapes.map((shape, i) => constant(shape, known[i]));
  const code = cx.atom(row.code);
  return shapes.map((shape, i) => ({ shape, code: js.item(code, i) }));
}

export function fromWords(shape: Shape, words: readonly Value[]): Value {
  if (words.length === 1) return { ...words[0], shape };
  const known = words.map((word) => word.constant ?? null);
  if (!known.includes(null)) return constant(shape, known);
  return { shape, code: js.list(words.map(codeOf)), fresh: true, parts: words };
}

/** A number whose elements are all '0' or '1', in the code of a fast path. */
export class Limbs {
  constructor(
    readonly words: readonly Operand[],
    readonly length: number,
  ) {}

  /** A word of the number extended without end. */
  at(index: number, signed: boolean): Operand {
    const last = this.words.length - 1;
    if (index < last || (index === last && !signed)) return this.words[index];
    if (!signed) return 0;
    const spare = -this.length & 31;
    return bits.signedRight(bits.left(this.words[last], spare), index === last ? spare : 31);
  }

  /** As a JavaScript number, for a length of at most 53. */
  exact(signed: boolean): Operand {
    const top = this.words.length - 1;
    const high = signed ? this.at(top, true) : bits.unsigned(this.words[top]);
    return top === 0 ? high : js.op(js.op(high, '*', WORD_VALUES), '+', bits.unsigned(this.words[0]));
  }
}

/** Takes the operands that are rows, and gives the words of the result, the last with any bits past its length. */
export type WideFormula = (...operands: Limbs[]) => Operand[];

/** As `operate`, where an operand or the result has several words. The formula may emit temporaries. */
export function operateWide(
  cx: Context,
  shape: Shape,
  callee: js.Callee,
  inputs: readonly Input[],
  formula: WideFormula,
): Value {
  const rows = inputs.filter(isValue);
  const length = unrolledLength(cx, shape);
  const known = rows.every((row) => row.constant !== undefined);
  if (!length || known || !rows.every((row) => unrolledLength(cx, row.shape)))
    return operate(cx, shape, callee, inputs);
  const words = rows.map((row) => wordsOf(cx, row).map((word) => atomOf(cx, word)));
  const guards = words.flat().flatMap((word) => (typeof word.constant === 'number' ? [] : js.isNumber(word.code)));
  const results = wordShapes(shape).map((word) => ({ shape: word, code: cx.variable() }));
  const fast = (): void => {
    const limbs = words.map((list, i) => new Limbs(list.map(codeOf), Number(lengthOf(rows[i].shape))));
    const codes = formula(...limbs);
    results.forEach(({ code }, i) => cx.assign(code, bits.low(codes[i], length - 32 * i)));
  };
  const general = (): void => {
    const again = inputs.map((input) => (isValue(input) ? fromWords(input.shape, words[rows.indexOf(input)]) : input));
    wordsOf(cx, operate(cx, shape, callee, again)).forEach((word, i) => cx.assign(results[i].code, codeOf(word)));
  };
  cx.if(all(...distinct(guards)), fast, general);
  return fromWords(shape, results);
}

/** The words of a sum or a difference. */
export function sumOf(cx: Context, a: Limbs, b: Limbs, signed: boolean, subtracts: boolean): Operand[] {
  let carry: Operand = Number(subtracts);
  return Array.from({ length: Math.max(a.words.length, b.words.length) }, (_, i) => {
    const x = cx.atom(a.at(i, signed));
    const y = cx.atom(subtracts ? bits.invert(b.at(i, signed)) : b.at(i, signed));
    const sum = cx.temp(bits.wrapped(plus(plus(x, y), carry)));
    carry = bits.right(bits.or(bits.and(x, y), bits.and(bits.or(x, y), bits.invert(sum))), 31);
    return sum;
  });
}

/** The words of a product, where there is a short way to them. */
export function productOf(cx: Context, lengths: readonly number[], signed: boolean): WideFormula | undefined {
  const low = (a: Limbs, b: Limbs): Operand => js.math('imul', a.at(0, signed), b.at(0, signed));
  if (lengths[0] + lengths[1] <= 53) {
    const exact = (a: Limbs, b: Limbs): Node => js.op(a.exact(signed), '*', b.exact(signed));
    return (a, b) => [low(a, b), js.math('floor', js.op(exact(a, b), '/', WORD_VALUES))];
  }
  if (lengths.some((length) => length > 32)) return undefined;
  return (a, b) => {
    const [x, y] = [a, b].map((limbs) => cx.atom(limbs.at(0, signed)));
    const high = js.call(multiplyHigh, x, y);
    // Read as unsigned, a negative factor is too large by 2 ** 32, which has added the other factor to the high word.
    const excess = (factor: Operand, other: Operand): Operand => bits.and(bits.signedRight(factor, 31), other);
    return [low(a, b), signed ? minus(minus(high, excess(x, y)), excess(y, x)) : high];
  };
}

/** The words of RESIZE. A signed number that gets shorter keeps its sign. */
export function resizedWords(a: Limbs, size: number, signed: boolean): Operand[] {
  const words = Array.from({ length: Math.ceil(size / 32) }, (_, i) => a.at(i, signed));
  if (!signed || size >= a.length) return words;
  const sign = 1 << (size - 1);
  return words.with(-1, bits.or(bits.and(words[words.length - 1], ~sign), bits.and(a.at(a.words.length, true), sign)));
}

/** The words of a shift by a known count, towards the left if that is positive. */
export function shiftedWords(a: Limbs, count: number, signed: boolean): Operand[] {
  const wordAt = (index: number): Operand => (index < 0 ? 0 : a.at(index, signed));
  return a.words.map((_, i) => {
    const [index, bit] = [Math.floor((32 * i - count) / 32), -count & 31];
    return bit === 0 ? wordAt(index) : bits.or(bits.right(wordAt(index), bit), bits.left(wordAt(index + 1), 32 - bit));
  });
}

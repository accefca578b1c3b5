import { multiplyHigh } from '../runtime/binary';
import { maskOf } from '../runtime/words';
import type { Context } from './context';
import { js } from './operand';
import { isPacked, lengthOf, wordShape, type ArrayShape, type Shape } from './shape';
import { atomOf, constant, isValue, operate, text, type Input, type Value } from './value';

/** Up to this length an operation on a row of several words is spelled out word by word, and allocates nothing. */
const MAX_UNROLLED_LENGTH = 256;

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
  if (Array.isArray(known)) return shapes.map((shape, i) => constant(cx, shape, known[i]));
  const code = cx.atom(row.code);
  return shapes.map((shape, i) => ({ shape, code: `${code}[${i}]` }));
}

export function fromWords(cx: Context, shape: Shape, words: readonly Value[]): Value {
  if (words.length === 1) return { ...words[0], shape };
  const known = words.map((word) => word.constant ?? null);
  if (!known.includes(null)) return constant(cx, shape, known);
  return { shape, code: `[${words.map(text).join()}]`, fresh: true, parts: words };
}

/** A number whose elements are all '0' or '1', in the code of a fast path. */
export class Limbs {
  constructor(
    readonly words: readonly string[],
    readonly length: number,
  ) {}

  /** A word of the number extended without end. */
  at(index: number, signed: boolean): string {
    const last = this.words.length - 1;
    if (index < last || (index === last && !signed)) return this.words[index];
    if (!signed) return '0';
    const spare = -this.length & 31;
    return `(${this.words[last]}<<${spare}>>${index === last ? spare : 31})`;
  }

  /** As a JavaScript number, for a length of at most 53. */
  exact(signed: boolean): string {
    const top = this.words.length - 1;
    const high = signed ? this.at(top, true) : `(${this.words[top]}>>>0)`;
    return top === 0 ? high : `(${high}*4294967296+(${this.words[0]}>>>0))`;
  }
}

/**
 * As `operate`, where an operand or the result has several words. `fast` is given the operands that are rows, may emit
 * temporaries, and gives the words of the result, the last with any bits past its length.
 */
export function operateWide(
  cx: Context,
  shape: Shape,
  callee: Parameters<typeof operate>[2],
  inputs: readonly Input[],
  fast: (...operands: Limbs[]) => string[],
): Value {
  const rows = inputs.filter(isValue);
  const length = unrolledLength(cx, shape);
  const known = rows.every((row) => row.constant !== undefined);
  if (!length || known || !rows.every((row) => unrolledLength(cx, row.shape)))
    return operate(cx, shape, callee, inputs);
  const words = rows.map((row) => wordsOf(cx, row).map((word) => atomOf(cx, word)));
  const guards = words
    .flat()
    .flatMap((word) => (typeof word.constant === 'number' ? [] : `typeof ${word.code}==="number"`));
  const shapes = wordShapes(shape);
  const results = shapes.map(() => cx.variable());
  cx.block(`if(${[...new Set(guards)].join('&&')})`, () => {
    const limbs = words.map(
      (list, i) =>
        new Limbs(
          list.map(({ code }) => code),
          Number(lengthOf(rows[i].shape)),
        ),
    );
    const codes = fast(...limbs);
    results.forEach((result, i) => cx.line(`${result}=(${codes[i]})&${js(maskOf(length - 32 * i))};`));
  });
  cx.block('else', () => {
    const again = inputs.map((input) =>
      isValue(input) ? fromWords(cx, input.shape, words[rows.indexOf(input)]) : input,
    );
    wordsOf(cx, operate(cx, shape, callee, again)).forEach((word, i) => cx.line(`${results[i]}=${text(word)};`));
  });
  return fromWords(
    cx,
    shape,
    results.map((code, i) => ({ shape: shapes[i], code })),
  );
}

/** The words of a sum or a difference. */
export function sumOf(cx: Context, a: Limbs, b: Limbs, signed: boolean, minus: boolean): string[] {
  const count = Math.max(a.words.length, b.words.length);
  let carry = minus ? '1' : '0';
  return Array.from({ length: count }, (_, i) => {
    const x = cx.atom(a.at(i, signed));
    const y = cx.atom(minus ? `~${b.at(i, signed)}` : b.at(i, signed));
    const sum = cx.temp(`(${x}+${y}+${carry})|0`);
    carry = `(((${x}&${y})|((${x}|${y})&~${sum}))>>>31)`;
    return sum;
  });
}

/** The words of a product, where there is a short way to them. */
export function productOf(
  cx: Context,
  lengths: readonly number[],
  signed: boolean,
): ((a: Limbs, b: Limbs) => string[]) | undefined {
  const low = (a: Limbs, b: Limbs): string => `Math.imul(${a.at(0, signed)},${b.at(0, signed)})`;
  if (lengths[0] + lengths[1] <= 53) {
    return (a, b) => [low(a, b), `Math.floor(${a.exact(signed)}*${b.exact(signed)}/4294967296)`];
  }
  if (lengths.some((length) => length > 32)) return undefined;
  return (a, b) => {
    const [x, y] = [a, b].map((limbs) => cx.atom(limbs.at(0, signed)));
    return [low(a, b), `${cx.call(multiplyHigh, x, y)}${signed ? `-((${x}>>31)&${y})-((${y}>>31)&${x})` : ''}`];
  };
}

/** The words of RESIZE. A signed number that gets shorter keeps its sign. */
export function resizedWords(a: Limbs, size: number, signed: boolean): string[] {
  const words = Array.from({ length: Math.ceil(size / 32) }, (_, i) => a.at(i, signed));
  if (!signed || size >= a.length) return words;
  const sign = js(1 << (size - 1));
  return [...words.slice(0, -1), `(${words.at(-1)}&~${sign})|(${a.at(a.words.length, true)}&${sign})`];
}

/** The words of a shift by a known count, towards the left if that is positive. */
export function shiftedWords(a: Limbs, count: number, signed: boolean): string[] {
  const wordAt = (index: number): string => (index < 0 ? '0' : a.at(index, signed));
  return a.words.map((_, i) => {
    const [index, bit] = [Math.floor((32 * i - count) / 32), -count & 31];
    return bit === 0 ? wordAt(index) : `(${wordAt(index)}>>>${bit})|(${wordAt(index + 1)}<<${32 - bit})`;
  });
}

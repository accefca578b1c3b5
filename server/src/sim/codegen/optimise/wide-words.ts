// `fast-words` for rows of several words. Up to some length an operation is spelled out word by word, and allocates
// nothing. For numbers of 40 bits, `a + b` becomes
//
//     if (typeof a0 === "number" && … && typeof b1 === "number") {
//       r0 = (a0 + b0) | 0;  r1 = (a1 + b1 + carry) & 255;
//     } else [r0, r1] = add([a0, a1], 40, [b0, b1], 40, false, false);
//
// The formulas are in `limbs.ts`.
import type { Context } from '../context/context';
import { isPacked, lengthOf, wordShape, type ArrayShape, type Shape } from '../context/shape';
import { codeOf, constant, type Value } from '../context/value';
import { callAt, isValue, operate, type Input } from '../data/operate';
import { atomOf } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, choose } from '../js/operands';
import type { Node, Operand, Test } from '../js/tree';
import { distinct } from './fast-words';
import { Limbs } from './limbs';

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

/** A row in words that are cheap to repeat. */
interface Split {
  readonly row: Value;
  /** They say that all its elements are '0' or '1'. */
  readonly guards: readonly Node[];
  readonly limbs: Limbs;
}

export function split(cx: Context, row: Value): Split {
  const words = wordsOf(cx, row).map((word) => atomOf(cx, word));
  const isPlain = (word: Value): boolean => typeof word.constant === 'number' || (row.shape as ArrayShape).bias === 0;
  return {
    row: fromWords(row.shape, words),
    guards: words.flatMap((word) => (isPlain(word) ? [] : js.isNumber(word.code))),
    limbs: new Limbs(words.map(codeOf), Number(lengthOf(row.shape))),
  };
}

const isRow = (input: Input): input is Value => isValue(input) && input.shape.kind === 'array';

interface SplitInputs {
  readonly inputs: readonly Input[];
  readonly guards: readonly Node[];
  /** Of those that are rows. */
  readonly limbs: readonly Limbs[];
}

/** Nothing if a row cannot be spelled out, or if the operation can be done now. */
function splitInputs(cx: Context, inputs: readonly Input[]): SplitInputs | undefined {
  const isKnown = inputs.filter(isValue).every((value) => value.constant !== undefined);
  if (isKnown || !inputs.filter(isRow).every((row) => unrolledLength(cx, row.shape))) return undefined;
  const splits = inputs.map((input) => (isRow(input) ? split(cx, input) : undefined));
  return {
    inputs: inputs.map((input, i) => splits[i]?.row ?? input),
    guards: distinct(splits.flatMap((each) => each?.guards ?? [])),
    limbs: splits.flatMap((each) => each?.limbs ?? []),
  };
}

/** Takes the operands that are rows, and gives the words of the result, the last with any bits past its length. */
export type WideFormula = (...operands: Limbs[]) => readonly Operand[];

/** As `operate`, where an operand or the result has several words. The formula may emit temporaries. */
export function operateWide(
  cx: Context,
  shape: Shape,
  callee: js.Callee,
  inputs: readonly Input[],
  formula: WideFormula,
  { reports, guards = [] }: { readonly reports?: boolean; readonly guards?: readonly Test[] } = {},
): Value {
  const length = unrolledLength(cx, shape);
  const parts = length && splitInputs(cx, inputs);
  if (!parts) return operate(cx, shape, callee, inputs, { reports });
  const results = wordShapes(shape).map((word) => ({ shape: word, code: cx.variable() }));
  const assign = (words: readonly Operand[]): void => results.forEach(({ code }, i) => cx.assign(code, words[i]));
  cx.if(
    all(...parts.guards, ...guards),
    () => assign(formula(...parts.limbs).map((word, i) => bits.low(word, length - 32 * i))),
    () => assign(wordsOf(cx, operate(cx, shape, callee, parts.inputs, { reports })).map(codeOf)),
  );
  return fromWords(shape, results);
}

/** The same for a scalar result. `holds` is what else the formula needs. Neither may emit temporaries. */
export function measureWide(
  cx: Context,
  shape: Shape,
  callee: js.Callee,
  inputs: readonly Input[],
  formula: (...operands: Limbs[]) => Operand,
  { reports, holds }: { readonly reports?: boolean; readonly holds?: (...operands: Limbs[]) => Test } = {},
): Value {
  const parts = splitInputs(cx, inputs);
  if (!parts) return operate(cx, shape, callee, inputs, { reports });
  const guard = all(...parts.guards, holds?.(...parts.limbs) ?? true);
  const operands = parts.inputs.map((input) => (isValue(input) ? codeOf(input) : input));
  const code = choose(guard, formula(...parts.limbs), callAt(cx, callee, operands, reports));
  return { shape, code: reports ? cx.freeze(code) : code };
}

// `fast-words` on doubles. A row of up to 52 elements stands for a number that JavaScript holds exactly, so some formulas
// take and give such numbers. Their results keep the number beside the words, and a whole expression is guarded once and
// split into words only at its end. With `a` and `b` of `ufixed(17 downto 0)`, the two words of `a * b + a` are
//
//     (a * b + a) & -1     and     Math.floor((a * b + a) / 2 ** 32) & 31
import type { Context } from '../context/context';
import { isLeaf, lengthOf, type ArrayShape, type Shape } from '../context/shape';
import { codeOf, constant, type ExactForm, type Value } from '../context/value';
import { callAt, isValue, operate, type Input } from '../data/operate';
import { atomOf, shortened } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Operand, Test } from '../js/tree';
import { asWords, distinct } from './fast-words';
import { Limbs, MAX_EXACT_LENGTH, wordsOfNumber } from './limbs';
import { fromWords, split, unrolledLength, wordShapes } from './wide-words';

/** It is a scalar, or a row whose number a double holds. */
export function isExact(cx: Context, shape: Shape): boolean {
  return shape.kind === 'scalar' || (unrolledLength(cx, shape) ?? Infinity) <= MAX_EXACT_LENGTH;
}

type Form = Pick<ExactForm, 'guards' | 'code' | 'general'>;

function exactFormOf(cx: Context, value: Value, signed: boolean): Form {
  if (value.shape.kind === 'scalar') {
    const { code } = atomOf(cx, value);
    return { guards: [], code, general: code };
  }
  const length = Number(lengthOf(value.shape));
  if (value.exact?.signed === signed && value.exact.length === length) return value.exact;
  const word = asWords(cx, [value])?.[0];
  if (word)
    return { guards: word.fast.guards, code: new Limbs([word.fast.code], length).exact(signed), general: word.code };
  const { row, guards, limbs } = split(cx, value);
  return { guards, code: limbs.exact(signed), general: row.code };
}

export interface ExactOperation {
  /** Of all rows. */
  readonly signed: boolean;
  /** Takes the inputs that are values. */
  readonly formula: (...numbers: Operand[]) => Operand;
  /** What else must hold for it. */
  readonly guards?: (...numbers: Operand[]) => Test[];
  /** The number may have more bits than the result, which keeps the lowest. */
  readonly wraps?: boolean;
  readonly reports?: boolean;
}

function rowOf(shape: ArrayShape, { guards, code, general }: Form): Value {
  const shapes = wordShapes(shape);
  const words = wordsOfNumber(code, Number(lengthOf(shape))).map((number, i): Value => {
    const word = bits.low(number, Number(lengthOf(shapes[i])));
    if (guards.length === 0 && typeof word === 'number') return constant(shapes[i], word);
    return { shape: shapes[i], code: isLeaf(shape) ? general : js.item(general, i), fast: { guards, code: word } };
  });
  return fromWords(shape, words);
}

/** As `operate`, where the values and the result are all exact. */
export function operateExactly(
  cx: Context,
  shape: Shape,
  callee: js.Callee,
  inputs: readonly Input[],
  { signed, formula, guards: more, wraps, reports }: ExactOperation,
): Value {
  const forms = inputs.filter(isValue).map((value) => exactFormOf(cx, value, signed));
  const numbers = forms.map(({ code }) => code);
  const tests = [...forms.flatMap(({ guards }) => guards), ...(more?.(...numbers) ?? [])];
  const isFolded = inputs.filter(isValue).every((value) => value.constant !== undefined);
  if (tests.includes(false) || (isFolded && tests.some((test) => test !== true)))
    return operate(cx, shape, callee, inputs, { reports });
  const guards = distinct(tests.filter((test) => typeof test === 'object'));
  const code = formula(...numbers);
  let next = 0;
  const operands = inputs.map((input) => (isValue(input) ? forms[next++].general : input));
  const general = callAt(cx, callee, operands, reports);
  if (shape.kind === 'scalar') {
    if (guards.length === 0) return isKnown(code) ? constant(shape, code) : { shape, code };
    const value = { shape, code: codeOf({ code: general, fast: { guards, code } }) };
    return reports ? atomOf(cx, value) : value;
  }
  const exact = { guards, code, general, signed, length: Number(lengthOf(shape)) };
  const row = rowOf(shape as ArrayShape, exact);
  if (row.constant !== undefined) return row;
  if (!reports || guards.length === 0) return shortened(cx, wraps ? row : { ...row, exact });
  // What reports must run once.
  const plain = rowOf(shape as ArrayShape, { ...exact, guards: [] });
  return atomOf(cx, { shape, code: general, fast: { guards, code: codeOf(plain) }, fresh: true });
}

// `fast-words`: a row of at most 32 elements is a JavaScript number while all of them are '0' or '1', and an object
// otherwise. So an operation on such rows has a formula on integers besides its function in `runtime`. The guards of the
// operands pass on to the result, and a whole expression is guarded once. For rows of 8 elements,
//
//     (a and b) + c
//
// becomes
//
//     typeof a === "number" && typeof b === "number" && typeof c === "number"
//       ? ((a & b) + c) & 255
//       : add(logical("and", a, b, 8), 8, c, 8, false, false)
//
// Each operation gives its formula to `operate`. Longer rows are in `wide-words.ts`.
import type { Context } from '../context/context';
import { wordWidth } from '../context/shape';
import type { FastForm, Value } from '../context/value';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';

/** Takes each operand that is a value of VHDL as a plain integer. */
export type Formula = (...words: Operand[]) => Operand;

type BothForms = Required<Pick<Value, 'code' | 'fast'>>;

function fitsWord({ shape, constant }: Value): boolean {
  return shape.kind === 'scalar' || (wordWidth(shape) !== undefined && typeof constant !== 'object');
}

function asWord(cx: Context, value: Value): BothForms {
  if (value.fast) return { code: value.code, fast: value.fast };
  const code = cx.atom(value.code);
  const isPlain = value.constant !== undefined || value.shape.kind !== 'array' || value.shape.bias === 0;
  return { code, fast: { code, guards: isPlain ? [] : [js.isNumber(code)] } };
}

/** Nothing unless each is a scalar or can be one word of '0' and '1'. */
export function asWords(cx: Context, values: readonly Value[]): BothForms[] | undefined {
  return cx.optimises('fast-words') && values.every(fitsWord) ? values.map((value) => asWord(cx, value)) : undefined;
}

export function distinct(guards: readonly Node[]): Node[] {
  return guards.filter((guard, i) => guards.findIndex((other) => js.same(other, guard)) === i);
}

export function fastFormOf(formula: Formula, words: readonly BothForms[], more: readonly Node[] = []): FastForm {
  const guards: Node[] = [];
  for (const { fast } of words) guards.push(...fast.guards);
  return { guards: distinct([...guards, ...more]), code: formula(...words.map(({ fast }) => fast.code)) };
}

/** A value of STD_ULOGIC as one bit. '0' and '1' are at the positions 2 and 3. */
export function asBit(cx: Context, element: Value): BothForms | undefined {
  if (!cx.optimises('fast-words')) return undefined;
  const code = element.fast ? element.code : cx.atom(element.code);
  const guards = element.fast?.guards ?? [js.op(bits.signedRight(code, 1), '===', 1)];
  return { code, fast: { guards, code: bits.and(element.fast?.code ?? code, 1) } };
}

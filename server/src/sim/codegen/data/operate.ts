// An operation of VHDL is a call of a function of `runtime`, which is made now if its inputs are known.
import type { Data } from '../../runtime/data';
import { unboxed } from '../../runtime/layout';
import { fold, type Context } from '../context/context';
import type { Shape } from '../context/shape';
import { codeOf, constant, type Value } from '../context/value';
import * as js from '../js/expressions';
import type { Js, Node, Test } from '../js/tree';
import { asWords, fastFormOf, type Formula } from '../optimise/fast-words';
import { atomOf, shortened } from './temporaries';

/** What is no value of VHDL, such as a length or a table, is given as its code. */
export type Input = Value | Js;

export function isValue(input: Input): input is Value {
  return typeof input === 'object' && 'shape' in input;
}

export interface Operation {
  /** The same for words of '0' and '1', as `optimise/fast-words.ts` has it. */
  readonly fast?: Formula | false;
  /** What else must hold for `fast`. */
  readonly guards?: readonly Node[];
  /** It may report, at the user's line. So it runs where it is compiled: once, and in the order of the operands. */
  readonly reports?: boolean;
  /** Its result may be one of its inputs, or a part of one. */
  readonly shares?: boolean;
}

function knownData(input: Input): unknown {
  if (typeof input !== 'object') return input;
  return isValue(input) ? input.constant : input.kind === 'capture' ? input.object : undefined;
}

function resultNow(cx: Context, callee: js.Callee, inputs: readonly Input[]): unknown {
  const data = inputs.map(knownData);
  return data.includes(undefined) ? undefined : fold(cx, () => callee(...(data.map(unboxed) as never[])));
}

/** A call that first tells the user's line, if it may report. */
export function callAt(cx: Context, callee: js.Callee, operands: readonly Js[], reports = false): Node {
  const mark = reports && cx.siteMark;
  return mark ? js.op(mark, ',', js.call(callee, ...operands)) : js.call(callee, ...operands);
}

function compileOperation(
  cx: Context,
  callee: js.Callee,
  inputs: readonly Input[],
  { fast: formula, guards, reports }: Operation,
): Pick<Value, 'code' | 'fast'> {
  const values = inputs.filter(isValue);
  const words = formula ? asWords(cx, values) : undefined;
  let next = 0;
  const operands = inputs.map((input) => (isValue(input) ? (words?.[next++].code ?? codeOf(input)) : input));
  const code = callAt(cx, callee, operands, reports);
  if (!formula || !words) return { code };
  const fast = fastFormOf(formula, words, guards);
  // A fast form without guards is all that runs, and it never reports.
  return { code: reports && fast.guards.length === 0 ? fast.code : code, fast };
}

export function operate(
  cx: Context,
  shape: Shape,
  callee: js.Callee,
  inputs: readonly Input[],
  how: Operation = {},
): Value {
  const result = resultNow(cx, callee, inputs);
  if (result !== undefined) return constant(shape, result as Data);
  const value: Value = { shape, fresh: !how.shares, ...compileOperation(cx, callee, inputs, how) };
  if (!how.reports) return shortened(cx, value);
  return value.fast?.guards.length === 0 ? value : atomOf(cx, value);
}

/** As `operate`, for a function that gives a JavaScript boolean. So must its formula, as a node. */
export function decide(cx: Context, callee: js.Callee, inputs: readonly Input[], how: Operation = {}): Test {
  const result = resultNow(cx, callee, inputs);
  if (result !== undefined) return result as boolean;
  const test = codeOf(compileOperation(cx, callee, inputs, how)) as Node;
  return how.reports ? cx.temp(test) : test;
}

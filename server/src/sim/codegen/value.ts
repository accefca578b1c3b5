import type { Scalar } from '../../semantics';
import { NotConstant } from '../reporter';
import type { Data } from '../runtime/data';
import { unboxed } from '../runtime/layout';
import type { Context } from './context';
import { cloned } from './copying';
import { isKnown, js, type Operand, type Test } from './operand';
import { between, covers, isLeaf, scalarBase, wordWidth, type ScalarShape, type Shape } from './shape';

/** A compiled expression. Its code has no effects, and is used once, within its statement. */
export interface Value {
  readonly shape: Shape;
  readonly code: string;
  /** Its data, where that is known now. */
  readonly constant?: Data;
  /** Nothing else refers to its data, so it can be kept without a copy. */
  readonly fresh?: boolean;
  /** Its data is the mirror of a signal, and changes with that. */
  readonly live?: boolean;
  /** Integer arithmetic that stands for `code` while the guards hold, which say that all elements are '0' or '1'. */
  readonly fast?: { readonly guards: readonly string[]; readonly code: string };
  /** Where `code` is an array literal: its items, which can be used instead of it. */
  readonly parts?: readonly Value[];
  /** Of a string: code that can be used instead, and gives `Characters`; certainly text if `frozen`. */
  readonly characters?: { readonly code: string; readonly frozen: boolean };
  /** Where `code` copies a slice out of a list: that list, and where in it the slice starts. */
  readonly source?: { readonly list: string; readonly offset: Operand };
  /** A BOOLEAN as a JavaScript condition. */
  readonly test?: string;
}

/** Past this length code goes into a temporary, which keeps long chains of operators flat. */
const MAX_CODE_LENGTH = 600;

export function constant(cx: Context, shape: Shape, data: Data): Value {
  if (shape.kind === 'scalar') {
    // Delays differ between instances that are otherwise the same.
    const code = shape.type.kind === 'physical' ? cx.ref(unboxed(data)) : js(data as Scalar);
    return { shape, code, constant: unboxed(data) };
  }
  return { shape, code: typeof data === 'number' ? js(data) : data === null ? 'null' : cx.ref(data), constant: data };
}

export function fromOperand(cx: Context, shape: Shape, operand: Operand): Value {
  return isKnown(operand) ? constant(cx, shape, operand) : { shape, code: operand };
}

export function fromTest(cx: Context, shape: Shape, test: Test): Value {
  return typeof test === 'boolean' ? constant(cx, shape, Number(test)) : { shape, code: `(${test}?1:0)`, test };
}

export function withShape(value: Value, shape: Shape): Value {
  return value.shape === shape ? value : { ...value, shape };
}

export function text({ code, fast }: Value): string {
  if (!fast) return code;
  return fast.guards.length === 0 ? fast.code : `(${fast.guards.join('&&')}?${fast.code}:${code})`;
}

export function operandOf(value: Value): Operand {
  return value.constant === undefined ? text(value) : (value.constant as Scalar);
}

export function testOf(value: Value): Test {
  return value.constant === undefined ? (value.test ?? `(${text(value)}!==0)`) : value.constant !== 0;
}

/** The same value with code that can be repeated within the statement. */
export function atomOf(cx: Context, value: Value): Value {
  return value.constant === undefined ? { shape: value.shape, code: cx.atom(text(value)), fresh: value.fresh } : value;
}

export function shortened(cx: Context, value: Value): Value {
  return value.code.length > MAX_CODE_LENGTH && !value.parts ? atomOf(cx, value) : value;
}

/** The code of data that nothing else refers to. */
export function owned(cx: Context, value: Value): string {
  if (value.fresh || isLeaf(value.shape)) return text(value);
  return cloned(cx, value.shape, value.code);
}

/** The value as it is now, whatever is assigned later. */
export function snapshot(cx: Context, value: Value): Value {
  return value.constant === undefined ? { shape: value.shape, code: cx.freeze(owned(cx, value)) } : value;
}

/** The range that a scalar is known to lie in. It is wider than its base type while a conversion is still to check it. */
export function rangeOfValue(cx: Context, value: Value): ScalarShape['range'] {
  const shape = value.shape as ScalarShape;
  const known = value.constant as Scalar | undefined;
  if (known !== undefined) return between(shape, known, known).range;
  if (cx.optimises('range-proofs')) return shape.range;
  const base = scalarBase(shape.type).range;
  return covers(base, shape.range) ? base : shape.range;
}

/** An argument of a run-time function that is no VHDL value. */
export interface Given {
  readonly given: unknown;
}

export type Input = Value | Operand | Given;

export function given(object: unknown): Given {
  return { given: object };
}

export function isValue(input: Input): input is Value {
  return typeof input === 'object' && 'shape' in input;
}

export interface Operation {
  /** Given the code of each input that is a `Value`, as a plain integer. Used only if each vector fits one word. */
  readonly fast?: ((...codes: string[]) => string) | false;
  /** What else must hold for `fast`. */
  readonly guards?: readonly string[];
  /** It may report, at the user's line. So it runs where it is compiled: once, and in the order of the operands. */
  readonly reports?: boolean;
  /** Its result may be one of its inputs, or a part of one. */
  readonly shares?: boolean;
}

type Callee = (...parameters: never[]) => unknown;

/** Runs a call now. There is no result if it turns out to report, or to depend on the state of the simulation. */
export function fold<T>(cx: Context, run: () => T): T | undefined {
  const { reporter } = cx.compiler;
  const { folding, site } = reporter;
  if (!folding) reporter.foldedRounds = 0;
  reporter.folding = true;
  try {
    return run();
  } catch (error) {
    if (error instanceof NotConstant) return undefined;
    throw error;
  } finally {
    reporter.folding = folding;
    reporter.site = site;
  }
}

/** At each call and each round of a loop in a subprogram: what may never be reached must not keep compiling from its end. */
export function limitFolding(cx: Context): void {
  if (!cx.routine?.leave) return;
  const reporter = cx.ref(cx.compiler.reporter);
  cx.line(`if(${reporter}.folding===true)${reporter}.countFoldedRound();`);
}

function knownData(input: Input): unknown {
  if (typeof input !== 'object') return isKnown(input) ? input : undefined;
  return isValue(input) ? input.constant : input.given;
}

function inputCode(cx: Context, input: Input): string {
  if (typeof input !== 'object') return js(input);
  if (isValue(input)) return text(input);
  return typeof input.given === 'boolean' ? String(input.given) : cx.ref(input.given);
}

function hasFastForm({ shape, constant }: Value): boolean {
  return shape.kind === 'scalar' || (wordWidth(shape) !== undefined && typeof constant !== 'object');
}

function withFastForm(cx: Context, value: Value): Required<Pick<Value, 'code' | 'fast'>> {
  if (value.fast) return { code: value.code, fast: value.fast };
  const code = cx.atom(value.code);
  const plain = value.constant !== undefined || value.shape.kind !== 'array' || value.shape.bias === 0;
  return { code, fast: { code, guards: plain ? [] : [`typeof ${code}==="number"`] } };
}

function emitOperation(
  cx: Context,
  callee: Callee,
  inputs: readonly Input[],
  how: Operation,
): Pick<Value, 'code' | 'fast'> {
  const fast = cx.optimises('fast-words') && inputs.every((input) => !isValue(input) || hasFastForm(input)) && how.fast;
  const forms: Required<Value>['fast'][] = [];
  const codes = inputs.map((input) => {
    if (!fast || !isValue(input)) return inputCode(cx, input);
    const form = withFastForm(cx, input);
    forms.push(form.fast);
    return form.code;
  });
  const mark = how.reports && cx.siteMark;
  const code = mark ? `(${mark},${cx.call(callee, ...codes)})` : cx.call(callee, ...codes);
  if (!fast) return { code };
  const guards = [...new Set([...forms.flatMap((form) => form.guards), ...(how.guards ?? [])])];
  const arithmetic = `(${fast(...forms.map((form) => form.code))})`;
  return { code: how.reports && guards.length === 0 ? arithmetic : code, fast: { guards, code: arithmetic } };
}

/** A fast form without guards is all that runs, and it never reports. */
function evaluatedNow(cx: Context, value: Value): Value {
  return value.fast?.guards.length === 0 ? value : atomOf(cx, value);
}

function folded(cx: Context, callee: Callee, inputs: readonly Input[]): unknown {
  const data = inputs.map(knownData);
  return data.includes(undefined) ? undefined : fold(cx, () => callee(...(data.map(unboxed) as never[])));
}

/** Calls a run-time function, now if its inputs are known. */
export function operate(
  cx: Context,
  shape: Shape,
  callee: Callee,
  inputs: readonly Input[],
  how: Operation = {},
): Value {
  const result = folded(cx, callee, inputs);
  if (result !== undefined) return constant(cx, shape, result as Data);
  const value = { shape, fresh: !how.shares, ...emitOperation(cx, callee, inputs, how) };
  return how.reports ? evaluatedNow(cx, value) : shortened(cx, value);
}

/** As `operate`, for a function that gives a JavaScript boolean. */
export function decide(cx: Context, callee: Callee, inputs: readonly Input[], how: Operation = {}): Test {
  const result = folded(cx, callee, inputs);
  if (result !== undefined) return result as boolean;
  const test = text(emitOperation(cx, callee, inputs, how) as Value);
  return how.reports ? cx.temp(test) : test;
}

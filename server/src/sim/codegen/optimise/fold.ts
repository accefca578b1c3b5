// `fold`: a call of a function with constants is run while compiling, so that
//
//     crc(data(log2(depth) - 1 downto 0))
//
// has static bounds. Whether the function does more than give a value is not guessed: the call is given up as soon as it
// reports, touches state, or has taken a million calls and rounds of loops.
import { unboxed } from '../../runtime/layout';
import { asCodes, type Characters } from '../../runtime/text';
import { fold, type Context } from '../context/context';
import { callableOf, type Actual, type Declared, type Signature, type Variant } from '../context/definition';
import { partsOf, type Shape } from '../context/shape';
import { constant, type Value } from '../context/value';
import { closeFrom, flatBounds } from '../data/bounds';
import { isString } from '../data/strings';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Operand } from '../js/tree';

/** At each call and each round of a loop in a subprogram: what may never be reached must not keep compiling from its end. */
export function limitFolding(cx: Context): void {
  if (!cx.routine?.call) return;
  const reporter = js.ref(cx.compiler.reporter);
  cx.if(js.op(js.field(reporter, 'folding'), '===', true), () => cx.do(js.method(reporter, 'countFoldedRound')));
}

function isPlainData(shape: Shape): boolean {
  return (
    shape.kind === 'scalar' ||
    ((shape.kind === 'array' || shape.kind === 'record') && partsOf(shape).every(isPlainData))
  );
}

export function foldCall(
  cx: Context,
  { subprogram, scope }: Declared,
  { result }: Signature,
  general: () => Variant,
  actuals: readonly Actual[],
): Value | undefined {
  if (!cx.in(scope).optimises('fold')) return undefined;
  if (!result || subprogram.impure || subprogram.resultName || !isPlainData(result)) return undefined;
  if (!actuals.every(({ value }) => value.constant !== undefined && isPlainData(value.shape))) return undefined;
  // A variant for these very constants would run once.
  const variant = general();
  const bounds = actuals.map(({ value }, i) => flatBounds(variant.formals[i].shape, value.shape));
  if (!bounds.flat().every(isKnown)) return undefined;
  const inputs = actuals.flatMap(({ value }, i) => [value.constant, ...bounds[i]]);
  const data = fold(cx, () => callableOf(variant)(...inputs.map(unboxed)));
  if (data === undefined) return undefined;
  const { registers } = cx.compiler;
  return constant(
    closeFrom(cx, result, (index) => registers.bound(index) as Operand),
    isString(result) ? asCodes(data as Characters) : data,
  );
}

// `unroll`: a short loop whose parameter picks a slice or a part of a signal is spelled out, so that each of those is a
// known word or net:
//
//     for i in 0 to 3 loop q(i) <= d(8 * i + 7 downto 8 * i); end loop;
//
// becomes four assignments, each to a driver of its own. The loop must have no loop, wait or procedure call in it.
import {
  classOf,
  expressionsOfStatement,
  operandsOf,
  walkExpression,
  walkSequential,
  type Expression,
  type LoopParameter,
  type LoopStatement,
} from '../../../semantics';
import type { Context } from '../context/context';
import { describeObject, placeOfValue } from '../context/place';
import type { ScalarShape } from '../context/shape';
import { constant } from '../context/value';
import { isKnown } from '../js/operands';
import type { Statement } from '../js/tree';

/** In expressions, over all iterations. */
const MAX_UNROLLED_SIZE = 600;

const sizes = new WeakMap<LoopStatement, number>();

/** Of a loop that is worth unrolling, as its parameter picks a part of a signal or a slice; else infinite. */
function unrolledSizeOf(loop: LoopStatement): number {
  let size = sizes.get(loop);
  if (size !== undefined) return size;
  let count = 0;
  let picks = false;
  const isParameter = (part: Expression): void =>
    void (picks ||= part.kind === 'object' && part.object === loop.parameter);
  const note = (part: Expression): void => {
    count += part.kind === 'call' && part.callee.impure ? Infinity : 1;
    if (part.kind === 'slice' || (part.kind === 'indexed' && classOf(part) === 'signal'))
      for (const index of operandsOf(part).slice(1)) walkExpression(index, isParameter);
  };
  walkSequential(loop.statements, (statement) => {
    if (['loop', 'wait', 'procedure-call', 'sequential-block'].includes(statement.kind)) count = Infinity;
    for (const expression of expressionsOfStatement(statement)) walkExpression(expression, note);
  });
  sizes.set(loop, (size = picks ? count : Infinity));
  return size;
}

/** Emits one pass through the statements of a loop, given the JavaScript that leaves the loop and that ends the pass. */
type Iteration = (exit: Statement, next: Statement) => void;

/** Tells whether the loop is worth unrolling, and if so emits it. */
export function unrolled(cx: Context, loop: LoopStatement, shape: ScalarShape, iterate: Iteration): boolean {
  const { left, right, ascending } = shape.range;
  if (typeof left !== 'number' || typeof right !== 'number' || !isKnown(ascending) || !cx.optimises('unroll'))
    return false;
  const count = Math.abs(right - left) + 1;
  if (count * unrolledSizeOf(loop) > MAX_UNROLLED_SIZE) return false;
  const parameter = loop.parameter as LoopParameter;
  cx.labelled((whole) => {
    for (let i = 0; i < count; i++) {
      const value = constant(shape, ascending ? left + i : left - i);
      cx.scope.bindObject(parameter, placeOfValue(value, describeObject(parameter)));
      cx.labelled((once) => iterate({ kind: 'break', label: whole }, { kind: 'break', label: once }));
    }
  });
  return true;
}

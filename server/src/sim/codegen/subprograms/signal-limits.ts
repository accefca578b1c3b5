// A scalar signal parameter may have a wider subtype than its actual, yet what is driven through it goes straight to the
// actual's net. So a call also passes the lowest and the highest value that the actual can take.
import type { InterfaceObject } from '../../../semantics';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { highOf, lowOf, type ScalarShape, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { requireInRange } from '../data/checks';
import { choose, compare } from '../js/operands';
import type { Operand } from '../js/tree';

export function takesLimits(parameter: InterfaceObject, shape: Shape): boolean {
  return parameter.class === 'signal' && parameter.mode !== 'in' && shape.kind === 'scalar';
}

/** Of an actual, which may be a parameter itself. */
export function limitsOf({ shape, limits }: Place): [low: Operand, high: Operand] {
  const { range } = shape as ScalarShape;
  const [low, high] = [lowOf(range), highOf(range)];
  if (!limits) return [low, high];
  const [least, most] = limits;
  return [choose(compare(low, '>', least), low, least), choose(compare(high, '<', most), high, most)];
}

/** Checks a value that is driven or forced. */
export function withinLimits(cx: Context, { limits, name }: Place, value: Value | undefined): Value | undefined {
  if (!limits || !value) return value;
  const [left, right] = limits;
  return requireInRange(cx, value, { left, right, ascending: 1 }, 'value', `the actual of ${name}`);
}

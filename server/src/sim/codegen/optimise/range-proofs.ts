// `range-proofs`: the shape of a scalar has the range that its value is known to lie in, and arithmetic works out the
// range of its result. A check that this proves needless is left out. With `i` in `0 to 7`,
//
//     memory(2 * i + 1)
//
// lies in `1 to 15`, so neither the product nor the sum is checked for overflow, nor the index against `0 to 15`.
import type { Scalar } from '../../../semantics';
import type { Context } from '../context/context';
import { covers, highOf, lowOf, scalarBase, type Extent, type ScalarShape } from '../context/shape';
import type { Value } from '../context/value';
import { isKnown } from '../js/operands';

/** The range that a scalar is known to lie in. It is wider than its base type while a conversion is still to check it. */
export function rangeOfValue(cx: Context, value: Value): Extent {
  const shape = value.shape as ScalarShape;
  const known = value.constant as Scalar | undefined;
  if (known !== undefined) return { left: known, right: known, ascending: 1 };
  if (cx.optimises('range-proofs')) return shape.range;
  const base = scalarBase(shape.type).range;
  return covers(base, shape.range) ? base : shape.range;
}

export type Interval = readonly [low: number, high: number];

/** The same for a whole number, with the bounds of its base type for those that only the run shows. */
export function intervalOf(cx: Context, value: Value): Interval {
  const range = rangeOfValue(cx, value);
  const base = scalarBase((value.shape as ScalarShape).type).range;
  const [low, high] = [lowOf(range), highOf(range)];
  return [Number(isKnown(low) ? low : base.left), Number(isKnown(high) ? high : base.right)];
}

import type { Scalar, ScalarType } from '../../../semantics';
import { image } from '../../runtime/image';
import { countOf, subtractLong } from '../../runtime/scalars';
import type { Context } from '../context/context';
import {
  closeShape,
  contains,
  covers,
  extentOperands,
  isStatic,
  openBounds,
  withBounds,
  withElements,
  type Bounds,
  type Extent,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import * as js from '../js/expressions';
import { all, any, choose, compare, isKnown, larger, minus, plus } from '../js/operands';
import type { Operand } from '../js/tree';

/** Takes the values of `extentOperands`. */
export function rangeImage(type: ScalarType, [left, right, ascending]: readonly Scalar[]): string {
  return `${image(type, left)} ${ascending ? 'to' : 'downto'} ${image(type, right)}`;
}

/** `a - b` for indexes. */
export function distance(cx: Context, a: Operand, b: Operand): Operand {
  const long = cx.compiler.longIndexes || typeof a === 'bigint' || typeof b === 'bigint';
  return long && b !== 0 && !(isKnown(a) && isKnown(b)) ? js.call(subtractLong, a, b) : minus(a, b);
}

/** An extent with its length, in operands that last. */
export function toBounds(cx: Context, extent: Extent | Bounds, length?: Operand): Bounds {
  if ('length' in extent) return extent;
  const [left, right, ascending]: Operand[] = extentOperands(extent).map((operand) => cx.freeze(operand));
  if (isStatic({ left, right, ascending })) length ??= countOf(left as Scalar, right as Scalar, ascending as Scalar);
  length ??= larger(0, plus(choose(ascending, distance(cx, right, left), distance(cx, left, right)), 1));
  return { left, right, ascending, length: cx.freeze(length) };
}

/** The bounds of an array that starts at `left`. */
export function boundsFrom(cx: Context, left: Operand, ascending: Operand, length: Operand): Bounds {
  length = cx.freeze(length);
  const last = minus(length, 1);
  const rising = cx.compiler.longIndexes ? distance(cx, left, minus(0, last)) : plus(left, last);
  const right = ascending === 1 ? rising : choose(ascending, rising, distance(cx, left, last));
  return toBounds(cx, { left, right, ascending }, length);
}

/** The bounds of a value that has only a length: from the left of the index subtype, in its direction. */
export function defaultBounds(cx: Context, index: ScalarShape, length: Operand): Bounds {
  const bounds = boundsFrom(cx, index.range.left, index.range.ascending, length);
  // No array can be long enough to reach the end of NATURAL.
  if (index.range.ascending !== 1 || !isKnown(index.range.right) || index.range.right < 2 ** 31 - 1) {
    requireSubrange(cx, bounds, index);
  }
  return bounds;
}

/** `length - 1 downto 0`; a null result of the IEEE packages is `0 downto 1`. */
export function downtoZero(cx: Context, length: Operand): Bounds {
  length = cx.freeze(length);
  const some = compare(length, '>', 0);
  return toBounds(cx, { left: choose(some, minus(length, 1), 0), right: choose(some, 0, 1), ascending: 0 }, length);
}

/** A range that is not null must lie in a subtype. */
export function requireSubrange(cx: Context, range: Extent, subtype: ScalarShape, what = 'the index subtype'): void {
  if (covers(subtype.range, range)) return;
  const { left, right, ascending } = range;
  const empty = isKnown(ascending)
    ? compare(left, ascending ? '>' : '<', right)
    : js.conditional(ascending, compare(left, '>', right), compare(left, '<', right));
  const { type } = subtype;
  cx.require(
    any(empty, all(contains(subtype.range, left), contains(subtype.range, right))),
    (...extents: Scalar[]) =>
      `the range ${rangeImage(type, extents)} is outside ${rangeImage(type, extents.slice(3))} of ${what}`,
    ...extentOperands(range),
    ...extentOperands(subtype.range),
  );
}

/** The bounds that travel with a value of a subtype that leaves them open, as a flat list. */
export function flatBounds(declared: Shape, actual: Shape): Operand[] {
  const operands: Operand[] = [];
  for (const bounds of openBounds(declared, actual)) operands.push(...extentOperands(bounds));
  return operands;
}

/** The inverse of `flatBounds`. */
export function closeFrom(cx: Context, declared: Shape, operandAt: (index: number) => Operand): Shape {
  let next = 0;
  return closeShape(declared, () =>
    toBounds(cx, { left: operandAt(next++), right: operandAt(next++), ascending: operandAt(next++) }),
  );
}

/** The inverse of `allBounds`. It takes the values from the start of the list. */
export function withAllBounds(cx: Context, shape: Shape, values: number[]): Shape {
  if (shape.kind === 'record') {
    const elements = shape.elements.map((element) => withAllBounds(cx, element, values));
    return withElements(shape, elements);
  }
  if (shape.kind !== 'array') return shape;
  const [left, right, ascending] = values.splice(0, 3);
  return withBounds(shape, toBounds(cx, { left, right, ascending }), withAllBounds(cx, shape.element, values));
}

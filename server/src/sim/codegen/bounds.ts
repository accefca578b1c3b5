import type { Scalar, ScalarType } from '../../semantics';
import { Unsupported } from '../runtime/errors';
import { image } from '../runtime/image';
import type { Context } from './context';
import { all, any, choose, compare, isKnown, js, larger, minus, plus, type Operand } from './operand';
import {
  closeShape,
  contains,
  covers,
  openBounds,
  type Bounds,
  type Extent,
  type ScalarShape,
  type Shape,
} from './shape';

export function rangeImage(type: ScalarType, left: Scalar, right: Scalar, ascending: Scalar): string {
  return `${image(type, left)} ${ascending ? 'to' : 'downto'} ${image(type, right)}`;
}

export function extentOperands({ left, right, ascending }: Extent): Operand[] {
  return [left, right, ascending];
}

export function toBounds(cx: Context, extent: Extent | Bounds, length?: Operand): Bounds {
  if ('length' in extent) return extent;
  const [left, right, ascending] = extentOperands(extent).map((operand) => cx.freeze(operand));
  if ([left, right].some((bound) => typeof bound === 'bigint')) throw new Unsupported('an index past 2 ** 53');
  length ??= larger(0, plus(choose(ascending, minus(right, left), minus(left, right)), 1));
  return { left, right, ascending, length: cx.freeze(length) };
}

export function boundsFrom(cx: Context, left: Operand, ascending: Operand, length: Operand): Bounds {
  length = cx.freeze(length);
  const last = minus(length, 1);
  return toBounds(cx, { left, right: choose(ascending, plus(left, last), minus(left, last)), ascending }, length);
}

/** The bounds of a value that has only a length: from the left of the index subtype, in its direction. */
export function defaultBounds(cx: Context, index: ScalarShape, length: Operand): Bounds {
  const bounds = boundsFrom(cx, index.range.left, index.range.ascending, length);
  // No array can be long enough to reach the end of NATURAL.
  if (index.range.ascending !== 1 || !isKnown(index.range.right) || index.range.right < 2 ** 31 - 1) {
    requireWithin(cx, bounds, index);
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
export function requireWithin(cx: Context, range: Extent, subtype: ScalarShape, what = 'the index subtype'): void {
  if (covers(subtype.range, range)) return;
  const { left, right, ascending } = range;
  const empty = isKnown(ascending)
    ? compare(left, ascending ? '>' : '<', right)
    : `(${ascending}?${compare(left, '>', right)}:${compare(left, '<', right)})`;
  const { type } = subtype;
  cx.require(
    any(empty, all(contains(subtype.range, left), contains(subtype.range, right))),
    (a: Scalar, b: Scalar, c: Scalar, d: Scalar, e: Scalar, f: Scalar) =>
      `the range ${rangeImage(type, a, b, c)} is outside ${rangeImage(type, d, e, f)} of ${what}`,
    ...extentOperands(range),
    ...extentOperands(subtype.range),
  );
}

/** The bounds that travel with a value of a subtype that leaves them open, as a flat list. */
export function flatBounds(declared: Shape, actual: Shape): Operand[] {
  return openBounds(declared, actual).flatMap(extentOperands);
}

/** The inverse of `flatBounds`. */
export function closeFrom(cx: Context, declared: Shape, operandAt: (index: number) => Operand): Shape {
  let next = 0;
  return closeShape(declared, () =>
    toBounds(cx, { left: operandAt(next++), right: operandAt(next++), ascending: operandAt(next++) }),
  );
}

export function listOf(operands: readonly Operand[]): string {
  return `[${operands.map(js).join()}]`;
}

import type { Expression, IndexedName, Scalar, SliceName } from '../../../semantics';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { boundsOf, contains, covers, extentOperands, isShortType, withBounds, type ArrayShape } from '../context/shape';
import { operandOf, type Value } from '../context/value';
import { distance, rangeImage, toBounds } from '../data/bounds';
import { requireInRange, requireInRangeBy } from '../data/checks';
import { settleWith } from '../data/evaluation';
import { partOf } from '../data/parts';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, any, choose, compare, isKnown, minus } from '../js/operands';
import type { Operand } from '../js/tree';
import { quickInteger } from '../optimise/quick-integers';
import { rangeOfValue } from '../optimise/range-proofs';
import { lengthOfSlice, liesInOneWord } from '../optimise/slice-lengths';
import { compileRange } from '../subtypes';
import { withElement } from './sparse-lists';

/** The offset of an index, or of the slice that ends there. */
export function offsetOf(cx: Context, shape: ArrayShape, index: Operand): Operand {
  const { left, right, ascending } = boundsOf(shape);
  const [from, to] = shape.bias === undefined ? [left, index] : [index, right];
  // Without a branch V8 sees that two uses of one index are the same. Wrapping brings no index of 32 bits into range.
  if (!isKnown(ascending) && isShortType(shape.index.type))
    return js.math('imul', minus(to, from), minus(js.op(2, '*', ascending), 1));
  return choose(ascending, distance(cx, to, from), distance(cx, from, to));
}

/** The offset of an index, which is checked. */
export function indexOffset(cx: Context, array: Place, expression: Expression): Operand {
  const shape = array.shape as ArrayShape;
  const bounds = boundsOf(shape);
  const quick = quickInteger(cx, expression);
  if (quick !== undefined && contains(bounds, quick) === true) return offsetOf(cx, shape, quick);
  const owner = array.name ?? 'the array';
  if (isKnown(bounds.ascending) || !isShortType(shape.index.type)) {
    const check = (inner: Context): Value =>
      requireInRange(inner, inner.expression(expression), bounds, 'index', owner);
    return offsetOf(cx, shape, operandOf(settleWith(cx, expression, check)));
  }
  const value = cx.expression(expression);
  const index = cx.freeze(operandOf(value));
  const offset = cx.freeze(offsetOf(cx, shape, index));
  // As an unsigned number, a negative offset is past any length.
  const fits = js.op(bits.unsigned(offset), '<', bounds.length);
  if (!covers(bounds, rangeOfValue(cx, value)))
    requireInRangeBy(cx, fits, shape.index.type, index, bounds, 'index', owner);
  return offset;
}

export function indexedPlace(cx: Context, name: IndexedName): Place {
  let place = cx.place(name.prefix);
  for (const [i, expression] of name.indexes.entries()) {
    const offset = cx.freeze(indexOffset(cx, place, expression));
    if (i === 0 && name.prefix.kind === 'dereference') place = withElement(cx, place, offset);
    place = partOf(cx, place, offset, (place.shape as ArrayShape).element, false);
  }
  return place;
}

export function slicePlace(cx: Context, name: SliceName): Place {
  const array = cx.place(name.prefix);
  const shape = array.shape as ArrayShape;
  const outer = boundsOf(shape);
  const extent = compileRange(cx, name.range);
  const length = lengthOfSlice(cx, name.range, extent);
  const bounds = toBounds(cx, extent, length);
  const empty = compare(bounds.length, '===', 0);
  const { type } = shape.index;
  cx.require(
    all(
      any(compare(bounds.ascending, '===', outer.ascending), cx.compiler.standardAt(name) === 1987 && empty),
      any(empty, all(contains(outer, bounds.left), contains(outer, bounds.right))),
    ),
    (...extents: Scalar[]) => {
      const [slice, whole] = [extents.slice(0, 3), extents.slice(3)];
      const fault = slice[2] === whole[2] ? 'is outside' : 'is not in the direction of';
      return `slice ${rangeImage(type, slice)} ${fault} ${rangeImage(type, whole)} of ${array.name ?? 'the array'}`;
    },
    ...extentOperands(bounds),
    ...extentOperands(outer),
  );
  const offset = empty === true ? 0 : offsetOf(cx, shape, shape.bias === undefined ? bounds.left : bounds.right);
  const inOneWord = length !== undefined && liesInOneWord(cx, array, name.range, length);
  return partOf(cx, array, offset, withBounds(shape, bounds), true, inOneWord);
}

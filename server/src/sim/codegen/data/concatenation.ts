import type { Standard } from '../../../syntax';
import type { Data } from '../../runtime/data';
import { join, singleton } from '../../runtime/lists';
import type { Context } from '../context/context';
import { boundsOf, isLeaf, lengthOf, withBounds, type ArrayShape, type Bounds, type Extent } from '../context/shape';
import { codeOf, withShape, type Value } from '../context/value';
import * as js from '../js/expressions';
import { all, choose, compare, isKnown, minus, plus } from '../js/operands';
import type { Operand, Test } from '../js/tree';
import { blank, listValue } from './arrays';
import { boundsFrom, defaultBounds, requireSubrange, toBounds } from './bounds';
import { coerce, conform } from './checks';
import { owned } from './copying';
import { operate } from './operate';
import { asRow, assemble, type Piece } from './packed-rows';
import { sliced } from './parts';
import { itemsOf, shortLength } from './short-lists';
import { fromCharacters, isString, joinedText } from './strings';
import { shortened } from './temporaries';

/** One operand of a concatenation: an array, or an element. */
export interface Part {
  readonly value: Value;
  readonly element: boolean;
}

/** In VHDL-87 the result starts as its first operand that is not null does. A single element starts as its type does. */
function boundsIn87(cx: Context, base: ArrayShape, parts: readonly Part[], length: Operand): Bounds {
  const isNull = ({ element, value }: Part): Test => !element && compare(lengthOf(value.shape), '===', 0);
  const extentOfPart = ({ element, value }: Part): Extent => (element ? base.index.range : boundsOf(value.shape));
  const last = parts.findIndex((part, i) => isNull(part) === false || i === parts.length - 1);
  let { left, ascending } = extentOfPart(parts[last]);
  for (const part of parts.slice(0, last).reverse()) {
    left = cx.freeze(choose(isNull(part), left, extentOfPart(part).left));
    ascending = cx.freeze(choose(isNull(part), ascending, extentOfPart(part).ascending));
  }
  const bounds = boundsFrom(cx, left, ascending, length);
  requireSubrange(cx, bounds, base.index);
  return bounds;
}

function concatenationBounds(
  cx: Context,
  base: ArrayShape,
  parts: readonly Part[],
  length: Operand,
  standard: Standard,
): Bounds {
  const last = parts[parts.length - 1];
  const bounds = standard === 1987 ? boundsIn87(cx, base, parts, length) : defaultBounds(cx, base.index, length);
  // Null arrays give the right operand.
  const empty = all(!last.element, compare(length, '===', 0));
  if (empty === false) return bounds;
  const other = boundsOf(last.value.shape);
  const pick = (name: 'left' | 'right' | 'ascending'): Operand => choose(empty, other[name], bounds[name]);
  return toBounds(cx, { left: pick('left'), right: pick('right'), ascending: pick('ascending') }, bounds.length);
}

export function concatenation(cx: Context, base: ArrayShape, operands: readonly Part[], standard: Standard): Value {
  let element = base.element;
  const parts = operands.map((part): Part => {
    if (part.element) {
      const value = coerce(cx, part.value, element, 'the element subtype');
      if (element.kind !== 'scalar') element = value.shape;
      return { value, element: true };
    }
    const { shape } = part.value;
    const empty = compare(lengthOf(shape), '===', 0);
    if (empty !== true || part === operands.at(-1)) {
      element = conform(cx, (shape as ArrayShape).element, element, 'the element subtype', empty);
    }
    return part;
  });
  const lengths = parts.map((part) => (part.element ? 1 : lengthOf(part.value.shape)));
  // Temporaries keep the sum of thousands of lengths shallow.
  const total = cx.freeze(
    lengths.reduce((sum: Operand, length, i) => (i % 16 === 15 ? cx.freeze(plus(sum, length)) : plus(sum, length)), 0),
  );
  const shape = withBounds(base, concatenationBounds(cx, base, parts, total, standard), element);
  if (shape.bias === undefined) {
    const asList = ({ value, element }: Part): Operand => (element ? js.list([codeOf(value)]) : value.code);
    if (parts.some(({ value }) => value.stored ?? value.pieces))
      return { shape, code: js.call(join, ...parts.map(asList)), fresh: true, pieces: parts };
    if (shortLength(shape) && lengths.every(isKnown) && !parts.some(({ value }) => value.source))
      return listValue(
        cx,
        shape,
        parts.flatMap(({ value, element }) => (element ? value : itemsOf(cx, value))),
      );
    if (parts.every(({ value }) => value.constant !== undefined)) {
      const lists = parts.map(({ value, element }) => (element ? operate(cx, shape, singleton, [value]) : value));
      return operate(cx, shape, join, lists);
    }
    if (isString(shape)) return fromCharacters(shape, cx.temp(joinedText(parts.map(({ value }) => value))), true);
    // Composite elements are copied once, at the end.
    const [first, ...others] = parts.map((part) => {
      const { source, shape } = part.value;
      return source && !part.element ? sliced(source.list, source.offset, lengthOf(shape)) : asList(part);
    });
    const shallow = { shape, code: js.method<Data[]>(first, 'concat', ...others), fresh: isLeaf(element) };
    const pieces = parts.some(({ value }) => value.source) ? parts : undefined;
    return shortened(cx, { shape, code: owned(cx, shallow), fresh: true, pieces });
  }
  let offset = total;
  const pieces = parts.map(({ value, element }, i): Piece => {
    offset = cx.freeze(minus(offset, lengths[i]));
    return { offset, value: element ? asRow(cx, value, shape) : value };
  });
  const filledPieces = pieces.filter(({ value }) => lengthOf(value.shape) !== 0);
  const { result, statements } = cx.collect(() => withShape(assemble(cx, blank(cx, shape), filledPieces), shape));
  cx.emitAll(statements);
  const isStored = filledPieces.some(({ value }) => value.stored ?? value.storedBits);
  // A row that is worked out already, or word by word, is not taken apart again.
  if (!isStored || statements.length > 0 || result.parts || isLeaf(shape)) return result;
  return { ...result, pieces: filledPieces.map(({ value }) => ({ value, element: false })) };
}

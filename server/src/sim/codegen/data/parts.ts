// The places of elements and slices.
import { elementsOf, type Data } from '../../runtime/data';
import type { Context } from '../context/context';
import type { Place, Window } from '../context/place';
import { boundsOf, lengthOf, wordShape, type ArrayShape, type RecordShape, type Shape } from '../context/shape';
import { constant } from '../context/value';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { isKnown, minus, plus } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { itemCells } from './cells';
import { selected } from './structures';

/** One item of the JavaScript array or the structure that a place has. */
function itemOf(place: Place, index: Operand, shape: Shape, window?: Window): Place {
  const { kind, name, signal, state, pointer } = place;
  if (place.cells) return { kind, shape, ...itemCells(place.base, place.cells, index), window, name, signal, state };
  if (place.known === undefined || !isKnown(index))
    return { kind, shape, base: selected(place.shape, place.base, index), window, name, signal, state, pointer };
  const known = elementsOf(place.known as Data)[Number(index)];
  const base = kind === 'signal' ? js.ref(known) : constant(window?.whole ?? shape, known).code;
  return { kind, shape, base, known, window, name, signal, state };
}

export function recordElement(record: Place, position: number): Place {
  return itemOf(record, position, (record.shape as RecordShape).elements[position]);
}

function windowOf(
  { kind, base, known, cells, characters, name, signal, state, pointer }: Place,
  shape: Shape,
  window: Window | undefined,
): Place {
  return { kind, shape, base, known, cells, window, characters, name, signal, state, pointer };
}

/** An element or a slice of an array, by its offset. A part of a long packed row is narrowed to its word if it can be. */
export function partOf(
  cx: Context,
  array: Place,
  offset: Operand,
  shape: Shape,
  slice: boolean,
  inOneWord = !slice,
): Place {
  const whole = array.window?.whole ?? (array.shape as ArrayShape);
  offset = cx.freeze(plus(array.window?.offset ?? 0, offset));
  if (array.characters && !slice) return windowOf(array, shape, { offset, whole });
  if (whole.bias === undefined && !slice) return itemOf(array, offset, shape);
  const { length } = boundsOf(whole);
  const width = slice ? lengthOf(shape) : 1;
  if (slice && offset === 0 && js.same(width, length)) return windowOf(array, shape, undefined);
  if (whole.bias !== undefined && typeof length === 'number' && length > 32) {
    if (!isKnown(offset) && inOneWord) {
      const inWord = { offset: cx.temp(bits.and(offset, 31)), whole: wordShape(whole, 32) };
      return itemOf(array, bits.right(offset, 5), shape, inWord);
    }
    if (typeof offset === 'number' && typeof width === 'number' && width > 0 && (offset & 31) + width <= 32) {
      const shaped = wordShape(whole, Math.min(32, length - (offset & ~31)));
      const word = cx.isElaborating ? cx.compiler.usualShape(whole.type, shaped) : shaped;
      return partOf(cx, itemOf(array, offset >>> 5, word), offset & 31, shape, slice);
    }
  }
  return windowOf(array, shape, { offset, whole });
}

/** A part of an array by its offset from the left, whichever way the array is stored. Given a shape, it is a slice. */
export function partFromLeft(cx: Context, array: Place, offset: Operand, slice?: ArrayShape): Place {
  const shape = array.shape as ArrayShape;
  const fromRight = minus(lengthOf(shape), plus(offset, slice ? lengthOf(slice) : 1));
  return partOf(cx, array, shape.bias === undefined ? offset : fromRight, slice ?? shape.element, !!slice);
}

/** The code that copies some items out of a JavaScript array or text. */
export function sliced(list: Operand, offset: Operand, length: Operand): Node {
  return js.method<unknown[]>(list, 'slice', offset, plus(offset, length));
}

import { repeat, repeatLike } from '../../runtime/lists';
import { fromText, repeatCharacter } from '../../runtime/text';
import { filled, unpack } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { isLeaf, isPacked, lengthOf, withBounds, type ArrayShape, type Shape } from '../context/shape';
import { constant, type Value } from '../context/value';
import * as js from '../js/expressions';
import { compare, isKnown } from '../js/operands';
import { defaultBounds } from './bounds';
import { clonerOf, owned } from './copying';
import { operate } from './operate';
import { filledRow } from './packed-rows';
import { shortLength } from './short-lists';
import { fromCharacters, isString } from './strings';
import { composed, composedData } from './structures';
import { atomOf } from './temporaries';

/** It does not pay to compile the copying of fewer. */
const MANY_ELEMENTS = 1000;
const SAMPLE_LENGTH = 128;

function repeatedList(cx: Context, shape: ArrayShape, element: Value): Value {
  const short = element.constant === undefined && shortLength(shape);
  if (short) return listValue(cx, shape, Array<Value>(short).fill({ ...atomOf(cx, element), fresh: false }));
  const length = lengthOf(shape);
  // The data of a constant is never changed, so its elements can be one object.
  if (element.constant !== undefined && isKnown(length))
    return constant(
      shape,
      repeat(element.constant, Number(length), (same) => same),
    );
  if (!isLeaf(element.shape) && compare(length, '<', MANY_ELEMENTS) !== true)
    return operate(cx, shape, repeat, [element, length, js.ref(clonerOf(cx, element.shape))]);
  if (element.constant === undefined) return operate(cx, shape, repeat, [element, length]);
  return operate(cx, shape, repeatLike, [js.ref(repeat(element.constant, SAMPLE_LENGTH)), length]);
}

/** An array whose elements are all the same. */
export function repeated(cx: Context, shape: ArrayShape, element: Value): Value {
  if (shape.bias !== undefined) return filledRow(cx, shape, shape.bias, element);
  const length = lengthOf(shape);
  const list = repeatedList(cx, shape, element);
  if (list.constant !== undefined || element.constant === undefined || !isString(shape)) return list;
  return { ...list, characters: { code: js.call(repeatCharacter, element.code, length), frozen: true } };
}

/** An array whose elements are all still to be assigned. */
export function blank(cx: Context, shape: ArrayShape): Value {
  return operate(cx, shape, shape.bias === undefined ? repeat : filled, [0, lengthOf(shape)]);
}

/** The elements of an array as a JavaScript array, though it be packed. */
export function asList(cx: Context, value: Value): Value {
  const { shape } = value;
  return isPacked(shape) ? operate(cx, shape, unpack, [value, lengthOf(shape), shape.bias]) : value;
}

/** A list of values that have been checked. */
export function listValue(cx: Context, shape: Shape, elements: readonly Value[]): Value {
  if (elements.every((element) => element.constant !== undefined)) {
    return constant(
      shape,
      composedData(
        cx,
        shape,
        elements.map((element) => element.constant ?? null),
      ),
    );
  }
  const codes = elements.map((element) => owned(cx, element));
  return { shape, code: composed(cx, shape, codes), fresh: true, parts: elements };
}

/** An array of scalars that a run-time function gives as a list. It gets its bounds from its length. */
export function listResult(cx: Context, base: ArrayShape, list: Value): Value {
  const known = list.constant as number[] | undefined;
  const code = known ? list.code : cx.temp(list.code);
  const shape = withBounds(base, defaultBounds(cx, base.index, known?.length ?? js.length(code)));
  return { shape, code, constant: known, fresh: !known };
}

/** A string that a run-time function gives as text. */
export function textResult(cx: Context, base: ArrayShape, result: Value): Value {
  const known: unknown = result.constant;
  if (typeof known === 'string') return stringValue(cx, base, known);
  const code = cx.temp(result.code);
  return fromCharacters(withBounds(base, defaultBounds(cx, base.index, js.length(code))), code, true);
}

export function stringValue(cx: Context, base: ArrayShape, content: string): Value {
  return listResult(cx, base, constant(base, fromText(content)));
}

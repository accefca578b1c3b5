// A short list is built as an array literal, which V8 allocates in line or not at all, where `concat` is a call.
import type { Data } from '../../runtime/data';
import type { Context } from '../context/context';
import { lengthOf, type ArrayShape } from '../context/shape';
import { constant, type Value } from '../context/value';
import * as js from '../js/expressions';
import { isString } from './strings';

const MAX_LENGTH = 32;

/** Of an array that is not packed: its length, if that is known and short. Strings have text for this. */
export function shortLength(shape: ArrayShape): number | undefined {
  const length = lengthOf(shape);
  return typeof length === 'number' && length > 0 && length <= MAX_LENGTH && !isString(shape) ? length : undefined;
}

/** The elements of a list of a known length. */
export function itemsOf(cx: Context, value: Value): readonly Value[] {
  const { element } = value.shape as ArrayShape;
  if (value.constant !== undefined) return (value.constant as Data[]).map((item) => constant(element, item));
  const items = cx.atom(value.code);
  const length = Number(lengthOf(value.shape));
  return Array.from({ length }, (_, i) => ({ shape: element, code: js.item(items, i) }));
}

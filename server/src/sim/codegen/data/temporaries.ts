// Values that are kept in locals.
import type { Context } from '../context/context';
import { codeOf, type Value } from '../context/value';
import { sizeOf } from '../js/tree';
import { owned } from './copying';

/** In nodes. Larger code goes into a temporary, which keeps long chains of operators flat. */
const MAX_CODE_SIZE = 200;

/** The same value with code that can be repeated within the statement. */
export function atomOf(cx: Context, value: Value): Value {
  return value.constant === undefined
    ? { shape: value.shape, code: cx.atom(codeOf(value)), fresh: value.fresh }
    : value;
}

export function shortened(cx: Context, value: Value): Value {
  return sizeOf(value.code) > MAX_CODE_SIZE && !value.parts ? atomOf(cx, value) : value;
}

/** The value as it is now, whatever is assigned later. */
export function snapshot(cx: Context, value: Value): Value {
  return value.constant === undefined ? { shape: value.shape, code: cx.freeze(owned(cx, value)) } : value;
}

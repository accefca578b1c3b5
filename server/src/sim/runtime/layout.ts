// V8 lays a field out for what it has held so far. When one of small integers meets a float, all objects of the class get
// a new layout, and V8 may then never finish optimising a function that has seen the old one. So a field that can come
// to hold a float starts with one of these.

/** For a field of times or reals. */
export const ANY_NUMBER = NaN;

/** For a field of values of all kinds. It is overwritten in the constructor. */
export const ANY_VALUE = null as never;

/** V8 boxes a whole number that came from a float or a bigint, and an array or a field that is given one turns to floats for good. */
export function unboxed<T>(value: T): T {
  return typeof value === 'number' && Object.is(value, value | 0) ? ((value | 0) as T) : value;
}

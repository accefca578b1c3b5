import { LONG_HIGH, LONG_LOW, round } from '../runtime/scalars';
import { elementOf, partFromLeft, read, write } from './access';
import { defaultValue, listValue } from './arrays';
import { requireWithin } from './bounds';
import { coerce, conform } from './checks';
import type { Context } from './context';
import { js } from './operand';
import { placeOfValue, recordElement, type Place } from './places';
import {
  boundsOf,
  covers,
  lengthOf,
  partsOf,
  scalarBase,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from './shape';
import { operate, owned, rangeOfValue, snapshot, withShape, type Value } from './value';

/** An explicit or implicit type conversion. */
export function compileConversion(cx: Context, value: Value, target: Shape): Value {
  const owner = `the conversion to ${target.type.name}`;
  if (target.kind === 'scalar') return coerce(cx, convertScalar(cx, value, target), target, owner);
  if (target.kind !== 'array' && target.kind !== 'record') return withShape(value, target);
  const shape = conform(cx, value.shape, target, owner);
  requireIndexes(cx, shape, target);
  return keepsData(value.shape, shape) ? withShape(value, shape) : convertParts(cx, snapshot(cx, value), shape);
}

function convertScalar(cx: Context, value: Value, { type }: ScalarShape): Value {
  const base = scalarBase(type);
  const fromReal = value.shape.type.kind === 'floating';
  if (fromReal === (type.kind === 'floating')) return withShape(value, { ...base, range: rangeOfValue(value) });
  if (!fromReal) return operate(cx, base, Number, [value]);
  return operate(cx, { ...base, range: { left: LONG_LOW, right: LONG_HIGH, ascending: 1 } }, round, [value]);
}

/** Bounds that are kept must lie in the index subtype of the new type. */
function requireIndexes(cx: Context, shape: Shape, target: Shape): void {
  if (target.kind === 'array' && !target.bounds) requireWithin(cx, boundsOf(shape), target.index);
  partsOf(target).forEach((part, i) => requireIndexes(cx, partsOf(shape)[i], part));
}

/** No scalar in it needs to be converted or checked. */
function keepsData(from: Shape, to: Shape): boolean {
  if (from.kind === 'scalar' && to.kind === 'scalar') {
    return (from.type.kind === 'floating') === (to.type.kind === 'floating') && covers(to.range, from.range);
  }
  return partsOf(to).every((part, i) => keepsData(partsOf(from)[i], part));
}

function convertParts(cx: Context, value: Value, shape: Shape): Value {
  if (shape.kind === 'record') {
    const parts = shape.elements.map((element, i) =>
      compileConversion(cx, read(cx, recordElement(cx, placeOfValue(value), i)), element),
    );
    return listValue(cx, shape, parts);
  }
  const array = shape as ArrayShape;
  const result: Place = {
    kind: 'variable',
    shape,
    base: cx.variable(owned(cx, defaultValue(cx, shape, 'the result'))),
  };
  const index = cx.name('t');
  cx.block(`for(let ${index}=0;${index}<${js(lengthOf(shape))};${index}++)`, () => {
    write(cx, partFromLeft(cx, result, index), compileConversion(cx, elementOf(cx, value, index), array.element));
  });
  return { shape, code: result.base, fresh: true };
}

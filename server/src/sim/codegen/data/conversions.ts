import type { ScalarType } from '../../../semantics';
import { elementsOf, type Data } from '../../runtime/data';
import { LONG_HIGH, LONG_LOW, round } from '../../runtime/scalars';
import type { Context } from '../context/context';
import { placeOfValue, type Place } from '../context/place';
import {
  boundsOf,
  covers,
  isShortType,
  lengthOf,
  partsOf,
  scalarBase,
  withBounds,
  withElements,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import { codeOf, withShape, type Value } from '../context/value';
import * as js from '../js/expressions';
import { rangeOfValue } from '../optimise/range-proofs';
import { listValue } from './arrays';
import { requireSubrange } from './bounds';
import { coerce, conform } from './checks';
import { owned } from './copying';
import { defaultValue } from './defaults';
import { operate } from './operate';
import { partFromLeft, recordElement } from './parts';
import { elementOf, read } from './read';
import { composedData } from './structures';
import { snapshot } from './temporaries';
import { write } from './write';

/** An explicit or implicit type conversion. */
export function compileConversion(cx: Context, value: Value, target: Shape): Value {
  const owner = `the conversion to ${target.type.name}`;
  if (target.kind === 'scalar') return coerce(cx, convertScalar(cx, value, target), target, owner);
  if (target.kind !== 'array' && target.kind !== 'record') return withShape(value, target);
  value = inOrderOf(cx, value, target);
  const shape = conform(cx, value.shape, target, owner);
  requireIndexes(cx, shape, target);
  return keepsData(value.shape, shape) ? withShape(value, shape) : convertParts(cx, snapshot(cx, value), shape);
}

function convertScalar(cx: Context, value: Value, { type }: ScalarShape): Value {
  const base = scalarBase(type);
  const fromReal = value.shape.type.kind === 'floating';
  if (fromReal === (type.kind === 'floating')) return withShape(value, { ...base, range: rangeOfValue(cx, value) });
  if (!fromReal) {
    const short = value.constant === undefined && isShortType(value.shape.type as ScalarType);
    return short ? { shape: base, code: codeOf(value) } : operate(cx, base, Number, [value]);
  }
  return operate(cx, { ...base, range: { left: LONG_LOW, right: LONG_HIGH, ascending: 1 } }, round, [value]);
}

/** Bounds that are kept must lie in the index subtype of the new type. */
function requireIndexes(cx: Context, shape: Shape, target: Shape): void {
  if (target.kind === 'array' && !target.bounds) requireSubrange(cx, boundsOf(shape), target.index);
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
      compileConversion(cx, read(cx, recordElement(placeOfValue(value), i)), element),
    );
    return listValue(cx, shape, parts);
  }
  const array = shape as ArrayShape;
  const result: Place = {
    kind: 'variable',
    shape,
    base: cx.variable(owned(cx, defaultValue(cx, shape, 'the result'))),
  };
  cx.times(lengthOf(shape), (index) => {
    write(cx, partFromLeft(cx, result, index), compileConversion(cx, elementOf(cx, value, index), array.element));
  });
  return { shape, code: result.base, fresh: true };
}

/** Where each element of a record comes from, at every depth; nothing where all stay in place. */
type Order =
  | { readonly each: Order }
  | {
      readonly sources: readonly (readonly [position: number, inner: Order])[];
      readonly compose: (elements: Data[]) => Data;
    }
  | undefined;

function reordered(data: Data, order: Order): Data {
  if (!order) return data;
  const items = elementsOf(data);
  return 'each' in order
    ? items.map((item) => reordered(item, order.each))
    : order.compose(order.sources.map(([i, inner]) => reordered(items[i], inner)));
}

function matchElements(cx: Context, from: Shape, to: Shape): [Shape, Order] {
  if (from.kind === 'array' && to.kind === 'array') {
    const [element, each] = matchElements(cx, from.element, to.element);
    return each ? [withBounds(from, from.bounds, element), { each }] : [from, undefined];
  }
  if (from.kind !== 'record' || to.kind !== 'record' || from.type === to.type) return [from, undefined];
  const positions = to.type.elements.map(({ key }) => from.type.elements.findIndex((element) => element.key === key));
  const matched = positions.map((position, i) => matchElements(cx, from.elements[position], to.elements[i]));
  return [
    withElements(
      to,
      matched.map(([shape]) => shape),
    ),
    {
      sources: matched.map(([, order], i) => [positions[i], order]),
      compose: (elements) => composedData(cx, to, elements),
    },
  ];
}

/** The elements of closely related records match by name. */
function inOrderOf(cx: Context, value: Value, target: Shape): Value {
  const [shape, order] = matchElements(cx, value.shape, target);
  return order ? operate(cx, shape, reordered, [value, js.ref(order)], { shares: true }) : value;
}

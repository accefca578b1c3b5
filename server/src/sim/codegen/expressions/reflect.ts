import { classOf, subtypeOfPrefix, type PredefinedAttribute, type Scalar } from '../../../semantics';
import type { Data, Pointer } from '../../runtime/data';
import type { Context } from '../context/context';
import { partsOf, withBounds, withElements, type Extent, type ScalarShape, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { owned } from '../data/copying';
import { read } from '../data/read';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Operand } from '../js/tree';
import { shapeOf, shapeOfType } from '../subtypes';
import { SubtypeMirror, ValueMirror } from './reflection-mirrors';

/** A shape with each bound of its ranges replaced. What stays the same keeps its identity, which mirrors go by. */
function mapRanges(shape: Shape, change: (operand: Operand) => Operand): Shape {
  const mapped = <T extends Extent>(extent: T): T => {
    const entries = Object.entries(extent).map(([key, operand]) => [key, change(operand as Operand)] as const);
    return entries.every(([key, operand]) => extent[key as keyof T] === operand)
      ? extent
      : (Object.fromEntries(entries) as unknown as T);
  };
  const parts = partsOf(shape).map((part) => mapRanges(part, change));
  const same = parts.every((part, i) => part === partsOf(shape)[i]);
  if (shape.kind === 'record') return same ? shape : withElements(shape, parts);
  if (shape.kind === 'scalar') {
    const range = mapped(shape.range);
    return range === shape.range ? shape : { ...shape, range };
  }
  if (shape.kind !== 'array') return shape;
  const index = mapRanges(shape.index, change) as ScalarShape;
  const bounds = shape.bounds && mapped(shape.bounds);
  return same && index === shape.index && bounds === shape.bounds
    ? shape
    : { ...withBounds(shape, bounds, parts[0]), index };
}

/** `'REFLECT`. */
export function compileReflect(cx: Context, { prefix, type }: PredefinedAttribute): Value {
  const place = prefix.kind === 'value' ? cx.place(prefix.value) : undefined;
  const subtype = subtypeOfPrefix(prefix);
  // A scalar that is no object is known only to be of its subtype.
  const declared = !place || (place.shape.kind === 'scalar' && prefix.kind === 'value' && !classOf(prefix.value));
  const shape = declared ? shapeOf(cx, subtype) : place.shape;
  const unknown: Operand[] = [];
  mapRanges(shape, (operand) => (isKnown(operand) || unknown.push(operand), operand));
  const { registers } = cx.compiler;
  const reflect = (data: Data | undefined, ...bounds: Scalar[]): Pointer => {
    const known = mapRanges(shape, (operand) => (isKnown(operand) ? operand : (bounds.shift() as Scalar)));
    const mirror = SubtypeMirror.of(registers, known, subtype);
    return (data === undefined ? mirror : new ValueMirror(mirror, data)).pointer;
  };
  cx.code.touchesState = true;
  const code = cx.temp(js.call(reflect, place ? owned(cx, read(cx, place)) : js.UNDEFINED, ...unknown));
  return { shape: shapeOfType(cx, type), code };
}

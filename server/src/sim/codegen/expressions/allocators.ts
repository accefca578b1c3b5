import type { Allocator } from '../../../semantics';
import { BoundedPointer, Pointer } from '../../runtime/data';
import type { Context } from '../context/context';
import { extentOperands, isOpen, openBounds, type AccessShape, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { coerce, conform } from '../data/checks';
import { defaultValue } from '../data/defaults';
import { ownedOrText } from '../data/strings';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import { sparsePointer } from '../names/sparse-lists';
import { shapeOf, shapeOfType } from '../subtypes';

export function compileAllocator(cx: Context, allocator: Allocator): Value {
  const shape = shapeOfType(cx, allocator.type) as AccessShape;
  const stored = shape.stored();
  if (allocator.value) return { shape, code: pointerTo(cx, cx.expression(allocator.value), stored) };
  const declared = shapeOf(cx, allocator.subtype);
  const allocated = isOpen(declared) ? stored : declared;
  const allocate = (): Node => pointerTo(cx, defaultValue(cx, allocated, 'the allocated object'), stored);
  return { shape, code: sparsePointer(cx, stored, allocated, allocate) ?? allocate() };
}

function pointerTo(cx: Context, value: Value, stored: Shape): Node {
  if (stored.kind === 'scalar') value = coerce(cx, value, stored, 'the designated subtype');
  else conform(cx, value.shape, stored, 'the designated subtype');
  const data = ownedOrText(cx, value);
  const [first, ...further] = openBounds(stored, value.shape);
  if (!isOpen(stored)) return cx.temp(js.construct(Pointer, [data]));
  const bounds = [...extentOperands(first), first.length];
  if (further.length > 0) bounds.push(js.list(further.flatMap(extentOperands)));
  return cx.temp(js.construct(BoundedPointer, [data, ...bounds]));
}

import type { Allocator } from '../../../semantics';
import { BoundedPointer, Pointer } from '../../runtime/data';
import type { Context } from '../context/context';
import { extentOperands, isOpen, openBounds, type AccessShape } from '../context/shape';
import type { Value } from '../context/value';
import { coerce, conform } from '../data/checks';
import { defaultValue } from '../data/defaults';
import { ownedOrText } from '../data/strings';
import * as js from '../js/expressions';
import { shapeOf, shapeOfType } from '../subtypes';

export function compileAllocator(cx: Context, allocator: Allocator): Value {
  const shape = shapeOfType(cx, allocator.type) as AccessShape;
  const stored = shape.stored();
  let value: Value;
  if (allocator.value) value = cx.expression(allocator.value);
  else {
    const declared = shapeOf(cx, allocator.subtype);
    value = defaultValue(cx, isOpen(declared) ? stored : declared, 'the allocated object');
  }
  if (stored.kind === 'scalar') value = coerce(cx, value, stored, 'the designated subtype');
  else conform(cx, value.shape, stored, 'the designated subtype');
  const data = ownedOrText(cx, value);
  const [first, ...further] = openBounds(stored, value.shape);
  if (!isOpen(stored)) return { shape, code: cx.temp(js.construct(Pointer, [data])) };
  const bounds = [...extentOperands(first), first.length];
  if (further.length > 0) bounds.push(js.list(further.flatMap(extentOperands)));
  return { shape, code: cx.temp(js.construct(BoundedPointer, [data, ...bounds])) };
}

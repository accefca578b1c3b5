import { compositeImage, parseComposite, type Form } from '../../runtime/composite-image';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import { baseOf, lengthOf, withBounds, withElements, type ArrayShape, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { listResult } from '../data/arrays';
import { defaultBounds } from '../data/bounds';
import { compileConversion } from '../data/conversions';
import { operate } from '../data/operate';
import * as js from '../js/expressions';

/** `arrays` gathers the arrays inside a shape, by slot. */
function imageFormOf(shape: Shape, arrays: ArrayShape[]): Form {
  if (shape.kind === 'scalar') return { kind: 'scalar', type: shape.type };
  if (shape.kind === 'record')
    return { kind: 'record', elements: shape.elements.map((part) => imageFormOf(part, arrays)) };
  if (shape.kind !== 'array') return fail(`a value of type ${shape.type.name} has no image`);
  const slot = arrays.push(shape) - 1;
  return { kind: 'array', slot, bias: shape.bias, element: imageFormOf(shape.element, arrays) };
}

/** `'IMAGE` of an array or a record; without `quoted`, its TO_STRING. */
export function compileCompositeImage(cx: Context, value: Value, result: ArrayShape, quoted: boolean): Value {
  const arrays: ArrayShape[] = [];
  const inputs = [js.ref(imageFormOf(value.shape, arrays)), quoted, value, ...arrays.map(lengthOf)];
  return listResult(cx, result, operate(cx, result, compositeImage, inputs));
}

/** `'VALUE` of an array or a record subtype. */
export function compileCompositeValue(cx: Context, image: Value, subtype: Shape): Value {
  const parsed = cx.temp(
    js.call(parseComposite, js.ref(imageFormOf(subtype, [])), js.ref(subtype.type.name), image.code),
  );
  const lengths = js.item(parsed, 1);
  let slot = 0;
  const found = (shape: Shape): Shape => {
    if (shape.kind === 'record') return withElements(shape, shape.elements.map(found));
    if (shape.kind !== 'array') return baseOf(shape);
    return withBounds(
      shape,
      defaultBounds(cx, shape.index, js.op(js.item(lengths, slot++), '??', 0)),
      found(shape.element),
    );
  };
  return compileConversion(cx, { shape: found(subtype), code: js.item(parsed, 0), fresh: true }, subtype);
}

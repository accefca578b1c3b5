import type { Variable } from '../../../semantics';
import type { Data } from '../../runtime/data';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import { between, holds, lengthOf, type ArrayShape, type Shape } from '../context/shape';
import { constant, fromOperand, withShape, type Value } from '../context/value';
import * as js from '../js/expressions';
import { listValue, repeated } from './arrays';
import { coerce, compileAs } from './checks';

/** What an object of a subtype starts with, unless it is given a value. `owner` names the object. */
export function defaultValue(cx: Context, shape: Shape, owner: string): Value {
  switch (shape.kind) {
    case 'scalar':
      return coerce(
        cx,
        fromOperand(between(shape, shape.range.left, shape.range.left), shape.range.left),
        shape,
        owner,
      );
    case 'array':
      if (!shape.bounds) fail(`${owner} needs an index constraint`);
      if (holds(shape, 'protected')) return arrayOfObjects(cx, shape, owner);
      return repeated(cx, shape, defaultValue(cx, shape.element, owner));
    case 'record':
      return listValue(
        cx,
        shape,
        shape.elements.map((element) => defaultValue(cx, element, owner)),
      );
    case 'protected':
      return cx.compiler.lowering.protectedObject(cx, shape);
    default:
      return constant(shape, null);
  }
}

/** An array of protected objects, which must not be one object repeated. */
function arrayOfObjects(cx: Context, shape: ArrayShape, owner: string): Value {
  const list = cx.temp(js.list([]));
  cx.times(lengthOf(shape), () => cx.do(js.method<Data[]>(list, 'push', defaultValue(cx, shape.element, owner).code)));
  return { shape, code: list, fresh: true };
}

/** The initial value of a variable or a signal. Its shape is the object's. */
export function initialValue(cx: Context, shape: Shape, expression: Variable['value'], name: string): Value {
  const value = expression ? compileAs(cx, expression, shape, name) : defaultValue(cx, shape, name);
  return shape.kind === 'scalar' || shape.kind === 'access' ? withShape(value, shape) : value;
}

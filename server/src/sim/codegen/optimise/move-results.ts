// `move-results`: a function that returns one of its own variables, or a part of one, hands its data over:
//
//     variable result : matrix; … return result;     becomes     return v1;     and not     return clone(v1);
//
// The variable must be declared by that very function, so that it ends with the call.
import { rootObject, type Expression, type SubprogramBody } from '../../../semantics';
import type { Context } from '../context/context';
import type { Value } from '../context/value';

export function moved(cx: Context, body: SubprogramBody, expression: Expression, value: Value): Value {
  const object = cx.optimises('move-results') && rootObject(expression);
  const isOwn = object && object.kind === 'variable' && body.declarations.includes(object);
  return isOwn && value.constant === undefined ? { ...value, fresh: true } : value;
}

import type { Expression } from '../../semantics';
import { closeFrom, toBounds } from './bounds';
import type { Context } from './context';
import { settle } from './evaluation';
import { compileExpression } from './expressions';
import type { Operand } from './operand';
import { placeOfCharacters, type Place } from './places';
import { closeShape, type AccessShape, type Shape } from './shape';
import { isString } from './strings';
import { text } from './value';

export function dereference(cx: Context, prefix: Expression): Place {
  if (cx.isElaborating) return designatedNow(cx, prefix);
  const access = compileExpression(cx, prefix);
  const pointer = cx.freeze(text(access));
  cx.require(`(${pointer}!==null)`, () => 'a null access value is dereferenced');
  const [left, right, ascending, length] = ['left', 'right', 'ascending', 'length'].map((key) => `${pointer}.${key}`);
  let next = -1;
  const further = (): Operand => `${pointer}.further[${next++}]`;
  const shape = closeShape((access.shape as AccessShape).stored(), () => {
    if (next >= 0) return toBounds(cx, { left: further(), right: further(), ascending: further() });
    next = 0;
    // They never change, so each is read only where it is needed.
    return { left, right, ascending, length };
  });
  return designatedPlace(cx, pointer, shape);
}

function designatedPlace(cx: Context, pointer: string, shape: Shape): Place {
  const [base, name] = [`${pointer}.value`, 'the designated object'];
  return isString(shape)
    ? placeOfCharacters(cx, 'variable', shape, base, name)
    : { kind: 'variable', shape, base, name };
}

function designatedNow(cx: Context, prefix: Expression): Place {
  const access = settle(cx, prefix);
  const pointer = access.constant as { bounds: number[] } | null;
  cx.require(pointer !== null, () => 'a null access value is dereferenced');
  const shape = closeFrom(cx, (access.shape as AccessShape).stored(), (index) => pointer?.bounds[index] ?? 0);
  return { ...designatedPlace(cx, access.code, shape), state: true };
}

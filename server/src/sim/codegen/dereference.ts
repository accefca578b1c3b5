import type { Expression } from '../../semantics';
import type { Pointer } from '../runtime/data';
import { allocated } from '../runtime/deallocation';
import { closeFrom, toBounds } from './bounds';
import type { Context } from './context';
import { settle } from './evaluation';
import { compileExpression } from './expressions';
import type { Operand } from './operand';
import { placeOfCharacters, type Place } from './places';
import { closeShape, type AccessShape, type Shape } from './shape';
import { isString } from './strings';
import { text } from './value';

export function requireAllocated(cx: Context, pointer: string): void {
  cx.line(`if(${pointer}===null||${pointer}.deallocated===true)${cx.call(allocated, pointer)};`);
}

export function dereference(cx: Context, prefix: Expression): Place {
  if (cx.isElaborating) return designatedNow(cx, prefix);
  const access = compileExpression(cx, prefix);
  const pointer = cx.freeze(text(access));
  requireAllocated(cx, pointer);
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
    ? { ...placeOfCharacters(cx, 'variable', shape, base, name), pointer }
    : { kind: 'variable', shape, base, name, pointer };
}

function designatedNow(cx: Context, prefix: Expression): Place {
  const access = settle(cx, prefix);
  const pointer = allocated(access.constant as Pointer | null);
  const shape = closeFrom(cx, (access.shape as AccessShape).stored(), (index) => pointer.bounds[index]);
  return { ...designatedPlace(cx, access.code, shape), state: true };
}

import type { Expression } from '../../../semantics';
import type { BoundedPointer, Pointer } from '../../runtime/data';
import { allocated } from '../../runtime/deallocation';
import type { Context } from '../context/context';
import { placeOfCharacters, type Place } from '../context/place';
import { closeShape, type AccessShape, type Shape } from '../context/shape';
import { codeOf } from '../context/value';
import { closeFrom, toBounds } from '../data/bounds';
import { settle } from '../data/evaluation';
import { isString } from '../data/strings';
import * as js from '../js/expressions';
import { any } from '../js/operands';
import type { Node, Operand } from '../js/tree';

export function requireAllocated(cx: Context, pointer: Operand): void {
  const isFreed = js.op(js.field<Pointer>(pointer, 'deallocated'), '===', true);
  cx.if(any(js.op(pointer, '===', js.NULL), isFreed), () => cx.do(js.call(allocated, pointer)));
}

export function dereference(cx: Context, prefix: Expression): Place {
  if (cx.isElaborating) return designatedNow(cx, prefix);
  const access = cx.expression(prefix);
  const pointer = cx.freeze(codeOf(access));
  requireAllocated(cx, pointer);
  const field = (name: keyof BoundedPointer): Node => js.field<BoundedPointer>(pointer, name);
  let isFirst = true;
  let next = 0;
  const further = (): Operand => js.item(field('further'), next++);
  const shape = closeShape((access.shape as AccessShape).stored(), () => {
    if (!isFirst) return toBounds(cx, { left: further(), right: further(), ascending: further() });
    isFirst = false;
    // They never change, so each is read only where it is needed.
    return { left: field('left'), right: field('right'), ascending: field('ascending'), length: field('length') };
  });
  return designatedPlace(pointer, shape);
}

function designatedPlace(pointer: Operand, shape: Shape): Place {
  const [base, name] = [js.field<Pointer>(pointer, 'value'), 'the designated object'];
  return isString(shape)
    ? { ...placeOfCharacters('variable', shape, base, name), pointer }
    : { kind: 'variable', shape, base, name, pointer };
}

function designatedNow(cx: Context, prefix: Expression): Place {
  const access = settle(cx, prefix);
  const pointer = allocated(access.constant as Pointer | null);
  const shape = closeFrom(cx, (access.shape as AccessShape).stored(), (index) => pointer.bounds[index]);
  return { ...designatedPlace(access.code, shape), state: true };
}

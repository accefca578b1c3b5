// The calling convention. Each parameter is one JavaScript argument. It is followed by the bounds that its shape leaves
// open, the offset of a view (`optimise/slice-views.ts`) and the limits of a signal (`signal-limits.ts`). A list is passed
// by reference. Any other variable of mode out or inout is copied back through the registers, which also carry the open
// bounds of a result.
import type { InterfaceObject } from '../../../semantics';
import type { Context } from '../context/context';
import type { Actual, Formal } from '../context/definition';
import { describeObject, placeOfCharacters, placeOfValue, type Place } from '../context/place';
import { isList, type ArrayShape, type Shape } from '../context/shape';
import { closeFrom, flatBounds } from '../data/bounds';
import { isString } from '../data/strings';
import * as js from '../js/expressions';
import type { Local, Operand } from '../js/tree';
import { limitsOf, takesLimits } from './signal-limits';

export function isCopiedOut(parameter: InterfaceObject, shape: Shape): boolean {
  return parameter.class === 'variable' && parameter.mode !== 'in' && !isList(shape) && shape.kind !== 'protected';
}

/** A constant string is passed as `Characters`, and so is a result that is a string. */
export function takesCharacters(parameter: InterfaceObject, shape: Shape): boolean {
  return parameter.class === 'constant' && isString(shape);
}

/** The caller's side of one parameter. `passed` is its data. */
export function argumentsFor(
  parameter: InterfaceObject,
  formal: Formal,
  { value, place }: Actual,
  passed: Operand,
): Operand[] {
  return [
    passed,
    ...flatBounds(formal.shape, value.shape),
    ...(formal.sliced && value.source ? [value.source.offset] : []),
    ...(place && takesLimits(parameter, formal.shape) ? limitsOf(place) : []),
  ];
}

/** The callee's side. `take` adds a JavaScript parameter. */
export function placeOfParameter(
  cx: Context,
  parameter: InterfaceObject,
  formal: Formal,
  take: (role?: Local['role']) => Local,
): Place {
  const name = describeObject(parameter);
  const characters = takesCharacters(parameter, formal.shape);
  const base = take(characters || isCopiedOut(parameter, formal.shape) ? 'variable' : 'parameter');
  if (formal.value) return placeOfValue(formal.value, name);
  const shape = closeFrom(cx, formal.shape, () => take());
  const window = formal.sliced ? { offset: take(), whole: shape as ArrayShape } : undefined;
  const limits = takesLimits(parameter, shape) ? ([take(), take()] as const) : undefined;
  if (formal.nets) return { kind: 'signal', shape, base: js.ref(formal.nets), known: formal.nets, limits, name };
  if (characters) return { ...placeOfCharacters('value', shape, base, name), window };
  const kind = parameter.class === 'signal' || parameter.class === 'variable' ? parameter.class : 'value';
  return { kind: shape.kind === 'protected' ? 'value' : kind, shape, base, window, limits, name };
}

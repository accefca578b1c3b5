import type { Argument, Call, InterfaceObject } from '../../../semantics';
import { fail } from '../../runtime/errors';
import { locate, type Context } from '../context/context';
import type { Actual } from '../context/definition';
import { describeObject } from '../context/place';
import { isList, type Shape } from '../context/shape';
import { coerce, compileAs, conform } from '../data/checks';
import { netsCode } from '../data/nets';
import { keeperOf } from '../data/operand-order';
import { read } from '../data/read';
import { write } from '../data/write';
import { associate } from './associations';
import { associateSignal } from './signal-associations';

export function compileActuals(
  cx: Context,
  home: Context,
  formals: readonly InterfaceObject[],
  shapes: readonly Shape[],
  given: Call['arguments'],
): Actual[] {
  const operands = formals.map(({ value }, i) => (given[i]?.kind === 'associations' ? undefined : (given[i] ?? value)));
  const keep = keeperOf(cx, operands);
  return formals.map((formal, i) => {
    const actual = compileActual(cx, home, formal, shapes[i], given[i]);
    return formal.class === 'constant' ? { value: keep(actual.value, i) } : actual;
  });
}

/** `home` is where the default is evaluated. */
export function compileActual(
  cx: Context,
  home: Context,
  formal: InterfaceObject,
  shape: Shape,
  argument: Argument,
): Actual {
  const name = describeObject(formal);
  if (argument?.kind === 'associations')
    return (formal.class === 'signal' ? associateSignal : associate)(cx, formal, shape, argument.associations);
  if (!argument) {
    const usual = formal.value ?? fail(`${name} has no value`);
    return { value: locate(usual, () => compileAs(home, usual, shape, name)) };
  }
  if (formal.class === 'signal') {
    const place = cx.place(argument);
    return { place, value: { shape: conform(cx, place.shape, shape, name), code: netsCode(place) } };
  }
  if (formal.class !== 'variable' || formal.mode === 'in' || shape.kind === 'protected') {
    return { value: compileAs(cx, argument, shape, name) };
  }
  const place = cx.place(argument);
  const current = read(cx, place);
  const value = formal.mode === 'out' && shape.kind === 'scalar' ? current : coerce(cx, current, shape, name);
  if (isList(shape) && !place.window) return { value };
  return { value, copyBack: (result) => write(cx, place, coerce(cx, result, place.shape, place.name)) };
}

import { elementModes, modeOfPart, printSource, type ElementMode, type Expression, type Mode } from '../../semantics';
import { lengthOf, partFromLeft, recordElement, type Context, type Place } from '../codegen';
import { RuntimeError } from '../runtime/errors';

/** A part of a signal, with the one mode that all of it has. */
export interface ModedPart {
  readonly place: Place;
  readonly mode: Mode;
}

/** Splits a static signal name as a mode view does. Names of equal lengths give matching parts. */
export function partsByMode(cx: Context, place: Place, mode: ElementMode): ModedPart[] {
  const { shape } = place;
  if (typeof mode === 'string') return [{ place, mode }];
  if (shape.kind === 'record') {
    return elementModes(mode).flatMap((inner, i) => partsByMode(cx, recordElement(place, i), inner));
  }
  const elements = Array.from({ length: Number(lengthOf(shape)) }, (_, i) => partFromLeft(cx, place, i));
  return elements.flatMap((element) => partsByMode(cx, element, mode));
}

/** A process that assigns to `port(i).x` with a changing `i` has drivers for all of the port, its inputs too. */
export function refuseDrivenInputs(cx: Context, name: Expression): void {
  const mode = modeOfPart(name);
  if (typeof mode !== 'object') return;
  const place = cx.place(name);
  if (!place.signal || !partsByMode(cx, place, mode).some((part) => part.mode === 'in')) return;
  const { line } = name.source.positionAt(name.start);
  const message = `the assignment in line ${line + 1} needs a driver for all of ${printSource(name)}, which has elements of mode in`;
  throw new RuntimeError(message, place.signal.location);
}

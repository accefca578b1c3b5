import { isImplicitSignal, type Expression } from '../../../semantics';
import { NO_SITE } from '../../reporter';
import type { Context } from '../context/context';
import { placeOfCharacters, placeOfValue, type Place } from '../context/place';
import { settle } from '../data/evaluation';
import { recordElement } from '../data/parts';
import { filledElement } from '../optimise/fill';
import { ownedCharacters } from '../data/strings';
import { snapshot } from '../data/temporaries';
import { dereference, requireAllocated } from './dereference';
import { implicitSignal } from './implicit-signals';
import { indexedPlace, slicePlace } from './indexing';

/** Any other expression is evaluated, and its place is that of the value. */
export function compilePlace(cx: Context, name: Expression): Place {
  const passed = cx.isElaborating ? undefined : cx.code.places?.get(name);
  if (passed) return noteUse(cx, passed);
  switch (name.kind) {
    case 'object': {
      const binding = cx.compiler.lookUp(cx.scope, name.object, 'object', 'late');
      const place = binding.kind === 'late' ? binding.place() : binding.place;
      // An alias may outlive the object that it names.
      if (place.pointer !== undefined && !cx.isElaborating) requireAllocated(cx, place.pointer);
      return noteUse(cx, place);
    }
    case 'external':
      return noteUse(cx, cx.compiler.elaborator.externalName(cx, name));
    case 'indexed':
      return filledElement(cx, name) ?? indexedPlace(cx, name);
    case 'slice':
      return slicePlace(cx, name);
    case 'selected':
      return recordElement(compilePlace(cx, name.prefix), name.element.position);
    case 'dereference':
      return dereference(cx, name.prefix);
    default:
      if (isImplicitSignal(name)) return noteUse(cx, implicitSignal(cx, name));
      return placeOfResult(cx, name);
  }
}

function placeOfResult(cx: Context, expression: Expression): Place {
  if (cx.isElaborating) return placeOfValue(settle(cx, expression));
  const value = cx.expression(expression);
  return value.characters && value.constant === undefined
    ? placeOfCharacters('value', value.shape, cx.variable(ownedCharacters(value)))
    : placeOfValue(snapshot(cx, value));
}

function noteUse(cx: Context, place: Place): Place {
  if (place.state && !cx.isElaborating) cx.code.touchesState = true;
  if (!place.signal) return place;
  // Code without a site is that of `evaluateWith`, which runs once.
  if (!cx.isElaborating && cx.code.site !== NO_SITE) cx.compiler.elaborator.holdNets(place.signal);
  return cx.compiler.elaborator.currentPlace(place);
}

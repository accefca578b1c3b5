import {
  classOfObject,
  isImplicitSignal,
  type Expression,
  type InterfaceObject,
  type ObjectDeclaration,
  type Signal,
} from '../../semantics';
import type { Net, NetOwner } from '../kernel/net';
import type { NetTree } from '../kernel/trees';
import { NO_SITE } from '../reporter';
import { elementsOf, type Data } from '../runtime/data';
import { asCodes } from '../runtime/text';
import type { Time } from '../runtime/time';
import type { Meta, Word } from '../runtime/words';
import type { Context } from './context';
import { dereference, requireAllocated } from './dereference';
import { settle } from './evaluation';
import { implicitSignal } from './implicit-signals';
import { indexedPlace, slicePlace } from './indexing';
import { isKnown, js, plus, type Operand } from './operand';
import { boundsOf, wordShape, type ArrayShape, type RecordShape, type Shape } from './shape';
import { selected } from './structures';
import { isTable, tableOf } from './tables';
import { constant, type Value } from './value';

/** A declared signal or port, as elaborated. */
export interface SignalObject extends NetOwner {
  readonly declaration: Signal | InterfaceObject;
  readonly shape: Shape;
  /** The default value. */
  readonly initial: Data;
  readonly nets: NetTree;
  /** Of a port that is collapsed: the signal whose nets it shares. */
  readonly actual?: SignalObject;
  /** From disconnection specifications. */
  disconnection?: Map<Net, Time>;
}

/** A compiled name: where an object or a part of one is, before it is read or assigned. */
export interface Place {
  readonly kind: 'value' | 'variable' | 'signal';
  readonly shape: Shape;
  /** The code of the data, which for a variable can be assigned; for a signal, that of its nets. */
  readonly base: string;
  /** What `base` gives, where that is known now and never changes. */
  readonly known?: Data | NetTree;
  /**
   * Set where it is a slice of `base`, or an element of `characters` or a packed `base`. The offset counts from the right in a packed
   * row, and else from the left.
   */
  readonly window?: { readonly offset: Operand; readonly whole: ArrayShape };
  /** Of a string: the variable that holds it as `Characters`. Using `base` turns that into a list. */
  readonly characters?: string;
  /** Of a scalar signal parameter that can be driven: the range of its actual. */
  readonly limits?: readonly [low: Operand, high: Operand];
  /** Of a designated object or a part of one: the code of its access value. */
  readonly pointer?: string;
  /** Such as `signal data`. */
  readonly name?: string;
  readonly signal?: SignalObject;
  /** It outlives the call that uses it, and can change. */
  readonly state?: boolean;
  /** It ends with the call of this function, which can give it away as its result. */
  readonly ownedBy?: object;
}

/** Each instance has a place for an object, and they share its description. */
const descriptions = new WeakMap<ObjectDeclaration, string>();

export function describeObject(object: ObjectDeclaration): string {
  let description = descriptions.get(object);
  if (description) return description;
  const kind =
    object.kind === 'interface' ? object.list : object.kind === 'object-alias' ? 'alias' : classOfObject(object);
  descriptions.set(object, (description = `${kind} ${object.name}`));
  return description;
}

/** The value must last. */
export function placeOfValue(value: Value, name?: string): Place {
  return { kind: 'value', shape: value.shape, base: value.code, known: value.constant, name };
}

export function placeOfCharacters(
  cx: Context,
  kind: Place['kind'],
  shape: Shape,
  variable: string,
  name: string,
): Place {
  return { kind, shape, base: `(${variable}=${cx.call(asCodes, variable)})`, characters: variable, name };
}

export function compilePlace(cx: Context, name: Expression): Place {
  switch (name.kind) {
    case 'object': {
      const binding = cx.compiler.lookUp(cx.scope, name.object, 'object', 'late');
      const place = binding.kind === 'late' ? binding.place() : binding.place;
      // An alias may outlive the object that it names.
      if (place.pointer && !cx.isElaborating) requireAllocated(cx, place.pointer);
      return noteState(cx, place);
    }
    case 'external':
      return noteState(cx, cx.compiler.elaborator.externalName(cx, name));
    case 'indexed':
      return cx.routine?.paths?.place(cx, name, () => indexedPlace(cx, name)) ?? indexedPlace(cx, name);
    case 'slice':
      return slicePlace(cx, name);
    case 'selected':
      return recordElement(cx, compilePlace(cx, name.prefix), name.element.position);
    case 'dereference':
      return dereference(cx, name.prefix);
    default:
      if (isImplicitSignal(name)) return noteState(cx, implicitSignal(cx, name));
      return placeOfValue(settle(cx, name));
  }
}

function noteState(cx: Context, place: Place): Place {
  if (place.state && !cx.isElaborating) cx.code.touchesState = true;
  if (!place.signal) return place;
  // Code without a site is that of `evaluateWith`, which runs once.
  if (!cx.isElaborating && cx.code.site !== NO_SITE) cx.compiler.elaborator.holdNets(place.signal);
  return cx.compiler.elaborator.currentPlace(place);
}

/** One item of the JavaScript array or the structure that a place has. */
function item(cx: Context, place: Place, index: Operand, shape: Shape, window?: Place['window']): Place {
  const { kind, name, signal, state, pointer } = place;
  if (place.known === undefined || !isKnown(index)) {
    const base = typeof index === 'number' ? selected(place.shape, place.base, index) : `${place.base}[${js(index)}]`;
    return { kind, shape, base, window, name, signal, state, pointer };
  }
  const known = elementsOf(place.known as Data)[Number(index)];
  const base = kind === 'signal' ? cx.ref(known) : constant(cx, window?.whole ?? shape, known).code;
  return { kind, shape, base, known, window, name, signal, state };
}

export function recordElement(cx: Context, record: Place, position: number): Place {
  return item(cx, record, position, (record.shape as RecordShape).elements[position]);
}

function windowOf(
  { kind, base, known, characters, name, signal, state, pointer }: Place,
  shape: Shape,
  window: Place['window'],
): Place {
  return { kind, shape, base, known, window, characters, name, signal, state, pointer };
}

/** An element or a slice of an array, by its offset. A part of a long packed row is narrowed to its word if it can be. */
export function partOf(cx: Context, array: Place, offset: Operand, shape: Shape, slice: boolean): Place {
  const whole = array.window?.whole ?? (array.shape as ArrayShape);
  offset = cx.freeze(plus(array.window?.offset ?? 0, offset));
  if (array.characters && !slice) return windowOf(array, shape, { offset, whole });
  if (whole.bias === undefined && !slice) return item(cx, array, offset, shape);
  const { length } = boundsOf(whole);
  const width = slice ? boundsOf(shape).length : 1;
  if (
    !slice &&
    array.kind === 'value' &&
    typeof array.known === 'object' &&
    !isKnown(offset) &&
    cx.optimises('tables') &&
    isTable(whole)
  ) {
    return { kind: 'value', shape, base: `${cx.ref(tableOf(array.known as Meta | Word[], whole))}[${offset}]` };
  }
  if (slice && offset === 0 && width === length) return windowOf(array, shape, undefined);
  if (whole.bias !== undefined && typeof length === 'number' && length > 32) {
    if (typeof offset === 'string' && !slice) {
      return item(cx, array, `${offset}>>>5`, shape, { offset: cx.temp(`${offset}&31`), whole: wordShape(whole, 32) });
    }
    if (typeof offset === 'number' && typeof width === 'number' && width > 0 && (offset & 31) + width <= 32) {
      const word = wordShape(whole, Math.min(32, length - (offset & ~31)));
      return partOf(cx, item(cx, array, offset >>> 5, word), offset & 31, shape, slice);
    }
  }
  return windowOf(array, shape, { offset, whole });
}

import {
  classOfObject,
  isImplicitSignal,
  type Expression,
  type IndexedName,
  type InterfaceObject,
  type ObjectDeclaration,
  type Scalar,
  type Signal,
  type SliceName,
} from '../../semantics';
import type { Net, NetOwner } from '../kernel/net';
import type { NetTree } from '../kernel/trees';
import type { Time } from '../options';
import type { Data } from '../runtime/data';
import { asCodes, characterAt } from '../runtime/text';
import { closeFrom, distance, extentOperands, rangeImage, toBounds } from './bounds';
import { requireInRange } from './checks';
import type { Context } from './context';
import { settle, settleWith } from './evaluation';
import { compileExpression } from './expressions';
import { implicitSignal } from './implicit-signals';
import { knownLength } from './linear';
import { all, any, choose, compare, isKnown, js, plus, type Operand } from './operand';
import {
  boundsOf,
  contains,
  isStatic,
  withBounds,
  wordShape,
  type AccessShape,
  type ArrayShape,
  type Bounds,
  type RecordShape,
  type Shape,
} from './shape';
import { compileRange } from './subtypes';
import { constant, operandOf, text, type Value } from './value';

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
   * Set where it is a slice of `base`, or an element of a packed `base`. The offset counts from the right in a packed
   * row, and else from the left.
   */
  readonly window?: { readonly offset: Operand; readonly whole: ArrayShape };
  /** Of a constant string: a variable that holds it as `Characters`. Using `base` turns that into a list. */
  readonly characters?: string;
  /** Such as `signal data`. */
  readonly name?: string;
  readonly signal?: SignalObject;
  /** It outlives the call that uses it, and can change. */
  readonly state?: boolean;
  /** It ends with the call of this function, which can give it away as its result. */
  readonly ownedBy?: object;
}

export function describeObject(object: ObjectDeclaration): string {
  const kind =
    object.kind === 'interface' ? object.list : object.kind === 'object-alias' ? 'alias' : classOfObject(object);
  return `${kind} ${object.name}`;
}

/** The value must last. */
export function placeOfValue(value: Value, name?: string): Place {
  return { kind: 'value', shape: value.shape, base: value.code, known: value.constant, name };
}

export function placeOfCharacters(cx: Context, shape: Shape, variable: string, name: string): Place {
  return { kind: 'value', shape, base: `(${variable}=${cx.call(asCodes, variable)})`, characters: variable, name };
}

export function compilePlace(cx: Context, name: Expression): Place {
  switch (name.kind) {
    case 'object': {
      const binding = cx.compiler.lookUp(cx.scope, name.object, 'object', 'late');
      return noteState(cx, binding.kind === 'late' ? binding.place() : binding.place);
    }
    case 'external':
      return noteState(cx, cx.compiler.elaborator.externalName(cx, name));
    case 'indexed':
      return indexedPlace(cx, name);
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
  return place;
}

/** One item of the JavaScript array that a place has. */
function item(cx: Context, place: Place, index: Operand, shape: Shape, window?: Place['window']): Place {
  const { kind, name, signal, state } = place;
  if (place.known === undefined || !isKnown(index)) {
    return { kind, shape, base: `${place.base}[${js(index)}]`, window, name, signal, state };
  }
  const known = (place.known as Data[])[Number(index)];
  const base = kind === 'signal' ? cx.ref(known) : constant(cx, window?.whole ?? shape, known).code;
  return { kind, shape, base, known, window, name, signal, state };
}

export function recordElement(cx: Context, record: Place, position: number): Place {
  return item(cx, record, position, (record.shape as RecordShape).elements[position]);
}

function windowOf(
  { kind, base, known, characters, name, signal, state }: Place,
  shape: Shape,
  window: Place['window'],
): Place {
  return { kind, shape, base, known, window, characters, name, signal, state };
}

/** An element or a slice of an array, by its offset. A part of a long packed row is narrowed to its word if it can be. */
export function partOf(cx: Context, array: Place, offset: Operand, shape: Shape, slice: boolean): Place {
  const whole = array.window?.whole ?? (array.shape as ArrayShape);
  offset = cx.freeze(plus(array.window?.offset ?? 0, offset));
  if (array.characters && !slice) return { kind: 'value', shape, base: cx.call(characterAt, array.characters, offset) };
  if (whole.bias === undefined && !slice) return item(cx, array, offset, shape);
  const { length } = boundsOf(whole);
  const width = slice ? boundsOf(shape).length : 1;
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

/** The offset of an index, or of the slice that ends there. */
export function offsetOf(cx: Context, shape: ArrayShape, index: Operand): Operand {
  const { left, right, ascending } = boundsOf(shape);
  if (shape.bias === undefined) return choose(ascending, distance(cx, index, left), distance(cx, left, index));
  return choose(ascending, distance(cx, right, index), distance(cx, index, right));
}

function indexedPlace(cx: Context, name: IndexedName): Place {
  let place = compilePlace(cx, name.prefix);
  for (const expression of name.indexes) {
    const shape = place.shape as ArrayShape;
    const check = (inner: Context): Value =>
      requireInRange(inner, compileExpression(inner, expression), boundsOf(shape), 'index', place.name ?? 'the array');
    const index = operandOf(settleWith(cx, expression, check));
    place = partOf(cx, place, offsetOf(cx, shape, index), shape.element, false);
  }
  return place;
}

function slicePlace(cx: Context, name: SliceName): Place {
  const array = compilePlace(cx, name.prefix);
  const shape = array.shape as ArrayShape;
  const outer = boundsOf(shape);
  const extent = compileRange(cx, name.range);
  const bounds: Bounds = toBounds(cx, extent, isStatic(extent) ? undefined : knownLength(cx, name.range));
  const empty = compare(bounds.length, '===', 0);
  const { type } = shape.index;
  cx.require(
    all(
      any(compare(bounds.ascending, '===', outer.ascending), cx.compiler.standard === 1987 && empty),
      any(empty, all(contains(outer, bounds.left), contains(outer, bounds.right))),
    ),
    (a: Scalar, b: Scalar, c: Scalar, d: Scalar, e: Scalar, f: Scalar) =>
      `slice ${rangeImage(type, a, b, c)} ${c === f ? 'is outside' : 'is not in the direction of'} ` +
      `${rangeImage(type, d, e, f)} of ${array.name ?? 'the array'}`,
    ...extentOperands(bounds),
    ...extentOperands(outer),
  );
  const offset = empty === true ? 0 : offsetOf(cx, shape, shape.bias === undefined ? bounds.left : bounds.right);
  return partOf(cx, array, offset, withBounds(shape, bounds), true);
}

function dereference(cx: Context, prefix: Expression): Place {
  if (cx.isElaborating) return designatedNow(cx, prefix);
  const access = compileExpression(cx, prefix);
  const pointer = cx.freeze(text(access));
  cx.require(`(${pointer}!==null)`, () => 'a null access value is dereferenced');
  const shape = closeFrom(cx, (access.shape as AccessShape).stored(), (index) => `${pointer}.bounds[${index}]`);
  return { kind: 'variable', shape, base: `${pointer}.value`, name: 'the designated object' };
}

function designatedNow(cx: Context, prefix: Expression): Place {
  const access = settle(cx, prefix);
  const pointer = access.constant as { bounds: number[] } | null;
  cx.require(pointer !== null, () => 'a null access value is dereferenced');
  const shape = closeFrom(cx, (access.shape as AccessShape).stored(), (index) => pointer?.bounds[index] ?? 0);
  return { kind: 'variable', shape, base: `${access.code}.value`, name: 'the designated object', state: true };
}

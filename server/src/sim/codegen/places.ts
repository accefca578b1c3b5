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
import { elementsOf, type Data } from '../runtime/data';
import { LOGIC_BIAS } from '../runtime/logic';
import { asCodes } from '../runtime/text';
import { unpack } from '../runtime/vectors';
import type { Meta, Word } from '../runtime/words';
import { closeFrom, distance, extentOperands, rangeImage, toBounds } from './bounds';
import { requireInRange, requireInside } from './checks';
import type { Context } from './context';
import { settle, settleWith } from './evaluation';
import { compileExpression } from './expressions';
import { implicitSignal } from './implicit-signals';
import { knownLength } from './linear';
import { all, any, choose, compare, isKnown, js, minus, plus, type Operand } from './operand';
import {
  boundsOf,
  closeShape,
  contains,
  covers,
  INT_HIGH,
  isStatic,
  lengthOf,
  scalarBase,
  withBounds,
  wordShape,
  type AccessShape,
  type ArrayShape,
  type Bounds,
  type RecordShape,
  type ScalarShape,
  type Shape,
} from './shape';
import { isString } from './strings';
import { selected } from './structures';
import { compileRange } from './subtypes';
import { constant, operandOf, rangeOfValue, text, type Value } from './value';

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
      return noteState(cx, binding.kind === 'late' ? binding.place() : binding.place);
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
  return place;
}

/** One item of the JavaScript array or the structure that a place has. */
function item(cx: Context, place: Place, index: Operand, shape: Shape, window?: Place['window']): Place {
  const { kind, name, signal, state } = place;
  if (place.known === undefined || !isKnown(index)) {
    const base = typeof index === 'number' ? selected(place.shape, place.base, index) : `${place.base}[${js(index)}]`;
    return { kind, shape, base, window, name, signal, state };
  }
  const known = elementsOf(place.known as Data)[Number(index)];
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

const MAX_TABLE_LENGTH = 4096;
const tables = new WeakMap<object, Uint8Array>();

function isTable({ bias, bounds }: ArrayShape): boolean {
  return bias === LOGIC_BIAS && typeof bounds?.length === 'number' && bounds.length <= MAX_TABLE_LENGTH;
}

/** The positions in a constant row of STD_ULOGIC, from the right. To look one up is quicker than to unpack it. */
function tableOf(row: Meta | Word[], shape: ArrayShape): Uint8Array {
  const length = Number(lengthOf(shape));
  let table = tables.get(row);
  // Rows that differ only in leading '0's may share their data.
  if (!table || table.length < length)
    tables.set(row, (table = Uint8Array.from(unpack(row, length, LOGIC_BIAS).reverse())));
  return table;
}

/** An element or a slice of an array, by its offset. A part of a long packed row is narrowed to its word if it can be. */
export function partOf(cx: Context, array: Place, offset: Operand, shape: Shape, slice: boolean): Place {
  const whole = array.window?.whole ?? (array.shape as ArrayShape);
  offset = cx.freeze(plus(array.window?.offset ?? 0, offset));
  if (array.characters && !slice) return windowOf(array, shape, { offset, whole });
  if (whole.bias === undefined && !slice) return item(cx, array, offset, shape);
  const { length } = boundsOf(whole);
  const width = slice ? boundsOf(shape).length : 1;
  if (!slice && array.kind === 'value' && typeof array.known === 'object' && !isKnown(offset) && isTable(whole)) {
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

/** The offset of an index, or of the slice that ends there. */
export function offsetOf(cx: Context, shape: ArrayShape, index: Operand): Operand {
  const { left, right, ascending } = boundsOf(shape);
  const [from, to] = shape.bias === undefined ? [left, index] : [index, right];
  // Without a branch V8 sees that two uses of one index are the same. Wrapping brings no index of 32 bits into range.
  if (!isKnown(ascending) && isShort(shape.index)) return `Math.imul(${js(minus(to, from))},2*${ascending}-1)`;
  return choose(ascending, distance(cx, to, from), distance(cx, from, to));
}

function isShort({ type }: ScalarShape): boolean {
  return Number(scalarBase(type).range.right) <= INT_HIGH;
}

/** The offset of an index, which is checked. */
export function indexOffset(cx: Context, array: Place, expression: Expression): Operand {
  const shape = array.shape as ArrayShape;
  const bounds = boundsOf(shape);
  const owner = array.name ?? 'the array';
  if (isKnown(bounds.ascending) || !isShort(shape.index)) {
    const check = (inner: Context): Value =>
      requireInRange(inner, compileExpression(inner, expression), bounds, 'index', owner);
    return offsetOf(cx, shape, operandOf(settleWith(cx, expression, check)));
  }
  const value = compileExpression(cx, expression);
  const index = cx.freeze(operandOf(value));
  const offset = cx.freeze(offsetOf(cx, shape, index));
  if (!covers(bounds, rangeOfValue(value)))
    requireInside(cx, `(${offset}>>>0<${js(bounds.length)})`, shape.index.type, index, bounds, 'index', owner);
  return offset;
}

function indexedPlace(cx: Context, name: IndexedName): Place {
  let place = compilePlace(cx, name.prefix);
  for (const expression of name.indexes)
    place = partOf(cx, place, indexOffset(cx, place, expression), (place.shape as ArrayShape).element, false);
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

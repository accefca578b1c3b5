import {
  evaluateRange,
  rangeOf,
  type ArrayType,
  type FileType,
  type ProtectedType,
  type RecordType,
  type ScalarType,
  type Type,
} from '../../../semantics';
import { LOGIC_BIAS, LOGIC_LETTERS } from '../../runtime/logic';
import { LONG_HIGH, LONG_LOW } from '../../runtime/scalars';
import { all, choose, compare, isKnown } from '../js/operands';
import type { Operand, Test } from '../js/tree';
import type { Definition } from './definition';
import type { Scope } from './scope';

/** An elaborated subtype: what generated code knows of a value besides its data. */
export type Shape = ScalarShape | ArrayShape | RecordShape | AccessShape | FileShape | ProtectedShape;

export interface Extent {
  readonly left: Operand;
  readonly right: Operand;
  /** 1 or 0. */
  readonly ascending: Operand;
}

export interface Bounds extends Extent {
  readonly length: Operand;
}

interface Resolvable {
  readonly resolution?: Definition;
}

/** The range of a value's shape is what the value is known to lie in, which proves checks away. */
export interface ScalarShape extends Resolvable {
  readonly kind: 'scalar';
  readonly type: ScalarType;
  readonly range: Extent;
}

/** One dimension: the element of any but the last is the array of the dimensions after it. */
export interface ArrayShape extends Resolvable {
  readonly kind: 'array';
  readonly type: ArrayType;
  readonly index: ScalarShape;
  /** Absent where the subtype leaves them open. A value's shape has all its bounds. */
  readonly bounds?: Bounds;
  readonly element: Shape;
  /** Set for a row that is packed into words: a position xor this is its code. */
  readonly bias?: number;
  /** The shape of the base type, unless this is it. */
  readonly base?: ArrayShape;
}

export interface RecordShape extends Resolvable {
  readonly kind: 'record';
  readonly type: RecordType;
  readonly elements: readonly Shape[];
  readonly base?: RecordShape;
}

export interface AccessShape extends Resolvable {
  readonly kind: 'access';
  readonly type: Type;
  /** On demand, as the type may be completed later. */
  readonly designated: () => Shape;
  /** With the bounds that pointers of the type carry left open. */
  readonly stored: () => Shape;
}

export interface FileShape extends Resolvable {
  readonly kind: 'file';
  readonly type: FileType;
  readonly element: Shape;
}

export interface ProtectedShape extends Resolvable {
  readonly kind: 'protected';
  readonly type: ProtectedType;
  /** Where it is declared. */
  readonly scope: Scope;
}

export const INT_LOW = -(2 ** 31);
export const INT_HIGH = 2 ** 31 - 1;

function baseRange(type: ScalarType): Extent {
  if (type.kind === 'enumeration') return { left: 0, right: type.literals.length - 1, ascending: 1 };
  if (type.kind === 'floating') return { left: -Number.MAX_VALUE, right: Number.MAX_VALUE, ascending: 1 };
  const range = type.kind === 'integer' && type.declaration && rangeOf(type.declaration.subtype);
  const declared = range && evaluateRange(range);
  const short = declared && [declared.left, declared.right].every((bound) => bound >= INT_LOW && bound <= INT_HIGH);
  return short ? { left: INT_LOW, right: INT_HIGH, ascending: 1 } : { left: LONG_LOW, right: LONG_HIGH, ascending: 1 };
}

const scalarBases = new WeakMap<ScalarType, ScalarShape>();

/** The base type of an integer type has 32 bits if those hold its range, and else 64. */
export function scalarBase(type: ScalarType): ScalarShape {
  let shape = scalarBases.get(type);
  if (!shape) scalarBases.set(type, (shape = { kind: 'scalar', type, range: baseRange(type) }));
  return shape;
}

/** Of a discrete type: its base type has at most 32 bits. */
export function isShortType(type: ScalarType): boolean {
  return Number(scalarBase(type).range.right) <= INT_HIGH;
}

export function baseOf(shape: Shape): Shape {
  if (shape.kind === 'scalar') return scalarBase(shape.type);
  if (shape.kind === 'access') return { ...shape, designated: shape.stored };
  return shape.kind === 'array' || shape.kind === 'record' ? (shape.base ?? shape) : shape;
}

/** Of the types whose rows are packed: STD_ULOGIC, BIT and BOOLEAN, and any with the same literals. */
export function biasOf(shape: Shape): number | undefined {
  if (shape.type.kind !== 'enumeration') return undefined;
  const { literals } = shape.type;
  if (literals.length === 9) {
    return literals.every(({ key }, i) => key === `'${LOGIC_LETTERS[i]}'`) ? LOGIC_BIAS : undefined;
  }
  const keys = literals.length === 2 && `${literals[0].key} ${literals[1].key}`;
  return keys === "'0' '1'" || keys === 'false true' ? 0 : undefined;
}

export function withBounds(shape: ArrayShape, bounds: Bounds | undefined, element: Shape = shape.element): ArrayShape {
  const { type, index, bias, resolution } = shape;
  return { kind: 'array', type, index, bounds, element, bias, resolution, base: shape.base ?? shape };
}

/** The shape of one word of a packed row, or of a part of one. */
export function wordShape(row: ArrayShape, width: number): ArrayShape {
  return withBounds(row, { left: width - 1, right: 0, ascending: 0, length: width });
}

export function withElements(shape: RecordShape, elements: readonly Shape[]): RecordShape {
  return { kind: 'record', type: shape.type, elements, resolution: shape.resolution, base: shape.base ?? shape };
}

/** A scalar of the same type that is known to lie between two values. */
export function between(shape: ScalarShape, left: Operand, right: Operand): ScalarShape {
  return { kind: 'scalar', type: shape.type, range: { left, right, ascending: 1 }, resolution: shape.resolution };
}

export function boundsOf(shape: Shape): Bounds {
  if (shape.kind !== 'array' || !shape.bounds) throw new Error(`a value of type ${shape.type.name} has no bounds`);
  return shape.bounds;
}

export function lengthOf(shape: Shape): Operand {
  return boundsOf(shape).length;
}

/** Of a window: the length of a slice, or 1 for an element. */
export function widthOf(shape: Shape): Operand {
  return shape.kind === 'scalar' ? 1 : lengthOf(shape);
}

export function lowOf({ left, right, ascending }: Extent): Operand {
  return choose(ascending, left, right);
}

export function highOf({ left, right, ascending }: Extent): Operand {
  return choose(ascending, right, left);
}

export function contains(range: Extent, value: Operand): Test {
  return all(compare(value, '>=', lowOf(range)), compare(value, '<=', highOf(range)));
}

/** Whether it is certain now that each value of `inner` lies in `outer`. */
export function covers(outer: Extent, inner: Extent): boolean {
  return compare(lowOf(inner), '>=', lowOf(outer)) === true && compare(highOf(inner), '<=', highOf(outer)) === true;
}

export function isStatic({ left, right, ascending }: Extent): boolean {
  return isKnown(left) && isKnown(right) && isKnown(ascending);
}

export function isPacked(shape: Shape): shape is ArrayShape & { readonly bias: number } {
  return shape.kind === 'array' && shape.bias !== undefined;
}

/** The length of a packed row that is known to fit one word. */
export function wordWidth(shape: Shape): number | undefined {
  const length = isPacked(shape) ? shape.bounds?.length : undefined;
  return typeof length === 'number' && length <= 32 ? length : undefined;
}

/** A JavaScript array of its elements, which is assigned in place and passed by reference. */
export function isList(shape: Shape): boolean {
  return shape.kind === 'record' || (shape.kind === 'array' && shape.bias === undefined);
}

/** Its data can never be a JavaScript array, so it needs no copying, and as a signal it is one net. */
export function isLeaf(shape: Shape): boolean {
  return shape.kind === 'array' ? wordWidth(shape) !== undefined : shape.kind !== 'record';
}

export function partsOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'array' ? [shape.element] : shape.kind === 'record' ? shape.elements : [];
}

/** It is of that kind, or some subelement is. */
export function holds(shape: Shape, kind: Shape['kind']): boolean {
  return shape.kind === kind || partsOf(shape).some((part) => holds(part, kind));
}

export function isOpen(shape: Shape): boolean {
  return (shape.kind === 'array' && !shape.bounds) || partsOf(shape).some(isOpen);
}

function isSameExtent(a: Extent | undefined, b: Extent | undefined): boolean {
  return a === b || (!!a && !!b && a.left === b.left && a.right === b.right && a.ascending === b.ascending);
}

/** Of elaborated subtypes: nothing tells them apart. */
export function isSameShape(a: Shape, b: Shape): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.resolution !== b.resolution) return false;
  if (a.kind === 'scalar' && b.kind === 'scalar') return isSameExtent(a.range, b.range);
  const [base, other] = ['base' in a && a.base, 'base' in b && b.base];
  if (base && other ? !isSameShape(base, other) : !base !== !other) return false;
  if (a.kind === 'array' && b.kind === 'array')
    return isSameExtent(a.bounds, b.bounds) && isSameShape(a.index, b.index) && isSameShape(a.element, b.element);
  return a.kind === 'record' && b.kind === 'record' && a.elements.every((part, i) => isSameShape(part, b.elements[i]));
}

/** The left bound, the right bound and the direction. */
export function extentOperands({ left, right, ascending }: Extent): Operand[] {
  return [left, right, ascending];
}

/** Those of each array in a shape, outermost and leftmost first. */
export function allBounds(shape: Shape): Operand[] {
  return [
    ...(shape.kind === 'array' && shape.bounds ? extentOperands(shape.bounds) : []),
    ...partsOf(shape).flatMap(allBounds),
  ];
}

/** One dimension of an array; past the last it is the element. */
export function dimensionOf(shape: Shape, dimension: number): Shape {
  return dimension === 0 ? shape : dimensionOf((shape as ArrayShape).element, dimension - 1);
}

/** The bounds that `actual` has where `declared` leaves them open, outermost and leftmost first. */
export function openBounds(declared: Shape, actual: Shape, found: Bounds[] = []): Bounds[] {
  if (!isOpen(declared)) return found;
  if (declared.kind === 'array' && !declared.bounds) found.push(boundsOf(actual));
  const parts = partsOf(actual);
  partsOf(declared).forEach((part, i) => openBounds(part, parts[i], found));
  return found;
}

/** Gives a shape the bounds that it leaves open, in the order of `openBounds`. */
export function closeShape(declared: Shape, next: (open: ArrayShape) => Bounds): Shape {
  if (!isOpen(declared)) return declared;
  if (declared.kind === 'array') {
    return withBounds(declared, declared.bounds ?? next(declared), closeShape(declared.element, next));
  }
  const elements = partsOf(declared).map((element) => closeShape(element, next));
  return withElements(declared as RecordShape, elements);
}

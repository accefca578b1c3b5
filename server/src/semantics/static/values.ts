import type { Scalar } from '../model';

export interface Bounds {
  readonly left: Scalar;
  readonly right: Scalar;
  readonly ascending: boolean;
}

/** The elements of any dimension but the last are arrays again. */
export interface ArrayValue {
  readonly kind: 'array';
  readonly bounds: Bounds;
  readonly elements: readonly StaticValue[];
}

export interface RecordValue {
  readonly kind: 'record';
  readonly elements: readonly StaticValue[];
}

export type StaticValue = Scalar | ArrayValue | RecordValue;

/** Arrays with more elements are not evaluated. */
export const MAX_STATIC_LENGTH = 4096;

export function asScalar(value: StaticValue | undefined): Scalar | undefined {
  return typeof value === 'object' ? undefined : value;
}

export function asArray(value: StaticValue | undefined): ArrayValue | undefined {
  return typeof value === 'object' && value.kind === 'array' ? value : undefined;
}

/** A whole number in its one representation: a bigint only past 2^53. */
export function normalised(value: bigint): Scalar {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function offset(value: Scalar, by: number): Scalar {
  if (typeof value === 'number' && Number.isSafeInteger(value + by)) return value + by;
  return normalised(BigInt(value) + BigInt(by));
}

export function distance(from: Scalar, to: Scalar): number {
  return typeof from === 'number' && typeof to === 'number' ? to - from : Number(BigInt(to) - BigInt(from));
}

export function lowOf(bounds: Bounds): Scalar {
  return bounds.ascending ? bounds.left : bounds.right;
}

export function highOf(bounds: Bounds): Scalar {
  return bounds.ascending ? bounds.right : bounds.left;
}

export function isNullRange(bounds: Bounds): boolean {
  return lowOf(bounds) > highOf(bounds);
}

export function inBounds(value: Scalar, { left, right, ascending }: Bounds): boolean {
  return ascending ? left <= value && value <= right : right <= value && value <= left;
}

/** A null range lies within any other. */
export function boundsWithin(inner: Bounds, outer: Bounds): boolean {
  return isNullRange(inner) || (inBounds(inner.left, outer) && inBounds(inner.right, outer));
}

/** The number of values in a discrete range. */
export function lengthOfBounds(bounds: Bounds): number {
  return Math.max(0, distance(lowOf(bounds), highOf(bounds)) + 1);
}

/** How far an index is from the left bound. */
export function positionIn(index: Scalar, { left, ascending }: Bounds): number {
  return ascending ? distance(left, index) : distance(index, left);
}

/** A range of a given length that starts where another does, and runs the same way. */
export function boundsFrom({ left, ascending }: Bounds, length: number): Bounds {
  return { left, right: offset(left, ascending ? length - 1 : 1 - length), ascending };
}

/** The predefined ordering: negative, zero or positive. Bounds do not count. */
export function compareValues(left: StaticValue, right: StaticValue): number {
  if (typeof left !== 'object' || typeof right !== 'object') return left < right ? -1 : left > right ? 1 : 0;
  for (let i = 0; i < left.elements.length && i < right.elements.length; i++) {
    const order = compareValues(left.elements[i], right.elements[i]);
    if (order !== 0) return order;
  }
  return left.elements.length - right.elements.length;
}

/** The list, if nothing in it is unknown. */
export function allKnown<T>(items: readonly (T | undefined)[]): readonly T[] | undefined {
  return items.includes(undefined) ? undefined : (items as readonly T[]);
}

import type { Scalar } from '../../semantics';
import type { VhdlFile } from './files';
import { ANY_NUMBER, ANY_VALUE } from './layout';
import { noteAllocation } from './memory';
import { Meta, type Word } from './words';

/**
 * A value while the design runs. Arrays and most records are JavaScript arrays, leftmost element first, except that a row
 * of STD_ULOGIC or BIT is packed into words. No value but a `Pointer` carries its bounds: generated code knows them.
 */
export type Data = Scalar | Word | Pointer | null | VhdlFile | Handle | Structure | Data[];

/** An object of a protected type, which only generated code looks into. */
export interface Handle {
  readonly protectedType: string;
}

/** A string may have any form of `Characters`. */
type Designated = Data | string | Uint8Array;

/** What an allocator makes. */
export class Pointer {
  value: Designated = ANY_VALUE;
  deallocated = false;

  constructor(value: Designated) {
    this.value = value;
    noteAllocation();
  }

  /** Left, right and 1 if ascending, for each index range that the designated subtype leaves open. */
  get bounds(): number[] {
    return [];
  }
}

const NO_BOUNDS: readonly number[] = [];

/**
 * Its designated subtype leaves bounds open. The first index range has fields, as nearly every use reads it. It is no
 * subclass, as V8 is slow to construct those.
 */
export class BoundedPointer implements Pointer {
  value: Designated = ANY_VALUE;
  deallocated = false;

  constructor(
    value: Designated,
    readonly left: number,
    readonly right: number,
    readonly ascending: number,
    readonly length: number,
    readonly further = NO_BOUNDS,
  ) {
    this.value = value;
    noteAllocation();
  }

  get bounds(): number[] {
    return [this.left, this.right, this.ascending, ...this.further];
  }
}

/** A variable that outlives any one call: of a process, of a protected object, or shared. */
export class Cell {
  value: Data = ANY_VALUE;

  constructor(value: Data) {
    this.value = value;
  }
}

/** As a `Cell`, for a real, which it holds unboxed. */
export class RealCell {
  value = ANY_NUMBER;

  constructor(value: number) {
    this.value = value;
  }
}

/** A record with a field for each element, in their order. Each type has a class of its own below this. */
export class Structure {
  /** Tells it from other objects, for the type checker. */
  declare readonly structure: true;
  [element: `e${number}`]: Data;
}

/** It is assigned in place, and copied where it is kept. */
export function isComposite(value: Data): value is Data[] | Structure {
  return typeof value === 'object' && (Array.isArray(value) || value instanceof Structure);
}

/** The elements of a record or a list, to be read. */
export function elementsOf(value: Data): Data[] {
  return Array.isArray(value) ? value : (Object.values(value as Structure) as Data[]);
}

export function copy(value: Data): Data {
  if (!Array.isArray(value)) {
    if (!isComposite(value)) return value;
    return new (value.constructor as new (...elements: Data[]) => Structure)(...elementsOf(value).map(copy));
  }
  const result = value.slice();
  for (let i = 0; i < result.length; i++) {
    const element = result[i];
    if (isComposite(element)) result[i] = copy(element);
  }
  return result;
}

/** Assigns in place, because aliases and parameters may refer to the target's parts. The lengths are equal. */
export function assign(target: Data, value: Data[] | Structure): void {
  if (!Array.isArray(value)) return assignStructure(target as Structure, value);
  const list = target as Data[];
  for (let i = 0; i < list.length; i++) {
    const element = value[i];
    if (isComposite(element)) assign(list[i], element);
    else list[i] = element;
  }
}

function assignStructure(target: Structure, value: Structure): void {
  for (const key of Object.keys(value) as `e${number}`[]) {
    const element = value[key];
    if (isComposite(element)) assign(target[key], element);
    else target[key] = element;
  }
}

export function equal(a: Data, b: Data): boolean {
  if (a === b) return true;
  if (a instanceof Meta) return b instanceof Meta && a.difference(b) === 0;
  if (!Array.isArray(a)) return a instanceof Structure && equal(elementsOf(a), elementsOf(b));
  if (!Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !equal(a[i], b[i])) return false;
  return true;
}

/** Orders arrays of scalars as a dictionary does. */
export function compare(a: Scalar[], b: Scalar[]): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return a.length - b.length;
}

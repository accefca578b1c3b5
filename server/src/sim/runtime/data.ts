import type { Scalar } from '../../semantics';
import type { VhdlFile } from './files';
import { noteAllocation } from './memory';
import { Meta, type Word } from './words';

/**
 * A value while the design runs. Arrays and records are JavaScript arrays, leftmost element first, except that a row
 * of STD_ULOGIC or BIT is packed into words. No value but a `Pointer` carries its bounds: generated code knows them.
 */
export type Data = Scalar | Word | Pointer | null | VhdlFile | Handle | Data[];

/** An object of a protected type, which only generated code looks into. */
export interface Handle {
  readonly protectedType: string;
}

/** What an allocator makes. */
export class Pointer {
  constructor(
    /** A string may be text. */
    public value: Data | string,
  ) {
    noteAllocation();
  }

  /** Left, right and 1 if ascending, for each index range that the designated subtype leaves open. */
  get bounds(): number[] {
    return [];
  }
}

const NO_BOUNDS: readonly number[] = [];

/** Its designated subtype leaves bounds open. The first index range has fields, as nearly every use reads it. */
export class BoundedPointer extends Pointer {
  constructor(
    value: Data | string,
    readonly left: number,
    readonly right: number,
    readonly ascending: number,
    readonly length: number,
    readonly further = NO_BOUNDS,
  ) {
    super(value);
  }

  override get bounds(): number[] {
    return [this.left, this.right, this.ascending, ...this.further];
  }
}

/** A variable that outlives any one call: of a process, of a protected object, or shared. */
export class Cell {
  constructor(public value: Data) {}
}

export function copy(value: Data): Data {
  if (!Array.isArray(value)) return value;
  const result = value.slice();
  for (let i = 0; i < result.length; i++) {
    const element = result[i];
    if (Array.isArray(element)) result[i] = copy(element);
  }
  return result;
}

/** Assigns in place, because aliases and parameters may refer to the target's parts. The lengths are equal. */
export function assign(target: Data[], value: Data[]): void {
  for (let i = 0; i < target.length; i++) {
    const element = value[i];
    if (Array.isArray(element)) assign(target[i] as Data[], element);
    else target[i] = element;
  }
}

export function equal(a: Data, b: Data): boolean {
  if (a === b) return true;
  if (a instanceof Meta) return b instanceof Meta && a.difference(b) === 0;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !equal(a[i], b[i])) return false;
  return true;
}

/** Orders arrays of scalars as a dictionary does. */
export function compare(a: Scalar[], b: Scalar[]): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return a.length - b.length;
}

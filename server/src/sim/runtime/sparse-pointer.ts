import type { BoundedPointer, Data } from './data';
import { requireSize, sizeOf } from './lists';
import { noteAllocation } from './memory';

/** Designates a list whose elements are made when they are first named. See `codegen/names/sparse-lists.ts`. */
export class SparsePointer implements BoundedPointer {
  deallocated = false;
  readonly isSparse = true;
  readonly further: readonly number[] = [];
  private list: (Data | undefined)[];
  private isWhole = false;

  constructor(
    private readonly element: Data,
    private readonly clone: (element: Data) => Data,
    readonly left: number,
    readonly right: number,
    readonly ascending: number,
    readonly length: number,
  ) {
    requireSize(length * sizeOf(element));
    this.list = new Array<Data | undefined>(length);
    noteAllocation();
  }

  get bounds(): number[] {
    return [this.left, this.right, this.ascending];
  }

  get value(): Data[] {
    if (!this.isWhole) for (let offset = 0; offset < this.length; offset++) this.having(offset);
    this.isWhole = true;
    return this.list as Data[];
  }

  set value(list: Data[]) {
    this.list = list;
    this.isWhole = true;
  }

  /** The list, of which only that element may be used. */
  having(offset: number): Data[] {
    if (this.list[offset] === undefined) {
      this.list[offset] = this.clone(this.element);
      noteAllocation();
    }
    return this.list as Data[];
  }
}

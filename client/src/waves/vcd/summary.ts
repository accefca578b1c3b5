import { metavalues, numericValue } from './format-value';
import { Trace } from './trace';

const BLOCK = 64;

/** What a run of changes comes to when they share one pixel. */
export interface Extent {
  metavalues: number;
  min: number;
  max: number;
}

/** Answers for any run of changes from blocks that are summed up once, so a frame costs little at any zoom. */
export class Summary {
  private readonly blocks: Extent[] = [];

  constructor(
    private readonly trace: Trace,
    /** How to read the values as numbers, if at all. */
    readonly reading: 'none' | 'signed' | 'unsigned',
  ) {}

  /** Over the changes `first` to `last`, inclusive. */
  extent(first: number, last: number): Extent {
    const extent = { metavalues: 0, min: Infinity, max: -Infinity };
    while (first <= last) {
      // The last change may still be replaced, so no block holds it.
      if (first % BLOCK === 0 && first + BLOCK <= last) {
        const block = (this.blocks[first / BLOCK] ??= this.extent(first, first + BLOCK - 1));
        include(extent, block.metavalues, block.min, block.max);
        first += BLOCK;
      } else {
        const value = this.reading === 'none' ? NaN : numericValue(this.trace, first, this.reading === 'signed');
        include(extent, metavalues(this.trace, first++), value, value);
      }
    }
    return extent;
  }
}

function include(extent: Extent, flags: number, min: number, max: number): void {
  extent.metavalues |= flags;
  if (min < extent.min && min > -Infinity) extent.min = min;
  if (max > extent.max && max < Infinity) extent.max = max;
}

/** One bit of a vector as a trace of its own, which keeps up as the vector's grows. */
export class BitTrace {
  private readonly trace = new Trace('bits', 1);
  private done = 0;

  constructor(
    private readonly vector: Trace,
    /** Counted from the right. */
    private readonly bit: number,
  ) {}

  current(): Trace {
    const digit = new Uint8Array(1);
    for (let index = Math.max(0, this.done - 1); index < this.vector.count; index++) {
      const first = this.vector.start(index);
      const at = this.vector.start(index + 1) - 1 - this.bit;
      digit[0] = this.vector.bytes[Math.max(first, at)];
      if (at < first && digit[0] === 0x31) digit[0] = 0x30;
      this.trace.add(this.vector.time(index), digit, 0, 1);
    }
    this.done = this.vector.count;
    return this.trace;
  }
}

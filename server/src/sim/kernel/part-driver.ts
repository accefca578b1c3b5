import type { Time } from '../runtime/time';
import { codeAt, spread, type Word } from '../runtime/words';
import type { Driver, Source } from './driver';
import type { Leaf, Net, Segment } from './net';
import { fromSegments, toSegment } from './segments';

/** Drives a tap, through the drivers of the nets that it shows. */
class PartDriver implements Source {
  private readonly segments: readonly Segment[];
  private readonly drivers: (Driver | undefined)[];

  constructor(
    private readonly tap: Net,
    readonly owner: object | undefined,
  ) {
    this.segments = tap.segments as readonly Segment[];
    this.drivers = this.segments.map(() => undefined);
  }

  /** Found when it is needed, as the owner may drive only some of the segments. */
  private driver(index: number): Driver {
    return (this.drivers[index] ??= this.segments[index].net.sourceOf(this.owner) as Driver);
  }

  drive(value: Leaf): void {
    this.drivePart(value as Word, -1);
  }

  drivePart(value: Word, mask: number): void {
    for (let i = 0; i < this.segments.length; i++) {
      const segment = this.segments[i];
      const part = ((mask & segment.mask) >>> segment.to) << segment.from;
      if (part === 0) continue;
      const placed = toSegment(this.tap, segment, value);
      if (segment.net.width === 0) this.driver(i).drive(placed);
      else this.driver(i).drivePart(placed, part);
    }
  }

  schedule(value: Leaf | undefined, mask: number, delay: Time, reject: Time): void {
    for (let i = 0; i < this.segments.length; i++) {
      const segment = this.segments[i];
      const part = ((mask & segment.mask) >>> segment.to) << segment.from;
      const placed = value === undefined ? undefined : toSegment(this.tap, segment, value);
      if (part !== 0) this.driver(i).schedule(placed, part, delay, reject);
    }
  }

  assume(value: Leaf, mask: number): void {
    this.segments.forEach((segment, i) => {
      const part = ((mask & segment.mask) >>> segment.to) << segment.from;
      if (part !== 0) this.driver(i).assume(toSegment(this.tap, segment, value), part);
    });
  }

  drivingValue(): Leaf {
    return fromSegments(this.tap, (net) => net.sourceOf(this.owner).drivingValue());
  }

  isConnected(): boolean {
    return this.segments.every(({ from, to, mask }, i) => (((this.driver(i).off >>> from) << to) & mask) === 0);
  }
}

/** For one element of a word, as each gate of a netlist drives. It keeps to hand what the general form looks up. */
class ElementDriver implements Source {
  private readonly bit: number;
  private readonly bias: number;

  constructor(
    private readonly word: Driver,
    private readonly from: number,
  ) {
    this.bit = 1 << from;
    this.bias = word.net.bias;
  }

  get owner(): object {
    return this.word.owner;
  }

  drive(value: Leaf): void {
    this.word.drivePart(this.placed(value), this.bit);
  }

  drivePart(value: Word, mask: number): void {
    if (mask & 1) this.drive(value);
  }

  schedule(value: Leaf | undefined, mask: number, delay: Time, reject: Time): void {
    if (mask & 1) this.word.schedule(value === undefined ? undefined : this.placed(value), this.bit, delay, reject);
  }

  assume(value: Leaf, mask: number): void {
    if (mask & 1) this.word.assume(this.placed(value), this.bit);
  }

  drivingValue(): Leaf {
    return codeAt(this.word.value as Word, this.from) ^ this.bias;
  }

  isConnected(): boolean {
    return (this.word.off & this.bit) === 0;
  }

  private placed(value: Leaf): Word {
    return spread((value as number) ^ this.bias, this.bit);
  }
}

/** It stands for the drivers that `owner` has of what a tap shows. */
export type TapDriver = PartDriver | ElementDriver;

export function partDriverOf(tap: Net, owner: object | undefined): TapDriver {
  const [segment] = tap.segments as readonly Segment[];
  const isElement = tap.width === 0 && segment?.net.width > 0 && segment.net.isDrivenBy(owner);
  return isElement
    ? new ElementDriver(segment.net.sourceOf(owner) as Driver, segment.from)
    : new PartDriver(tap, owner);
}

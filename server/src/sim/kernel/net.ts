import type { Scalar } from '../../semantics';
import type { Location } from '../../syntax';
import type { Data } from '../runtime/data';
import { fail, LimitError } from '../runtime/errors';
import { ANY_VALUE, unboxed } from '../runtime/layout';
import type { Time } from '../runtime/time';
import { codeAt, difference, maskOf, merge, move, spread, type Word } from '../runtime/words';
import type { ClockEdge } from './clock';
import { Driver, type Drivable, type Source } from './driver';
import type { Kernel } from './kernel';
import { partDriverOf, type TapDriver } from './part-driver';
import { ANY_LEVEL, type Process, type Subscription } from './process';
import type { Propagator } from './propagation';
import { NO_READER } from './readers';
import { Wiring } from './wiring';

/** What a net holds. */
export type Leaf = Scalar | Word;

/** The declared signal that a net belongs to, for messages. */
export interface NetOwner {
  readonly path: string;
  readonly location: Location;
}

/** Of one signal. A net takes about 300 bytes with its driver. */
const MAX_NETS = 2 ** 22;

export function requireFewNets(count: number, signal: NetOwner): void {
  if (count <= MAX_NETS) return;
  const limit = `the limit is ${MAX_NETS} scalars or words of 32 bits`;
  throw new LimitError(`signal ${signal.path} is too large to be held word by word: ${limit}`, signal.location);
}

/** Bits of a net that a tap shows: `mask` is in the tap's own numbering, where they start at bit `to`. */
export interface Segment {
  readonly net: Net;
  readonly from: number;
  readonly to: number;
  readonly mask: number;
}

const FEW_SUBSCRIPTIONS = 8;
const EVENTS_PER_SWEEP = 64;

/** Who hears of a net's changes, other than the processes that are sensitive to all its events. */
class Fanout {
  /** Of a clock. */
  rising: ClockEdge | undefined = undefined;
  falling: ClockEdge | undefined = undefined;
  readonly subscriptions: Subscription[] = [];
  readonly listeners: Propagator[] = [];
  /** The taps of single elements, by bit. */
  elements: (Net | undefined)[] | undefined = undefined;
  elementMask = 0;
  readonly slices: { readonly tap: Net; readonly from: number; readonly to: number; readonly mask: number }[] = [];
  private events = 0;

  /** Drops the processes that have gone on to wait for something else, so that they do not cost each event of a clock. */
  sweepAtTimes(net: Net): void {
    if (++this.events < EVENTS_PER_SWEEP) return;
    this.events = 0;
    const { subscriptions } = this;
    let kept = 0;
    for (const subscription of subscriptions) {
      if (subscription.tree === net && subscription.turn !== subscription.process.turn) subscription.listed = false;
      else subscriptions[kept++] = subscription;
    }
    subscriptions.length = kept;
  }
}

const NO_SAMPLERS: Process[] = [];
const NO_SOURCES: Driver[] = [];

/**
 * A scalar signal, or up to 32 elements of a packed one. A tap is a net that shows a part of one or two others, and is
 * made where a part is connected, waited on or asked for its attributes. Masks select a word's elements; a scalar's is 1.
 */
export class Net implements Drivable {
  // What an update touches comes first, so that it lies in few lines of the processor's cache.
  /** The effective value. */
  value: Leaf = ANY_VALUE;
  /** The value before the last event. */
  last: Leaf = ANY_VALUE;
  eventCycle = 0;
  /** 0 for a scalar. */
  readonly width: number = 0;
  /** Absent while the effective value is just what the drivers give, each to its own elements. */
  wiring: Wiring | undefined = undefined;
  /** The composite value that holds a copy of its own. */
  mirror: Data[] | undefined = undefined;
  /** The processes that are sensitive to all its events, as a list of `Readers`. */
  private readers = NO_READER;
  /** The clocked processes that an event arms. */
  samplers = NO_SAMPLERS;
  fanout: Fanout | undefined = undefined;
  /** Something may ask whether it is active, so its drivers keep the transactions that change nothing. */
  observed = false;
  readonly mask: number = 1;
  mirrorIndex = 0;
  readonly signal: NetOwner;
  /** Of a packed type or its element: a position xor this is its code. */
  readonly bias: number;
  /** Of a tap. */
  readonly segments: readonly Segment[] | undefined;
  eventTime: Time | undefined = undefined;
  /** Kept only while the kernel observes activity. */
  activeCycle = 0;
  activeTime: Time | undefined = undefined;
  /** The elements that were active then. */
  activeMask = 0;
  /** Most nets have one source, and the list of them is made only if it is asked for. */
  private lastSource: Driver | undefined = undefined;
  private allSources: Driver[] | undefined = undefined;
  private partDriver: TapDriver | undefined = undefined;

  constructor(
    readonly kernel: Kernel,
    signal: NetOwner,
    value: Leaf,
    width: number,
    bias: number,
    segments: readonly Segment[] | undefined,
  ) {
    this.value = this.last = value;
    this.width = unboxed(width);
    this.mask = width === 0 ? 1 : maskOf(width);
    this.signal = signal;
    this.bias = bias;
    this.segments = segments;
  }

  needFanout(): Fanout {
    return (this.fanout ??= new Fanout());
  }

  needWiring(): Wiring {
    return (this.wiring ??= new Wiring(this));
  }

  get sources(): readonly Driver[] {
    return this.lastSource === undefined ? NO_SOURCES : (this.allSources ??= [this.lastSource]);
  }

  get hasSeveralSources(): boolean {
    return this.allSources !== undefined && this.allSources.length > 1;
  }

  isDrivenBy(owner: object | undefined): boolean {
    if (owner === undefined) return false;
    return this.lastSource?.owner === owner || !!this.allSources?.some((source) => source.owner === owner);
  }

  addReader(process: Process): void {
    this.readers = this.kernel.readers.with(this.readers, this.kernel.numberOf(process));
  }

  addSampler(process: Process): void {
    if (this.samplers === NO_SAMPLERS) this.samplers = [process];
    else if (this.samplers[this.samplers.length - 1] !== process) this.samplers.push(process);
  }

  /** The driver that a process or a port has for this net, which is no tap. It starts with no elements. */
  needDriver(owner: object): Driver {
    // An owner's drivers are all made at one go.
    const last = this.lastSource;
    if (last?.owner === owner) return last;
    const driver = (this.lastSource = new Driver(this, owner));
    if (last) (this.allSources ??= [last]).push(driver);
    return driver;
  }

  sourceOf(owner: object | undefined): Source {
    const last = this.lastSource;
    if (last !== undefined && last.owner === owner) return last;
    if (this.segments !== undefined) {
      if (this.partDriver === undefined || this.partDriver.owner !== owner) this.partDriver = partDriverOf(this, owner);
      return this.partDriver;
    }
    const sources = this.sources;
    for (let i = sources.length - 1; i >= 0; i--) if (sources[i].owner === owner) return sources[i];
    return fail(`the process has no driver for signal ${this.signal.path}`);
  }

  /** The driver of a process that is known to have one. Else the net, which finds that of whichever process is running. */
  drivableBy(process: Process | undefined): Drivable {
    return (this.segments?.[0]?.net ?? this).isDrivenBy(process) ? this.sourceOf(process) : this;
  }

  drive(value: Leaf): void {
    this.sourceOf(this.kernel.current).drive(value);
  }

  drivePart(value: Word, mask: number): void {
    this.sourceOf(this.kernel.current).drivePart(value, mask);
  }

  schedule(value: Leaf | undefined, mask: number, delay: Time, reject: Time): void {
    this.sourceOf(this.kernel.current).schedule(value, mask, delay, reject);
  }

  /** A scalar counts as a word of one element. */
  asWord(value: Leaf): Word {
    return this.width === 0 ? spread((value as number) ^ this.bias, 1) : (value as Word);
  }

  /** `into` with the elements of the mask taken from `value`. */
  merged(into: Leaf, value: Leaf, mask: number): Leaf {
    return mask === this.mask ? value : merge(into as Word, value as Word, mask);
  }

  /** The elements of the mask are active, with this effective value. Others may follow in the same cycle. */
  update(value: Leaf, mask: number): void {
    const kernel = this.kernel;
    const old = this.value;
    let changed: number;
    // Each kind of value has its own comparison, which V8 can then specialise.
    if (this.width === 0) changed = old === value ? 0 : 1;
    else if (typeof old === 'number' && typeof value === 'number') {
      changed = (old ^ value) & mask;
      value = old ^ changed;
    } else {
      if (mask !== this.mask) value = merge(old as Word, value as Word, mask);
      changed = difference(old as Word, value as Word);
    }
    if (changed !== 0) {
      this.value = value;
      if (this.mirror !== undefined) this.mirror[this.mirrorIndex] = value;
      if (this.eventCycle !== kernel.cycle) {
        this.eventCycle = kernel.cycle;
        if (kernel.observesEventTimes === true) this.eventTime = kernel.now;
        this.last = old;
        const { readers, samplers } = this;
        if (readers !== NO_READER) kernel.wakeReaders(readers);
        for (let i = 0; i < samplers.length; i++) samplers[i].arm();
        if (this.fanout !== undefined) this.wakeWaiters(this.fanout);
      }
    }
    if (kernel.observesActivity === true) {
      this.activeMask = this.activeCycle === kernel.cycle ? this.activeMask | mask : mask;
      this.activeCycle = kernel.cycle;
      this.activeTime = kernel.now;
      changed = mask;
    }
    if (changed !== 0 && this.fanout !== undefined) this.spread(this.fanout, changed);
  }

  private wakeWaiters(fanout: Fanout): void {
    const { rising, falling, subscriptions } = fanout;
    if (subscriptions.length > FEW_SUBSCRIPTIONS) fanout.sweepAtTimes(this);
    const kernel = this.kernel;
    if (rising !== undefined && ((this.value as number) & 1) === 1) kernel.fireLater(rising);
    if (falling !== undefined && ((this.value as number) & 1) === 0) kernel.fireLater(falling);
    for (let i = 0; i < subscriptions.length; i++) {
      const { process, turn, level } = subscriptions[i];
      if (process.turn === turn && (level === ANY_LEVEL || level === ((this.value as number) & 1)))
        kernel.wakeWaiter(process);
    }
  }

  private spread(fanout: Fanout, changed: number): void {
    // Only a logic value has taps, and only that has a form as a word.
    const value = fanout.slices.length > 0 ? this.asWord(this.value) : (this.value as Word);
    for (let bits = changed & fanout.elementMask; bits !== 0; bits &= bits - 1) {
      const bit = 31 - Math.clz32(bits & -bits);
      ((fanout.elements as Net[])[bit] as Net).update(codeAt(value, bit) ^ this.bias, 1);
    }
    const { slices, listeners } = fanout;
    for (let i = 0; i < slices.length; i++) {
      const { tap, from, to, mask } = slices[i];
      const part = ((changed >>> from) << to) & mask;
      if (part !== 0) tap.update(move(value, from, to, mask), part);
    }
    for (let i = 0; i < listeners.length; i++) this.kernel.propagators.add(listeners[i]);
  }
}

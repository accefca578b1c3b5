import { fail } from '../runtime/errors';
import { ANY_NUMBER, ANY_VALUE } from '../runtime/layout';
import { noteAllocation } from '../runtime/memory';
import { subtractLong } from '../runtime/scalars';
import type { Time } from '../runtime/time';
import { difference, merge, type Word } from '../runtime/words';
import type { Kernel } from './kernel';
import type { Leaf, Net } from './net';
import type { Slot, Timed } from './timeline';

/** What a signal assignment acts on: a driver, or a net, which finds the driver of the running process. */
export interface Drivable {
  /** With no delay. */
  drive(value: Leaf): void;
  drivePart(value: Word, mask: number): void;
  /** No value is a null transaction. Transport delay has a `reject` of 0. */
  schedule(value: Leaf | undefined, mask: number, delay: Time, reject: Time): void;
}

export interface Source extends Drivable {
  /** Takes a value within the update of signals, as a port does. */
  assume(value: Leaf, mask: number): void;
  drivingValue(): Leaf;
  isConnected(): boolean;
}

export function timeOfTransaction(kernel: Kernel, delay: Time): Time {
  if (delay < 0) fail('the delay of a signal assignment is negative');
  return kernel.after(delay) ?? fail("the time of a transaction is past time'high");
}

class Transaction {
  time: Time = ANY_NUMBER;
  value: Leaf | undefined = undefined;
  earlier: Transaction | undefined = undefined;
  later: Transaction | undefined = undefined;
  /** All earlier ones of its elements are known to have its value. */
  steady = false;

  constructor(
    time: Time,
    value: Leaf | undefined,
    public mask: number,
  ) {
    this.time = time;
    this.value = value;
    noteAllocation();
  }
}

/** One source of a net. Each element of a word has a waveform of its own: a transaction's mask says whose it is. */
export class Driver implements Source, Timed {
  /** The elements that it drives. */
  mask = 0;
  value: Leaf = ANY_VALUE;
  /** The value after the next delta cycle, which is `value` where nothing is pending. */
  next: Leaf = ANY_VALUE;
  /** The elements that have a transaction for the next delta cycle. */
  pending = 0;
  /** The elements that are disconnected, now and after the next delta cycle. */
  off = 0;
  private nextOff = 0;
  private queued = false;
  slot: Slot | undefined = undefined;
  /**
   * Most waveforms are one transaction for all its elements. That needs no object: this is its value, its slot has its
   * time, and `first` is absent.
   */
  private lone: Leaf = ANY_VALUE;
  /**
   * Its last transaction only repeats the value before it. That can show only in the time at which the simulation ends, so
   * it is kept off the timeline until then, or until a transaction follows that does not simply replace it.
   */
  private isIdle = false;
  private idleTime = ANY_NUMBER;
  private hasIdled = false;
  private first: Transaction | undefined = undefined;
  private final: Transaction | undefined = undefined;
  /** One that is over. */
  private spare: Transaction | undefined = undefined;
  private readonly kernel: Kernel;
  /** The net's mask. */
  private readonly full: number;

  constructor(
    readonly net: Net,
    /** A process, or what stands for a port. */
    readonly owner: object,
  ) {
    this.value = this.next = net.value;
    this.kernel = net.kernel;
    this.full = net.mask;
  }

  /** Adds elements, with their initial value. */
  claim(value: Leaf, mask: number): void {
    this.mask |= mask;
    const { net } = this;
    // The others are kept at '0', as a 'U' among them would make each value that it ever takes an object.
    this.value = this.next = net.merged(0, net.merged(this.value, value, mask), this.mask);
    if (net.wiring !== undefined || (this.differing(this.value, net.value) & mask) !== 0) this.pend(mask);
  }

  drive(value: Leaf): void {
    if (!this.isSimple()) this.schedule(value, this.net.mask, 0, 0);
    else if (this.net.observed) {
      this.next = value;
      this.pend(this.full);
    } else if (value !== this.next) this.put(value);
  }

  /** For generated code that knows the driver to have no waveform and not to be observed, and the value not to be `next`. */
  put(value: Leaf): void {
    // Equal words with metavalues are seldom one object.
    if (typeof value === 'object' && difference(value, this.next as Word) === 0) return;
    this.next = value;
    this.pend(this.full);
  }

  drivePart(value: Word, mask: number): void {
    if (!this.isSimple()) return this.schedule(value, mask, 0, 0);
    const old = this.next as Word;
    if (typeof old === 'number' && typeof value === 'number') {
      const changed = (old ^ value) & mask;
      // In a loop over the elements the first test soon stays false, where the second is hard to predict.
      if (this.queued === false && changed === 0 && !this.net.observed) return;
      this.next = old ^ changed;
    } else if ((difference(old, value) & mask) !== 0) this.next = merge(old, value, mask);
    else if (!this.net.observed) return;
    this.pend(mask);
  }

  schedule(value: Leaf | undefined, mask: number, delay: Time, reject: Time): void {
    const isPlain = mask === this.mask && this.first === undefined && (this.pending | this.off) === 0;
    if (isPlain && value !== undefined && typeof delay === 'number' && this.scheduleAlone(value, delay, reject)) return;
    const time = timeOfTransaction(this.kernel, delay);
    this.spellOut();
    const { final } = this;
    // As the later elements of a waveform do, it disturbs nothing.
    if (reject === 0 && final !== undefined && final.time < time)
      this.insertAfter(final, this.transaction(time, value, mask));
    else this.amend(value, mask, time, reject);
  }

  /** As a gate does. Gives false, and changes nothing, unless a lone and an idle transaction can stand for the result. */
  private scheduleAlone(value: Leaf, delay: number, reject: Time): boolean {
    const { kernel, slot, mask } = this;
    const { now, timeline } = kernel;
    if (typeof now !== 'number' || delay <= 0 || this.net.observed === true) return false;
    const time = now + delay;
    if (time > Number.MAX_SAFE_INTEGER) return false;
    if (slot !== undefined && slot.time < time) {
      const differing = this.differing(this.lone, value) & mask;
      if (differing === 0) return this.idleAt(time);
      if (differing !== mask || reject !== delay) return false;
    }
    if ((this.differing(this.value, value) & mask) === 0) {
      if (slot !== undefined) timeline.cancel(this);
      return this.idleAt(time);
    }
    this.isIdle = false;
    this.lone = value;
    timeline.setAfter(this, delay, time);
    return true;
  }

  private idleAt(time: number): true {
    this.idleTime = time;
    if (this.hasIdled === false) this.kernel.idleDrivers.push(this);
    return (this.isIdle = this.hasIdled = true);
  }

  /** Makes objects of its lone and its idle transaction, and puts that on the timeline unless it is over. */
  spellOut(): void {
    const { slot, mask } = this;
    if (this.first !== undefined) return;
    if (slot !== undefined) this.insertAfter(undefined, this.transaction(slot.time, this.lone, mask));
    if (this.isIdle === false) return;
    this.isIdle = false;
    if (this.idleTime <= this.kernel.now) return;
    this.insertAfter(this.final, this.transaction(this.idleTime, slot === undefined ? this.value : this.lone, mask));
    this.arm();
  }

  /** The first of its transactions after the next delta cycle. */
  get waveform(): Transaction | undefined {
    const { first, slot } = this;
    return first ?? (slot && new Transaction(slot.time, this.lone, this.mask));
  }

  /** It has no waveform, and no element is disconnected. */
  private isSimple(): boolean {
    return this.slot === undefined && this.isIdle === false && this.nextOff === 0;
  }

  /** Adds a transaction to those that it may have. */
  private amend(value: Leaf | undefined, mask: number, time: Time, reject: Time): void {
    const first = this.first;
    const before = first === undefined && this.pending === 0 ? undefined : this.preempt(value, mask, time, reject);
    if (time === this.kernel.now) {
      if (value !== undefined) this.next = this.net.merged(this.next, value, mask);
      this.nextOff = value === undefined ? this.nextOff | mask : this.nextOff & ~mask;
      this.pend(mask);
    } else {
      const added = this.transaction(time, value, mask);
      added.steady = reject !== 0 && subtractLong(time, reject) <= this.kernel.now;
      this.insertAfter(before, added);
    }
    if (this.first !== undefined || first !== undefined) this.arm();
  }

  matureDelta(): void {
    const mask = this.pending;
    this.queued = false;
    if (mask === 0) return;
    this.pending = 0;
    this.value = this.next;
    this.off = this.nextOff;
    this.publish(mask);
  }

  expire(): void {
    if (this.first !== undefined) return this.expireFirst();
    this.value = this.next = this.net.merged(this.value, this.lone, this.mask);
    this.publish(this.mask);
  }

  private expireFirst(): void {
    let active = 0;
    let transaction = this.first as Transaction | undefined;
    for (; transaction !== undefined && transaction.time === this.kernel.now; transaction = transaction.later) {
      const { value, mask } = transaction;
      active |= mask;
      this.spare = transaction;
      if (value === undefined) this.off |= mask;
      else {
        this.off &= ~mask;
        this.value = this.net.merged(this.value, value, mask);
      }
    }
    this.next = this.value;
    this.nextOff = this.off;
    this.first = transaction;
    if (transaction === undefined) this.final = undefined;
    else {
      transaction.earlier = undefined;
      this.arm();
    }
    this.publish(active);
  }

  assume(value: Leaf, mask: number): void {
    this.value = this.next = this.net.merged(this.value, value, mask);
    this.publish(mask);
  }

  drivingValue(): Leaf {
    return this.value;
  }

  isConnected(): boolean {
    return this.off === 0;
  }

  private transaction(time: Time, value: Leaf | undefined, mask: number): Transaction {
    const { spare } = this;
    if (spare === undefined) return new Transaction(time, value, mask);
    this.spare = undefined;
    spare.time = time;
    spare.value = value;
    spare.mask = mask;
    spare.steady = false;
    return spare;
  }

  private publish(mask: number): void {
    const net = this.net;
    if (net.wiring === undefined) net.update(this.value, mask);
    else net.wiring.sourceActive(this, mask);
  }

  private pend(mask: number): void {
    this.pending |= mask;
    if (this.queued === true) return;
    this.queued = true;
    this.kernel.activate(this);
  }

  private arm(): void {
    if (this.first === undefined) this.kernel.timeline.cancel(this);
    else this.kernel.timeline.set(this, this.first.time);
  }

  /** Deletes what a new transaction overrides or rejects, and gives the transaction that it goes after. */
  private preempt(value: Leaf | undefined, mask: number, time: Time, reject: Time): Transaction | undefined {
    let old = this.final;
    let before: Transaction | undefined;
    for (; old !== undefined && old.time >= time; old = old.earlier) this.clear(old, mask);
    const start = reject === 0 ? time : subtractLong(time, reject);
    // An old transaction in the rejection window stays only in an unbroken run of the new value.
    let rejected = 0;
    for (; old !== undefined && old.time >= start; old = old.earlier) {
      rejected |= this.differing(old.value, value) & old.mask & mask;
      this.clear(old, rejected);
      if (old.mask !== 0) before ??= old;
      if (old.steady && rejected === 0 && (mask & ~old.mask) === 0) break;
    }
    if (this.pending !== 0 && start <= this.kernel.now && time !== this.kernel.now) {
      const differing = value === undefined ? ~this.nextOff : this.differing(this.next, value) | this.nextOff;
      rejected = (rejected | (differing & mask)) & this.pending;
      if (rejected !== 0) this.next = this.net.merged(this.next, this.value, rejected);
      this.nextOff ^= (this.nextOff ^ this.off) & rejected;
      this.pending &= ~rejected;
    }
    return before ?? old;
  }

  private differing(a: Leaf | undefined, b: Leaf | undefined): number {
    if (a === b) return 0;
    return a === undefined || b === undefined || this.net.width === 0 ? -1 : difference(a as Word, b as Word);
  }

  private clear(transaction: Transaction, mask: number): void {
    transaction.mask &= ~mask;
    if (transaction.mask !== 0) return;
    const { earlier, later } = (this.spare = transaction);
    if (earlier === undefined) this.first = later;
    else earlier.later = later;
    if (later === undefined) this.final = earlier;
    else later.earlier = earlier;
  }

  private insertAfter(earlier: Transaction | undefined, transaction: Transaction): void {
    const later = earlier === undefined ? this.first : earlier.later;
    transaction.earlier = earlier;
    transaction.later = later;
    if (earlier === undefined) this.first = transaction;
    else earlier.later = transaction;
    if (later === undefined) this.final = transaction;
    else later.earlier = transaction;
  }
}

import { ANY_NUMBER } from '../runtime/layout';
import type { Time } from '../runtime/time';
import { FarFuture } from './far-future';

/** What can be due at a time: a driver's next transaction, a timeout, an implicit signal. It is due at one time at most. */
export interface Timed {
  slot: Slot | undefined;
  expire(): void;
}

/** All that is due at one time. A cancelled item stays in the list, and is known by its `slot`. */
export class Slot {
  time: Time = ANY_NUMBER;
  readonly items: Timed[] = [];
  count = 0;
  live = 0;
  /** While it is not in use. */
  nextSpare: Slot | undefined = undefined;

  get rank(): Time {
    return this.time;
  }
}

const MAX_NEAR_SLOTS = 128;
const RECENT_BITS = 6;
const HASH_FACTOR = 0x9e3779b1 | 0;

/** The future. Most designs have many equal delays and few distinct ones, so a short sorted list beats a heap. */
export class Timeline {
  /** Absent only if nothing is due at all. */
  earliest: Slot | undefined = undefined;
  /** Those after it, the latest first. */
  private readonly slots: Slot[] = [];
  private far: FarFuture | undefined = undefined;
  /** What is due from then on is in `far`. */
  private horizon: Time = Infinity;
  private spare: Slot | undefined = undefined;
  /** The slot that each delay has led to last, by its hash. It may be over, or in use for another time. */
  private readonly recent = new Array<Slot>(1 << RECENT_BITS).fill(new Slot());

  isDue(now: Time): boolean {
    return this.earliest !== undefined && this.earliest.time === now;
  }

  set(item: Timed, time: Time): void {
    if (item.slot !== undefined) {
      if (item.slot.time === time) return;
      this.cancel(item);
    }
    let slot = this.earliest;
    if (slot === undefined) slot = this.earliest = this.newSlot(time);
    else if (slot.time !== time) slot = this.otherSlot(slot, time);
    slot.items[slot.count++] = item;
    slot.live++;
    item.slot = slot;
  }

  /** As `set`, for a time that is a delay after now. The gates of a netlist ask for the same few again and again. */
  setAfter(item: Timed, delay: number, time: number): void {
    const index = Math.imul(delay, HASH_FACTOR) >>> (32 - RECENT_BITS);
    const slot = this.recent[index];
    if (slot.time !== time || slot.live === 0 || item.slot === slot) {
      this.set(item, time);
      this.recent[index] = item.slot as Slot;
      return;
    }
    if (item.slot !== undefined) this.cancel(item);
    slot.items[slot.count++] = item;
    slot.live++;
    item.slot = slot;
  }

  cancel(item: Timed): void {
    const slot = item.slot;
    if (slot === undefined) return;
    item.slot = undefined;
    if (--slot.live > 0) return;
    if (slot === this.earliest) return this.recycle(this.takeEarliest());
    if (slot.time >= this.horizon) return this.far?.drop(slot);
    const slots = this.slots;
    const index = this.search(slot.time);
    // The slot that is expiring has left the list already.
    if (slots[index] !== slot) return;
    for (let i = index + 1; i < slots.length; i++) slots[i - 1] = slots[i];
    slots.pop();
    this.recycle(slot);
  }

  /** Lets all that is due at the earliest time expire. */
  expireNext(): void {
    const slot = this.takeEarliest();
    for (let i = 0; i < slot.count; i++) {
      const item = slot.items[i];
      if (item.slot !== slot) continue;
      item.slot = undefined;
      item.expire();
    }
    this.recycle(slot);
  }

  private takeEarliest(): Slot {
    const slot = this.earliest as Slot;
    if (this.far !== undefined && this.slots.length === 0) this.refill(this.far);
    this.earliest = this.slots.length > 0 ? this.slots.pop() : undefined;
    return slot;
  }

  private otherSlot(earliest: Slot, time: Time): Slot {
    if (this.slots.length >= MAX_NEAR_SLOTS) this.spill();
    if (time > earliest.time) return time < this.horizon ? this.nearSlot(time) : this.farSlot(time);
    this.slots.push(earliest);
    return (this.earliest = this.newSlot(time));
  }

  private nearSlot(time: Time): Slot {
    const slots = this.slots;
    const index = this.search(time);
    if (index < slots.length && slots[index].time === time) return slots[index];
    const slot = this.newSlot(time);
    for (let i = slots.push(slot) - 1; i > index; i--) slots[i] = slots[i - 1];
    return (slots[index] = slot);
  }

  private farSlot(time: Time): Slot {
    const far = this.far as FarFuture;
    let slot = far.at(time);
    if (slot === undefined) far.add((slot = this.newSlot(time)));
    return slot;
  }

  private newSlot(time: Time): Slot {
    const slot = this.spare ?? new Slot();
    this.spare = slot.nextSpare;
    slot.time = time;
    return slot;
  }

  private spill(): void {
    const far = (this.far ??= new FarFuture());
    for (const slot of this.slots.splice(0, MAX_NEAR_SLOTS / 2)) {
      far.add(slot);
      this.horizon = slot.time;
    }
  }

  private refill(far: FarFuture): void {
    const { slots } = this;
    for (let slot = far.take(); slot !== undefined; slot = slots.length < MAX_NEAR_SLOTS / 4 ? far.take() : undefined)
      slots.push(slot);
    slots.reverse();
    const next = far.take();
    this.horizon = next?.time ?? Infinity;
    if (next) far.add(next);
    else this.far = undefined;
  }

  private recycle(slot: Slot): void {
    slot.count = slot.live = 0;
    slot.nextSpare = this.spare;
    this.spare = slot;
  }

  /** The first index whose time is not later. */
  private search(time: Time): number {
    let low = 0;
    let high = this.slots.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.slots[middle].time > time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

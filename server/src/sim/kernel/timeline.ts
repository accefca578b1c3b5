import type { Time } from '../options';

/** What can be due at a time: a driver's next transaction, a timeout, an implicit signal. It is due at one time at most. */
export interface Timed {
  slot: Slot | undefined;
  expire(): void;
}

/** All that is due at one time. A cancelled item stays in the list, and is known by its `slot`. */
export class Slot {
  time: Time = 0;
  readonly items: Timed[] = [];
  count = 0;
  live = 0;
}

/** The future. Designs have many equal delays and few distinct ones, so a short sorted list beats a heap. */
export class Timeline {
  /** The latest first. */
  private readonly slots: Slot[] = [];
  private readonly spare: Slot[] = [];

  get nextTime(): Time | undefined {
    return this.slots.length > 0 ? this.slots[this.slots.length - 1].time : undefined;
  }

  isDue(now: Time): boolean {
    return this.slots.length > 0 && this.slots[this.slots.length - 1].time === now;
  }

  set(item: Timed, time: Time): void {
    if (item.slot !== undefined) {
      if (item.slot.time === time) return;
      this.cancel(item);
    }
    const slots = this.slots;
    const index = this.search(time);
    let slot: Slot;
    if (index < slots.length && slots[index].time === time) slot = slots[index];
    else {
      slot = this.spare.pop() ?? new Slot();
      slot.time = time;
      let i = slots.push(slot) - 1;
      for (; i > index; i--) slots[i] = slots[i - 1];
      slots[index] = slot;
    }
    slot.items[slot.count++] = item;
    slot.live++;
    item.slot = slot;
  }

  cancel(item: Timed): void {
    const slot = item.slot;
    if (slot === undefined) return;
    item.slot = undefined;
    if (--slot.live > 0) return;
    const slots = this.slots;
    const index = this.search(slot.time);
    // The slot that is expiring has left the list already.
    if (slots[index] !== slot) return;
    for (let i = index + 1; i < slots.length; i++) slots[i - 1] = slots[i];
    slots.pop();
    this.recycle(slot);
  }

  /** Lets all that is due at `nextTime` expire. */
  expireNext(): void {
    const slot = this.slots.pop() as Slot;
    for (let i = 0; i < slot.count; i++) {
      const item = slot.items[i];
      if (item.slot !== slot) continue;
      item.slot = undefined;
      item.expire();
    }
    this.recycle(slot);
  }

  private recycle(slot: Slot): void {
    slot.count = slot.live = 0;
    this.spare.push(slot);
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

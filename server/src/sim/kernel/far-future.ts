import type { Time } from '../runtime/time';
import { Heap } from './heap';
import type { Slot } from './timeline';

/** The slots that the timeline has no room for. One that is cancelled stays in the heap until they are many. */
export class FarFuture {
  private heap = new Heap<Slot>();
  private readonly live = new Map<Time, Slot>();

  at(time: Time): Slot | undefined {
    return this.live.get(time);
  }

  add(slot: Slot): void {
    this.live.set(slot.time, slot);
    this.heap.add(slot);
  }

  /** Its last item has been cancelled. */
  drop(slot: Slot): void {
    this.live.delete(slot.time);
    if (this.heap.size <= 2 * this.live.size) return;
    this.heap = new Heap();
    for (const other of this.live.values()) this.heap.add(other);
  }

  /** Removes the earliest slot that is live. */
  take(): Slot | undefined {
    while (this.heap.size > 0) {
      const slot = this.heap.take();
      if (slot.live === 0) continue;
      this.live.delete(slot.time);
      return slot;
    }
    return undefined;
  }
}

/** A step in the update of signals that depends on other signals: a port that is not collapsed, or an implicit signal. */
export interface Propagator {
  /** The lowest runs first. Those that compute driving values are negative. */
  readonly rank: number;
  queued: boolean;
  run(): void;
}

/** A binary heap by rank. */
export class PropagatorQueue {
  private readonly heap: Propagator[] = [];

  get isEmpty(): boolean {
    return this.heap.length === 0;
  }

  add(propagator: Propagator): void {
    if (propagator.queued === true) return;
    propagator.queued = true;
    const heap = this.heap;
    let index = heap.push(propagator) - 1;
    for (let parent = (index - 1) >> 1; index > 0 && heap[parent].rank > propagator.rank; parent = (index - 1) >> 1) {
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = propagator;
  }

  /** Runs those below a rank, also the ones that are added meanwhile. */
  runBelow(rank: number): void {
    while (this.heap.length > 0 && this.heap[0].rank < rank) {
      const propagator = this.take();
      propagator.queued = false;
      propagator.run();
    }
  }

  private take(): Propagator {
    const heap = this.heap;
    const first = heap[0];
    const last = heap.pop() as Propagator;
    if (heap.length === 0) return first;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].rank < heap[child].rank) child++;
      if (heap[child].rank >= last.rank) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return first;
  }
}

import { Heap } from './heap';

/** A step in the update of signals that depends on other signals: a port that is not collapsed, or an implicit signal. */
export interface Propagator {
  /** The lowest runs first. Those that compute driving values are negative. */
  readonly rank: number;
  queued: boolean;
  run(): void;
}

export class PropagatorQueue {
  private readonly heap = new Heap<Propagator>();

  get isEmpty(): boolean {
    return this.heap.size === 0;
  }

  add(propagator: Propagator): void {
    if (propagator.queued === true) return;
    propagator.queued = true;
    this.heap.add(propagator);
  }

  /** Runs those below a rank, also the ones that are added meanwhile. */
  runBelow(rank: number): void {
    const { heap } = this;
    while (heap.size > 0 && heap.first.rank < rank) {
      const propagator = heap.take();
      propagator.queued = false;
      propagator.run();
    }
  }
}

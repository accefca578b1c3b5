import type { Kernel } from './kernel';
import type { Net } from './net';
import type { Process } from './process';

/**
 * The processes that act on one edge of a STD_ULOGIC clock. Most of a design is idle in most cycles, and a process
 * that sees the same inputs and variables as on the last edge would only drive the same values again. So an edge wakes
 * just the processes that are armed: by an event on an input, or by having done more than drive signals.
 */
export class ClockEdge {
  /** The ranks of those whose effects are not all known. */
  readonly always: number[] = [];
  /** Those that run only while they are armed. */
  readonly skipping: Process[] = [];
  /** Those of the other edge whose asynchronous branches have had an effect, which this edge must repeat. */
  readonly once = new Set<Process>();
  private readonly armed: Process[] = [];
  private count = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly clock: Net,
  ) {}

  add(process: Process): void {
    this.armed[this.count++] = process;
  }

  /** Called after all signals are updated, as an input may change in the cycle of the edge. */
  fire(): void {
    const { kernel, always, once, armed } = this;
    for (let i = 0; i < always.length; i++) kernel.wake(always[i]);
    if (once.size > 0) {
      for (const process of once) kernel.wake(process.rank);
      once.clear();
    }
    // Only from '0' to '1' and back is it certain that every form of the test for an edge holds. On any other event,
    // and on the edge after it, a process may take another branch or read another level of the clock.
    const clean = (this.clock.value as number) >> 1 === 1 && (this.clock.last as number) >> 1 === 1;
    if (!clean) for (const process of this.skipping) process.arm();
    for (let i = 0; i < this.count; i++) {
      armed[i].armed = !clean;
      kernel.wake(armed[i].rank);
    }
    if (clean) this.count = 0;
  }
}

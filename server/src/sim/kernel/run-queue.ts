import type { Process } from './process';

/** Up to so many processes are put in order by insertion. */
const FEW = 12;

interface Runner {
  current: Process | undefined;
}

/**
 * The processes that have been woken. Their order does not depend on what woke them first, so no optimisation can change
 * who wins a race for a shared variable or whose report comes first. It is close to NVC's, as real testbenches have such
 * races: those whose timeouts have run out, those with sensitivity lists as they were elaborated, and then the others.
 * Among those in wait statements, the one that has waited longest goes first.
 */
export class RunQueue {
  /** A bit for each process with a sensitivity list. */
  private readonly words: Int32Array;
  /** A bit for each word that has one set, so that a large design that is mostly idle is not searched. */
  private readonly groups: Int32Array;
  /** What each runs from its second time on. A process itself would be one more miss of the processor's cache. */
  private readonly runs: readonly (() => void)[];
  private hasBits = false;
  private waiters: Process[] = [];
  private count = 0;

  constructor(private readonly processes: readonly Process[]) {
    this.runs = processes.map(({ run }) => run);
    this.words = new Int32Array(Math.ceil(processes.length / 32));
    this.groups = new Int32Array(Math.ceil(this.words.length / 32));
  }

  addSensitive(rank: number): void {
    this.words[rank >> 5] |= 1 << rank;
    this.groups[rank >> 10] |= 1 << (rank >> 5);
    this.hasBits = true;
  }

  addWaiter(process: Process): void {
    if (process.queued === true) return;
    process.queued = true;
    this.waiters[this.count++] = process;
  }

  /** Empties it. No process is woken while others run. */
  run(kernel: Runner): void {
    const { count } = this;
    if (count > 1) this.sortWaiters();
    const { waiters } = this;
    this.count = 0;
    for (let i = 0; i < count; i++) {
      const process = waiters[i];
      if (this.hasBits === true && process.timedOut === false) this.runSensitive(kernel);
      process.queued = false;
      kernel.current = process;
      process.run();
    }
    if (this.hasBits === true) this.runSensitive(kernel);
    kernel.current = undefined;
  }

  private sortWaiters(): void {
    const { waiters, count } = this;
    for (let i = 1; i < count; i++) {
      const process = waiters[i];
      let at = i;
      for (; at > 0 && byTurn(process, waiters[at - 1]) < 0; at--) {
        if (count > FEW) return void (this.waiters = waiters.slice(0, count).sort(byTurn));
        waiters[at] = waiters[at - 1];
      }
      waiters[at] = process;
    }
  }

  private runSensitive(kernel: Runner): void {
    const { words, groups, processes, runs } = this;
    this.hasBits = false;
    for (let group = 0; group < groups.length; group++) {
      let marks = groups[group];
      groups[group] = 0;
      for (; marks !== 0; marks &= marks - 1) {
        const word = (group << 5) | lowestBit(marks);
        let bits = words[word];
        words[word] = 0;
        for (; bits !== 0; bits &= bits - 1) {
          const rank = (word << 5) | lowestBit(bits);
          const run = runs[rank];
          kernel.current = processes[rank];
          run();
        }
      }
    }
  }
}

function byTurn(a: Process, b: Process): number {
  if (a.timedOut !== b.timedOut) return a.timedOut === true ? -1 : 1;
  return a.waitingSince - b.waitingSince;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

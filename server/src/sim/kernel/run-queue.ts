import type { Process } from './process';

const NONE = -1;

/**
 * The processes that have been woken, as one bit for each. They run in the order of their elaboration, whatever woke
 * them first, so no optimisation can change who wins a race for a shared variable or whose report comes first.
 */
export class RunQueue {
  private readonly words: Int32Array;
  /** A bit for each word that has one set, so that a large design that is mostly idle is not searched. */
  private readonly groups: Int32Array;
  /** The rank of the first that was woken, which has no bit yet: many cycles wake only one, or none. */
  private first = NONE;
  private hasBits = false;

  constructor(private readonly processes: readonly Process[]) {
    processes.forEach((process, rank) => (process.rank = rank));
    this.words = new Int32Array(Math.ceil(processes.length / 32));
    this.groups = new Int32Array(Math.ceil(this.words.length / 32));
  }

  add({ rank }: Process): void {
    if (this.first === NONE) this.first = rank;
    else this.mark(rank);
  }

  private mark(rank: number): void {
    this.hasBits = true;
    this.words[rank >> 5] |= 1 << rank;
    this.groups[rank >> 10] |= 1 << (rank >> 5);
  }

  /** Empties it. No process is woken while others run. */
  run(kernel: { current: Process | undefined }): void {
    const { first } = this;
    if (first === NONE) return;
    this.first = NONE;
    if (this.hasBits === true) {
      this.mark(first);
      this.runMarked(kernel);
    } else (kernel.current = this.processes[first]).run();
    kernel.current = undefined;
  }

  private runMarked(kernel: { current: Process | undefined }): void {
    const { words, groups, processes } = this;
    this.hasBits = false;
    for (let group = 0; group < groups.length; group++) {
      let marks = groups[group];
      groups[group] = 0;
      for (; marks !== 0; marks &= marks - 1) {
        const word = (group << 5) | lowestBit(marks);
        let bits = words[word];
        words[word] = 0;
        for (; bits !== 0; bits &= bits - 1) {
          const process = processes[(word << 5) | lowestBit(bits)];
          kernel.current = process;
          process.run();
        }
      }
    }
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

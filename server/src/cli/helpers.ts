import { processorCount, startTwin, type WorkerHandle } from '../host';
import type { LinterOptions } from '../lint';
import { withoutRepeats, type Indexes, type Project } from '../project';
import type { Diagnostic } from '../syntax';
import { MAIN, NOBODY, take, unpacked, type Assignment, type Verdicts } from './assignment';

/** With less to do, a thread would hardly have started before the work is done. */
const BYTES_FOR_A_THREAD = 400_000;
/** Each repeats the analysis of what the files share, and holds it in memory. */
const MAX_THREADS = 4;
/** So large a file is a netlist, which every thread that uses it would have to hold. */
const MAX_FILE_BYTES = 8_000_000;

/** How many threads suit files of some sizes, the main one included. */
export function threadsFor(sizes: readonly number[], processors: number): number {
  if (sizes.some((size) => size > MAX_FILE_BYTES)) return 1;
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  return Math.max(1, Math.min(Math.floor(bytes / BYTES_FOR_A_THREAD), MAX_THREADS, processors));
}

interface Helper {
  readonly id: number;
  readonly worker: WorkerHandle<Indexes>;
  /** Empty if it failed. */
  readonly verdicts: Promise<Verdicts>;
}

function start(assignment: Assignment): Helper {
  let settle: (verdicts: Verdicts) => void;
  const verdicts = new Promise<Verdicts>((resolve) => (settle = resolve));
  const worker = startTwin<Indexes, Verdicts>(assignment.style ? 'lint' : 'check', {
    data: assignment,
    onMessage: (message) => settle(unpacked(message)),
    onExit: () => settle(new Map()),
  });
  return { id: assignment.id, worker, verdicts };
}

/**
 * The threads that share the files of `check` or `lint`. The main thread takes files from the start of the list until it
 * meets them, and then does whatever they gave up or failed on. So the result is that of one thread alone.
 */
export class Helpers {
  private readonly common: Omit<Assignment, 'id'>;
  private readonly all: Helper[] = [];

  /** Make them before the project reads its files, so that they start meanwhile. */
  constructor(
    private readonly project: Project,
    jobs: number | undefined,
    style?: LinterOptions,
  ) {
    const paths = project.listedPaths();
    const takers = new Int32Array(new SharedArrayBuffer(4 * paths.length));
    this.common = { project: project.options, style, paths, takers };
    const sizes = (): number[] => paths.map((path) => project.fileSystem.stat(path)?.size ?? 0);
    const threads = Math.min(jobs ?? threadsFor(sizes(), processorCount()), paths.length);
    try {
      for (let id = 1; id < threads; id++) this.all.push(start({ ...this.common, id }));
    } catch {
      // The system allows no more threads.
    }
  }

  /** The diagnostics of all files, in their order. `own` gives those of one file in this thread. */
  async diagnose(own: (path: string) => readonly Diagnostic[]): Promise<Diagnostic[]> {
    const { paths, takers } = this.common;
    if (this.all.length > 0) {
      const indexes = this.project.indexes();
      for (const { worker } of this.all) worker.post(indexes);
    }
    const verdicts = new Map<string, readonly Diagnostic[]>();
    for (let i = 0; i < paths.length && take(this.common, i, MAIN) === NOBODY; i++) {
      verdicts.set(paths[i], own(paths[i]));
    }
    for (const helper of this.all.filter(({ id }) => takers.includes(id))) {
      for (const [path, diagnostics] of await helper.verdicts) verdicts.set(path, diagnostics);
    }
    return withoutRepeats(paths.flatMap((path) => verdicts.get(path) ?? own(path)));
  }

  dismiss(): void {
    for (const { worker } of this.all) void worker.terminate();
  }
}

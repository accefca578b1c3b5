import { now, startWorkerProcess, type WorkerFailure, type WorkerHandle } from '../host';
import type { ProjectOptions } from '../project';
import type { Time } from '../sim';
import type { Job } from './jobs';
import type { TestResult } from './protocol';
import type { JobResult } from './run-job';
import { INTERRUPTED } from './verdicts';

/** What holds for all jobs of a run. */
export interface RunSetup {
  readonly project: ProjectOptions;
  readonly streamOutput: boolean;
  readonly maxRepeats?: number;
}

/** A worker hears a `tick`, which asks how far it is, and a `stop` between two time steps. */
export type PoolMessage =
  | ({ readonly kind: 'run' } & RunSetup)
  | { readonly kind: 'job'; readonly job: Job }
  | { readonly kind: 'tick' | 'stop' };

export type WorkerMessage =
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'progress'; readonly time: Time }
  /** The test's folder, its output or its waves cannot be written. */
  | { readonly kind: 'file-error'; readonly message: string }
  /** With the bytes of memory that its process holds. */
  | ({ readonly kind: 'done'; readonly memory: number } & JobResult);

export type JobReport = Omit<JobResult, 'outcome'>;

export interface PoolOptions {
  readonly project: ProjectOptions;
  readonly workers: number;
  /** Ends the running jobs, and starts no more. Their tests are reported as skipped. */
  readonly signal: AbortSignal;
  onStart(job: Job): void;
  readonly onOutput?: (job: Job, text: string) => void;
  /** How often `onOutput` gets one and the same warning. */
  readonly maxRepeats?: number;
  readonly onProgress?: (job: Job, time: Time) => void;
  /** Does what comes before and after a job's simulation. It may change the job or its report, or not simulate at all. */
  readonly around?: (job: Job, simulate: (job: Job) => Promise<JobReport>) => Promise<JobReport>;
  onDone(job: Job, report: JobReport): void;
}

const HEAP_MEGABYTES = 4096;
/** Of all the workers that wait for another run. */
const IDLE_MEGABYTES = 1024;
const PREPARED_WORKERS = 2;
const TICK_MILLISECONDS = 500;
/** How long a job gets to close its files. One that is in a loop that never waits cannot. */
const GRACE_MILLISECONDS = 1500;

/** Workers that run jobs. One that dies costs only the job that it had. */
export class Pool {
  /** Those that wait for another run. */
  private readonly idle: TestWorker[] = [];
  /** After an error in one lane, the others outlast their run. */
  private isEnded = false;

  /** Lets some workers start while the tests are still being found. Only few, as there may be only one test. */
  prepare(workers: number): void {
    while (this.idle.length < Math.min(workers, PREPARED_WORKERS)) this.idle.push(new TestWorker());
  }

  async run(jobs: readonly Job[], options: PoolOptions): Promise<void> {
    const { signal, around = (job, simulate): Promise<JobReport> => simulate(job) } = options;
    const queue = jobs.toReversed();
    const workers: TestWorker[] = [];
    signal.addEventListener('abort', () => workers.forEach((worker) => worker.windUp()));
    const lane = async (_: unknown, index: number): Promise<void> => {
      const simulate = async (job: Job): Promise<JobReport> => {
        if (signal.aborted) return cutShort(job, 0, reasonFor());
        while (!workers.at(index)?.isFit) workers[index] = this.idle.pop() ?? new TestWorker();
        return workers[index].run(job, options);
      };
      try {
        for (let job = queue.pop(); job; job = queue.pop()) {
          if (!signal.aborted) options.onStart(job);
          options.onDone(job, await (signal.aborted ? simulate(job) : around(job, simulate)));
        }
      } finally {
        await this.release(workers.at(index));
      }
    };
    await Promise.all(Array.from({ length: Math.min(options.workers, jobs.length) }, lane));
  }

  async end(): Promise<void> {
    this.isEnded = true;
    await Promise.all(this.idle.splice(0).map((worker) => worker.end()));
  }

  private async release(worker: TestWorker | undefined): Promise<void> {
    if (!worker) return;
    const memory = this.idle.reduce((sum, each) => sum + each.memory, worker.memory);
    if (worker.isFit && !this.isEnded && memory <= IDLE_MEGABYTES * 2 ** 20) this.idle.push(worker);
    else await worker.end();
  }
}

/** The pool's side of one worker, which runs one job at a time. */
class TestWorker {
  /** Whether it can take another job. */
  isFit = true;
  memory = 0;
  /** Of the run that its last job was of. */
  private options?: PoolOptions;
  private readonly handle: WorkerHandle<PoolMessage>;
  private grace?: ReturnType<typeof setTimeout>;
  private current?: { readonly job: Job; readonly started: number; finish(report: JobReport): void };

  constructor() {
    this.handle = startWorkerProcess<PoolMessage, WorkerMessage>('test', {
      heapMegabytes: HEAP_MEGABYTES,
      onMessage: (message) => this.hear(message),
      onExit: (failure) => {
        this.isFit = false;
        this.cutShort(reasonFor(failure));
      },
    });
  }

  async run(job: Job, options: PoolOptions): Promise<JobReport> {
    const { project, onOutput, maxRepeats } = options;
    if (options !== this.options) this.handle.post({ kind: 'run', project, streamOutput: !!onOutput, maxRepeats });
    this.options = options;
    const ticker = setInterval(() => this.handle.post({ kind: 'tick' }), TICK_MILLISECONDS);
    const report = await new Promise<JobReport>((finish) => {
      this.current = { job, started: now(), finish };
      this.handle.post({ kind: 'job', job });
    });
    this.current = undefined;
    clearInterval(ticker);
    clearTimeout(this.grace);
    if (!this.isFit) await this.end();
    return report;
  }

  windUp(): void {
    if (!this.current) return;
    this.handle.post({ kind: 'stop' });
    this.grace = setTimeout(() => void this.end(), GRACE_MILLISECONDS);
  }

  end(): Promise<void> {
    return this.handle.terminate();
  }

  private hear(message: WorkerMessage): void {
    if (!this.current) return;
    const { job } = this.current;
    if (message.kind === 'output') return this.options?.onOutput?.(job, message.text);
    if (message.kind === 'progress') return this.options?.onProgress?.(job, message.time);
    // The next job must not inherit an analysis that a timeout has cut off, or a full heap.
    this.isFit &&= message.kind === 'done' && message.outcome !== 'timed-out' && message.outcome !== 'limit';
    if (message.kind !== 'done') return this.cutShort({ verdict: 'error', message: message.message });
    this.memory = message.memory;
    this.current.finish(message);
  }

  private cutShort(reason: Reason): void {
    const { current } = this;
    current?.finish(cutShort(current.job, now() - current.started, reason));
  }
}

interface Reason {
  readonly verdict: TestResult['verdict'];
  readonly message: string;
}

function reasonFor(failure?: WorkerFailure): Reason {
  if (!failure) return { verdict: 'skipped', message: INTERRUPTED };
  return failure.outOfMemory
    ? { verdict: 'failed', message: `it ran out of memory, at the limit of ${HEAP_MEGABYTES} MB` }
    : { verdict: 'error', message: `the simulator broke down: ${failure.message}` };
}

function cutShort({ tests }: Job, elapsed: number, { verdict, message }: Reason): JobReport {
  const milliseconds = Math.round(elapsed);
  return {
    results: tests.map(({ id, place }) => ({ id, verdict, milliseconds, failure: { message, place, stack: [] } })),
  };
}

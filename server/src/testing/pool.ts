import { now, startWorker, type WorkerFailure, type WorkerHandle } from '../host';
import type { ProjectOptions } from '../project';
import type { Time } from '../sim';
import type { Job } from './jobs';
import type { TestResult } from './protocol';
import type { JobResult } from './run-job';
import { INTERRUPTED } from './verdicts';

export interface WorkerData {
  readonly project: ProjectOptions;
  readonly streamOutput: boolean;
  readonly maxRepeats?: number;
}

/** A worker hears a `tick`, which asks how far it is, and a `stop` between two time steps. */
export type PoolMessage = { readonly kind: 'job'; readonly job: Job } | { readonly kind: 'tick' | 'stop' };

export type WorkerMessage =
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'progress'; readonly time: Time }
  /** The test's folder, its output or its waves cannot be written. */
  | { readonly kind: 'file-error'; readonly message: string }
  | ({ readonly kind: 'done' } & JobResult);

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
  onDone(job: Job, result: Omit<JobResult, 'outcome'>): void;
}

const HEAP_MEGABYTES = 4096;
const TICK_MILLISECONDS = 500;
/** How long a job gets to close its files. One that is in a loop that never waits cannot. */
const GRACE_MILLISECONDS = 1500;

/** Runs jobs on a pool of workers. A worker that dies costs only the job that it had. */
export async function runJobs(jobs: readonly Job[], options: PoolOptions): Promise<void> {
  const queue = [...jobs];
  const lane = async (): Promise<void> => {
    while (queue.length > 0 && !options.signal.aborted) await serve(queue, options);
  };
  await Promise.all(Array.from({ length: Math.min(options.workers, jobs.length) }, lane));
  for (const job of queue) options.onDone(job, cutShort(job, 0, reasonFor()));
}

/** The life of one worker. */
function serve(queue: Job[], options: PoolOptions): Promise<void> {
  return new Promise((resolve) => {
    let job: Job | undefined;
    let started = 0;
    const stop = (): void => void worker.terminate();
    let grace: ReturnType<typeof setTimeout> | undefined;
    const windUp = (): void => {
      worker.post({ kind: 'stop' });
      grace = setTimeout(stop, GRACE_MILLISECONDS);
    };
    const ticker = setInterval(() => worker.post({ kind: 'tick' }), TICK_MILLISECONDS);
    const next = (): void => {
      job = options.signal.aborted ? undefined : queue.shift();
      if (!job) return stop();
      started = now();
      options.onStart(job);
      worker.post({ kind: 'job', job });
    };
    const worker: WorkerHandle<PoolMessage> = startWorker<PoolMessage, WorkerMessage>('test', {
      data: {
        project: options.project,
        streamOutput: options.onOutput !== undefined,
        maxRepeats: options.maxRepeats,
      } satisfies WorkerData,
      heapMegabytes: HEAP_MEGABYTES,
      onMessage(message) {
        if (!job) return;
        if (message.kind === 'output') return options.onOutput?.(job, message.text);
        if (message.kind === 'progress') return options.onProgress?.(job, message.time);
        if (message.kind === 'done') options.onDone(job, message);
        else options.onDone(job, cutShort(job, now() - started, { verdict: 'error', message: message.message }));
        job = undefined;
        // The next job must not inherit an analysis that a timeout has cut off, or a full heap.
        if (message.kind !== 'done' || message.outcome === 'timed-out' || message.outcome === 'limit') stop();
        else next();
      },
      onExit(failure) {
        options.signal.removeEventListener('abort', windUp);
        clearInterval(ticker);
        clearTimeout(grace);
        if (job) options.onDone(job, cutShort(job, now() - started, reasonFor(failure)));
        resolve();
      },
    });
    options.signal.addEventListener('abort', windUp);
    next();
  });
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

function cutShort({ tests }: Job, elapsed: number, { verdict, message }: Reason): Pick<JobResult, 'results'> {
  const milliseconds = Math.round(elapsed);
  return {
    results: tests.map(({ id, place }) => ({ id, verdict, milliseconds, failure: { message, place, stack: [] } })),
  };
}

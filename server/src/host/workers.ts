import { availableParallelism } from 'node:os';
import { parentPort, receiveMessageOnPort, SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import { bundlePath } from './assets';

const STACK_MEGABYTES = 64;

/** What a worker is started for. Each has a file `ROLE.worker.ts`. */
export type WorkerRole = 'run' | 'ghdl' | 'test' | 'debug';

/** What a worker gets as it starts. */
interface Startup<Data> {
  readonly role: WorkerRole;
  readonly data: Data;
  /** Shared: how many messages have been sent to the worker. */
  readonly posted: Int32Array;
}

export interface WorkerOptions<Incoming> {
  /** Cloned into the worker, where it is `parent.data`. A `SharedArrayBuffer` in it stays shared. */
  readonly data?: unknown;
  readonly heapMegabytes?: number;
  onMessage(message: Incoming): void;
  /** Called once, after the last message. There is no `failure` after `terminate` or a normal end. */
  onExit(failure: WorkerFailure | undefined, status: number): void;
}

export interface WorkerFailure {
  readonly outOfMemory: boolean;
  readonly message: string;
}

export interface WorkerHandle<Outgoing> {
  post(message: Outgoing): void;
  /** Ends it even in a loop that never yields. */
  terminate(): Promise<void>;
}

/** The worker has a large stack, and this process's command line. It must print through `standardOutput`. */
export function startWorker<Outgoing, Incoming>(
  role: WorkerRole,
  options: WorkerOptions<Incoming>,
): WorkerHandle<Outgoing> {
  const posted = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(bundlePath('worker.js'), {
    workerData: { role, data: options.data, posted } satisfies Startup<unknown>,
    argv: process.argv.slice(2),
    // On Windows, a copy of the environment would tell `Path` from `PATH`.
    env: SHARE_ENV,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: options.heapMegabytes },
    // Otherwise Node opens streams on the descriptors, which makes a pipe non-blocking.
    stdout: true,
    stderr: true,
  });
  let failure: WorkerFailure | undefined;
  worker.on('message', (message: Incoming) => options.onMessage(message));
  worker.on('error', (error: NodeJS.ErrnoException) => {
    failure = { outOfMemory: error.code === 'ERR_WORKER_OUT_OF_MEMORY', message: error.message };
  });
  worker.on('exit', (status) => options.onExit(failure, status));
  return {
    post(message) {
      worker.postMessage(message);
      Atomics.add(posted, 0, 1);
      Atomics.notify(posted, 0);
    },
    terminate: async () => void (await worker.terminate()),
  };
}

export function workerRole(): WorkerRole {
  return (workerData as Startup<unknown>).role;
}

/** A worker's view of the thread that started it. */
export interface Parent<Data, Incoming, Outgoing> {
  readonly data: Data;
  post(message: Outgoing): void;
  /** The next message, if one is waiting. Cheap enough to call in a hot loop. */
  poll(): Incoming | undefined;
  /** Blocks until the next message. */
  receive(): Incoming;
}

export function connectToParent<Data, Incoming, Outgoing>(): Parent<Data, Incoming, Outgoing> {
  const port = parentPort;
  if (!port) throw new Error('this module runs only in a worker');
  const { data, posted } = workerData as Startup<Data>;
  let taken = 0;
  const take = (): Incoming => {
    taken++;
    return receiveMessageOnPort(port)?.message as Incoming;
  };
  return {
    data,
    post: (message) => port.postMessage(message),
    // A plain read is far cheaper than an atomic one, and at worst leaves a message for the next call.
    poll: () => (posted[0] === taken ? undefined : take()),
    receive() {
      // The wake-up for a message may come after we have taken it, when the sender was held up between its two steps.
      while (Atomics.load(posted, 0) === taken) Atomics.wait(posted, 0, taken);
      return take();
    },
  };
}

export function processorCount(): number {
  return availableParallelism();
}

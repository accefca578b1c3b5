import type * as Os from 'node:os';
import type * as Threads from 'node:worker_threads';
import { bundlePath } from './assets';
import { threads } from './engine';

const STACK_MEGABYTES = 64;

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

/** Starts the bundle of `server/src/…/NAME.worker.ts`. */
export function startWorker<Outgoing, Incoming>(
  name: string,
  options: WorkerOptions<Incoming>,
): WorkerHandle<Outgoing> {
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: options.heapMegabytes };
  return start(`${name}.worker.js`, { resourceLimits }, options);
}

/** Starts this process's own command line in a worker with a large stack. It must print through the descriptors. */
export function startCommand<Outgoing, Incoming>(
  options: Pick<WorkerOptions<Incoming>, 'onMessage' | 'onExit'>,
): WorkerHandle<Outgoing> {
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  // On Windows, a copy of the environment would tell `Path` from `PATH`.
  const env: typeof Threads.SHARE_ENV = threads().SHARE_ENV;
  return start('cli.js', { argv: process.argv.slice(2), env, resourceLimits, stdout: true, stderr: true }, options);
}

export function isMainThread(): boolean {
  return threads().isMainThread;
}

function start<Outgoing, Incoming>(
  bundle: string,
  settings: Threads.WorkerOptions,
  options: WorkerOptions<Incoming>,
): WorkerHandle<Outgoing> {
  const posted = new Int32Array(new SharedArrayBuffer(4));
  const worker = new (threads().Worker)(bundlePath(bundle), {
    ...settings,
    workerData: { data: options.data, posted },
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
  const { parentPort: port, receiveMessageOnPort } = threads();
  if (!port) throw new Error('this module runs only in a worker');
  const { data, posted } = threads().workerData as { data: Data; posted: Int32Array };
  let taken = 0;
  const take = (): Incoming => {
    taken++;
    return receiveMessageOnPort(port)?.message as Incoming;
  };
  return {
    data,
    post: (message) => port.postMessage(message),
    poll: () => (Atomics.load(posted, 0) === taken ? undefined : take()),
    receive() {
      Atomics.wait(posted, 0, taken);
      return take();
    },
  };
}

export function processorCount(): number {
  return (require('node:os') as typeof Os).availableParallelism();
}

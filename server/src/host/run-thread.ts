// `dvhdl run` works in a thread of its own. That has the stack for deep recursion, can run out of memory without taking
// the process down, and leaves the main thread free to hear signals and to wait for standard input.
import fs from 'node:fs';
import { FileError } from './file-system';
import { heapUsage } from './heap';
import { onTermination } from './interrupts';
import { connectToParent, startWorker, type WorkerFailure } from './workers';

/** The next bytes of standard input, of which there are none at its end; or the code of an error. */
type Input = Uint8Array | string;

const EXIT_LIMIT = 2;
const EXIT_OUR_FAULT = 3;

/** The main thread's part. It ends the process. */
export function superviseRun(role: 'run' | 'ghdl'): void {
  let nextInput: (() => Promise<Input>) | undefined;
  const worker = startWorker<Input, 'input'>(role, {
    onMessage: () => void (nextInput ??= openInput())().then((input) => worker.post(input)),
    onExit: (failure, status) => process.exit(failure ? explain(failure) : status),
  });
  // Only Ctrl-C can end a loop that never yields and leave its thread alive to close the files: see `runInterruptibly`.
  onTermination(() => process.kill(process.pid, 'SIGINT'));
}

function openInput(): () => Promise<Input> {
  const chunks = process.stdin[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>;
  return () =>
    chunks.next().then(
      ({ value }) => value ?? new Uint8Array(0),
      (error: NodeJS.ErrnoException) => error.code ?? 'EIO',
    );
}

function explain({ outOfMemory, message }: WorkerFailure): number {
  const megabytes = Math.round(heapUsage().limit / 2 ** 20);
  const text = outOfMemory
    ? `error: the run needs more memory than the limit of ${megabytes} MB; NODE_OPTIONS=--max-old-space-size=MB raises it [limit]`
    : `internal error: Delta VHDL failed, which is not your mistake: ${message}`;
  try {
    fs.writeSync(2, `${text}\n`);
  } catch {
    // There is nowhere left to say so.
  }
  return outOfMemory ? EXIT_LIMIT : EXIT_OUR_FAULT;
}

/** The run's part: gives what reads standard input. Nothing can interrupt a read that blocks, so it waits for a message. */
export function standardInputReader(): (into: Uint8Array) => number {
  const parent = connectToParent<undefined, Input, 'input'>();
  let pending: Uint8Array = new Uint8Array(0);
  return (into) => {
    if (pending.length === 0) {
      parent.post('input');
      const input = parent.receive();
      if (typeof input === 'string') throw new FileError('read', 'standard input', input);
      pending = input;
    }
    const part = pending.subarray(0, into.length);
    into.set(part);
    pending = pending.subarray(part.length);
    return part.length;
  };
}

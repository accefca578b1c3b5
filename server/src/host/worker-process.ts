// The threads of a process fail together: Electron gives all of them one heap of 4 GB, and Node aborts where a single
// allocation overshoots a thread's limit. So workers that run side by side each get a process.
import { fork } from 'node:child_process';
import { bundlePath } from './assets';
import type { WorkerFailure, WorkerHandle, WorkerOptions, WorkerRole } from './workers';

/** The first message to the process. All later ones are for its worker. */
export interface RelayOrder extends Pick<WorkerOptions<never>, 'data' | 'heapMegabytes'> {
  readonly role: WorkerRole;
}

export type RelayReport =
  { readonly kind: 'message'; readonly message: unknown } | { readonly kind: 'exit'; readonly failure?: WorkerFailure };

/** As `startWorker`, but nothing is shared, and the worker has no standard streams. It ends when this process does. */
export function startWorkerProcess<Outgoing extends object, Incoming>(
  role: WorkerRole,
  options: WorkerOptions<Incoming>,
): WorkerHandle<Outgoing> {
  const child = fork(bundlePath('relay.js'), [], {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let ending: { readonly failure?: WorkerFailure } | undefined;
  let lastWords = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (lastWords += text));
  child.on('message', (report: RelayReport) => {
    if (report.kind === 'message') options.onMessage(report.message as Incoming);
    else ending ??= report;
  });
  child.on('error', ({ message }) => (ending ??= { failure: { outOfMemory: false, message } }));
  const closed = new Promise<void>((resolve) =>
    child.on('close', (status, signal) => {
      const message = signal ? `its process was ended by ${signal}` : `its process ended with status ${status}`;
      const outOfMemory = /FATAL ERROR.*out of memory/.test(lastWords);
      options.onExit(ending ? ending.failure : { outOfMemory, message }, status ?? 1);
      resolve();
    }),
  );
  // That it no longer listens shows as its end.
  const post = (message: object): void => void (child.connected && child.send(message, () => undefined));
  post({ role, data: options.data, heapMegabytes: options.heapMegabytes } satisfies RelayOrder);
  return {
    post,
    terminate() {
      ending ??= {};
      child.kill('SIGKILL');
      return closed;
    },
  };
}

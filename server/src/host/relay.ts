// `dist/relay.js`, the main thread of a worker's process. The work is in a thread, for its large stack, and so that this
// one is always free to notice that the parent is gone.
import type { RelayOrder, RelayReport } from './worker-process';
import { startWorker } from './workers';

function report(message: RelayReport, then = (): void => undefined): void {
  process.send?.(message, undefined, undefined, then);
}

// A terminal sends these to all processes of a command. The parent hears them too, and winds the work up.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));

process.once('message', ({ role, ...options }: RelayOrder) => {
  const worker = startWorker<unknown, unknown>(role, {
    ...options,
    onMessage: (message) => report({ kind: 'message', message }),
    onExit: (failure, status) => report({ kind: 'exit', failure }, () => process.exit(status)),
  });
  process.on('message', (message) => worker.post(message));
});

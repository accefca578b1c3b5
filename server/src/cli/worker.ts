// `dist/worker.js`, which every worker loads. It has no linter and no language server, and so loads sooner than `main.js`.
import { serveSession } from '../dap/debug.worker';
import { workerRole, type WorkerRole } from '../host';
import { serveJobs } from '../testing/test.worker';
import { simulateCommandLine } from './ghdl/ghdl.worker';
import { runCommandLine } from './run.worker';

const WORK: Readonly<Record<WorkerRole, () => Promise<void>>> = {
  run: runCommandLine,
  ghdl: simulateCommandLine,
  test: serveJobs,
  debug: serveSession,
};

void WORK[workerRole()]();

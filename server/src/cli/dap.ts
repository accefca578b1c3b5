import { serveDebugAdapter } from '../dap';
import { Exit, type ExitCode } from './exit-codes';

export function dap(): Promise<ExitCode> {
  serveDebugAdapter();
  return Promise.resolve(Exit.ok);
}

import { serveDebugAdapter } from '../dap';
import { Exit, type ExitCode } from './exit';

export function dap(): Promise<ExitCode> {
  serveDebugAdapter();
  return Promise.resolve(Exit.ok);
}

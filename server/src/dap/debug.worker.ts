import { connectToParent } from '../host';
import type { FromWorker, ToWorker } from './messages';
import { Session } from './session';

/** The worker of `dvhdl dap`. */
export function serveSession(): Promise<void> {
  return new Session(connectToParent<undefined, ToWorker, FromWorker>()).serve();
}

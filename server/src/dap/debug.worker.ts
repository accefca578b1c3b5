import { connectToParent } from '../host';
import type { FromWorker, ToWorker } from './messages';
import { Session } from './session';

void new Session(connectToParent<undefined, ToWorker, FromWorker>()).serve();

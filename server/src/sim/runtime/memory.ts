import { heapUsage } from '../../host';
import { LimitError } from './errors';

/** Nearer to its limit than this, V8 spends its time collecting garbage, and then aborts. */
const MOST_OF_HEAP = 0.75;
const MAX_INTERVAL = 1 << 14;

let interval = 1;
let countdown = 1;
let lastUsed = 0;

/** Called for each object of a kind that a design can pile up without end, so that it fails at its line instead. */
export function noteAllocation(): void {
  if (--countdown === 0) checkHeap();
}

function checkHeap(): void {
  const { used, limit } = heapUsage();
  // Large objects are looked at often, and small ones seldom.
  interval = used - lastUsed > limit / 64 ? Math.ceil(interval / 2) : Math.min(2 * interval, MAX_INTERVAL);
  countdown = interval;
  lastUsed = used;
  if (used > MOST_OF_HEAP * limit) {
    const megabytes = Math.round((MOST_OF_HEAP * limit) / 2 ** 20);
    throw new LimitError(`the simulation needs more memory than the limit of ${megabytes} MB`);
  }
}

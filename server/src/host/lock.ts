import fs from 'node:fs';
import { sleep } from './clock';
import { attempt } from './disk';

/** The work takes milliseconds, so a lock of this age was left by a process that was killed. */
const ABANDONED_MILLISECONDS = 20_000;

/** Does short work on a file while no other process does. The lock is a folder beside it, as making one is atomic. */
export function whileLocked(path: string, work: () => void): void {
  const lock = `${path}.lock`;
  while (!attempt('write', path, () => take(lock))) {
    // All who wait find it abandoned at once, and the second must not remove the lock that the first has taken by then.
    if (isAbandoned(lock)) whileLocked(lock, () => void (isAbandoned(lock) && release(lock)));
    else sleep(5);
  }
  try {
    work();
  } finally {
    release(lock);
  }
}

function isAbandoned(lock: string): boolean {
  const since = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Math.abs(Date.now() - since) > ABANDONED_MILLISECONDS;
}

function take(lock: string): boolean {
  try {
    fs.mkdirSync(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function release(lock: string): void {
  attempt('write', lock, () => fs.rmSync(lock, { recursive: true, force: true }));
}

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  return process.uptime() * 1000;
}

/** Blocks this thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Resolves in the next turn of the event loop, after the input that is waiting has been read. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

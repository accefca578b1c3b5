import vm from 'node:vm';

export type Interruptible<Result> =
  { readonly kind: 'done'; readonly result: Result } | { readonly kind: 'interrupted' | 'timed-out' };

/**
 * Runs synchronous work that Ctrl-C or a timeout can end, even in a loop that never yields. Its `finally` blocks are
 * then skipped, so the caller closes what the work has left open.
 */
export function runInterruptibly<Result>(
  work: () => Result,
  limits: { readonly ctrlC?: boolean; readonly timeoutMilliseconds?: number },
): Interruptible<Result> {
  const timeout = limits.timeoutMilliseconds ?? Infinity;
  const key = Symbol.for('dvhdl.work');
  Reflect.set(globalThis, key, work);
  try {
    const result = vm.runInThisContext(`globalThis[Symbol.for('dvhdl.work')]()`, {
      breakOnSigint: limits.ctrlC ?? false,
      timeout: timeout < 2 ** 31 ? Math.ceil(timeout) : undefined,
      displayErrors: false,
    }) as Result;
    return { kind: 'done', result };
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return { kind: 'interrupted' };
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'timed-out' };
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Lets asynchronous work wind up at Ctrl-C or a request to terminate. A second Ctrl-C ends the process. */
export function onInterrupt(listener: () => void): void {
  process.once('SIGINT', listener);
  onTermination(listener);
}

const GRACE_MILLISECONDS = 10_000;

/**
 * Hears only the first SIGTERM or SIGHUP, since `timeout` and a closing terminal send two. If the process is stuck, as
 * on a pipe that nobody reads, that signal ends it a while later.
 */
export function onTermination(listener: () => void): void {
  let isHeard = false;
  const hear = (signal: NodeJS.Signals): void => {
    if (isHeard) return;
    isHeard = true;
    setTimeout(() => process.removeAllListeners(signal).kill(process.pid, signal), GRACE_MILLISECONDS).unref();
    listener();
  };
  process.on('SIGTERM', hear).on('SIGHUP', hear);
}

import { CALLS_TOO_DEEP, LimitError } from '../runtime/errors';

/** A process or a procedure that can wait. It yields nothing at a wait statement, and else the call that has reached one. */
export type Routine = Generator<WaitingCall | undefined, void>;

export type WaitingCall = readonly [callee: Routine, inner: WaitingCall | undefined];

/**
 * Runs a generator up to its next wait. Each generator function has a prototype of its own, so in a design of many
 * instances looking `next` up on the generator, as `yield*` does, would miss V8's caches every time.
 */
export const { next } = (function* (): Generator {})() as {
  next: (this: Routine) => IteratorResult<WaitingCall | undefined, void>;
};

/** About as many as the stack holds of other calls. */
const MAX_DEPTH = 300_000;

/** A process that waits by itself, and the calls that it waits in. Only the innermost is resumed, so depth costs nothing. */
export class CallStack {
  private readonly callers: Routine[] = [];

  constructor(private innermost: Routine) {}

  resume(): void {
    let result = this.step();
    while (result.done === true) {
      this.innermost = this.callers.pop() as Routine;
      result = this.step();
    }
    if (result.value !== undefined) this.enter(result.value);
  }

  /** Throws into each call from the innermost on, so that the error gathers their frames. */
  throw(error: unknown): never {
    for (let routine: Routine | undefined = this.innermost; routine; routine = this.callers.pop()) {
      try {
        routine.throw(error);
      } catch (thrown) {
        error = thrown;
      }
    }
    throw error;
  }

  private step(): ReturnType<typeof next> {
    try {
      return next.call(this.innermost);
    } catch (error) {
      return this.throw(error);
    }
  }

  private enter(outermost: WaitingCall): void {
    for (let call: WaitingCall | undefined = outermost; call !== undefined; call = call[1]) {
      this.callers.push(this.innermost);
      this.innermost = call[0];
    }
    if (this.callers.length <= MAX_DEPTH) return;
    // To throw through all of them would take long, and tell no more.
    this.callers.length = 1;
    this.throw(new LimitError(CALLS_TOO_DEEP));
  }
}

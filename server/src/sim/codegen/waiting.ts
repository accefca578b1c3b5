import type { Process } from '../kernel/process';
import { fail } from '../runtime/errors';
import type { Context } from './context';

/**
 * Runs a generator up to its next wait. Each generator function has a prototype of its own, so in a design of many
 * instances looking `next` up on the generator, as `yield*` does, would miss V8's caches every time.
 */
const { next } = (function* (): Generator {})() as { next: (this: Generator) => IteratorResult<unknown> };

/** The code of the function that runs a process, from that of its generator. */
export function resumerOf(cx: Context, generator: string): string {
  return cx.call(resumer, cx.ref(cx.scope.process), generator);
}

function resumer(process: Process, generator: Generator): () => unknown {
  process.generator = generator;
  return next.bind(generator);
}

function runWithoutWaiting(generator: Generator, refusal: string): void {
  if (!generator.next().done) fail(refusal);
}

/** Emits the call of a procedure that can wait. */
export function emitWaitingCall(cx: Context, call: string): void {
  if (!cx.routine?.canWait) return cx.line(`${cx.call(runWithoutWaiting, call, cx.ref(cx.routine?.refusal))};`);
  const callee = cx.temp(call);
  // As with `yield*`, what is thrown into the process goes on to the innermost call, and so gathers all the frames.
  cx.line(`while(!${cx.ref(next)}.call(${callee}).done)try{yield;}catch(e){${callee}.throw(e);}`);
}

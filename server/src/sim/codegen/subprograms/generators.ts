import type { Process as KernelProcess } from '../../kernel/process';
import type { Reporter } from '../../reporter';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import * as js from '../js/expressions';
import { not } from '../js/operands';
import type { Node } from '../js/tree';

/**
 * Runs a generator up to its next wait. Each generator function has a prototype of its own, so in a design of many
 * instances looking `next` up on the generator, as `yield*` does, would miss V8's caches every time.
 */
const { next } = (function* (): Generator {})() as { next: (this: Generator) => IteratorResult<unknown> };

/** The code of the function that runs a process, from that of its generator. */
export function resumerOf(process: Node, generator: Node): Node {
  return js.call(resumer, process, generator);
}

function resumer(process: KernelProcess, generator: Generator): () => unknown {
  process.generator = generator;
  return next.bind(generator);
}

/** A wait acts on the running process, so such a call is never folded. */
function runWithoutWaiting(reporter: Reporter, generator: Generator, refusal: string): void {
  reporter.noteEffect();
  if (!generator.next().done) fail(refusal);
}

/** Emits the call of a procedure that can wait. */
export function emitWaitingCall(cx: Context, call: Node): void {
  if (!cx.routine?.canWait)
    return cx.do(js.call(runWithoutWaiting, js.ref(cx.compiler.reporter), call, js.ref(cx.routine?.refusal)));
  const callee = cx.temp(call);
  const isDone = js.field<IteratorResult<unknown>>(js.method<CallableFunction>(js.ref(next), 'call', callee), 'done');
  const error = cx.code.local('parameter');
  // As with `yield*`, what is thrown into the process goes on to the innermost call, and so gathers all the frames.
  const passOn = cx.blockOf(() => cx.do(js.method<Generator>(callee, 'throw', error)));
  cx.loop({ test: not(isDone) }, () =>
    cx.emit({ kind: 'try', body: [{ kind: 'yield' }], caught: { error, body: passOn } }),
  );
}

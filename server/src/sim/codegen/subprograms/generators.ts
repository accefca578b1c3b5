import { CallStack, next, type Routine } from '../../kernel/call-stack';
import type { Process as KernelProcess } from '../../kernel/process';
import type { Reporter } from '../../reporter';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';

/** The code of the function that runs a process, from that of its generator. */
export function resumerOf(process: Node, generator: Node): Node {
  return js.call(resumer, process, generator);
}

function resumer(process: KernelProcess, routine: Routine): () => void {
  const stack = (process.stack = new CallStack(routine));
  return () => stack.resume();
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
  const result = cx.temp(js.method<CallableFunction>(js.ref(next), 'call', callee));
  const field = (name: 'done' | 'value'): Node => js.field<IteratorResult<unknown>>(result, name);
  // The process goes on here once the call has returned.
  cx.if(js.op(field('done'), '!==', true), () => cx.emit({ kind: 'yield', value: js.list([callee, field('value')]) }));
}

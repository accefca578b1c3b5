import { isSameExpression, signalsRead, type Expression, type WaitStatement } from '../../../semantics';
import { ANY_LEVEL, type Process as KernelProcess } from '../../kernel/process';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import { biasOf } from '../context/shape';
import { codeOf } from '../context/value';
import { knownNets, netsCode, sentinelOf } from '../data/nets';
import * as js from '../js/expressions';
import type { Js } from '../js/tree';
import { edgeOf, levelOf } from '../optimise/edge-wake';

/** Gives true if it never ends. */
export function compileWait(
  cx: Context,
  { sensitivity, condition, timeout }: Pick<WaitStatement, 'sensitivity' | 'condition' | 'timeout'>,
): boolean {
  if (!cx.routine?.canWait) fail(cx.routine?.refusal ?? 'a wait statement is not allowed here');
  const names: readonly Expression[] = sensitivity ?? (condition ? signalsRead(condition) : []);
  const current = js.field(js.ref(cx.compiler.kernel), 'current');
  // A function that elaboration calls may reach a procedure that waits, through a generic.
  const process = cx.temp(cx.routine.call ? js.op(current, '??', js.call(fail, js.ref(cx.routine.refusal))) : current);
  const tell = (method: keyof KernelProcess, ...operands: Js[]): void =>
    cx.do(js.method<KernelProcess>(process, method, ...operands));
  const mayNarrow = condition && !sensitivity && cx.optimises('edge-wake');
  const edge = mayNarrow ? (edgeOf(condition) ?? levelOf(condition, names)) : undefined;
  // Also the names that are not waited on may be out of range.
  const places = names.map((name) => cx.place(name));
  const clock = edge && places.find((_, i) => isSameExpression(names[i], edge.clock));
  // Where the condition needs an edge, no other event can end the wait.
  if (clock && biasOf(clock.shape) !== undefined) tell('waitOnWhole', netsCode(clock), edge.level);
  else {
    for (const place of places) {
      const lasting = sentinelOf(place) ?? (place.window ? undefined : knownNets(place));
      if (lasting) tell('waitOnWhole', js.ref(lasting), ANY_LEVEL);
      else tell('waitOn', netsCode(place));
    }
  }
  const timer = names.length > 0 && cx.optimises('deadlines') ? 'waitAtMost' : 'waitFor';
  if (timeout) tell(timer, codeOf(cx.expression(timeout)));
  if (condition && names.length > 0) {
    cx.loop({}, (label) => {
      cx.emit({ kind: 'yield' });
      if (timeout) cx.if(js.field<KernelProcess>(process, 'timedOut'), () => cx.break(label));
      cx.if(cx.attempt(() => cx.condition(condition)) ?? true, () => cx.break(label));
    });
  } else cx.emit({ kind: 'yield' });
  tell('resume');
  return names.length === 0 && !timeout;
}

// What coverage and the debugger add to the user's code. A plain run has none of it.
// In a debug run `F` is the frame of the subprogram or process.
import { sequencesOf, type LoopStatement, type SequentialStatement, type SubprogramBody } from '../../semantics';
import type { Location } from '../../syntax';
import type { Counted, DebugHooks } from '../hooks';
import type { Context } from './context';

export function probeCount(cx: Context, counted: Counted): void {
  const { counters } = cx.compiler.options;
  if (counters && !cx.scope.builtIn) cx.line(`${cx.ref(counters.counterOf(counted))}.count++;`);
}

/** The parts of conditional and selected assignments, which are no statements to the user. */
const implied = new WeakSet<SequentialStatement>();

export function probeStatement<T>(cx: Context, statement: SequentialStatement, compile: () => T): T {
  probeCount(cx, statement);
  const debug = debuggerOf(cx);
  if (!debug) return compile();
  if ('implied' in statement && statement.implied)
    for (const inner of sequencesOf(statement).flat()) implied.add(inner);
  if (!implied.has(statement)) cx.line(`F.at(${cx.ref(debug.sites.siteOf(statement))});`);
  // The block hides the statement's temporaries from `eval`, which would keep them out of registers.
  cx.line('{');
  const result = compile();
  cx.line('}');
  return result;
}

/** At the start of a loop's body. */
export function probeIteration(cx: Context, loop: LoopStatement): void {
  const { parameter, statements } = loop;
  const debug = debuggerOf(cx);
  // Even a loop without statements must let the user pause it.
  if (debug && statements.length === 0) cx.line(`F.at(${cx.ref(debug.sites.siteOf(loop))});`);
  if (!debug || !parameter) return;
  const { place } = cx.compiler.lookUp(cx.scope, parameter, 'object');
  cx.line(`F.indexes[${(cx.scope.loopParameters ??= []).push(parameter) - 1}]=${place.base};`);
}

/** At the start of a subprogram. Its frame stays after a failure, for the user to look into. */
export function probeCall(cx: Context, name: string, location: SubprogramBody): void {
  const { compiler, scope } = cx;
  const entered = compiler.options.entryProbe?.(location.specification);
  if (entered) cx.line(`${cx.ref(entered)}();`);
  const debug = debuggerOf(cx);
  if (debug)
    cx.line(`const F=${cx.ref(debug.tracker)}.enter(${cx.ref({ name, location, scope, compiler })},c=>eval(c));`);
}

export function probeReturn(cx: Context): void {
  if (debuggerOf(cx)) cx.line('F.leave();');
}

/** Before the function of a process, whose variables can all be reached without its help. */
export function probeProcess(cx: Context, name: string, location: Location): void {
  const { compiler, scope } = cx;
  const frame = scope.process && debuggerOf(cx)?.tracker.start(scope.process, { name, location, scope, compiler });
  if (frame) cx.line(`const F=${cx.ref(frame)};`);
}

function debuggerOf(cx: Context): DebugHooks | undefined {
  return cx.scope.builtIn ? undefined : cx.compiler.options.debugger;
}

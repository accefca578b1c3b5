// What coverage and the debugger add to the user's code. A plain run has none of it.
import { sequencesOf, type LoopStatement, type SequentialStatement, type SubprogramBody } from '../../../semantics';
import type { Location } from '../../../syntax';
import * as js from '../js/expressions';
import type { Local } from '../js/tree';
import type { Context } from './context';
import type { Counted, DebugHooks, FrameHooks } from './hooks';

/** In a debug run each process and subprogram has its own. */
const FRAME: Local = { kind: 'local', name: 'frame', role: 'constant' };

function debuggerOf(cx: Context): DebugHooks | undefined {
  return cx.scope.builtIn ? undefined : cx.compiler.options.debugger;
}

export function probeCount(cx: Context, counted: Counted): void {
  const { counters } = cx.compiler.options;
  if (counters && !cx.scope.builtIn) cx.do(js.prefix('++', js.field(js.ref(counters.counterOf(counted)), 'count')));
}

function probeStep(cx: Context, debug: DebugHooks, statement: SequentialStatement): void {
  cx.do(js.method<FrameHooks>(FRAME, 'at', js.ref(debug.sites.siteOf(statement))));
}

export function probeStatement(cx: Context, statement: SequentialStatement): void {
  probeCount(cx, statement);
  const debug = debuggerOf(cx);
  if (!debug) return;
  const implied = (cx.code.implied ??= new Set());
  if ('implied' in statement && statement.implied)
    for (const inner of sequencesOf(statement).flat()) implied.add(inner);
  if (!implied.has(statement)) probeStep(cx, debug, statement);
}

/** At the start of a loop's body. */
export function probeIteration(cx: Context, loop: LoopStatement): void {
  const { parameter, statements } = loop;
  const debug = debuggerOf(cx);
  // Even a loop without statements must let the user pause it.
  if (debug && statements.length === 0) probeStep(cx, debug, loop);
  if (!debug || !parameter) return;
  const { place } = cx.compiler.lookUp(cx.scope, parameter, 'object');
  const slot = (cx.scope.needRarities().loopParameters ??= []).push(parameter) - 1;
  cx.assign(js.item(js.field<FrameHooks>(FRAME, 'indexes'), slot), place.base);
}

/** At the start of a subprogram. Its frame stays after a failure, for the user to look into. */
export function probeCall(cx: Context, name: string, location: SubprogramBody): void {
  const { compiler, scope } = cx;
  const entered = compiler.options.entryProbe?.(location.specification);
  if (entered) cx.do(js.call(entered));
  const debug = debuggerOf(cx);
  if (!debug) return;
  // `eval` sees the subprogram's variables, but not the temporaries inside the braces of its statements.
  const text = cx.code.local('parameter');
  const evaluate = js.lambda([text], [{ kind: 'return', value: js.invoke(js.verbatim('eval'), [text]) }]);
  const routine = js.ref({ name, location, scope, compiler });
  cx.emit({ kind: 'declare', local: FRAME, value: js.method(js.ref(debug.tracker), 'enter', routine, evaluate) });
}

export function probeReturn(cx: Context): void {
  if (debuggerOf(cx)) cx.do(js.method<FrameHooks>(FRAME, 'leave'));
}

/** Before the function of a process, whose variables can all be reached without its help. */
export function probeProcess(cx: Context, name: string, location: Location): void {
  const { compiler, scope } = cx;
  const frame = scope.process && debuggerOf(cx)?.tracker.start(scope.process, { name, location, scope, compiler });
  if (frame) cx.emit({ kind: 'declare', local: FRAME, value: js.ref(frame) });
}

import { walkSequential, type Expression, type Process, type SignalAssignment } from '../../../semantics';
import type { Process as KernelProcess } from '../../kernel/process';
import { Context } from '../context/context';
import { framed } from '../context/frames';
import { probeProcess } from '../context/probes';
import { Code } from '../context/routine';
import * as js from '../js/expressions';
import type { Block, Node, Statement } from '../js/tree';
import { compileArming } from '../optimise/idle-skip';
import { outline } from '../optimise/outline';
import { hasPlainDrivers } from '../optimise/plain-drivers';
import { callCanWait } from '../subprograms/can-wait';
import { resumerOf } from '../subprograms/generators';
import { compileDisconnection } from './signal-assignments';
import { compileWait } from './waits';

const FORM_NAMES = {
  process: 'process',
  assignment: 'concurrent assignment',
  assertion: 'concurrent assertion',
  'procedure-call': 'concurrent procedure call',
} as const;

/** A process that waits by itself is a generator; one with a sensitivity list is a plain function. */
export function waitsByItself(cx: Context, process: Process): boolean {
  const [first] = process.statements;
  return (
    !process.sensitivity ||
    (process.form === 'procedure-call' && first.kind === 'procedure-call' && callCanWait(cx, first))
  );
}

function compileGuarded(cx: Context, process: Process, guard: Expression): void {
  let assignment: SignalAssignment | undefined;
  walkSequential(process.statements, (statement) => {
    if (statement.kind === 'signal-assignment') assignment ??= statement;
  });
  cx.if(
    cx.condition(guard),
    () => cx.statements(process.statements),
    () => cx.attempt(() => assignment && compileDisconnection(cx, assignment)),
  );
}

/** Gives the function that runs a process up to its next wait. `outer` has its declarations. */
export function compileProcess(
  outer: Context,
  process: Process,
  sensitivity: readonly Expression[] | undefined,
): () => void {
  const code = new Code();
  const self = outer.scope.process as KernelProcess;
  emitProcess(new Context(outer.compiler, outer.scope, code), process, sensitivity, js.ref(self), !!self.edge);
  return linkProcess(outer, code.statements) as () => void;
}

export function linkProcess({ compiler, scope }: Context, block: Block): unknown {
  const { place, name } = scope.process as KernelProcess;
  return compiler.linker.run(block, compiler.options.dumpCode && `${place.path}:${name}`);
}

/** Emits code that returns that function. `self` is the kernel's process, which `skipsIdle` if it has an edge. */
export function emitProcess(
  outer: Context,
  process: Process,
  sensitivity: readonly Expression[] | undefined,
  self: Node,
  skipsIdle: boolean,
): void {
  const { compiler } = outer;
  const waits = waitsByItself(outer, process);
  const scope = outer.scope.child();
  scope.local = true;
  const title = `${FORM_NAMES[process.form]}${process.label ? ` ${process.label.name}` : ''}`;
  const cx = new Context(compiler, scope, outer.code, {
    canWait: waits,
    refusal: 'a process with a sensitivity list must not wait',
    loops: [],
    plainDrivers: hasPlainDrivers(outer, process),
  });
  cx.code.site = compiler.reporter.siteOf(process);
  const once = (): void => {
    if (process.guard) compileGuarded(cx, process, process.guard);
    else if (!cx.statements(process.statements) && waits && sensitivity) compileWait(cx, { sensitivity });
  };
  probeProcess(cx, title, process);
  const parts: Statement[] = [];
  const body = framed(cx, title, () => {
    const statements = (): void => cx.emitAll(outline(cx, title, cx.blockOf(once), parts));
    if (waits) cx.loop({}, statements);
    else if (skipsIdle) compileArming(cx, process, self, statements);
    else statements();
  });
  const name = cx.code.local('constant');
  cx.emitAll([...parts, { kind: 'function', name, generator: waits, parameters: [], body }]);
  cx.return(waits ? resumerOf(self, js.invoke(name, [])) : name);
}

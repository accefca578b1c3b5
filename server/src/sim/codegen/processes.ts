import {
  partsDrivenByCalls,
  signalsAssigned,
  walkSequential,
  walkStatements,
  type Expression,
  type Process,
  type SignalAssignment,
} from '../../semantics';
import type { Process as KernelProcess } from '../kernel/process';
import { read } from './access';
import { Code, Context, type Routine } from './context';
import { callCanWait } from './definitions';
import { compileCondition } from './expressions';
import { emitFrame } from './frames';
import { Outliner } from './outlining';
import type { Place } from './places';
import { probeProcess } from './probes';
import type { Scope } from './scope';
import { compileDisconnection, compileWait } from './signal-statements';
import { compileStatements } from './statements';
import { text } from './value';
import { resumerOf } from './waiting';

/** In characters of VHDL. */
const LONGEST_WHOLE_PROCESS = 2500;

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
  cx.block(`if(${compileCondition(cx, guard)})`, () => compileStatements(cx, process.statements));
  cx.block('else', () => cx.attempt(() => assignment && compileDisconnection(cx, assignment)));
}

export function ownVariables(scope: Scope): Place[] {
  const places = [...scope.bindings.values()].flatMap((binding) => (binding.kind === 'object' ? binding.place : []));
  return places.filter((place) => place.kind === 'variable');
}

/** A process that runs only while it is armed must run again after it has changed a variable. */
function compileArming(cx: Context, variables: readonly Place[], body: () => void): void {
  const changes = variables.map((variable) => `${cx.temp(text(read(cx, variable)))}!==${text(read(cx, variable))}`);
  body();
  if (changes.length > 0) cx.line(`if(${changes.join('||')})${cx.ref(cx.scope.process)}.arm();`);
}

/** Only a delay, a null transaction or a procedure can give a driver more than its next value. */
function hasPlainDrivers(process: Process): boolean {
  let plain = plainProcesses.get(process);
  if (plain !== undefined) return plain;
  plain = !process.guard && partsDrivenByCalls(process).length === 0;
  walkStatements([process], {
    sequential: (statement) => {
      if (statement.kind === 'signal-assignment')
        plain &&= statement.waveform.every(({ value, after }) => value && !after);
      else plain &&= signalsAssigned(statement).length === 0;
    },
  });
  plainProcesses.set(process, plain);
  return plain;
}

const plainProcesses = new WeakMap<Process, boolean>();

/** Gives the function that runs a process up to its next wait. `outer` has its declarations. */
export function compileProcess(
  outer: Context,
  process: Process,
  sensitivity: readonly Expression[] | undefined,
): () => void {
  const { compiler } = outer;
  const waits = waitsByItself(outer, process);
  const scope = outer.scope.child();
  scope.local = true;
  const title = `${FORM_NAMES[process.form]}${process.label ? ` ${process.label.name}` : ''}`;
  const isLong = compiler.eager || process.end - process.start > LONGEST_WHOLE_PROCESS;
  const outlines = !waits && compiler.optimises('outline') && isLong;
  const routine: Routine = {
    canWait: waits,
    refusal: 'a process with a sensitivity list must not wait',
    loops: [],
    plainDrivers: compiler.optimises('plain-drivers') && hasPlainDrivers(process),
    outliner: outlines
      ? new Outliner((cx, header, lines) => emitFrame(cx, header, title, () => cx.emit(lines)))
      : undefined,
  };
  const cx = new Context(compiler, scope, new Code(), routine);
  cx.code.site = compiler.reporter.siteOf(process);
  const body = (): void => {
    if (process.guard) compileGuarded(cx, process, process.guard);
    else if (!compileStatements(cx, process.statements) && waits && sensitivity)
      compileWait(cx, { kind: 'wait', sensitivity });
  };
  probeProcess(cx, title, process);
  emitFrame(cx, `function${waits ? '*' : ''} process()`, title, () => {
    if (waits) cx.block('for(;;)', body);
    else compileArming(cx, scope.process?.edge ? ownVariables(outer.scope) : [], body);
  });
  const ending = `return ${waits ? resumerOf(cx, 'process()') : 'process'};`;
  const code = [...(routine.outliner?.parts ?? []), ...cx.code.lines, ending].join('\n');
  const { place, name } = scope.process as KernelProcess;
  return compiler.linker.run(code, compiler.options.dumpCode && `${place.path}:${name}`) as () => void;
}

import {
  isImplicitSignal,
  sensitivityOf,
  signalsDriven,
  walkExpression,
  walkDeclarations,
  type Expression,
  type Process as ProcessStatement,
} from '../../semantics';
import { knownNets } from '../codegen/access';
import type { Context } from '../codegen/context';
import { declareAll } from '../codegen/declarations';
import { locate } from '../codegen/evaluation';
import { compilePlace } from '../codegen/places';
import { compileProcess, waitsByItself } from '../codegen/processes';
import type { Scope } from '../codegen/scope';
import type { Net } from '../kernel/net';
import { Process } from '../kernel/process';
import { leaves, type NetTree } from '../kernel/trees';
import { LOGIC_BIAS } from '../runtime/logic';
import { clockingOf, type Clocking } from './clocking';
import type { Elaboration } from './elaboration';
import type { ProcessInstance } from './instance';

/** What all instances of a process statement have in common. */
interface Summary {
  readonly sensitivity: readonly Expression[] | undefined;
  readonly driven: readonly Expression[];
  /** In its subprograms, which are compiled only when they are called. */
  readonly implicitSignals: readonly Expression[];
  readonly clocking: Clocking | undefined;
}

const summaries = new WeakMap<ProcessStatement, Summary>();

function summaryOf(statement: ProcessStatement): Summary {
  let summary = summaries.get(statement);
  if (summary) return summary;
  const implicitSignals: Expression[] = [];
  const note = (part: Expression): void => void (isImplicitSignal(part) && implicitSignals.push(part));
  walkDeclarations(statement.declarations, { expression: (expression) => walkExpression(expression, note) });
  const sensitivity = sensitivityOf(statement);
  summary = { sensitivity, driven: signalsDriven(statement), implicitSignals, clocking: clockingOf(statement) };
  summaries.set(statement, summary);
  return summary;
}

export function addProcess(elaboration: Elaboration, around: Scope, statement: ProcessStatement): ProcessInstance {
  const { kernel } = elaboration.compiler;
  const { label, postponed } = statement;
  const scope = around.child(label?.key ?? '');
  const process = new Process(kernel, postponed, {
    label: label?.name,
    path: around.path.slice(0, -1),
    location: statement,
  });
  scope.process = process;
  if (label) around.bindings.set(label, { kind: 'region', scope });
  const instance = { statement, scope, process };
  kernel.processes.push(process);
  elaboration.processes.push(instance);
  return instance;
}

function netsOf(cx: Context, name: Expression): Net[] {
  return leaves(knownNets(locate(name, () => compilePlace(cx, name))) as NetTree);
}

/** Elaborates the declarations, the drivers and the sensitivity of a process, and compiles it. */
export function startProcess(elaboration: Elaboration, { statement, scope, process }: ProcessInstance): void {
  const cx = elaboration.context(scope);
  const { sensitivity, driven, implicitSignals, clocking } = summaryOf(statement);
  locate(statement, () => {
    declareAll(cx, statement.declarations);
    for (const name of implicitSignals) compilePlace(cx, name);
    for (const name of driven) locate(name, () => elaboration.sources.claim(compilePlace(cx, name), process, name));
    if (sensitivity && !waitsByItself(cx, statement)) {
      const nets = sensitivity.flatMap((name) => netsOf(cx, name));
      for (const net of (clocking && skipIdleEdge(cx, process, clocking, nets)) ?? nets) net.addReader(process);
    }
    process.run = compileProcess(cx, statement, sensitivity);
  });
}

/** Makes a clocked process wake on its active edge alone, if that is possible, and gives the nets that still wake it. */
function skipIdleEdge(
  cx: Context,
  process: Process,
  { clock, level, asynchronous }: Clocking,
  nets: readonly Net[],
): Net[] | undefined {
  const [net] = netsOf(cx, clock);
  if (!cx.compiler.takesShortcuts || net.bias !== LOGIC_BIAS || !nets.includes(net)) return undefined;
  if (asynchronous) {
    const inputs = asynchronous.flatMap((name) => netsOf(cx, name));
    if (cx.compiler.kernel.observesActivity || !inputs.every((input) => input !== net && nets.includes(input)))
      return undefined;
  }
  net.needFanout().edgeReaders[level].push(process);
  return asynchronous ? nets.filter((other) => other !== net) : [];
}

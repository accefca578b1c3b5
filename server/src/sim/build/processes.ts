import {
  isImplicitSignal,
  partsDrivenByCalls,
  sensitivityOf,
  signalsDriven,
  walkDeclarations,
  walkExpression,
  type Expression,
  type Process as ProcessStatement,
  type ViewedActual,
} from '../../semantics';
import {
  compilePlace,
  compileProcess,
  declareAll,
  fold,
  isLeaf,
  knownNets,
  locate,
  ownVariables,
  waitsByItself,
  type Context,
  type Scope,
  type Shape,
} from '../codegen';
import { ClockEdge } from '../kernel/clock';
import type { Net } from '../kernel/net';
import { Process } from '../kernel/process';
import { leaves, type NetTree } from '../kernel/trees';
import { RuntimeError } from '../runtime/errors';
import { LOGIC_BIAS } from '../runtime/logic';
import { noteAllocation } from '../runtime/memory';
import { clockingOf, type Clocking } from './clocking';
import type { Elaboration } from './elaboration';
import type { ProcessInstance } from './instance';
import { partsByMode, refuseDrivenInputs } from './mode-views';

/** What all instances of a process statement have in common. */
export interface Summary {
  readonly sensitivity: readonly Expression[] | undefined;
  readonly driven: readonly Expression[];
  readonly drivenByCalls: readonly ViewedActual[];
  /** In its subprograms, which are compiled only when they are called. */
  readonly implicitSignals: readonly Expression[];
  readonly clocking: Clocking | undefined;
}

function summaryOf({ summaries, compiler }: Elaboration, statement: ProcessStatement): Summary {
  let summary = summaries.get(statement);
  if (summary) return summary;
  const implicitSignals: Expression[] = [];
  const note = (part: Expression): void => void (isImplicitSignal(part) && implicitSignals.push(part));
  walkDeclarations(statement.declarations, { expression: (expression) => walkExpression(expression, note) });
  const sensitivity = sensitivityOf(statement);
  summary = {
    sensitivity,
    driven: signalsDriven(statement),
    drivenByCalls: partsDrivenByCalls(statement),
    implicitSignals,
    clocking: compiler.optimises('edge-wake') ? clockingOf(compiler.effects, statement) : undefined,
  };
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

export function netsOf(cx: Context, name: Expression): Net[] {
  return leaves(knownNets(locate(name, () => compilePlace(cx, name))) as NetTree);
}

/** Elaborates the declarations, the drivers and the sensitivity of a process, and compiles it. */
export function startProcess(elaboration: Elaboration, { statement, scope, process }: ProcessInstance): void {
  const cx = elaboration.context(scope);
  const { sensitivity, driven, drivenByCalls, implicitSignals, clocking } = summaryOf(elaboration, statement);
  locate(statement, () => {
    noteAllocation();
    declareAll(cx, statement.declarations);
    for (const name of implicitSignals) compilePlace(cx, name);
    let observed = false;
    for (const { name, mode } of drivenByCalls) {
      for (const part of partsByMode(cx, compilePlace(cx, name), mode)) {
        if (part.mode !== 'in') observed = elaboration.sources.claim(part.place, process, name) || observed;
      }
    }
    for (const name of driven) {
      locate(name, () => refuseDrivenInputs(cx, name));
      locate(name, () => (observed = elaboration.sources.claim(compilePlace(cx, name), process, name) || observed));
    }
    if (sensitivity && !waitsByItself(cx, statement)) {
      const nets = sensitivity.flatMap((name) => netsOf(cx, name));
      const others = clocking && !observed && attachToEdge(cx, process, clocking, nets);
      for (const net of others || nets) net.addReader(process);
    }
    process.run = compileProcess(cx, statement, sensitivity);
  });
}

/** A signal with more nets is taken for a memory. */
const MEMORY_NETS = 64;

/** Makes a clocked process wake on its active edge alone, if that is possible, and gives the nets that still wake it. */
function attachToEdge(cx: Context, process: Process, clocking: Clocking, nets: readonly Net[]): Net[] | undefined {
  const { level, asynchronous, inputs } = clocking;
  // Folding gives up at a report, which an index in these names would otherwise make once more.
  const clock = fold(cx, () => netsOf(cx, clocking.clock)[0]);
  if (clock?.bias !== LOGIC_BIAS || !nets.includes(clock)) return undefined;
  const resets = fold(cx, () => asynchronous?.flatMap((name) => netsOf(cx, name)) ?? []);
  if (!resets?.every((reset) => reset !== clock && nets.includes(reset))) return undefined;
  const edgeTo = (to: number): ClockEdge =>
    (clock.needFanout()[to ? 'rising' : 'falling'] ??= new ClockEdge(cx.compiler.kernel, clock));
  const edge = edgeTo(level);
  if (asynchronous) process.otherEdge = edgeTo(1 - level);
  const sampled =
    inputs &&
    cx.optimises('idle-skip') &&
    ownVariables(cx.scope).every(({ shape }) => isComparable(shape)) &&
    fold(cx, () => sampledNets(cx, inputs));
  if (sampled) {
    for (const input of sampled) {
      const shared = input.length > MEMORY_NETS ? [process] : undefined;
      for (const net of input) if (net !== clock) net.addSampler(process, shared);
    }
    process.edge = edge;
    edge.skipping.push(process);
    edge.add(process);
  } else edge.always.push(process);
  return asynchronous ? nets.filter((other) => other !== clock) : [];
}

function isComparable(shape: Shape): boolean {
  return isLeaf(shape) && shape.kind !== 'access';
}

function sampledNets(cx: Context, inputs: readonly Expression[]): Net[][] | undefined {
  try {
    // A part of a word is sampled through the whole word, as a tap would cost more than it saves.
    const places = inputs.map((name) => compilePlace(cx, name));
    return places.map((place) =>
      leaves((place.window?.whole.bias === undefined ? knownNets(place) : place.known) as NetTree),
    );
  } catch (error) {
    // A name may be out of range where a generic keeps it from being reached.
    if (error instanceof RuntimeError) return undefined;
    throw error;
  }
}

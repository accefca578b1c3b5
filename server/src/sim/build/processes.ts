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
import type { Location } from '../../syntax';
import {
  eventNets,
  fold,
  locate,
  located,
  netsOf,
  ProcessFamily,
  waitsByItself,
  type Context,
  type Scope,
} from '../codegen';
import { ClockEdge } from '../kernel/clock';
import type { Kernel } from '../kernel/kernel';
import type { Net } from '../kernel/net';
import { Process, type ProcessPlace } from '../kernel/process';
import { RuntimeError } from '../runtime/errors';
import { LOGIC_BIAS } from '../runtime/logic';
import { noteAllocation } from '../runtime/memory';
import { clockedTwinOf } from './clocked-waits';
import { clockingOf, type Clocking } from './clocking';
import type { Elaboration } from './elaboration';
import { partsByMode, refuseDrivenInputs } from './mode-views';
import { partNamed, placeOfPart } from './sharable-port';
import type { Source } from './sharing';

export class ProcessInstance implements ProcessPlace {
  readonly process: Process;

  constructor(
    kernel: Kernel,
    readonly statement: ProcessStatement,
    /** It has the process's declarations. */
    readonly scope: Scope,
  ) {
    this.process = scope.process = new Process(kernel, statement.postponed, this);
  }

  get label(): string | undefined {
    return this.statement.label?.name;
  }

  get path(): string {
    return (this.scope.parent as Scope).path.slice(0, -1);
  }

  get location(): ProcessStatement {
    return this.statement;
  }
}

/** What all instances of a process statement have in common. */
export interface Summary {
  /** The statement that is compiled, which may be a twin of the one that was written. */
  readonly compiled: ProcessStatement;
  readonly hasTwin: boolean;
  readonly sensitivity: readonly Expression[] | undefined;
  readonly driven: readonly Expression[];
  readonly drivenByCalls: readonly ViewedActual[];
  /** In its subprograms, which are compiled only when they are called. */
  readonly implicitSignals: readonly Expression[];
  readonly clocking: Clocking | undefined;
  readonly family: ProcessFamily;
}

function summaryOf({ summaries, compiler }: Elaboration, statement: ProcessStatement): Summary {
  let summary = summaries.get(statement);
  if (summary) return summary;
  const implicitSignals: Expression[] = [];
  const note = (part: Expression): void => void (isImplicitSignal(part) && implicitSignals.push(part));
  walkDeclarations(statement.declarations, { expression: (expression) => walkExpression(expression, note) });
  const twin = clockedTwinOf(compiler.effects, statement);
  const compiled = twin && compiler.optimises('clocked-waits') ? twin : statement;
  const sensitivity = sensitivityOf(compiled);
  summary = {
    compiled,
    hasTwin: !!twin,
    sensitivity,
    driven: signalsDriven(statement),
    drivenByCalls: partsDrivenByCalls(statement),
    implicitSignals,
    clocking: compiler.optimises('edge-wake') ? clockingOf(compiler.effects, compiled) : undefined,
    family: new ProcessFamily(compiled, sensitivity),
  };
  summaries.set(statement, summary);
  return summary;
}

export function addProcess(elaboration: Elaboration, around: Scope, statement: ProcessStatement): void {
  const { kernel } = elaboration.compiler;
  const { label } = statement;
  const scope = around.child(label?.key ?? '');
  const instance = new ProcessInstance(kernel, statement, scope);
  if (label) around.bindings.set(label, { kind: 'region', scope });
  kernel.addProcess(instance.process);
  elaboration.processes.push(instance);
}

/** Elaborates the declarations of a process, and gives what it is a source of. */
export function declareProcess(elaboration: Elaboration, { statement, scope, process }: ProcessInstance): Source[] {
  const cx = elaboration.context(scope);
  const { driven, drivenByCalls, family } = summaryOf(elaboration, statement);
  family.instances++;
  let location: Location = statement;
  try {
    noteAllocation();
    elaboration.functions.declareAll(cx, statement.declarations);
    const byCalls = drivenByCalls.flatMap(({ name, mode }) =>
      partsByMode(cx, cx.place(name), mode)
        .filter((part) => part.mode !== 'in')
        .map(({ place }): Source => ({ part: place, owner: process, location: name })),
    );
    const named = driven.map((name): Source => {
      location = name;
      refuseDrivenInputs(cx, name);
      return { part: partNamed(cx, name), owner: process, location };
    });
    return byCalls.length > 0 ? byCalls.concat(named) : named;
  } catch (error) {
    throw located(error, location);
  }
}

/** Once the ports are wired: gives a process its drivers and its sensitivity, and compiles it. */
export function startProcess(
  elaboration: Elaboration,
  { statement, scope, process }: ProcessInstance,
  sources: readonly Source[],
): void {
  const cx = elaboration.context(scope);
  const { compiled, hasTwin, sensitivity, implicitSignals, clocking, family } = summaryOf(elaboration, statement);
  process.keepsRank = hasTwin;
  locate(statement, () => {
    noteAllocation();
    for (const name of implicitSignals) cx.place(name);
    let observed = false;
    for (const { part, location } of sources)
      observed = elaboration.drivers.claim(placeOfPart(part), process, location) || observed;
    if (sensitivity && !waitsByItself(cx, compiled)) {
      const nets = sensitivity.flatMap((name) => netsOf(cx, name));
      const others = clocking && !observed && attachToEdge(cx, process, clocking, nets);
      for (const net of others || nets) net.addReader(process);
    }
    process.run = family.compile(cx);
  });
}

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
  const sampled = inputs && cx.optimises('idle-skip') && fold(cx, () => sampledNets(cx, inputs));
  if (sampled) {
    for (const net of sampled) if (net !== clock) net.addSampler(process);
    process.edge = edge;
    edge.skipping.push(process);
    edge.add(process);
  } else edge.always.push(process.rank);
  return asynchronous ? nets.filter((other) => other !== clock) : [];
}

function sampledNets(cx: Context, inputs: readonly Expression[]): Net[] | undefined {
  try {
    // A part of a word is sampled through the whole word, as a tap would cost more than it saves.
    const places = inputs.map((name) => cx.place(name));
    return places.flatMap((place) =>
      eventNets(place.window?.whole.bias === undefined ? place : { ...place, window: undefined }),
    );
  } catch (error) {
    // A name may be out of range where a generic keeps it from being reached.
    if (error instanceof RuntimeError) return undefined;
    throw error;
  }
}

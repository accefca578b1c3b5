import {
  actualsOf,
  bodiesOf,
  evaluateScalar,
  expressionsOfStatement,
  localBodyOf,
  present,
  rootObject,
  sequencesOf,
  targetNames,
  type AnalysedUnit,
  type BlockBody,
  type CaseStatement,
  type ConcurrentStatement,
  type Expression,
  type IfStatement,
  type Process,
  type SequentialStatement,
} from '../../semantics';
import { mentions } from '../checks/contents';
import { cached } from '../collections';
import { edgeIn, edgeOfBranch, isEventTest, observesEvents, takesSignals, type Edge } from './edges';
import { isFixed, partOf, type Part } from './parts';
import { fullTemplate, plainTemplate, type Template } from './clocked-template';
import { sameName } from './wording';

/** One branch of an if statement, or one alternative of a case statement. */
export interface Guard {
  readonly statement: IfStatement | CaseStatement;
  readonly index: number;
}

export interface Write {
  readonly part: Part;
  readonly target: Expression;
  readonly statement: SequentialStatement;
  /** Absent where a procedure or an aggregate target supplies it. */
  readonly value?: Expression;
  /** Outermost first. */
  readonly guards: readonly Guard[];
  /** The edge at which it happens. */
  readonly clocking?: Clocking;
}

/** The statements that run at a clock edge. */
export interface Clocking {
  readonly edge: Edge;
  readonly statements: readonly SequentialStatement[];
  /** Absent where a wait statement gives the edge. */
  readonly guard?: Guard;
  /** The branches that lead to it, outermost first, and its own. */
  readonly guards: readonly Guard[];
  /** Another edge that this one is tested under. */
  readonly outer?: Clocking;
}

/** The generate bodies around a statement, outermost first. */
export type Scope = readonly { readonly statement: ConcurrentStatement; readonly body: BlockBody }[];

interface Flow {
  readonly clockings: readonly Clocking[];
  /** Each statement, with the branches that lead to it. Those that a static condition rules out are left out. */
  readonly steps: readonly {
    readonly statement: SequentialStatement;
    readonly guards: readonly Guard[];
    readonly clocking?: Clocking;
  }[];
}

export interface ProcessHardware extends Flow {
  readonly process: Process;
  readonly scope: Scope;
  /** Those of its `Template`, which the steps and the writes are of. */
  readonly statements: readonly SequentialStatement[];
  /** `unknown` fits no template of synthesis, or may hide its clock in a subprogram. */
  readonly kind: 'clocked' | 'combinational' | 'unknown';
  readonly writes: readonly Write[];
  /** What runs between clock edges, and the outermost edges. */
  readonly unclocked: Flow;
}

/** The concurrent statements of a unit, but for those that a static condition rules out. */
export const scopedStatements = cached(({ unit }: AnalysedUnit): { statement: ConcurrentStatement; scope: Scope }[] => {
  const found: { statement: ConcurrentStatement; scope: Scope }[] = [];
  const visit = (statements: readonly ConcurrentStatement[], scope: Scope): void => {
    for (const statement of statements) {
      found.push({ statement, scope });
      const bodies =
        statement.kind === 'if-generate'
          ? liveBranches(statement.branches).map(({ body }) => body)
          : bodiesOf(statement);
      for (const body of bodies)
        visit(body.statements, statement.kind === 'block' ? scope : [...scope, { statement, body }]);
    }
  };
  if (unit.kind === 'architecture') visit(unit.statements, []);
  return found;
});

export function liveBranches<Branch extends { readonly condition?: Expression }>(
  branches: readonly Branch[],
): Branch[] {
  const values = branches.map(({ condition }) => (condition ? evaluateScalar(condition) : 1));
  const last = values.indexOf(1);
  return branches.filter((_, i) => values[i] !== 0 && (last < 0 || i <= last));
}

/** Whether the statements of one scope exist whenever those of the other do. */
export function areNested(a: Scope, b: Scope): boolean {
  return a.every(({ body }, i) => i >= b.length || b[i].body === body);
}

export const processesOf = cached((unit: AnalysedUnit): ProcessHardware[] => processesWhere(unit, () => true));

const analysedIn = cached<AnalysedUnit, Map<Process, ProcessHardware>>(() => new Map());

/** As `processesOf`, without the cost of those that are not `wanted`. */
export function processesWhere(
  unit: AnalysedUnit,
  wanted: (process: Process, scope: Scope) => boolean,
): ProcessHardware[] {
  const found: ProcessHardware[] = [];
  const analysed = analysedIn(unit);
  for (const { statement, scope } of scopedStatements(unit)) {
    if (statement.kind !== 'process' || !wanted(statement, scope)) continue;
    const hardware = analysed.get(statement) ?? new Hardware(unit, statement, scope);
    analysed.set(statement, hardware);
    found.push(hardware);
  }
  return found;
}

interface Trace extends Flow {
  readonly statements: readonly SequentialStatement[];
  /** Something outside the clock edges may depend on time in a way that is not seen. */
  readonly opaque: boolean;
}

function trace(template: Template, entersEdges: boolean): Trace {
  const clockings: Clocking[] = [];
  const steps: Flow['steps'][number][] = [];
  let opaque = template.irregular;

  const visit = (statements: readonly SequentialStatement[], guards: readonly Guard[], clocking?: Clocking): void => {
    if (clocking && !entersEdges) return;
    for (const statement of statements) {
      steps.push({ statement, guards, clocking });
      if (statement.kind === 'if') {
        for (const branch of liveBranches(statement.branches)) {
          const guard = { statement, index: statement.branches.indexOf(branch) };
          const path = [...guards, guard];
          const found = edgeOfBranch(branch);
          const own = found && { edge: found.edge, statements: found.statements, guard, guards: path, outer: clocking };
          if (own) clockings.push(own);
          else if (branch.condition && !clocking) opaque ||= observesEvents(branch.condition);
          visit((own ?? branch).statements, path, own ?? clocking);
        }
      } else if (statement.kind === 'case') {
        statement.alternatives.forEach((branch, index) =>
          visit(branch.statements, [...guards, { statement, index }], clocking),
        );
      } else {
        if (!clocking) opaque ||= hidesTiming(statement);
        for (const inner of sequencesOf(statement)) visit(inner, guards, clocking);
      }
    }
  };
  const { statements, edge } = template;
  const waited = edge && { edge, statements, guards: [] };
  if (waited) clockings.push(waited);
  visit(statements, [], waited);
  return { statements, clockings, steps, opaque };
}

/** Most of a design lies under clock edges, where most rules of `recommended` need not look. */
class Hardware implements ProcessHardware {
  readonly unclocked: Trace;
  readonly kind: ProcessHardware['kind'];
  private traced?: Trace;
  private found?: Write[];

  constructor(
    private readonly unit: AnalysedUnit,
    readonly process: Process,
    readonly scope: Scope,
  ) {
    const plain = trace(plainTemplate(process), false);
    const { opaque, clockings } = (this.unclocked = plain.opaque ? trace(fullTemplate(unit, process), false) : plain);
    this.kind = opaque ? 'unknown' : clockings.length > 0 ? 'clocked' : 'combinational';
    this.traced = clockings.length === 0 ? this.unclocked : undefined;
  }

  private get whole(): Trace {
    return (this.traced ??= trace(fullTemplate(this.unit, this.process), true));
  }

  get statements(): Trace['statements'] {
    return this.whole.statements;
  }

  get clockings(): Flow['clockings'] {
    return this.whole.clockings;
  }

  get steps(): Flow['steps'] {
    return this.whole.steps;
  }

  get writes(): readonly Write[] {
    if (this.found) return this.found;
    const writes: Write[] = [];
    for (const { statement, guards, clocking } of this.steps) {
      for (const { target, value } of assignmentsIn(statement)) {
        const part = partOf(target);
        if (part) writes.push({ statement, guards, clocking, part, target, value });
      }
    }
    return (this.found = writes);
  }
}

function hidesTiming(statement: SequentialStatement): boolean {
  if (statement.kind === 'null') return !!statement.unresolved;
  if (statement.kind === 'procedure-call') return takesSignals(statement) || !!localBodyOf(statement.callee);
  const hides = (part: Expression): boolean => part.kind === 'error' || isEventTest(part);
  return statement.kind !== 'assertion' && expressionsOfStatement(statement).some((root) => mentions(root, hides));
}

export function assignmentsIn(statement: SequentialStatement): { target: Expression; value?: Expression }[] {
  if (statement.kind === 'procedure-call') {
    const { callee, arguments: actuals } = statement;
    return callee.parameters.flatMap(({ mode }, i) =>
      mode === 'in' ? [] : actualsOf(actuals[i]).map((target) => ({ target })),
    );
  }
  if (statement.kind !== 'signal-assignment' && statement.kind !== 'variable-assignment') return [];
  const value = statement.kind === 'variable-assignment' ? statement.value : statement.waveform.at(0)?.value;
  const names = targetNames(statement.target);
  return names[0] === statement.target ? [{ target: names[0], value }] : names.map((target) => ({ target }));
}

/** The condition of a branch itself; nothing for an `else` or a case alternative. */
export function conditionOf({ statement, index }: Guard): Expression | undefined {
  return statement.kind === 'if' ? statement.branches[index].condition : undefined;
}

/** All that decides whether a branch is taken. */
export function testsOf({ statement, index }: Guard): Expression[] {
  if (statement.kind === 'case') return [statement.selector];
  return statement.branches.slice(0, index + 1).flatMap(({ condition }) => present(condition));
}

/** The conditions that take priority over an edge. */
export function asynchronousConditions({ guards }: Clocking): Expression[] {
  return guards
    .flatMap((guard) =>
      guard.statement.kind === 'if' ? testsOf(guard).filter((test) => test !== conditionOf(guard)) : [],
    )
    .filter((test) => !isFixed(test) && !edgeIn(test));
}

/** Whether an assignment gives its target the value that it has, which is the same as no assignment. */
export function keepsValue({ target, value }: { target: Expression; value?: Expression }): boolean {
  return value?.kind === target.kind && rootObject(value) === rootObject(target) && sameName(value, target);
}

/** Whether generics and constants alone decide if a write happens. */
export function isUnconditional(write: Write): boolean {
  return write.guards.every((guard) => testsOf(guard).every(isFixed));
}

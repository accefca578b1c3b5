import {
  classOf,
  expressionsOfStatement,
  expressionsRead,
  isSameExpression,
  isStaticName,
  sensitivityOf,
  signalsRead,
  unaliasedObject,
  walkExpression,
  walkSequential,
  type Call,
  type EffectAnalysis,
  type Expression,
  type IfStatement,
  type Process,
} from '../../semantics';
import { edgeOf, type Edge } from '../codegen';

/** A process that does nothing new unless its clock has just gone to a level. */
export interface Clocking extends Edge {
  /** The signals that its asynchronous branches read, if it has such. */
  readonly asynchronous?: readonly Expression[];
  /** All the signals that it reads, if it does nothing but work out signals and its variables from those. */
  readonly inputs?: readonly Expression[];
}

/** It gives a result from its actuals. It may report: the process notes that as it runs, and is then not skipped. */
function isFunctional(effects: EffectAnalysis, call: Call): boolean {
  return !call.object && [...effects.ofCall(call)].every((effect) => effect === 'reports');
}

/** Its value changes only with the values of the signals that it reads. */
function isSteady(effects: EffectAnalysis, expression: Expression): boolean {
  let steady = true;
  walkExpression(expression, (part) => {
    const hasState = part.kind === 'call' && (takesSignal(part) || !isFunctional(effects, part));
    if (hasState || part.kind === 'signal-attribute' || part.kind === 'allocator' || classOf(part) === 'variable')
      steady = false;
  });
  return steady;
}

/** The signals that the branches before the clock's read, if running those again would change nothing. */
function asynchronousInputs(effects: EffectAnalysis, branches: IfStatement['branches']): Expression[] | undefined {
  const reads = branches.flatMap(({ condition }) => condition ?? []);
  let idempotent = true;
  for (const { statements } of branches) {
    walkSequential(statements, (statement) => {
      const immediate = statement.kind === 'signal-assignment' && statement.waveform.every(({ after }) => !after);
      idempotent &&= immediate || ['variable-assignment', 'if', 'case', 'loop', 'null'].includes(statement.kind);
      reads.push(...expressionsRead(statement));
    });
  }
  return idempotent && reads.every((read) => isSteady(effects, read)) ? reads.flatMap(signalsRead) : undefined;
}

function takesSignal(call: Call): boolean {
  return call.callee.parameters.some((formal) => formal.class === 'signal');
}

function inputsOf(effects: EffectAnalysis, process: Process): readonly Expression[] | undefined {
  let closed = true;
  let edgeTests = 0;
  const inspect = (part: Expression): void => {
    if (part.kind === 'signal-attribute' || (part.kind === 'call' && takesSignal(part))) edgeTests++;
    if (part.kind === 'call') closed &&= isFunctional(effects, part);
    else if (part.kind === 'object' || part.kind === 'external') {
      const object = unaliasedObject(part);
      const own = object?.kind === 'variable' && process.declarations.includes(object);
      closed &&= own || classOf(part) === 'signal' || classOf(part) === 'constant';
    } else closed &&= part.kind !== 'allocator' && part.kind !== 'dereference';
  };
  walkSequential(process.statements, (statement) => {
    if (statement.kind === 'signal-assignment')
      closed &&= statement.waveform.every(({ value, after }) => value && !after);
    else closed &&= !['procedure-call', 'force', 'release', 'sequential-block'].includes(statement.kind);
    for (const expression of expressionsOfStatement(statement)) walkExpression(expression, inspect);
  });
  if (!closed || edgeTests !== process.statements.length) return undefined;
  return sensitivityOf({ ...process, form: 'process', sensitivity: 'all' });
}

export function clockingOf(effects: EffectAnalysis, process: Process): Clocking | undefined {
  const clocking = process.sensitivity && !process.postponed ? edgeOfProcess(effects, process) : undefined;
  return clocking && { ...clocking, inputs: inputsOf(effects, process) };
}

function edgeOfProcess(effects: EffectAnalysis, { statements, guard }: Process): Clocking | undefined {
  let clocking: Clocking | undefined;
  for (const statement of statements) {
    const condition = statement.kind === 'if' ? statement.branches.at(-1)?.condition : undefined;
    const edge = condition && edgeOf(condition);
    if (guard || statement.kind !== 'if' || !edge || !isStaticName(edge.clock)) return undefined;
    if (clocking && (clocking.level !== edge.level || !isSameExpression(clocking.clock, edge.clock))) return undefined;
    clocking = edge;
    if (statement.branches.length === 1) continue;
    const asynchronous = statements.length === 1 && asynchronousInputs(effects, statement.branches.slice(0, -1));
    return asynchronous ? { ...edge, asynchronous } : undefined;
  }
  return clocking;
}

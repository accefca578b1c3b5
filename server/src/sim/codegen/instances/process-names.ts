// What the model tells of a process that is to be compiled once for many instances.
import {
  actualsOf,
  builtInPackageKey,
  classOf,
  expressionsOfStatement,
  isGloballyStatic,
  isImplicitSignal,
  isPart,
  isSameExpression,
  isStaticName,
  namesBoundsOnly,
  operandsOf,
  rootOf,
  targetNames,
  walkExpression,
  walkSequential,
  type Call,
  type Expression,
  type FunctionCall,
  type Process,
  type SequentialStatement,
} from '../../../semantics';
import type { Use } from './inputs';

/** A longest static name of a signal, at all the places where it has one use. */
export interface SignalName {
  readonly use: Use;
  /** The signal, the port or the alias that it starts with. */
  readonly root: object;
  readonly occurrences: Expression[];
}

export interface ProcessNames {
  readonly signals: readonly SignalName[];
  /** The objects whose values decide bounds, or let a call be folded. The code would be slower without knowing them. */
  readonly pinned: ReadonlySet<object>;
}

/** It means more than the declarations in it tell: a path, an implicit signal, or an object that has a path. */
export function needsItsInstance(part: Expression): boolean {
  return (
    ['external', 'entity-attribute', 'user-attribute', 'allocator'].includes(part.kind) ||
    isImplicitSignal(part) ||
    (part.kind === 'attribute' && part.attribute === 'reflect')
  );
}

function needsItsSignals(statement: SequentialStatement): boolean {
  if (statement.kind === 'signal-assignment') return statement.waveform.some(({ value }) => !value);
  return ['force', 'release', 'sequential-block'].includes(statement.kind);
}

function signalActuals({ callee, arguments: given }: Call): Expression[] {
  return callee.parameters.flatMap((formal, i) => (formal.class === 'signal' ? actualsOf(given[i]) : []));
}

/** Their functions are compiled into their callers, and cost little. */
const QUICK_PACKAGES = ['std_logic_1164', 'numeric_std', 'numeric_bit'];

function pinnedArguments(call: FunctionCall): readonly Expression[] {
  const { callee, type, operator } = call;
  const operands = operandsOf(call);
  const isQuick =
    callee.implementation.kind === 'predefined' || QUICK_PACKAGES.includes(builtInPackageKey(callee) ?? '');
  if (!isQuick && isGloballyStatic(call)) return operands;
  // An integer may be the size of the result, as the second is in `to_unsigned(id, width)`.
  const sizes = type.kind !== 'array' || (isQuick && operator) ? [] : operands.slice(isQuick ? 1 : 0);
  return sizes.filter((operand) => operand.type.kind === 'integer');
}

function pinnedOperands(parent: Expression): readonly Expression[] {
  if (parent.kind === 'call') return pinnedArguments(parent);
  if (parent.kind === 'slice') return operandsOf(parent).slice(1);
  if (parent.kind !== 'array-aggregate') return [];
  const values = new Set(isGloballyStatic(parent) ? [] : parent.associations.map(({ value }) => value));
  return operandsOf(parent).filter((operand) => !values.has(operand));
}

class Survey implements ProcessNames {
  readonly signals: SignalName[] = [];
  readonly pinned = new Set<object>();
  isSharable = true;
  private readonly byRoot = new Map<object, SignalName[]>();
  /** What the constructs around an expression have said of it. */
  private readonly uses = new Map<Expression, Use>();
  private readonly pins = new Set<Expression>();
  private readonly unread = new Set<Expression>();

  /** `usual` is the use of a name that is no target and no signal parameter. */
  statement(statement: SequentialStatement, usual: Use): void {
    this.isSharable &&= !needsItsSignals(statement);
    if (statement.kind === 'signal-assignment') this.mark(targetNames(statement.target), 'target');
    if (statement.kind === 'procedure-call') this.mark(signalActuals(statement), 'net');
    for (const root of expressionsOfStatement(statement)) {
      if (statement.kind === 'loop' && statement.parameter) this.pins.add(root);
      if (statement.kind === 'loop' && statement.parameter?.range.kind === 'attribute-range') this.unread.add(root);
      walkExpression(root, (part) => this.visit(part, statement.kind === 'wait' ? 'net' : usual));
    }
  }

  private mark(names: readonly Expression[], use: Use): void {
    for (const name of names) this.uses.set(name, use);
  }

  private visit(part: Expression, usual: Use): boolean {
    const root = rootOf(part);
    this.isSharable &&= !needsItsInstance(root);
    const [use, isUnread] = [this.uses.get(part), this.unread.has(part)];
    if (root.kind === 'object' && !isUnread && classOf(part) === 'signal' && isStaticName(part)) {
      this.note(root.object, part, use ?? usual);
      return false;
    }
    const isPinned = this.pins.has(part);
    if (part.kind === 'object' && isPinned && !isUnread) this.pinned.add(part.object);
    if (isPart(part) && use) this.uses.set(part.prefix, use);
    if (isPart(part) && isUnread) this.unread.add(part.prefix);
    if (part.kind === 'signal-attribute') this.uses.set(part.prefix, 'net');
    if (part.kind === 'call') this.mark(signalActuals(part), 'net');
    for (const operand of isPinned ? operandsOf(part) : pinnedOperands(part)) this.pins.add(operand);
    for (const operand of operandsOf(part))
      if (isPart(operand) || operand.kind === 'object') if (namesBoundsOnly(part, operand)) this.unread.add(operand);
    return true;
  }

  private note(object: object, name: Expression, use: Use): void {
    const others = this.byRoot.get(object) ?? [];
    // A search of all would be quadratic, and a name that is listed twice costs little.
    const same = others.slice(-8).find((other) => other.use === use && isSameExpression(other.occurrences[0], name));
    if (same) return void same.occurrences.push(name);
    const added = { use, root: object, occurrences: [name] };
    others.push(added);
    this.byRoot.set(object, others);
    this.signals.push(added);
  }
}

/** Nothing for a process that must be compiled in its own instance. A concurrent call may wait on all that it reads. */
export function namesOfProcess(process: Process): ProcessNames | undefined {
  if (process.guard) return undefined;
  const survey = new Survey();
  const usual = process.form === 'procedure-call' ? 'net' : 'value';
  walkSequential(process.statements, (statement) => survey.statement(statement, usual));
  const { signals, pinned } = survey;
  return survey.isSharable ? { signals, pinned } : undefined;
}

// The precondition of `word-loops`, as far as the model shows it: no round of a loop depends on another.
import {
  classOf,
  isPart,
  isSameExpression,
  operandsOf,
  rootObject,
  unaliasedObject,
  walkExpression,
  type Expression,
  type IndexedName,
  type LoopParameter,
  type ObjectDeclaration,
  type RecordElement,
  type SequentialStatement,
} from '../../../semantics';
import type { LogicalOperator } from '../../runtime/logic';
import { BOUND_ATTRIBUTES } from '../subprograms/variable-uses';
import { LOGICAL_OPERATORS, ourOperands } from './edge-wake';

/** An element whose last index, or the one before, goes up or down by one with the parameter of the loop. */
export interface Element {
  readonly kind: 'element';
  /** It ends in that index. */
  readonly name: IndexedName;
  readonly slope: number;
  /** The index that follows, where the rounds go down a column. */
  readonly column?: Expression;
}

/** An expression, as it is in all rounds. */
export type Term =
  | Element
  | { readonly kind: 'invariant'; readonly expression: Expression }
  | { readonly kind: 'operation'; readonly operator: LogicalOperator | 'not'; readonly operands: readonly Term[] };

export type Step = { readonly statement: SequentialStatement } & (
  | { readonly kind: 'assignment'; readonly target: Element; readonly value: Term }
  /** Such as `sum := sum xor data(i)`. */
  | { readonly kind: 'reduction'; readonly target: Expression; readonly operator: Reducing; readonly value: Term }
  | { readonly kind: 'if'; readonly branches: readonly Branch[] }
);

export interface Branch {
  readonly condition?: Expression;
  readonly steps: readonly Step[];
}

export const REDUCING = ['and', 'or', 'xor'] as const;
export type Reducing = (typeof REDUCING)[number];

/** In operators. It bounds the recursion. */
const MAX_DEPTH = 20;

const PLAIN_KINDS: ReadonlySet<Expression['kind']> = new Set([
  'literal',
  'string',
  'indexed',
  'slice',
  'selected',
  'attribute',
  'qualified',
  'conversion',
]);

/** The steps of a loop's body, if each can be done for all rounds before the next. `mayAssign` leaves out what has other names. */
export function independentSteps(
  parameter: LoopParameter,
  statements: readonly SequentialStatement[],
  mayAssign: (object: ObjectDeclaration) => boolean,
): Step[] | undefined {
  const rounds = new Rounds(parameter);
  const steps = rounds.steps(statements);
  return steps && rounds.areIndependent(mayAssign) ? steps : undefined;
}

class Rounds {
  private readonly targets: Expression[] = [];
  private readonly sums: Expression[] = [];
  /** The longest names of the variables that are read, other than a sum in its own statement. */
  private readonly reads: Expression[] = [];

  constructor(private readonly parameter: LoopParameter) {}

  steps(statements: readonly SequentialStatement[]): Step[] | undefined {
    return allOf(statements, (statement) => this.step(statement));
  }

  /** What one round assigns is named by no other. */
  areIndependent(mayAssign: (object: ObjectDeclaration) => boolean): boolean {
    const { targets, sums, reads } = this;
    const names = [...targets, ...sums, ...reads];
    return (
      [...targets, ...sums].every((name) => mayAssign(unaliasedObject(name) as ObjectDeclaration)) &&
      targets.every((target) => names.every((name) => !mayOverlap(target, name) || isSameExpression(target, name))) &&
      sums.every((sum) => names.every((name) => name === sum || !mayOverlap(sum, name)))
    );
  }

  private step(statement: SequentialStatement): Step | undefined {
    if (statement.kind === 'if') {
      const branches = allOf(statement.branches, ({ condition, statements }) => {
        const steps = !condition || this.isInvariant(condition) ? this.steps(statements) : undefined;
        return steps && { condition, steps };
      });
      return branches && { kind: 'if', statement, branches };
    }
    if (statement.kind === 'variable-assignment')
      return this.assignment(statement, statement.target, statement.value) ?? this.reduction(statement);
    if (statement.kind !== 'signal-assignment' || statement.waveform.length > 1 || statement.reject) return undefined;
    const [{ value, after } = {}] = statement.waveform;
    return value && !after ? this.assignment(statement, statement.target, value) : undefined;
  }

  private assignment(statement: SequentialStatement, name: Expression, expression: Expression): Step | undefined {
    const target = this.element(name);
    const value = target && this.term(expression);
    if (!value) return undefined;
    this.targets.push(name);
    return { kind: 'assignment', statement, target, value };
  }

  private reduction(statement: SequentialStatement & { kind: 'variable-assignment' }): Step | undefined {
    const { target } = statement;
    const operation = logicalOperation(statement.value);
    const operator = REDUCING.find((name) => name === operation?.operator);
    const others = operation?.operands.filter((operand) => !isSameExpression(operand, target));
    if (!operator || others?.length !== 1 || operation?.operands.length !== 2) return undefined;
    const value = this.hasInvariantIndexes(target) ? this.term(others[0]) : undefined;
    if (!value) return undefined;
    this.sums.push(target);
    return { kind: 'reduction', statement, target, operator, value };
  }

  private term(expression: Expression, depth = 0): Term | undefined {
    if (this.isInvariant(expression)) return { kind: 'invariant', expression };
    const operation = depth < MAX_DEPTH && logicalOperation(expression);
    if (!operation) return this.element(expression);
    const operands = allOf(operation.operands, (operand) => this.term(operand, depth + 1));
    return operands && { kind: 'operation', operator: operation.operator, operands };
  }

  private element(name: Expression): Element | undefined {
    if (name.kind !== 'indexed' || name.type.kind !== 'enumeration') return undefined;
    const element = this.moving(name) ?? this.column(name);
    if (element && classOf(name) === 'variable') this.reads.push(name);
    return element;
  }

  private moving(name: Expression): Element | undefined {
    if (name.kind !== 'indexed' || !this.hasInvariantIndexes(name.prefix)) return undefined;
    const slope = this.slopeOf(name.indexes[name.indexes.length - 1]);
    if (!slope || !name.indexes.slice(0, -1).every((index) => this.isInvariant(index))) return undefined;
    return { kind: 'element', name, slope };
  }

  /** Such as `m(i)(k)` or `m(i, k)`. */
  private column(name: IndexedName): Element | undefined {
    const column = name.indexes[name.indexes.length - 1];
    const row = this.moving(name.indexes.length > 1 ? { ...name, indexes: name.indexes.slice(0, -1) } : name.prefix);
    return row && this.isInvariant(column) ? { ...row, column } : undefined;
  }

  /** 1 or -1 for the parameter with invariants added and subtracted; else 0. */
  private slopeOf(index: Expression, depth = 0): number {
    if (index.kind === 'object') return Number(index.object === this.parameter);
    if (index.kind !== 'call' || index.callee.implementation.kind !== 'predefined' || depth === MAX_DEPTH) return 0;
    const difference = ourOperands(index, '"-"');
    const [left, right] = difference ?? ourOperands(index, '"+"') ?? [];
    if (!right) return 0;
    if (this.isInvariant(right)) return this.slopeOf(left, depth + 1);
    return this.isInvariant(left) ? this.slopeOf(right, depth + 1) * (difference ? -1 : 1) : 0;
  }

  /** Of the name of an object or of a part of one. */
  private hasInvariantIndexes(name: Expression): boolean {
    if (!isPart(name)) return !!unaliasedObject(name);
    const [prefix, ...indexes] = operandsOf(name);
    return this.hasInvariantIndexes(prefix) && indexes.every((index) => this.isInvariant(index));
  }

  /** It has no effects, and is the same in each round unless the loop assigns what it reads, which is noted. */
  private isInvariant(expression: Expression): boolean {
    const reads: Expression[] = [];
    let invariant = true;
    walkExpression(expression, (part, parent) => {
      const isPrefix = parent && (isPart(parent) || parent.kind === 'attribute') && operandsOf(parent)[0] === part;
      const asksBounds = parent?.kind === 'attribute' && BOUND_ATTRIBUTES.has(parent.attribute);
      if (classOf(part) === 'variable' && !(isPrefix && (asksBounds || isPart(parent)))) reads.push(part);
      if (part.kind === 'object') invariant &&= part.object !== this.parameter && !!unaliasedObject(part);
      else invariant &&= PLAIN_KINDS.has(part.kind) || isSilentOperation(part);
      return invariant;
    });
    if (invariant) this.reads.push(...reads);
    return invariant;
  }
}

/** What `convert` gives for each item; nothing if it gives nothing for one. */
export function allOf<T, U>(items: readonly T[], convert: (item: T) => U | undefined): U[] | undefined {
  const results: U[] = [];
  for (const item of items) {
    const result = convert(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

/** Of scalars, and with no short circuit, which could leave an operand unevaluated. */
export function logicalOperation(
  expression: Expression,
): { readonly operator: LogicalOperator | 'not'; readonly operands: readonly Expression[] } | undefined {
  if (expression.kind !== 'call') return undefined;
  const { key, implementation } = expression.callee;
  const operands = key !== '"??"' && LOGICAL_OPERATORS.includes(key) && ourOperands(expression, key);
  if (!operands || operands.some(({ type }) => type.kind !== 'enumeration')) return undefined;
  const operator = key.slice(1, -1) as LogicalOperator | 'not';
  return implementation.kind === 'predefined' && /and|^n?or/.test(operator) ? undefined : { operator, operands };
}

/** An operator that never reports. The matching ones do, for a '-'. */
function isSilentOperation(part: Expression): boolean {
  if (part.kind !== 'call') return false;
  const { key, implementation } = part.callee;
  if (LOGICAL_OPERATORS.includes(key)) return !!ourOperands(part, key)?.every(({ type }) => type.kind !== 'array');
  return implementation.kind === 'predefined' && /^"[^?]/.test(key);
}

function selectionsOf(name: Expression): RecordElement[] {
  if (!isPart(name)) return [];
  return [...selectionsOf(name.prefix), ...(name.kind === 'selected' ? [name.element] : [])];
}

function mayOverlap(a: Expression, b: Expression): boolean {
  if (unaliasedObject(a) !== unaliasedObject(b)) return false;
  const others = selectionsOf(b);
  return rootObject(a) !== rootObject(b) || selectionsOf(a).every((element, i) => element === (others[i] ?? element));
}

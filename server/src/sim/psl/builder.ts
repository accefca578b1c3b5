import {
  pslFunctionOf,
  signalsRead,
  walkExpression,
  walkPsl,
  type PslBinary,
  type PslBounding,
  type PslCount,
  type PslNext,
  type PslRepetition,
  type PslReplication,
  type PslTerm,
  type ScalarType,
} from '../../semantics';
import { compileRange, constant, describeObject, netsOf, placeOfValue, scalarBase, type Context } from '../codegen';
import type { Net } from '../kernel/net';
import { LimitError, RuntimeError, Unsupported } from '../runtime/errors';
import { Leaves } from './leaves';
import { FAILED, Terms, type Property, type Sequence, type Test } from './terms';

/** Each copy costs time in every cycle. */
const MAX_REPLICAS = 65_536;

type Count = readonly [low: number, high: number];

function outsideSubset(term: PslTerm, wanted: string): never {
  throw new Unsupported(`PSL outside the simple subset, which has ${wanted} in the place of this ${term.layer}`, term);
}

/** The nets whose events can change a Boolean. */
export function netsRead(cx: Context, term: PslTerm): Net[] {
  const nets: Net[] = [];
  walkPsl([term], [], { expression: (root) => nets.push(...signalsRead(root).flatMap((name) => netsOf(cx, name))) });
  return nets;
}

/** Whether a Boolean has a value only in a cycle of its directive. */
export function needsCycles(term: PslTerm): boolean {
  let found = false;
  const sampled = /^(?:prev|stable|rose|fell|ended)$/;
  walkPsl([term], [], {
    expression: (root) =>
      walkExpression(root, (part) => void (found ||= sampled.test(pslFunctionOf(part)?.name ?? ''))),
  });
  return found;
}

/**
 * Turns one instance of a directive into terms that can be stepped. That can be done for PSL's simple subset, in which
 * time moves from left to right. Clocks are passed over, since the directive has only one.
 */
export class Builder {
  readonly terms = new Terms();
  readonly leaves = new Leaves(this);
  /** The nets that the conditions of asynchronous aborts read. */
  readonly aborters = new Set<Net>();

  test(cx: Context, term: PslTerm): Test {
    if (term.layer !== 'boolean') return outsideSubset(term, 'a Boolean');
    if (term.kind === 'condition') return this.leaves.condition(cx, term.expression);
    if (term.kind === 'unary') {
      const negated = this.test(cx, term.operand);
      return () => !negated();
    }
    if (term.kind === 'replication') {
      const tests = replicas(cx, term).map((each) => this.test(each, term.operand));
      return term.operator === 'and'
        ? (): boolean => tests.every((test) => test())
        : (): boolean => tests.some((test) => test());
    }
    const { operator, left, right } = term as PslBinary;
    const a = this.test(cx, left);
    if (operator === '@') return a;
    const b = this.test(cx, right);
    if (operator === 'and') return () => a() && b();
    if (operator === 'or') return () => a() || b();
    return operator === '->' ? (): boolean => !a() || b() : (): boolean => a() === b();
  }

  sequence(cx: Context, term: PslTerm): Sequence {
    if (term.layer === 'boolean') return this.terms.cycle(this.test(cx, term));
    if (term.layer === 'property') return outsideSubset(term, 'a sequence');
    if (term.kind === 'unary') return this.sequence(cx, term.operand);
    if (term.kind === 'repetition') return this.repetition(cx, term);
    if (term.kind === 'replication') {
      const sequences = replicas(cx, term).map((each) => this.sequence(each, term.operand));
      if (sequences.length === 0) throw new RuntimeError('a replicated sequence needs at least one value', term);
      return balanced(sequences, (a, b) => this.joined(a, term.operator, b));
    }
    const { operator, left, right } = term as PslBinary;
    const first = this.sequence(cx, left);
    return operator === '@' ? first : this.joined(first, operator, this.sequence(cx, right));
  }

  property(cx: Context, term: PslTerm): Property {
    const { terms } = this;
    if (term.layer !== 'property') return terms.matching([this.sequence(cx, term)], false);
    switch (term.kind) {
      case 'unary': {
        const { operator, operand } = term;
        if (operator === 'always') return terms.implication(terms.sometime(terms.anyCycle), this.property(cx, operand));
        if (operator === 'not') return outsideSubset(operand, 'a Boolean');
        const sequence = this.sequence(cx, operand);
        if (operator === 'never') return terms.implication(terms.sometime(sequence), FAILED);
        return terms.matching([operator === '!' ? sequence : terms.sometime(sequence)], true);
      }
      case 'bounding':
        return this.bounding(cx, term);
      case 'next':
        return this.next(cx, term);
      case 'replication': {
        if (term.operator === 'or') return outsideSubset(term.operand, 'a Boolean');
        const properties = replicas(cx, term).map((each) => this.property(each, term.operand));
        const holds = terms.matching([terms.anyCycle], false);
        return properties.length === 0 ? holds : balanced(properties, (a, b) => terms.conjunction(a, b));
      }
      default:
        return this.binary(cx, term as PslBinary);
    }
  }

  private binary(cx: Context, { operator, left, right }: PslBinary): Property {
    const { terms } = this;
    switch (operator) {
      case '@':
        return this.property(cx, left);
      case 'and':
        return terms.conjunction(this.property(cx, left), this.property(cx, right));
      case 'or': {
        const [excuse, other] = left.layer === 'boolean' ? [left, right] : [right, left];
        const test = this.test(cx, excuse);
        return terms.implication(
          terms.cycle(() => !test()),
          this.property(cx, other),
        );
      }
      case '->':
        return terms.implication(terms.cycle(this.test(cx, left)), this.property(cx, right));
      case '<->':
        return outsideSubset(left.layer === 'boolean' ? right : left, 'a Boolean');
      case '|->':
        return terms.implication(this.sequence(cx, left), this.property(cx, right));
      case '|=>':
        return terms.implication(
          terms.concatenation(this.sequence(cx, left), terms.anyCycle),
          this.property(cx, right),
        );
      default: {
        // Between two cycles, what `rose` and the like remember is of the wrong cycle.
        const asynchronous = operator !== 'sync_abort' && !needsCycles(right);
        if (asynchronous) for (const net of netsRead(cx, right)) this.aborters.add(net);
        return terms.aborting(this.test(cx, right), asynchronous)(this.property(cx, left));
      }
    }
  }

  private next(cx: Context, { cycles, strong, event, count, operand }: PslNext): Property {
    const { terms } = this;
    const test = event && this.test(cx, event);
    const [low, high] = this.count(cx, count, [1, 1], event ? 1 : 0);
    const reach = (from: number): Sequence =>
      test ? terms.goto(test, from, high) : terms.repetition(terms.anyCycle, from + 1, high + 1);
    if (cycles === 'some') return terms.matching([terms.fusion(reach(low), this.sequence(cx, operand))], strong);
    return this.reaching(terms.implication(reach(low), this.property(cx, operand)), strong && reach(high));
  }

  private bounding(cx: Context, { operator, strong, inclusive, left, right }: PslBounding): Property {
    const { terms } = this;
    const end = this.test(cx, right);
    if (operator === 'until') {
      const cycles = inclusive ? terms.concatenation(terms.without(end), terms.anyCycle) : terms.without(end);
      return this.reaching(terms.implication(cycles, this.property(cx, left)), strong && terms.goto(end));
    }
    const first = this.test(cx, left);
    const neither = terms.without(() => first() || end());
    const inTime = terms.cycle(() => first() && (inclusive || !end()));
    return terms.matching([terms.concatenation(neither, inTime)], strong);
  }

  /** The strong form of an operator also needs its end to come. */
  private reaching(property: Property, end: Sequence | false): Property {
    return end ? this.terms.conjunction(property, this.terms.matching([end], true)) : property;
  }

  private joined(a: Sequence, operator: PslBinary['operator'], b: Sequence): Sequence {
    const { terms } = this;
    const padded = (sequence: Sequence): Sequence => terms.concatenation(sequence, terms.repetition(terms.anyCycle));
    if (operator === ';') return terms.concatenation(a, b);
    if (operator === ':') return terms.fusion(a, b);
    if (operator === '|') return terms.either(a, b);
    if (operator === 'within') return terms.both(terms.sometime(padded(a)), b);
    return operator === '&&' ? terms.both(a, b) : terms.either(terms.both(padded(a), b), terms.both(a, padded(b)));
  }

  private repetition(cx: Context, { operator, operand, count }: PslRepetition): Sequence {
    const { terms } = this;
    if (!operand || operator === '*' || operator === '+') {
      const repeated = operand ? this.sequence(cx, operand) : terms.anyCycle;
      return terms.repetition(repeated, ...this.count(cx, count, [Number(operator === '+'), Infinity], 0));
    }
    const test = this.test(cx, operand);
    const occurrences = terms.goto(test, ...this.count(cx, count, [1, 1], Number(operator === '->')));
    return operator === '->' ? occurrences : terms.concatenation(occurrences, terms.without(test));
  }

  private count(cx: Context, count: PslCount | undefined, usual: Count, least: number): Count {
    if (!count) return usual;
    const low = this.leaves.number(cx, count.low);
    const high = count.high === 'inf' ? Infinity : count.high ? this.leaves.number(cx, count.high) : low;
    if (low < least) throw new RuntimeError(`this count of PSL must be at least ${least}, but is ${low}`, count);
    if (high < low) throw new RuntimeError(`the range ${low} to ${high} of PSL is empty`, count);
    return [low, high];
  }
}

/** A context for each value of the parameter. */
function replicas(outer: Context, term: PslReplication): Context[] {
  const { parameter } = term;
  const shape = scalarBase(parameter.subtype.type as ScalarType);
  const contexts: Context[] = [];
  for (const { left, right, ascending } of term.values.map((range) => compileRange(outer, range))) {
    const [low, high] = (ascending ? [left, right] : [right, left]).map(Number);
    if (contexts.length + high - low >= MAX_REPLICAS)
      throw new LimitError(`this PSL is replicated more than ${MAX_REPLICAS} times, the limit`, term);
    for (let value = low; value <= high; value++) {
      const cx = outer.in(outer.scope.child());
      cx.scope.bindObject(parameter, placeOfValue(constant(shape, value), describeObject(parameter)));
      contexts.push(cx);
    }
  }
  return contexts;
}

/** Joins by halves, which keeps the recursion of a step shallow. */
function balanced<T>(items: readonly T[], join: (a: T, b: T) => T): T {
  const half = items.length >> 1;
  return half === 0 ? items[0] : join(balanced(items.slice(0, half), join), balanced(items.slice(half), join));
}

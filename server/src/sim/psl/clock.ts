import {
  isSameExpression,
  operandsOfTerm,
  pslFunctionOf,
  walkExpression,
  walkPsl,
  type Expression,
  type PslDirective,
  type PslTerm,
} from '../../semantics';
import { RuntimeError, Unsupported } from '../runtime/errors';

/** The one clock that all of a directive is sampled by: its `@`, or else the default. */
export function clockOf(directive: PslDirective): PslTerm {
  const clocks = new Set<PslTerm | undefined>();
  const replicated = new Set<object>();
  const visitCalls = (root: Expression, clock: PslTerm | undefined): void =>
    walkExpression(root, (part) => {
      const call = pslFunctionOf(part);
      if (!call) return;
      if ('clock' in call && call.clock) clocks.add(call.clock);
      if ('term' in call) visit(call.term, clock);
      else visitCalls(call.value, clock);
    });
  const visit = (term: PslTerm, clock: PslTerm | undefined): void => {
    if (term.kind === 'binary' && term.operator === '@') return visit(term.left, term.right);
    // The condition of an abort needs no clock of its own.
    if (term.kind === 'binary' && term.operator.endsWith('abort')) {
      if (term.operator === 'sync_abort' && clock) visit(term.right, clock);
      return visit(term.left, clock);
    }
    if (term.kind === 'condition' || term.kind === 'next' || term.kind === 'repetition') clocks.add(clock);
    if (term.kind === 'condition') visitCalls(term.expression, clock);
    if (term.kind === 'replication') replicated.add(term.parameter);
    for (const operand of operandsOfTerm(term)) visit(operand, clock);
  };
  for (const operand of directive.operands) visit(operand, directive.defaultClock);
  const [clock, ...others] = [...clocks].filter((each) => each !== undefined);
  if (clocks.has(undefined))
    throw new RuntimeError("this PSL directive has no clock; declare a 'default clock', or end it with '@'", directive);
  if (!others.every((other) => isSameTerm(clock, other)) || namesAny(clock, replicated))
    throw new Unsupported('a PSL directive with several clocks', directive);
  return clock;
}

function namesAny(term: PslTerm, objects: ReadonlySet<object>): boolean {
  let found = false;
  const inspect = (part: Expression): boolean => !(found ||= part.kind === 'object' && objects.has(part.object));
  walkPsl([term], [], { expression: (root) => walkExpression(root, inspect) });
  return found;
}

function pairwise<T>(a: readonly T[], b: readonly T[], isSame: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((each, i) => isSame(each, b[i]));
}

function isSameTerm(a: PslTerm, b: PslTerm): boolean {
  if (a.kind === 'condition' && b.kind === 'condition') return isSameExpression(a.expression, b.expression);
  const operatorOf = (term: PslTerm): unknown =>
    term.kind === 'unary' || term.kind === 'binary' ? term.operator : term;
  return operatorOf(a) === operatorOf(b) && pairwise(operandsOfTerm(a), operandsOfTerm(b), isSameTerm);
}

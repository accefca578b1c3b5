import type { Expression, PslDirective, PslFunction, PslTerm } from '../model';
import { expressionsOfRange, present, walkExpression } from './walk-expressions';

/** The terms directly inside one, but not those in its expressions. */
export function operandsOfTerm(term: PslTerm): PslTerm[] {
  switch (term.kind) {
    case 'condition':
      return [];
    case 'binary':
    case 'bounding':
      return [term.left, term.right];
    case 'next':
      return term.event ? [term.event, term.operand] : [term.operand];
    case 'unary':
    case 'repetition':
    case 'replication':
      return term.operand ? [term.operand] : [];
  }
}

/** What the variable that an expression names stands for, if PSL computes it. */
export function pslFunctionOf(expression: Expression): PslFunction | undefined {
  return expression.kind === 'object' && expression.object.kind === 'variable' ? expression.object.psl : undefined;
}

/** The counts and ranges of a term itself, which must be static. */
export function staticPartsOf(term: PslTerm): Expression[] {
  if (term.kind === 'replication') return term.values.flatMap(expressionsOfRange);
  const count = term.kind === 'next' || term.kind === 'repetition' ? term.count : undefined;
  return count ? present(count.low, count.high === 'inf' ? undefined : count.high) : [];
}

export interface PslVisitor {
  term?(term: PslTerm): void;
  /** Given each outermost expression, and the operands of the functions of PSL in it. */
  expression?(expression: Expression): void;
}

/** Visits all that lies in some terms and expressions, each term once. */
export function walkPsl(terms: readonly PslTerm[], expressions: readonly Expression[], visitor: PslVisitor): void {
  const found = new Set(terms);
  const visit = (root: Expression): void => {
    visitor.expression?.(root);
    walkExpression(root, (part) => {
      const call = pslFunctionOf(part);
      if (!call) return;
      if ('term' in call) found.add(call.term);
      else visit(call.value);
      if ('cycles' in call && call.cycles) visit(call.cycles);
      if ('clock' in call && call.clock) found.add(call.clock);
    });
  };
  expressions.forEach(visit);
  for (const term of found) {
    visitor.term?.(term);
    (term.kind === 'condition' ? [term.expression] : staticPartsOf(term)).forEach(visit);
    for (const operand of operandsOfTerm(term)) found.add(operand);
  }
}

export function walkDirective(directive: PslDirective, visitor: PslVisitor): void {
  const { operands, defaultClock, report, severity } = directive;
  walkPsl(defaultClock ? [...operands, defaultClock] : operands, present(report, severity), visitor);
}

/** All that a directive evaluates, in its clock and in the declarations that it names too. */
export function expressionsOfDirective(directive: PslDirective): Expression[] {
  const found: Expression[] = [];
  walkDirective(directive, { expression: (expression) => found.push(expression) });
  return found;
}

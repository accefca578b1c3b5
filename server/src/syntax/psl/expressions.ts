import type * as ast from '../ast';
import { operatorKey } from '../words';
import { vhdlExpression } from './embedded-vhdl';
import { endOfVhdl, infixAt, levelOf, prefixAt, startsPsl } from './operators';
import type { Reader } from './reader';

/** Reads a Boolean, a sequence or a property, up to the limit. An `@` at its end clocks all of it. */
export function property(r: Reader, inBraces = false): ast.Expression {
  const { start } = r;
  const clock = r.key() === 'forall' ? r.limit : finalClock(r);
  if (clock === r.limit) return operand(r, 0, inBraces);
  const left = r.upTo(clock, () => operand(r, 0, inBraces));
  r.at++;
  const right = operand(r, 0, false);
  return { kind: 'psl-binary', start, end: r.end, operator: '@', left, right };
}

/** The index of an `@` that only its clock follows, or else the limit. */
function finalClock(r: Reader): number {
  let found = r.limit;
  for (let index = r.at; index < r.limit; index = r.after(index)) {
    const operator = infixAt(r, index);
    if (operator === '@') found = index;
    else if (operator && operator !== 'and' && operator !== 'or' && r.followsOperand(index)) found = r.limit;
  }
  return found;
}

/** With the operators from a level up. */
function operand(r: Reader, level: number, inBraces: boolean): ast.Expression {
  return r.nested(() => {
    let left = primary(r, inBraces);
    for (let key; (key = infixAt(r, r.at)) && levelOf(key) >= level;) left = infix(r, left, key, inBraces);
    return left;
  });
}

function primary(r: Reader, inBraces: boolean): ast.Expression {
  const { start } = r;
  const key = prefixAt(r, r.at);
  if (key) return prefix(r, key);
  if (r.type() === '[') return repetition(r, undefined);
  if (r.type() === '{') return braces(r);
  if (startsPsl(r, r.at)) {
    r.expect('not');
    const negated = r.nested(() => primary(r, inBraces));
    return { kind: 'psl-unary', start, end: r.end, operator: 'not', operand: negated };
  }
  const end = endOfVhdl(r, inBraces);
  if (r.type() !== '(' || r.after(r.at) !== end || hasInside(r, ',', '=>')) return r.upTo(end, () => vhdlExpression(r));
  const expression = inParentheses(r);
  return { kind: 'parenthesized', start, end: r.end, expression };
}

function inParentheses(r: Reader): ast.Expression {
  return r.enclosed('(', () => property(r));
}

/** Whether one of some keys stands directly in the brackets that open here. */
function hasInside(r: Reader, ...keys: string[]): boolean {
  const close = r.after(r.at) - 1;
  return r.find(r.at + 1, (index) => index === close || keys.includes(r.key(index))) < close;
}

function braces(r: Reader): ast.Expression {
  if (hasInside(r, ',', 'to', 'downto')) return valueSet(r);
  const { start } = r;
  const inner = r.enclosed('{', () => property(r, true));
  const left: ast.Expression = { kind: 'psl-unary', start, end: r.end, operator: '{}', operand: inner };
  if (r.type() !== '(') return left;
  // `{a}(b)` is the older spelling of `{a} |-> b`.
  const right = inParentheses(r);
  return { kind: 'psl-binary', start, end: r.end, operator: '|->', left, right };
}

function valueSet(r: Reader): ast.PslValueSet {
  const { start } = r;
  const values = r.enclosed('{', () => r.list(',', () => valueOrRange(r)));
  return { kind: 'psl-value-set', start, end: r.end, values };
}

function valueOrRange(r: Reader): ast.Expression | ast.Range {
  const left = r.upTo(r.indexOf('to', 'downto'), () => vhdlExpression(r));
  const direction = r.accept('to') ? 'to' : r.accept('downto') && 'downto';
  if (!direction) return left;
  const right = vhdlExpression(r);
  return { kind: 'range', start: left.start, end: right.end, left, direction, right };
}

/** Reads what is left inside square brackets. */
function count(r: Reader): ast.PslCount {
  const { start } = r;
  const low = r.upTo(r.indexOf('to'), () => vhdlExpression(r));
  const high = !r.accept('to') ? undefined : r.at + 1 === r.limit && r.accept('inf') ? 'inf' : vhdlExpression(r);
  return { kind: 'psl-count', start, end: r.end, low, high };
}

function repetition(r: Reader, repeated: ast.Expression | undefined): ast.PslRepetition {
  const start = repeated?.start ?? r.start;
  const inside = r.enclosed('[', () => {
    const operators = repeated ? (['*', '+', '=', '->'] as const) : (['*', '+'] as const);
    const operator = operators.find((each) => r.accept(each)) ?? r.fail("'*' or '+'");
    return { operator, count: operator === '=' || (operator !== '+' && r.more) ? count(r) : undefined };
  });
  return { kind: 'psl-repetition', start, end: r.end, operand: repeated, ...inside };
}

function prefix(r: Reader, key: string): ast.Expression {
  const { start } = r;
  r.at++;
  const unary = (operator: ast.PslUnary['operator']): ast.Expression => {
    const inner = operand(r, levelOf(key), false);
    return { kind: 'psl-unary', start, end: r.end, operator, operand: inner };
  };
  switch (key) {
    case 'always':
    case 'G':
      return unary('always');
    case 'never':
      return unary('never');
    case 'eventually':
      r.expect('!');
      return unary('eventually!');
    case 'F':
      return unary('eventually!');
    case 'forall':
    case 'for':
      return replication(r, start, key === 'forall');
    default:
      return next(r, start, key);
  }
}

function next(r: Reader, start: number, key: string): ast.PslNext {
  const strong = r.accept('!');
  const event = key.startsWith('next_event') ? inParentheses(r) : undefined;
  const needsCount = /_[ae]$/.test(key);
  const counted = needsCount || (r.type() === '[' && !infixAt(r, r.at)) ? r.enclosed('[', () => count(r)) : undefined;
  const inner = (counted ?? event) && r.type() === '(' ? primary(r, false) : operand(r, levelOf(key), false);
  const cycles = key.endsWith('_e') ? 'some' : 'all';
  return { kind: 'psl-next', start, end: r.end, cycles, strong, event, count: counted, operand: inner };
}

function replication(r: Reader, start: number, isForall: boolean): ast.PslReplication {
  const name = r.identifier();
  const indexes = r.type() === '(' ? r.enclosed('(', () => valueOrRange(r)) : undefined;
  r.expect('in');
  const values = r.type() === '{' ? valueSet(r) : r.identifier();
  r.expect(':');
  const written = isForall ? 'and' : (['and', 'or', '|', '&'] as const).find((each) => r.accept(each));
  const operator = written === '&' && r.accept('&') ? '&&' : (written ?? r.fail("'and', 'or', '|', '&' or '&&'"));
  const inner = r.nested(() => (isForall ? property(r) : primary(r, false)));
  return { kind: 'psl-replication', start, end: r.end, operator, name, indexes, values, operand: inner };
}

function infix(r: Reader, left: ast.Expression, key: string, inBraces: boolean): ast.Expression {
  if (key === '[') return repetition(r, left);
  const { start } = left;
  const written = r.tokens.span(r.at++);
  if (key === '!') return { kind: 'psl-unary', start, end: r.end, operator: '!', operand: left };
  const level = levelOf(key);
  if (/^(?:until|before)/.test(key)) {
    const strong = r.accept('!');
    const inclusive = key.endsWith('_') || r.accept('_');
    const right = operand(r, level, inBraces);
    const operator = key.startsWith('until') ? 'until' : 'before';
    return { kind: 'psl-bounding', start, end: r.end, operator, strong, inclusive, left, right };
  }
  const operator = key === '&' && r.accept('&') ? '&&' : (key as ast.PslBinary['operator']);
  // The implications group to the right.
  const right = operand(r, key.endsWith('>') ? level : level + 1, inBraces);
  const symbol = operatorKey(`"${key}"`);
  if (key === '&' || !symbol || isPslOperation(left) || isPslOperation(right))
    return { kind: 'psl-binary', start, end: r.end, operator, left, right };
  const name: ast.Identifier = { kind: 'identifier', ...written, text: r.report.source.slice(written), key: symbol };
  return { kind: 'binary', start, end: r.end, left, operator: name, right };
}

/** Whether the outermost operator of an expression, within any parentheses, is one that only PSL has. */
export function isPslOperation(node: ast.Expression): boolean {
  return node.kind === 'parenthesized' ? isPslOperation(node.expression) : node.kind.startsWith('psl-');
}

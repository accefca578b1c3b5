import type * as ast from '../ast';
import { toSubtypeIndication } from '../names';
import { argumentList, genericMap } from './associations';
import type { Cursor } from './cursor';
import { name } from './names';
import { checkBinary, checkUnary, operator } from './operators';
import { checkConstraint, discreteRange } from './subtypes';

export function expression(c: Cursor): ast.Expression {
  switch (c.peek()) {
    case 'identifier':
    case 'applied_name':
      return name(c);
    case 'binary_expression':
      return binary(c);
    case 'abstract_literal':
      return literal(c, 'abstract-literal');
    case 'string_literal':
      return literal(c, 'string-literal');
    case 'bit_string_literal':
      return literal(c, 'bit-string-literal');
    case 'character_literal': {
      const { start, text } = c;
      c.skip();
      return { kind: 'character-literal', start, end: c.end, text, key: text };
    }
    case 'parenthesized_expression':
    case 'aggregate':
      return parentheses(c);
    case 'unary_expression':
      return unary(c);
    case 'physical_literal':
      return physicalLiteral(c);
    case 'qualified_expression':
      return qualified(c);
    case 'null': {
      const { start, end } = c.keyword('null');
      return c.embedded?.get(start) ?? { kind: 'null-literal', start, end };
    }
    case 'allocator':
      return allocator(c);
    case 'generic_call': {
      c.open();
      const call = genericCall(c, name(c));
      c.close();
      return call;
    }
    case 'conditional_expression':
      return conditionalExpression(c);
    default:
      return name(c);
  }
}

function literal<Kind extends string>(c: Cursor, kind: Kind): { kind: Kind; start: number; end: number; text: string } {
  const { start, text } = c;
  c.skip();
  return { kind, start, end: c.end, text };
}

function physicalLiteral(c: Cursor): ast.PhysicalLiteral {
  const start = c.open();
  const value = literal(c, 'abstract-literal');
  let unit: ast.Name = c.identifier();
  while (c.accept('.')) {
    const suffix = c.identifier();
    unit = { kind: 'selected-name', start: unit.start, end: suffix.end, prefix: unit, suffix };
  }
  return { kind: 'physical-literal', start, end: c.close(), value, unit };
}

function unary(c: Cursor): ast.Unary {
  const start = c.open();
  const symbol = operator(c);
  const operand = expression(c);
  const node: ast.Unary = { kind: 'unary', start, end: c.close(), operator: symbol, operand };
  checkUnary(c, node);
  return node;
}

function binary(c: Cursor): ast.Expression {
  const { start } = c;
  let links = c.openChain();
  let left = expression(c);
  for (; links > 0; links--) {
    const symbol = operator(c);
    const right = c.closeLink(expression);
    left = { kind: 'binary', start, end: c.end, left, operator: symbol, right };
    checkBinary(c, left);
  }
  return left;
}

function parentheses(c: Cursor): ast.Parenthesized | ast.Aggregate {
  const isAggregate = c.is('aggregate');
  const start = c.open();
  c.skip();
  if (isAggregate) {
    const elements = c.list(elementAssociation);
    return { kind: 'aggregate', start, end: c.close(), elements };
  }
  const inner = expression(c);
  return { kind: 'parenthesized', start, end: c.close(), expression: inner };
}

function elementAssociation(c: Cursor): ast.ElementAssociation {
  const { start } = c;
  if (!c.is('element_association')) {
    const value = expression(c);
    return { kind: 'element-association', start, end: c.end, choices: [], value };
  }
  c.open();
  const chosen = choices(c);
  c.skip();
  const value = expression(c);
  return { kind: 'element-association', start, end: c.close(), choices: chosen, value };
}

export function choices(c: Cursor): ast.Choice[] {
  const chosen: ast.Choice[] = [];
  do chosen.push(c.is('others') ? c.keyword('others') : discreteRange(c));
  while (c.accept('|') || c.accept('!'));
  return chosen;
}

function qualified(c: Cursor): ast.Qualified {
  const start = c.open();
  const typeMark = name(c);
  c.skip();
  const operand = parentheses(c);
  return { kind: 'qualified', start, end: c.close(), typeMark, operand };
}

function allocator(c: Cursor): ast.Allocator {
  const start = c.open();
  c.skip();
  const subject = c.is('qualified_expression') ? qualified(c) : toSubtypeIndication(checkConstraint(c, name(c)));
  const map = genericMap(c);
  if (map) c.report.since(2019, map, 'a generic map in an allocator');
  return { kind: 'allocator', start, end: c.close(), subject, genericMap: map };
}

/** `generic map (…) [(…)]` after the name of a subprogram. */
export function genericCall(c: Cursor, prefix: ast.Name): ast.AppliedName {
  c.report.since(2019, c.span, 'a generic map in a call');
  const map = genericMap(c);
  const list = c.more && !c.is(';') ? argumentList(c) : [];
  return { kind: 'applied-name', start: prefix.start, end: c.end, prefix, arguments: list, genericMap: map };
}

/** `value [when condition [else value …]]` */
export function branches<Value>(c: Cursor, read: (c: Cursor) => Value): ast.Conditional<Value>[] {
  return c.list((): ast.Conditional<Value> => {
    const { start } = c;
    const value = read(c);
    const condition = c.after('when', expression);
    return { kind: 'conditional', start, end: c.end, value, condition };
  }, 'else');
}

/** The right side of a statement, where a conditional expression is the statement's own branches. */
export function assignedValues<Value>(c: Cursor, read: (c: Cursor) => Value): ast.Conditional<Value>[] {
  if (!c.is('conditional_expression')) return branches(c, read);
  c.open();
  const values = branches(c, read);
  c.close();
  return values;
}

/** An expression where the grammar also lets `unaffected` through. */
export function affectedValue(c: Cursor): ast.Expression {
  if (!c.is('unaffected')) return expression(c);
  const { start, end } = c.keyword('unaffected');
  c.error({ start, end }, "'unaffected' can only be assigned");
  return { kind: 'missing', start, end };
}

/** Only in a `return` may the last value have a condition. */
export function conditionalExpression(c: Cursor, openEnded = false): ast.ConditionalExpression {
  const { start } = c;
  const values = assignedValues(c, affectedValue);
  const node: ast.ConditionalExpression = { kind: 'conditional-expression', start, end: c.end, branches: values };
  c.report.since(2019, node, 'a conditional expression');
  const last = values[values.length - 1].condition;
  if (last && !openEnded && c.report.standard >= 2019)
    c.error(last, "expected 'else' and a value after this condition");
  return node;
}

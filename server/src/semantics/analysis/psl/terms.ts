import { isPslOperation, type ast, type Span } from '../../../syntax';
import type { Expression, LoopParameter, PslCount, PslLayer, PslParameter, PslTerm, Type } from '../../model';
import { baseSubtype, isBuiltInType } from '../../static';
import type { Analysis } from '../context';
import { interpret, resolveAlone } from '../expressions/expressions';
import { finish, fits, isUnknown, mismatch, resolved, typesOf, type Operand } from '../expressions/operands';
import { toCondition } from '../expressions/operators';
import { Region } from '../scopes/region';
import { resolveDiscreteRange } from '../types/ranges';
import { instanceOf } from './declarations';

const LAYERS: readonly PslLayer[] = ['boolean', 'sequence', 'property'];
const NOUNS = { boolean: 'a Boolean', sequence: 'a sequence', property: 'a property' } as const;

/** The layers that the operands of each operator may have, and that of its result, where they do not decide it. */
const SIGNATURES: Readonly<
  Record<Exclude<ast.PslBinary['operator'], 'union'>, readonly [PslLayer, PslLayer, PslLayer?]>
> = {
  and: ['property', 'property'],
  or: ['property', 'property'],
  '->': ['property', 'property'],
  '<->': ['property', 'property'],
  '@': ['property', 'boolean'],
  ';': ['sequence', 'sequence', 'sequence'],
  ':': ['sequence', 'sequence', 'sequence'],
  '|': ['sequence', 'sequence', 'sequence'],
  '&': ['sequence', 'sequence', 'sequence'],
  '&&': ['sequence', 'sequence', 'sequence'],
  within: ['sequence', 'sequence', 'sequence'],
  '|->': ['sequence', 'property', 'property'],
  '|=>': ['sequence', 'property', 'property'],
  abort: ['property', 'boolean', 'property'],
  async_abort: ['property', 'boolean', 'property'],
  sync_abort: ['property', 'boolean', 'property'],
};

/** The operators of VHDL that PSL has too. */
const SHARED = new Map<string, 'and' | 'or' | '&'>([
  ['"and"', 'and'],
  ['"or"', 'or'],
  ['"&"', '&'],
]);

export function conditionTerm(expression: Expression): PslTerm {
  const { source, start, end } = expression;
  return { kind: 'condition', source, start, end, layer: 'boolean', expression };
}

/** As a Boolean, it fits everywhere. */
export function unknownTerm(cx: Analysis, span: Span, unsupported?: string): PslTerm {
  return conditionTerm(cx.unknown(span, unsupported));
}

/** Resolves what must be of a layer, or of an earlier one. */
export function resolveTerm(cx: Analysis, node: ast.Expression, wanted: PslLayer): PslTerm {
  const term = termOf(cx, node);
  if (LAYERS.indexOf(term.layer) <= LAYERS.indexOf(wanted)) return term;
  return conditionTerm(
    cx.fail(node, 'type-mismatch', `expected ${NOUNS[wanted]}, but ${cx.quote(node)} is ${NOUNS[term.layer]}`),
  );
}

function termOf(cx: Analysis, node: ast.Expression): PslTerm {
  const at = cx.at(node);
  switch (node.kind) {
    case 'parenthesized':
      return termOf(cx, node.expression);
    case 'unary':
      return node.operator.key === '"not"' && !isVhdl(cx, node) ? unary(cx, node, 'not') : condition(cx, node);
    case 'binary': {
      const operator = SHARED.get(node.operator.key);
      return operator && !isVhdl(cx, node) ? binary(cx, node, operator) : condition(cx, node);
    }
    case 'psl-unary':
      return unary(cx, node, node.operator);
    case 'psl-binary':
      if (node.operator !== 'union') return binary(cx, node, node.operator);
      return condition(cx, node);
    case 'psl-bounding': {
      const { operator, strong, inclusive } = node;
      const [left, right] = [node.left, node.right].map((each) => termOf(cx, each));
      return { kind: 'bounding', ...at, layer: 'property', operator, strong, inclusive, left, right };
    }
    case 'psl-next': {
      const { cycles, strong } = node;
      const event = node.event && resolveTerm(cx, node.event, 'boolean');
      const count = countOf(cx, node.count);
      return {
        kind: 'next',
        ...at,
        layer: 'property',
        cycles,
        strong,
        event,
        count,
        operand: termOf(cx, node.operand),
      };
    }
    case 'psl-repetition': {
      const { operator } = node;
      const operand = node.operand && resolveTerm(cx, node.operand, /[*+]/.test(operator) ? 'sequence' : 'boolean');
      return { kind: 'repetition', ...at, layer: 'sequence', operator, operand, count: countOf(cx, node.count) };
    }
    case 'psl-replication':
      return cx.within(new Region(), node, () => replication(cx, node));
    case 'psl-value-set':
      return conditionTerm(cx.fail(node, 'type-mismatch', "a set of values cannot stand here; ';' joins a sequence"));
    default:
      return instanceOf(cx, node) ?? condition(cx, node);
  }
}

/** Whether an `and` or the like is VHDL's. PSL's also joins a BOOLEAN to a STD_LOGIC, and one property to another. */
function isVhdl(cx: Analysis, node: ast.Unary | ast.Binary): boolean {
  if ((node.kind === 'unary' ? [node.operand] : [node.left, node.right]).some(isPslOperation)) return false;
  return cx.tentatively(() => {
    const operand = interpret(cx, node);
    return !isUnknown(operand) && (node.operator.key !== '"&"' || fits(operand, cx.std.boolean));
  });
}

export function isLogicType(type: Type): boolean {
  return isBuiltInType(type, 'std_ulogic') || isBuiltInType(type, 'bit');
}

/** PSL takes a bit as a Boolean by itself, and so also where VHDL has no `??`. */
function condition(cx: Analysis, node: ast.Expression): PslTerm {
  const operand: Operand = interpret(cx, node);
  const logic = fits(operand, cx.std.boolean) ? undefined : typesOf(operand).find(isLogicType);
  return conditionTerm(logic ? finish(cx, operand, logic) : toCondition(cx, operand, node));
}

function unary(cx: Analysis, node: ast.Unary | ast.PslUnary, operator: ast.PslUnary['operator']): PslTerm {
  const operand = resolveTerm(cx, node.operand, operator === '{}' || operator === '!' ? 'sequence' : 'property');
  const isBoolean = operator === 'not' && operand.layer === 'boolean';
  const layer = isBoolean ? 'boolean' : operator === '{}' ? 'sequence' : 'property';
  return { kind: 'unary', ...cx.at(node), layer, operator, operand };
}

function binary(cx: Analysis, node: ast.Binary | ast.PslBinary, operator: keyof typeof SIGNATURES): PslTerm {
  const [first, second, result] = SIGNATURES[operator];
  const left = resolveTerm(cx, node.left, first);
  const right = resolveTerm(cx, node.right, second);
  const joined = left.layer === 'boolean' && right.layer === 'boolean' ? 'boolean' : 'property';
  return {
    kind: 'binary',
    ...cx.at(node),
    layer: result ?? (operator === '@' ? left.layer : joined),
    operator,
    left,
    right,
  };
}

export function resolveNumber(cx: Analysis, node: ast.Expression): Expression {
  const number = resolveAlone(cx, node, ({ kind }) => kind === 'integer');
  return ['integer', 'error'].includes(number.type.kind) ? number : mismatch(cx, resolved(number), 'an integer');
}

function countOf(cx: Analysis, node: ast.PslCount | undefined): PslCount | undefined {
  if (!node) return undefined;
  const low = resolveNumber(cx, node.low);
  return { ...cx.at(node), low, high: typeof node.high === 'object' ? resolveNumber(cx, node.high) : node.high };
}

function replication(cx: Analysis, node: ast.PslReplication): PslTerm {
  const { operator, name, values: set } = node;
  const wanted = operator === 'and' || operator === 'or' ? 'property' : 'sequence';
  if (
    node.indexes ??
    (set.kind === 'psl-value-set' && set.values.some(({ kind }) => kind.endsWith('string-literal')))
  ) {
    cx.declare<PslParameter>({ kind: 'psl-parameter', ...cx.named(name, name), class: 'value' });
    resolveTerm(cx, node.operand, wanted);
    return unknownTerm(cx, node, 'a replication of PSL whose parameter is an array');
  }
  const toRange = (value: ast.Range | ast.Expression): ast.Range =>
    value.kind === 'range'
      ? value
      : { kind: 'range', start: value.start, end: value.end, left: value, direction: 'to', right: value };
  const [first, ...others] = set.kind === 'identifier' ? [set] : set.values.map(toRange);
  const range = resolveDiscreteRange(cx, first);
  const values = [range, ...others.map((each) => resolveDiscreteRange(cx, each, range.type))];
  const named = cx.named(name, { start: node.start, end: set.end });
  const subtype = baseSubtype(range.type);
  const parameter = cx.declare<LoopParameter>({ kind: 'loop-parameter', ...named, subtype, range, generate: true });
  const operand = resolveTerm(cx, node.operand, wanted);
  const layer = wanted === 'property' && operand.layer === 'boolean' ? 'boolean' : wanted;
  return { kind: 'replication', ...cx.at(node), layer, operator, parameter, values, operand };
}

import type { ast, Span } from '../../../syntax';
import type { Expression, PslFunction, PslTerm, Subtype, Type, Variable } from '../../model';
import { baseSubtype, subtypeOf } from '../../static';
import { counted } from '../../wording';
import type { Analysis } from '../context';
import { interpret, resolveAlone } from '../expressions/expressions';
import { objectName } from '../expressions/names';
import { abandon, finish, finishAlone, mismatch, resolved, typesOf } from '../expressions/operands';
import { isLogicType, resolveNumber, resolveTerm } from './terms';

/** How many operands each built-in function can take. */
const MOST_OPERANDS = {
  prev: 3,
  stable: 2,
  rose: 2,
  fell: 2,
  ended: 2,
  isunknown: 1,
  countones: 1,
  onehot: 1,
  onehot0: 1,
  next: 1,
  nondet: 1,
  nondet_vector: 2,
} as const;
type BuiltIn = keyof typeof MOST_OPERANDS;

/** The built-in function that a name calls. The user's own declarations hide them. */
export function builtInOf(cx: Analysis, { prefix }: ast.AppliedName): BuiltIn | undefined {
  const isBuiltIn = prefix.kind === 'identifier' && Object.hasOwn(MOST_OPERANDS, prefix.key);
  return isBuiltIn && cx.scope.lookup(prefix.key).length === 0 ? (prefix.key as BuiltIn) : undefined;
}

/** The name of an implicit variable, which has the function's value in each cycle. */
export function computed(cx: Analysis, { start, end }: Span, psl: PslFunction, subtype?: Subtype): Expression {
  const named = cx.named({ kind: 'identifier', start, end, text: cx.quote({ start, end }), key: '' }, { start, end });
  const variable: Variable = {
    kind: 'variable',
    ...named,
    subtype: subtype ?? baseSubtype(cx.std.boolean),
    shared: true,
    psl,
  };
  return objectName(cx, variable, variable);
}

/** The operands of a call or an instance, which are positional and no ranges; nothing after an error. */
export function operandsOf(cx: Analysis, name: ast.AppliedName): ast.Expression[] | undefined {
  const operands: ast.Expression[] = [];
  for (const association of name.arguments) {
    const { formal, actual } = association;
    if (formal || actual.kind === 'keyword' || actual.kind === 'range' || actual.kind === 'subtype-indication') {
      cx.error(association, 'wrong-kind', `${cx.quote(name.prefix)} takes only values, and by position`);
      return undefined;
    }
    operands.push(actual);
  }
  return operands;
}

export function resolveBuiltIn(cx: Analysis, node: ast.AppliedName, name: BuiltIn): Expression {
  const operands = operandsOf(cx, node);
  if (!operands) return cx.unknown(node);
  const most = MOST_OPERANDS[name];
  if (operands.length > most)
    return cx.fail(node, 'extra-association', `${name} takes at most ${counted(most, 'operand')}`);
  const [first] = operands;
  const clock = (): PslTerm | undefined =>
    operands.length === most ? resolveTerm(cx, operands[most - 1], 'boolean') : undefined;
  switch (name) {
    case 'rose':
    case 'fell':
    case 'ended': {
      const term = resolveTerm(cx, first, name === 'ended' ? 'sequence' : 'boolean');
      return computed(cx, node, { name, term, clock: clock() });
    }
    case 'prev':
    case 'stable': {
      const value = name === 'prev' ? resolveAlone(cx, first) : resolveBits(cx, first);
      const cycles = name === 'prev' && operands.length > 1 ? resolveNumber(cx, operands[1]) : undefined;
      const call = { name, value, cycles, clock: clock() };
      if (value.type.kind === 'error') return value;
      return computed(cx, node, call, name === 'prev' ? subtypeOf(value) : undefined);
    }
    case 'next':
    case 'nondet':
    case 'nondet_vector':
      operands.forEach((operand) => mention(cx, operand));
      return cx.unknown(node, `the function ${name} of PSL`);
    default: {
      const value = resolveBits(cx, first);
      if (value.type.kind === 'error') return value;
      if (!holdsBits(value.type)) return mismatch(cx, resolved(value), 'a bit or a vector of bits');
      return computed(cx, node, { name, value }, name === 'countones' ? baseSubtype(cx.std.integer) : undefined);
    }
  }
}

/** For a function whose result does not depend on which type of vector `a & b` is taken for. */
function resolveBits(cx: Analysis, node: ast.Expression): Expression {
  const operand = interpret(cx, node);
  const type = node.kind === 'binary' && node.operator.key === '"&"' ? typesOf(operand).find(holdsBits) : undefined;
  return type ? finish(cx, operand, type) : finishAlone(cx, operand, holdsBits);
}

function holdsBits(type: Type): boolean {
  return isLogicType(type.kind === 'array' && type.indexes.length === 1 ? type.element.type : type);
}

/** Resolves the names in what is not simulated. */
function mention(cx: Analysis, node: ast.Expression | ast.Range): void {
  if (node.kind === 'psl-value-set') node.values.forEach((value) => mention(cx, value));
  else if (node.kind === 'range') [node.left, node.right].forEach((bound) => mention(cx, bound));
  else if (node.kind !== 'identifier' || node.key !== 'boolean') abandon(cx, interpret(cx, node));
}

/** An operation of PSL as an operand of VHDL. */
export function resolveEmbedded(cx: Analysis, node: ast.PslOperation): Expression {
  if (node.kind !== 'psl-binary' || node.operator !== 'union')
    return computed(cx, node, { name: 'truth', term: resolveTerm(cx, node, 'boolean') });
  [node.left, node.right].forEach((operand) => mention(cx, operand));
  return cx.unknown(node, 'the operator union of PSL');
}

import { compare as compareLists, equal } from '../../runtime/data';
import { extreme } from '../../runtime/lists';
import { LOGIC_BIAS, logicTable, match, matchOrder } from '../../runtime/logic';
import { compareCharacters, sameCharacters } from '../../runtime/text';
import { unpack, type Vector } from '../../runtime/vectors';
import { extentOperands, toBounds } from '../bounds';
import { conform } from '../checks';
import type { Context } from '../context';
import { all, any, choose, compare, not, type Relation, type Test } from '../operand';
import {
  biasOf,
  closeShape,
  highOf,
  isLeaf,
  isPacked,
  lengthOf,
  lowOf,
  openBounds,
  partsOf,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from '../shape';
import { atomOf, decide, fromOperand, fromTest, given, operandOf, operate, text, type Value } from '../value';
import { charactersOf } from '../strings';
import { unrolledLength, wordsOf } from '../wide';
import { compileLogical, lookUp } from './logical';

export type RelationalOperator = '=' | '/=' | '<' | '<=' | '>' | '>=';

export function relationOf(operator: RelationalOperator): Relation {
  return operator === '=' ? '===' : operator === '/=' ? '!==' : operator;
}

/** Whether each element has a matching one. Data alone cannot tell for packed rows. */
function sameLengths(a: Shape, b: Shape): Test {
  if (a === b) return true;
  const others = partsOf(b);
  const inner = all(...partsOf(a).map((part, i) => sameLengths(part, others[i])));
  if (a.kind !== 'array') return inner;
  return all(compare(lengthOf(a), '===', lengthOf(b)), any(compare(lengthOf(a), '===', 0), inner));
}

export function equality(cx: Context, a: Value, b: Value): Test {
  if (a.shape.kind === 'scalar') {
    if (a.test && b.constant !== undefined) return b.constant ? a.test : not(a.test);
    return a.constant !== undefined && b.constant !== undefined
      ? a.constant === b.constant
      : `(${text(a)}===${text(b)})`;
  }
  const matching = sameLengths(a.shape, b.shape);
  if (matching === false) return false;
  if (a.characters || b.characters)
    return all(matching, cx.call(sameCharacters, charactersOf(cx, a), charactersOf(cx, b)));
  if (unrolledLength(cx, a.shape) && !isLeaf(a.shape) && matching === true) {
    const others = wordsOf(cx, b);
    return all(...wordsOf(cx, a).map((word, i) => equality(cx, word, others[i])));
  }
  const identical =
    a.shape.kind === 'access' || (isLeaf(a.shape) && [a, b].some((side) => typeof side.constant === 'number'));
  if (identical && (a.constant === undefined || b.constant === undefined))
    return all(matching, `(${text(a)}===${text(b)})`);
  return all(matching, decide(cx, equal, [a, b], { fast: (x, y) => `${x}===${y}` }));
}

export function asList(cx: Context, value: Value): Value {
  const { shape } = value;
  return isPacked(shape) ? operate(cx, shape, unpack, [value, lengthOf(shape), shape.bias]) : value;
}

function ordering(cx: Context, relation: Relation, a: Value, b: Value): Test {
  if (a.shape.kind === 'scalar') {
    const known = a.constant !== undefined && b.constant !== undefined;
    return known ? compare(operandOf(a), relation, operandOf(b)) : `(${text(a)}${relation}${text(b)})`;
  }
  if (a.characters || b.characters)
    return compare(cx.call(compareCharacters, charactersOf(cx, a), charactersOf(cx, b)), relation, 0);
  const order = operate(cx, (a.shape as ArrayShape).index, compareLists, [asList(cx, a), asList(cx, b)]);
  return compare(operandOf(order), relation, 0);
}

export function compileRelation(cx: Context, operator: RelationalOperator, a: Value, b: Value, result: Shape): Value {
  if (operator !== '=' && operator !== '/=') return fromTest(cx, result, ordering(cx, operator, a, b));
  const same = equality(cx, a, b);
  return fromTest(cx, result, operator === '=' ? same : not(same));
}

function matchPosition(a: Vector, b: Vector, length: number): number {
  return match(a, b, length) ^ LOGIC_BIAS;
}

export function compileMatching(cx: Context, operator: string, a: Value, b: Value, result: Shape): Value {
  if (a.shape.kind === 'array') conform(cx, b.shape, a.shape, `the left operand of ${operator}`);
  if (biasOf(result) === 0) return compileRelation(cx, operator.slice(1) as RelationalOperator, a, b, result);
  if (!operator.endsWith('/=') && operator !== '?=') return operate(cx, result, matchOrder, [given(operator), a, b]);
  const same =
    a.shape.kind === 'scalar'
      ? lookUp(cx, result, logicTable('match'), a, b)
      : operate(cx, result, matchPosition, [a, b, lengthOf(a.shape)], { fast: (x, y) => `${x}===${y}?3:2` });
  return operator === '?=' ? same : compileLogical(cx, 'not', [same], result, 'operand');
}

/** MINIMUM and MAXIMUM: of two values, or of the elements of one. */
export function compileExtreme(cx: Context, highest: boolean, operands: readonly Value[], result: Shape): Value {
  if (operands.length === 1) {
    const { range } = (operands[0].shape as ArrayShape).element as ScalarShape;
    return operate(cx, result, extreme, [
      asList(cx, operands[0]),
      highest ? lowOf(range) : highOf(range),
      given(highest),
    ]);
  }
  const [a, b] = operands.map((operand) => atomOf(cx, operand));
  const first = ordering(cx, highest ? '>=' : '<=', a, b);
  if (typeof first === 'boolean') return first ? a : b;
  if (result.kind === 'scalar') return fromOperand(cx, result, choose(first, operandOf(a), operandOf(b)));
  const takesFirst = cx.temp(first);
  const [left, right] = [a, b].map(({ shape }) => openBounds(result, shape));
  const shape = closeShape(result, () => {
    const [x, y] = [left, right].map((list) => extentOperands(list.shift() as (typeof list)[number]));
    const [l, r, ascending] = x.map((operand, i) => choose(takesFirst, operand, y[i]));
    return toBounds(cx, { left: l, right: r, ascending });
  });
  return { shape, code: `(${takesFirst}?${a.code}:${b.code})` };
}

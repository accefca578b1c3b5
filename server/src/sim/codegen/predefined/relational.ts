import { compare as compareLists, equal } from '../../runtime/data';
import { extreme } from '../../runtime/lists';
import { LOGIC_BIAS, logicTable, match, matchOrder } from '../../runtime/logic';
import { sameCharacters } from '../../runtime/text';
import { unpack, type Vector } from '../../runtime/vectors';
import { maskOf, planes, type Word } from '../../runtime/words';
import type { Context } from '../context/context';
import {
  biasOf,
  closeShape,
  extentOperands,
  highOf,
  isLeaf,
  isList,
  isPacked,
  lengthOf,
  lowOf,
  openBounds,
  partsOf,
  wordWidth,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import { codeOf, fromOperand, fromTest, operandOf, type Value } from '../context/value';
import { asList } from '../data/arrays';
import { toBounds } from '../data/bounds';
import { conform } from '../data/checks';
import { sameItems } from '../data/copying';
import { decide, operate } from '../data/operate';
import { textOf, viewOf } from '../data/strings';
import { atomOf } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, any, choose, compare, not } from '../js/operands';
import type { Node, Operand, Relation, Test } from '../js/tree';
import { relationOfLimbs } from '../optimise/limbs';
import { measureWide, unrolledLength, wordsOf } from '../optimise/wide-words';
import { compileLogical, fromTable } from './logical';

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

/** A physical constant stays captured, and what may fail stays to be evaluated, unless both are known. */
function compareScalars(a: Value, relation: Relation, b: Value): Test {
  const areKnown = a.constant !== undefined && b.constant !== undefined;
  return areKnown ? compare(operandOf(a), relation, operandOf(b)) : js.op(codeOf(a), relation, codeOf(b));
}

export function equality(cx: Context, a: Value, b: Value): Test {
  if (a.shape.kind === 'scalar') {
    if (a.test && b.constant !== undefined) return b.constant ? a.test : not(a.test);
    return compareScalars(a, '===', b);
  }
  const matching = sameLengths(a.shape, b.shape);
  if (matching === false) return false;
  if (a.characters || b.characters)
    return all(matching, js.call(sameCharacters, ...viewOf(a), ...viewOf(b), lengthOf(a.shape)));
  if (isList(a.shape) && (a.constant === undefined || b.constant === undefined))
    return all(matching, sameItems(cx, a.shape, codeOf(a), codeOf(b)));
  if (unrolledLength(cx, a.shape) && !isLeaf(a.shape) && matching === true) {
    const others = wordsOf(cx, b);
    return all(...wordsOf(cx, a).map((word, i) => equality(cx, word, others[i])));
  }
  const identical =
    a.shape.kind === 'access' || (isLeaf(a.shape) && [a, b].some((side) => typeof side.constant === 'number'));
  if (identical && (a.constant === undefined || b.constant === undefined))
    return all(matching, js.op(codeOf(a), '===', codeOf(b)));
  return all(matching, decide(cx, equal, [a, b], { fast: (x, y) => js.op(x, '===', y) }));
}

function compareRows(a: Vector, b: Vector, length: number, bias: number): number {
  return compareLists(unpack(a, length, bias), unpack(b, length, bias));
}

function ordering(cx: Context, relation: Relation, a: Value, b: Value): Test {
  if (a.shape.kind === 'scalar') return compareScalars(a, relation, b);
  if (a.characters || b.characters) return js.op(textOf(a), relation, textOf(b));
  if (isPacked(a.shape) && unrolledLength(cx, a.shape) && lengthOf(a.shape) === lengthOf(b.shape)) {
    const inputs = [a, b, lengthOf(a.shape), a.shape.bias];
    const order = measureWide(cx, a.shape.index, compareRows, inputs, (x, y) =>
      choose(relationOfLimbs(x, relation, y, false), relation[0] === '<' ? -1 : 1, relation[0] === '<' ? 1 : -1),
    );
    return compare(operandOf(order), relation, 0);
  }
  const order = operate(cx, (a.shape as ArrayShape).index, compareLists, [asList(cx, a), asList(cx, b)]);
  return compare(operandOf(order), relation, 0);
}

export function compileRelation(cx: Context, operator: RelationalOperator, a: Value, b: Value, result: Shape): Value {
  if (operator !== '=' && operator !== '/=') return fromTest(result, ordering(cx, operator, a, b));
  const same = equality(cx, a, b);
  return fromTest(result, operator === '=' ? same : not(same));
}

/** For a constant word such as "1-0-": whether a word of '0' and '1' that is as long matches it. */
export function patternTest({ constant: pattern, shape }: Value): ((word: Operand) => Node) | undefined {
  const width = wordWidth(shape);
  const known = pattern !== undefined && width ? planes(pattern as Word) : undefined;
  if (!width || !known || known.unknown !== known.ignored) return undefined;
  const cared = maskOf(width) & ~known.ignored;
  return (word) => js.op(bits.and(word, cared), '===', known.level & cared);
}

function matchPosition(a: Vector, b: Vector, length: number): number {
  return match(a, b, length) ^ LOGIC_BIAS;
}

export function compileMatching(cx: Context, operator: string, a: Value, b: Value, result: Shape): Value {
  if (a.shape.kind === 'array') conform(cx, b.shape, a.shape, `the left operand of ${operator}`);
  if (biasOf(result) === 0) return compileRelation(cx, operator.slice(1) as RelationalOperator, a, b, result);
  if (!operator.endsWith('/=') && operator !== '?=') return operate(cx, result, matchOrder, [js.ref(operator), a, b]);
  const same =
    a.shape.kind === 'scalar'
      ? fromTable(cx, result, logicTable('match'), a, b)
      : operate(cx, result, matchPosition, [a, b, lengthOf(a.shape)], {
          fast: (x, y) => js.conditional(js.op(x, '===', y), 3, 2),
        });
  return operator === '?=' ? same : compileLogical(cx, 'not', [same], result, 'operand');
}

/** MINIMUM and MAXIMUM: of two values, or of the elements of one. */
export function compileExtreme(cx: Context, highest: boolean, operands: readonly Value[], result: Shape): Value {
  if (operands.length === 1) {
    const { range } = (operands[0].shape as ArrayShape).element as ScalarShape;
    return operate(cx, result, extreme, [asList(cx, operands[0]), highest ? lowOf(range) : highOf(range), highest]);
  }
  const [a, b] = operands.map((operand) => atomOf(cx, operand));
  const first = ordering(cx, highest ? '>=' : '<=', a, b);
  if (typeof first === 'boolean') return first ? a : b;
  if (result.kind === 'scalar') return fromOperand(result, choose(first, operandOf(a), operandOf(b)));
  const takesFirst = cx.temp(first);
  const [left, right] = [a, b].map(({ shape }) => openBounds(result, shape));
  const shape = closeShape(result, () => {
    const [x, y] = [left, right].map((list) => extentOperands(list.shift() as (typeof list)[number]));
    const [l, r, ascending] = x.map((operand, i) => choose(takesFirst, operand, y[i]));
    return toBounds(cx, { left: l, right: r, ascending });
  });
  return { shape, code: js.conditional(takesFirst, a.code, b.code) };
}

import {
  hasUnknown,
  LOGIC_BIAS,
  logicTable,
  resolveElements,
  strip,
  toBits,
  type LogicalOperator,
  type Stripper,
} from '../../../runtime/logic';
import type { Vector } from '../../../runtime/vectors';
import type { Context } from '../../context/context';
import type { Place } from '../../context/place';
import { biasOf, isLeaf, lengthOf, type ArrayShape } from '../../context/shape';
import { codeOf, fromTest, operandOf, withShape, type Value } from '../../context/value';
import { decide, operate } from '../../data/operate';
import * as bits from '../../js/bits';
import * as js from '../../js/expressions';
import { compare } from '../../js/operands';
import { measureWide } from '../../optimise/wide-words';
import { compileEdge } from '../edges';
import { compileLogical, fromTable, resultShape, type ResultBounds } from '../logical';
import { compileShift, type ShiftOperator } from '../shifts';
import { compileToString } from '../to-string';
import { entries, operatorOf, valuesOf, type Intrinsic, type Intrinsics, type Invocation } from './invocation';

/** `withScalar` is the rule for a vector and a single value. */
export function logicalEntries(rule: ResultBounds, withScalar = rule): [string, Intrinsic][] {
  return entries('"and" "or" "xor" "nand" "nor" "xnor" "not"', (cx, call) => {
    const values = valuesOf(call);
    const bounds = values.some(({ shape }) => shape.kind === 'scalar') ? withScalar : rule;
    return compileLogical(cx, operatorOf(call) as LogicalOperator, values, call.result, bounds);
  });
}

const fromBit = (bit: number): number => bit ^ LOGIC_BIAS;
const toBit = (position: number, unknownBit: number): number => (position & 2 ? position & 1 : unknownBit);
const isUnknown = (position: number): boolean => (position & 2) === 0;
const anyUnknown = (vector: Vector): number => Number(hasUnknown(vector));
const resolved = (vector: Vector, length: number): number => resolveElements(vector, length) ^ LOGIC_BIAS;

export const stripStrength: Intrinsic = (cx, call) => {
  const [value] = valuesOf(call);
  const kind = call.key as Stripper;
  if (value.shape.kind === 'scalar') {
    if (biasOf(value.shape) === 0) return operate(cx, call.result, fromBit, [value]);
    return fromTable(cx, call.result, logicTable(kind), undefined, value);
  }
  const shape = resultShape(cx, call.result, value.shape, 'from-one');
  return operate(cx, shape, strip, [js.ref(kind), value, lengthOf(shape)], { fast: (word) => word });
};

export const isX: Intrinsic = (cx, call) => {
  const [value] = valuesOf(call);
  if (value.shape.kind === 'scalar') return fromTest(call.result, decide(cx, isUnknown, [value]));
  if (!isLeaf(value.shape)) return measureWide(cx, call.result, anyUnknown, [value], () => 0);
  return fromTest(call.result, decide(cx, hasUnknown, [value], { fast: () => js.verbatim('false') }));
};

function asLogicVector(cx: Context, call: Invocation): Value {
  const [value] = valuesOf(call);
  return withShape(value, resultShape(cx, call.result, value.shape, 'downto-zero'));
}

export const LOGIC_INTRINSICS: Intrinsics = new Map([
  ...logicalEntries('from-one'),
  ...entries('"sll" "srl" "rol" "ror"', (cx, call) => {
    const [value, count] = valuesOf(call);
    return compileShift(
      cx,
      operatorOf(call) as ShiftOperator,
      value,
      count,
      resultShape(cx, call.result, value.shape, 'from-one'),
    );
  }),
  ...entries('"??"', (cx, call) => {
    const [value] = valuesOf(call);
    return fromTest(call.result, compare(bits.and(operandOf(value), 3), '===', 3));
  }),
  ...entries('rising_edge falling_edge', (cx, { key, actuals, result }) =>
    compileEdge(cx, key as 'rising_edge' | 'falling_edge', actuals[0].place as Place, result),
  ),
  ...entries('resolved', (cx, { actuals: [{ value }], result }) =>
    operate(cx, result, resolved, [value, lengthOf(value.shape)]),
  ),
  ...entries('to_x01 to_x01z to_ux01', stripStrength),
  ...entries('is_x', isX),
  ...entries('to_bit', (cx, call) => operate(cx, call.result, toBit, valuesOf(call))),
  ...entries('to_stdulogic', (cx, call) => operate(cx, call.result, fromBit, valuesOf(call))),
  ...entries('to_bitvector', (cx, call) => {
    const [value, unknownBit] = valuesOf(call);
    const shape = resultShape(cx, call.result, value.shape, 'downto-zero');
    const row = operate(cx, shape, toBits, [value, lengthOf(shape), unknownBit], { fast: (word) => word });
    return row.constant === undefined ? { shape, code: codeOf(row), fresh: true } : row;
  }),
  ...entries('to_stdlogicvector to_stdulogicvector', asLogicVector),
  ...entries('to_hstring to_ostring', (cx, call) =>
    compileToString(cx, call.key, valuesOf(call), call.result as ArrayShape),
  ),
]);

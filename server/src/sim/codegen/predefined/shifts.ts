import { rotate, shift, shiftArithmetic, type Vector } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { isLeaf, lengthOf, wordWidth, type ArrayShape } from '../context/shape';
import type { Value } from '../context/value';
import { operate } from '../data/operate';
import { atomOf } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { choose, compare, minus, smaller } from '../js/operands';
import type { Formula } from '../optimise/fast-words';
import { intervalOf } from '../optimise/range-proofs';
import { operateWide, shiftedWords } from '../optimise/wide-words';

export type ShiftOperator = 'sll' | 'srl' | 'sla' | 'sra' | 'rol' | 'ror';

/** Integer arithmetic for a shift by a count that is not negative, where `signed` keeps the sign on the way right. */
export function fastShift(cx: Context, left: boolean, width: number, count: Value, signed = false): Formula | false {
  const [low, high] = intervalOf(cx, count);
  if (low < 0 || width === 0 || high > 2 ** 31) return false;
  if (signed && !left)
    return (word, by) => bits.low(bits.signedRight(bits.signed(word, width), high < 32 ? by : smaller(by, 31)), width);
  const shifted: Formula = (word, by) => bits.low((left ? bits.left : bits.right)(word, by), width);
  return high < 32 ? shifted : (word, by) => choose(compare(by, '<', 32), shifted(word, by), 0);
}

const shiftBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  shift(vector, length, sign * count, 0);
const rotateBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  rotate(vector, length, sign * count);
const copyBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  shiftArithmetic(vector, length, sign * count);

export function compileShift(cx: Context, name: ShiftOperator, operand: Value, by: Value, shape: ArrayShape): Value {
  const left = name === 'rol' || name[1] === 'l';
  const width = wordWidth(shape) ?? 0;
  const count = atomOf(cx, by);
  const apply = (callee: typeof shiftBy, vector: Value, fast: Formula | false): Value =>
    operate(cx, shape, callee, [vector, lengthOf(shape), count, left ? 1 : -1], { fast });
  if ((name === 'sll' || name === 'srl') && typeof count.constant === 'number' && !isLeaf(shape)) {
    const by = left ? count.constant : -count.constant;
    return operateWide(cx, shape, shift, [operand, lengthOf(shape), by, 0], (row) => shiftedWords(row, by, false));
  }
  if (name === 'sll' || name === 'srl') return apply(shiftBy, operand, fastShift(cx, left, width, count));
  if (name === 'sla' || name === 'sra')
    return apply(copyBy, operand, !left && fastShift(cx, false, width, count, true));
  if (width === 0 || intervalOf(cx, count)[0] < 0) return apply(rotateBy, operand, false);
  return apply(rotateBy, atomOf(cx, operand), (word, amount) => {
    const along = js.op(amount, '%', width);
    const back = js.op(minus(width, along), '%', width);
    return bits.low(bits.or(bits.left(word, left ? along : back), bits.right(word, left ? back : along)), width);
  });
}

import { modulus } from '../../runtime/scalars';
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
import { barrelRotatedWords, barrelShiftedWords, rotatedWords, shiftedWords } from '../optimise/limbs';
import { intervalOf } from '../optimise/range-proofs';
import { operateWide, type WideFormula } from '../optimise/wide-words';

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

/** `sign` is 1 towards the left, and else -1. */
export type Shifter = (vector: Vector, length: number, count: number, sign: number) => Vector;

const shiftBy: Shifter = (vector, length, count, sign) => shift(vector, length, sign * count, 0);
const rotateBy: Shifter = (vector, length, count, sign) => rotate(vector, length, sign * count);
const copyBy: Shifter = (vector, length, count, sign) => shiftArithmetic(vector, length, sign * count);

/** As `operate`, for a shift of a row of several words. `signed` keeps the sign on the way right. */
export function shiftWide(
  cx: Context,
  shape: ArrayShape,
  callee: Shifter,
  [row, count]: readonly Value[],
  how: { readonly left: boolean; readonly signed?: boolean; readonly rotates?: boolean },
): Value {
  const { left, signed = false, rotates } = how;
  const length = lengthOf(shape);
  const known = count.constant;
  const formula: WideFormula = (limbs) => {
    if (typeof known !== 'number')
      return rotates
        ? barrelRotatedWords(cx, limbs, count.code, left)
        : barrelShiftedWords(cx, limbs, count.code, left, signed);
    const steps = left ? known : -known;
    if (rotates) return rotatedWords(limbs, Number(modulus(steps, limbs.length)));
    return shiftedWords(limbs, Math.max(-limbs.length, Math.min(steps, limbs.length)), signed);
  };
  const [low, high] = intervalOf(cx, count);
  const guards = [low >= 0 || compare(count.code, '>=', 0), high < Number(length) || compare(count.code, '<', length)];
  const inputs = [row, length, count, left ? 1 : -1];
  return operateWide(cx, shape, callee, inputs, formula, { guards: typeof known === 'number' ? [] : guards });
}

export function compileShift(cx: Context, name: ShiftOperator, operand: Value, by: Value, shape: ArrayShape): Value {
  const left = name === 'rol' || name[1] === 'l';
  const width = wordWidth(shape) ?? 0;
  const count = atomOf(cx, by);
  const apply = (callee: Shifter, vector: Value, fast: Formula | false): Value =>
    operate(cx, shape, callee, [vector, lengthOf(shape), count, left ? 1 : -1], { fast });
  const rotates = name.startsWith('r');
  if (!isLeaf(shape) && !name.endsWith('a'))
    return shiftWide(cx, shape, rotates ? rotateBy : shiftBy, [operand, count], { left, rotates });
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

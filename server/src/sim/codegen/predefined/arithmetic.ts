import type { Scalar } from '../../../semantics';
import {
  absoluteLong,
  addLong,
  divideLong,
  divideReal,
  divisionByZero,
  finite,
  modulus,
  multiplyLong,
  overflow,
  power,
  powerReal,
  remainder,
  round,
  subtractLong,
} from '../../runtime/scalars';
import type { Context } from '../context/context';
import { between, INT_HIGH, INT_LOW, type ScalarShape, type Shape } from '../context/shape';
import { codeOf, constant, type Value } from '../context/value';
import { operate } from '../data/operate';
import { atomOf, shortened } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, compare, not } from '../js/operands';
import type { InfixOperator, Operand } from '../js/tree';
import { intervalOf, type Interval } from '../optimise/range-proofs';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | 'mod' | 'rem' | '**' | 'abs';

const isShort = ([low, high]: Interval): boolean => low >= INT_LOW && high <= INT_HIGH;

const LONG = {
  '+': addLong,
  '-': subtractLong,
  '*': multiplyLong,
  '/': divideLong,
  mod: modulus,
  rem: remainder,
  '**': power,
  abs: absoluteLong,
} as const;

const scaleUp = (a: Scalar, b: Scalar): Scalar => round(Number(a) * Number(b));
const scaleDown = (a: Scalar, b: number): Scalar => round(divideReal(Number(a), b));

export function compileArithmetic(
  cx: Context,
  operator: ArithmeticOperator,
  operands: readonly Value[],
  result: Shape,
): Value {
  const base = result as ScalarShape;
  if (operands.length === 1 && operator === '+') return operands[0];
  if (base.type.kind === 'floating') return realArithmetic(cx, operator, operands, base);
  if (operands.some(({ shape }) => shape.type.kind === 'floating')) {
    return operate(cx, base, operator === '*' ? scaleUp : scaleDown, operands);
  }
  const inputs = operands.length === 1 && operator === '-' ? [constant(base, 0), operands[0]] : operands;
  const known = inputs.every((input) => input.constant !== undefined);
  if (!known && base.type.kind === 'integer' && inputs.map((input) => intervalOf(cx, input)).every(isShort)) {
    const short = shortArithmetic(cx, operator, inputs, base);
    if (short) return shortened(cx, short);
  }
  const value = operate(cx, base, LONG[operator], inputs);
  return base.range.right === INT_HIGH ? checked(cx, value, base) : value;
}

/** Of a base type of 32 bits: checks a result for overflow. */
function checked(cx: Context, value: Value, base: ScalarShape): Value {
  const known = value.constant as Scalar | undefined;
  if (known !== undefined) return known < INT_LOW || known > INT_HIGH ? overflow(known) : value;
  const exact = cx.temp(codeOf(value));
  const fits = all(compare(exact, '>=', INT_LOW), compare(exact, '<=', INT_HIGH));
  cx.if(not(fits), () => cx.do(js.call(overflow, exact)));
  return { shape: base, code: bits.wrapped(exact) };
}

/** A result that is known to lie in an interval; nothing if JavaScript's numbers might round it. */
function resultIn(cx: Context, base: ScalarShape, code: Operand, low: number, high: number): Value | undefined {
  // Adding 0 turns -0 into 0.
  const shape = between(base, low + 0, high + 0);
  if (isShort([low, high])) return { shape, code: bits.wrapped(code) };
  if (base.range.right === INT_HIGH) return checked(cx, { shape: base, code }, base);
  return Number.isSafeInteger(low) && Number.isSafeInteger(high) ? { shape, code: js.op(code, '+', 0) } : undefined;
}

/** On operands of 32 bits, which lie in `a to b` and `c to d`, with no check that those intervals prove needless. */
function shortArithmetic(
  cx: Context,
  operator: ArithmeticOperator,
  inputs: readonly Value[],
  base: ScalarShape,
): Value | undefined {
  if (operator === '/' || operator === 'mod' || operator === 'rem') return shortDivision(cx, operator, inputs, base);
  const [left, right] = inputs.map(codeOf);
  const [[a, b], [c, d] = [0, 0]] = inputs.map((input) => intervalOf(cx, input));
  switch (operator) {
    case '+':
      return resultIn(cx, base, js.op(left, '+', right), a + c, b + d);
    case '-':
      return resultIn(cx, base, js.op(left, '-', right), a - d, b - c);
    case '*': {
      const products = [a * c, a * d, b * c, b * d];
      return resultIn(cx, base, js.op(left, '*', right), Math.min(...products), Math.max(...products));
    }
    case 'abs':
      return resultIn(cx, base, js.math('abs', left), 0, Math.max(Math.abs(a), Math.abs(b)));
    case '**':
      return a === 2 && b === 2 && c >= 0 && d <= 30
        ? resultIn(cx, base, js.op(1, '<<', right), 2 ** c, 2 ** d)
        : undefined;
  }
}

function shortDivision(
  cx: Context,
  operator: '/' | 'mod' | 'rem',
  [dividend, divisor]: readonly Value[],
  base: ScalarShape,
): Value | undefined {
  const [[a, b], [c, d]] = [intervalOf(cx, dividend), intervalOf(cx, divisor)];
  const result = (code: Operand, low: number, high: number): Value | undefined => resultIn(cx, base, code, low, high);
  const [left, right] = [codeOf(dividend), atomOf(cx, divisor).code];
  if (c <= 0 && d >= 0) cx.if(compare(right, '===', 0), () => cx.do(js.call(divisionByZero)));
  const areNatural = a >= 0 && c >= 0;
  if (operator === '/') {
    const quotient = js.op(left, '/', right);
    if (c > 0) return result(quotient, Math.min(0, Math.trunc(a / c)), Math.max(0, Math.trunc(b / c)));
    const size = Math.max(Math.abs(a), Math.abs(b));
    return result(js.math('trunc', quotient), areNatural ? 0 : -size, size);
  }
  const rest = js.op(left, '%', right);
  const most = Math.max(Math.abs(c), Math.abs(d)) - 1;
  if (operator === 'rem' || areNatural) return result(rest, a >= 0 ? 0 : -most, Math.max(0, Math.min(b, most)));
  if (c === d && c > 0 && (c & (c - 1)) === 0) return result(bits.and(left, c - 1), 0, most);
  if (c > 0) {
    const signed = cx.temp(bits.or(rest, 0));
    return result(js.conditional(js.op(signed, '<', 0), js.op(signed, '+', right), signed), 0, most);
  }
  return result(js.call(modulus, left, right), c >= 0 ? 0 : -most, most);
}

const REAL: Partial<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => finite(a + b),
  '-': (a, b) => finite(a - b),
  '*': (a, b) => finite(Number(a) * Number(b)),
  '/': (a, b) => divideReal(a, Number(b)),
  '**': powerReal,
};

const negate = (a: number): number => 0 - a;

function realArithmetic(
  cx: Context,
  operator: ArithmeticOperator,
  operands: readonly Value[],
  base: ScalarShape,
): Value {
  if (operands.length === 1) return operate(cx, base, operator === 'abs' ? Math.abs : negate, operands);
  const plain = operands.every(({ shape }) => shape.type.kind === 'floating');
  if (!plain || operands.every((operand) => operand.constant !== undefined))
    return operate(cx, base, REAL[operator] as (a: number, b: number) => number, operands);
  const left = cx.atom(codeOf(operands[0]));
  const right = cx.atom(codeOf(operands[1]));
  const result = cx.temp(js.op(left, operator as InfixOperator, right));
  // What is not finite does not cancel, and the general form then says what went wrong.
  cx.if(js.op(js.op(result, '-', result), '!==', 0), () => cx.do(js.call(REAL[operator] as js.Callee, left, right)));
  return { shape: base, code: result };
}

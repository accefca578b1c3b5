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
import type { Context } from '../context';
import { between, highOf, INT_HIGH, INT_LOW, lowOf, scalarBase, type ScalarShape, type Shape } from '../shape';
import { atomOf, constant, operate, rangeOfValue, shortened, text, type Value } from '../value';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | 'mod' | 'rem' | '**' | 'abs';

export type Interval = readonly [low: number, high: number];

/** What a whole number is known to lie in. */
export function intervalOf(cx: Context, value: Value): Interval {
  const range = rangeOfValue(cx, value);
  const base = scalarBase((value.shape as ScalarShape).type).range;
  const [low, high] = [lowOf(range), highOf(range)];
  return [Number(typeof low === 'string' ? base.left : low), Number(typeof high === 'string' ? base.right : high)];
}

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
  const inputs = operands.length === 1 && operator === '-' ? [constant(cx, base, 0), operands[0]] : operands;
  const known = inputs.every((input) => input.constant !== undefined);
  if (!known && base.type.kind === 'integer' && inputs.map((input) => intervalOf(cx, input)).every(isShort)) {
    const short = shortArithmetic(cx, operator, inputs, base);
    if (short) return shortened(cx, short);
  }
  const value = operate(cx, base, LONG[operator], inputs);
  return base.range.right === INT_HIGH ? checked(cx, value, base) : value;
}

function checked(cx: Context, value: Value, base: ScalarShape): Value {
  const known = value.constant as Scalar | undefined;
  if (known !== undefined) return known < INT_LOW || known > INT_HIGH ? overflow(known) : value;
  const exact = cx.temp(text(value));
  cx.line(`if(!(${exact}>=${INT_LOW}&&${exact}<=${INT_HIGH}))${cx.call(overflow, exact)};`);
  return { shape: base, code: `(${exact}|0)` };
}

/** On operands of 32 bits, with no check that their intervals prove needless. */
function shortArithmetic(
  cx: Context,
  operator: ArithmeticOperator,
  inputs: readonly Value[],
  base: ScalarShape,
): Value | undefined {
  const [[a, b], [c, d] = [0, 0]] = inputs.map((input) => intervalOf(cx, input));
  const size = Math.max(Math.abs(a), Math.abs(b));
  const exact = (code: string, low: number, high: number): Value | undefined => {
    if (isShort([low, high])) return { shape: between(base, low + 0, high + 0), code: `(${code}|0)` };
    if (base.range.right === INT_HIGH) return checked(cx, { shape: base, code }, base);
    const safe = Number.isSafeInteger(low) && Number.isSafeInteger(high);
    return safe ? { shape: between(base, low + 0, high + 0), code: `(${code}+0)` } : undefined;
  };
  if (operator === '+' || operator === '-' || operator === '*') {
    const products = [a * c, a * d, b * c, b * d];
    const [low, high] = {
      '+': [a + c, b + d],
      '-': [a - d, b - c],
      '*': [Math.min(...products), Math.max(...products)],
    }[operator];
    return exact(`${text(inputs[0])}${operator}${text(inputs[1])}`, low, high);
  }
  if (operator === 'abs') return exact(`Math.abs(${text(inputs[0])})`, 0, size);
  if (operator === '**')
    return a === 2 && b === 2 && c >= 0 && d <= 30 ? exact(`(1<<${text(inputs[1])})`, 2 ** c, 2 ** d) : undefined;
  const left = text(inputs[0]);
  const right = atomOf(cx, inputs[1]).code;
  if (c <= 0 && d >= 0) cx.line(`if(${right}===0)${cx.call(divisionByZero)};`);
  const natural = a >= 0 && c >= 0;
  if (operator === '/') {
    if (c > 0) return exact(`${left}/${right}`, Math.min(0, Math.trunc(a / c)), Math.max(0, Math.trunc(b / c)));
    return exact(`Math.trunc(${left}/${right})`, natural ? 0 : -size, size);
  }
  const most = Math.max(Math.abs(c), Math.abs(d)) - 1;
  if (operator === 'rem' || natural)
    return exact(`${left}%${right}`, a >= 0 ? 0 : -most, Math.max(0, Math.min(b, most)));
  if (c === d && c > 0 && (c & (c - 1)) === 0) return exact(`(${left}&${c - 1})`, 0, most);
  if (c > 0) return exact(`((${left}%${right})+${right})%${right}`, 0, most);
  return exact(cx.call(modulus, left, right), c >= 0 ? 0 : -most, most);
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
  const left = cx.atom(text(operands[0]));
  const right = cx.atom(text(operands[1]));
  const result = cx.temp(`${left}${operator}${right}`);
  // What is not finite does not cancel, and the general form then says what went wrong.
  cx.line(`if(${result}-${result}!==0)${cx.call(REAL[operator] as () => number, left, right)};`);
  return { shape: base, code: result };
}

// The formulas of FLOAT_GENERIC_PKG. Each reads its operands as doubles, in which NaN stands for all that it leaves to the body.
import { fromScalar, toScalar } from '../../../runtime/binary';
import type { Data } from '../../../runtime/data';
import {
  floatFormat,
  floatSum,
  ROUND_NEAREST,
  ROUND_TO_ZERO,
  roundedWhole,
  roundsAlike,
  type FloatFormat,
} from '../../../runtime/floats';
import { CODE_X, hasUnknown } from '../../../runtime/logic';
import { filled, isBinary, type Vector } from '../../../runtime/vectors';
import type { Context } from '../../context/context';
import { boundsOf, lengthOf, withBounds, type ArrayShape } from '../../context/shape';
import type { Value } from '../../context/value';
import { downtoZero } from '../../data/bounds';
import { operate } from '../../data/operate';
import { isExact } from '../../optimise/exact-numbers';
import { MAX_EXACT_LENGTH } from '../../optimise/limbs';
import { fixedFormatOf, MAX_INDEX } from './fixed';
import { settingsOf, valuesOf, type FormulaCall, type PackageFormula, type PackageFormulas } from './invocation';

type Widths = readonly [exponent: number, fraction: number];
type Reader = Pick<FloatFormat, 'decode'>;

function widthsOf({ shape }: Value): Widths {
  const { left, right } = boundsOf(shape);
  return [Number(left), -Number(right)];
}

/** Nothing unless it is a float of a format that doubles serve. An ascending range has negative widths. */
function formatOf(value: Value): FloatFormat | undefined {
  return value.shape.type.declaration?.key === 'unresolved_float' ? floatFormat(...widthsOf(value)) : undefined;
}

function float(
  cx: Context,
  call: FormulaCall,
  widths: Widths,
  callee: (a: Vector, b: Vector) => Data,
  count = 1,
): Value {
  const [exponent, fraction] = widths;
  const bounds = { left: exponent, right: 0 - fraction, ascending: 0, length: 1 + exponent + fraction };
  const operands = valuesOf(call).slice(0, count);
  return operate(cx, withBounds(call.result as ArrayShape, bounds), callee, operands, { reports: true });
}

/** Of a call whose next actuals are a rounding style and a number of guard bits. Without those nothing is rounded. */
function styleOf(call: FormulaCall, from: number): number | undefined {
  const [style, guardBits] = settingsOf(call, from) ?? [];
  return guardBits === 0 ? ROUND_TO_ZERO : style;
}

function arithmetic(compute: (x: number, y: number, style: number) => number): PackageFormula {
  return (cx, call) => {
    const operands = valuesOf(call).slice(0, 2);
    const [l, r] = operands.map(formatOf);
    const style = styleOf(call, 2);
    if (!l || !r || style === undefined) return undefined;
    const [a, b] = operands.map(widthsOf);
    const widths = [Math.max(a[0], b[0]), Math.max(a[1], b[1])] as const;
    const format = floatFormat(...widths);
    if (!format || !roundsAlike(format, style)) return undefined;
    const { body } = call;
    // Most designs start with metavalues, and the body takes long to compile.
    const otherwise = (a: Vector, b: Vector): Data =>
      hasUnknown(a) || hasUnknown(b) ? filled(CODE_X, 1 + widths[0] + widths[1]) : body(a, b);
    const callee = (a: Vector, b: Vector): Data =>
      format.encode(compute(l.decode(a), r.decode(b), style), style) ?? otherwise(a, b);
    return float(cx, call, widths, callee, 2);
  };
}

/** A function of one float that keeps its format. One that has no further parameters is exact. */
function unary(compute: (x: number) => number): PackageFormula {
  return (cx, call) => {
    const [arg, ...others] = valuesOf(call);
    const format = formatOf(arg);
    const style = others.length === 0 ? ROUND_NEAREST : styleOf(call, 1);
    if (!format || style === undefined || !roundsAlike(format, style)) return undefined;
    const { body } = call;
    return float(cx, call, widthsOf(arg), (a) => format.encode(compute(format.decode(a)), style) ?? body(a));
  };
}

function readerOf(cx: Context, value: Value): Reader | undefined {
  // Adding 0 turns -0 into 0.
  if (value.shape.type.kind === 'floating') return { decode: (real) => (real as number) + 0 };
  const fixed = isExact(cx, value.shape) && fixedFormatOf(value);
  if (!fixed) return formatOf(value);
  const [length, unit] = [Number(lengthOf(value.shape)), 2 ** fixed.low];
  return { decode: (row) => (isBinary(row) ? Number(toScalar(row, length, fixed.signed)) * unit : NaN) };
}

/** RESIZE, and TO_FLOAT of a real or a fixed-point number. */
const convert: PackageFormula = (cx, call) => {
  const reader = readerOf(cx, valuesOf(call)[0]);
  const [exponent, fraction, style] = settingsOf(call, 1) ?? [];
  const format = floatFormat(exponent, fraction);
  if (!reader || !format) return undefined;
  const { body } = call;
  return float(cx, call, [exponent, fraction], (a) => format.encode(reader.decode(a), style) ?? body(a));
};

const toReal: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const format = formatOf(arg);
  if (!format || !settingsOf(call, 1)) return undefined;
  const { body } = call;
  const callee = (a: Vector): Data => {
    const real = format.decode(a);
    return Number.isNaN(real) ? body(a) : real + 0;
  };
  return operate(cx, call.result, callee, [arg], { reports: true });
};

/** What all comparisons ask. It gives the position of LESS, SAME, GREATER or NO_ORDER. */
const order: PackageFormula = (cx, call) => {
  const operands = valuesOf(call).slice(0, 2);
  const [l, r] = operands.map(formatOf);
  if (!l || !r || !settingsOf(call, 2)) return undefined;
  const { body } = call;
  const callee = (a: Vector, b: Vector): Data => {
    const x = l.decode(a);
    const y = r.decode(b);
    return x < y ? 0 : x === y ? 1 : x > y ? 2 : hasUnknown(a) || hasUnknown(b) ? 3 : body(a, b);
  };
  return operate(cx, call.result, callee, operands, { reports: true });
};

/** What the conversions to integers and to fixed-point numbers ask: the number in units of `2 ** low`, if it fits. */
const fitted: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const format = formatOf(arg);
  const [size = 0, low, style, , , precision] = settingsOf(call, 1) ?? [];
  if (!format || size < 2 || Math.abs(low) > MAX_INDEX) return undefined;
  const signed = call.key === 'fitted_signed';
  const [scale, limit] = [2 ** -low, 2 ** Math.min(size - Number(signed), MAX_EXACT_LENGTH)];
  const { body } = call;
  const callee = (a: Vector): Data => {
    const whole = roundedWhole(format.decode(a) * scale, style, precision);
    return whole < limit && whole > (signed ? -limit : -1) ? fromScalar(whole, size) : body(a);
  };
  return operate(cx, withBounds(call.result as ArrayShape, downtoZero(cx, size)), callee, [arg], { reports: true });
};

const negate = unary((x) => -x);

export const FLOAT_FORMULAS: PackageFormulas = new Map<string, PackageFormula>([
  ['add', arithmetic(floatSum)],
  ['subtract', arithmetic((x, y, style) => floatSum(x, -y, style))],
  ['multiply', arithmetic((x, y) => x * y)],
  ['divide', arithmetic((x, y) => x / y)],
  ['sqrt', unary(Math.sqrt)],
  ['"abs"', unary(Math.abs)],
  ['"-"', (cx, call) => (call.actuals.length === 1 ? negate(cx, call) : undefined)],
  ['resize', convert],
  ['to_float', convert],
  ['to_real', toReal],
  ['order', order],
  ['fitted_signed', fitted],
  ['fitted_unsigned', fitted],
]);

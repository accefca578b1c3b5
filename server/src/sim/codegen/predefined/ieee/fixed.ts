// The formulas of FIXED_GENERIC_PKG. A number is worked with in units of its rightmost bit.
import type { Context } from '../../context/context';
import { boundsOf, withBounds, type ArrayShape, type Shape } from '../../context/shape';
import type { Value } from '../../context/value';
import { atomOf } from '../../data/temporaries';
import * as bits from '../../js/bits';
import { all, any, choose, compare, larger, not, smaller } from '../../js/operands';
import * as reals from '../../js/reals';
import type { Operand, Test } from '../../js/tree';
import { isExact, operateExactly } from '../../optimise/exact-numbers';
import {
  asLimbs,
  isFilled,
  Limbs,
  MAX_EXACT_LENGTH,
  saturatedWords,
  shiftedWords,
  sumOf,
  wordsOfNumber,
} from '../../optimise/limbs';
import { operateWide } from '../../optimise/wide-words';
import { relationOf, type RelationalOperator } from '../relational';
import {
  entries,
  operatorOf,
  settingsOf,
  valuesOf,
  type FormulaCall,
  type PackageFormula,
  type PackageFormulas,
} from './invocation';

export interface FixedFormat {
  readonly high: number;
  readonly low: number;
  readonly signed: boolean;
}

/** Two to the power of the distance between any two indexes is then a double. */
export const MAX_INDEX = 400;

/** The positions of the styles in FIXED_FLOAT_TYPES. */
const SATURATE = 0;
const ROUND = 0;

const isSfixed = ({ type }: Shape): boolean => type.declaration?.key === 'unresolved_sfixed';
const lengthIn = ({ high, low }: FixedFormat): number => high - low + 1;

function checked(format: FixedFormat): FixedFormat | undefined {
  return -MAX_INDEX <= format.low && format.low <= format.high && format.high <= MAX_INDEX ? format : undefined;
}

/** Nothing unless it is a fixed-point number with a descending range. */
export function fixedFormatOf({ shape }: Value): FixedFormat | undefined {
  const signed = isSfixed(shape);
  if (!signed && shape.type.declaration?.key !== 'unresolved_ufixed') return undefined;
  const { left, right, ascending } = boundsOf(shape);
  return ascending ? undefined : checked({ high: Number(left), low: Number(right), signed });
}

function shapeFor({ result }: FormulaCall, format: FixedFormat): ArrayShape {
  return withBounds(result as ArrayShape, {
    left: format.high,
    right: format.low,
    ascending: 0,
    length: lengthIn(format),
  });
}

/** An operator of fixed-point numbers that is never rounded. One that is too long for a double expands to NUMERIC_STD. */
function exactly(
  cx: Context,
  call: FormulaCall,
  format: FixedFormat,
  formula: (...numbers: Operand[]) => Operand,
  wraps = false,
): Value | undefined {
  const shape = shapeFor(call, format);
  if (!isExact(cx, shape)) return undefined;
  return operateExactly(cx, shape, call.body, valuesOf(call), { signed: format.signed, formula, wraps });
}

const sum: PackageFormula = (cx, call) => {
  const [l, r] = valuesOf(call).map(fixedFormatOf);
  if (l && call.actuals.length === 1)
    return exactly(cx, call, { ...l, high: l.high + 1 }, (x) => reals.difference(0, x));
  if (!l || !r) return undefined;
  const format = { ...l, high: Math.max(l.high, r.high) + 1, low: Math.min(l.low, r.low) };
  const subtracts = operatorOf(call) === '-';
  const formula = (x: Operand, y: Operand): Operand =>
    (subtracts ? reals.difference : reals.sum)(
      reals.scaled(x, l.low - format.low),
      reals.scaled(y, r.low - format.low),
    );
  return exactly(cx, call, format, formula, subtracts && !format.signed);
};

const product: PackageFormula = (cx, call) => {
  const [l, r] = valuesOf(call).map(fixedFormatOf);
  return l && r && exactly(cx, call, { ...l, high: l.high + r.high + 1, low: l.low + r.low }, reals.product);
};

const absolute: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call).map(fixedFormatOf);
  return arg && exactly(cx, call, { ...arg, high: arg.high + 1 }, (x) => reals.apply('abs', x));
};

const relation: PackageFormula = (cx, call) => {
  const values = valuesOf(call);
  const [l, r] = values.map(fixedFormatOf);
  if (!l || !r || !values.every(({ shape }) => isExact(cx, shape))) return undefined;
  const holds = relationOf(operatorOf(call) as RelationalOperator);
  return operateExactly(cx, call.result, call.body, values, {
    signed: l.signed,
    formula: (x, y) => choose(compare(reals.scaled(x, l.low - r.low), holds, y), 1, 0),
    reports: true,
  });
};

/** What RESIZE has to do. */
class Fitting {
  /** The bits that go on the right; negative if some are added. */
  readonly dropped: number;
  readonly rounds: boolean;
  readonly overflows: boolean;
  readonly saturates: boolean;

  constructor(
    readonly from: FixedFormat,
    readonly to: FixedFormat,
    [overflowStyle, roundStyle]: readonly number[],
  ) {
    this.dropped = to.low - from.low;
    // As in the standard's package, a number that lies further right than half a unit is cut off.
    this.rounds = roundStyle === ROUND && this.dropped > 0 && to.low <= from.high + 1;
    this.overflows = to.high < from.high + Number(this.rounds);
    this.saturates = this.overflows && overflowStyle === SATURATE;
  }

  get wraps(): boolean {
    return this.overflows && !this.saturates;
  }

  onNumber(number: Operand): Operand {
    let result = reals.scaled(number, -this.dropped);
    if (this.dropped > 0) result = this.rounds ? reals.nearest(result) : reals.apply('floor', result);
    if (!this.saturates) return result;
    const limit = 2 ** (lengthIn(this.to) - Number(this.to.signed));
    result = smaller(result, limit - 1);
    return this.to.signed ? larger(result, -limit) : result;
  }

  onLimbs(cx: Context, number: Limbs): Operand[] {
    const { dropped } = this;
    const { signed } = this.to;
    // Where it saturates it needs all of the number, and a bit for the carry.
    const length = this.saturates ? Math.max(this.from.high, this.to.low) + 2 - this.to.low : lengthIn(this.to);
    let kept = asLimbs(cx, shiftedWords(number, -dropped, signed, length), length);
    if (this.rounds) {
      const isSet = (bit: number): Test => compare(bits.and(number.from(bit, signed), 1), '!==', 0);
      const up = all(isSet(dropped - 1), any(isSet(dropped), not(isFilled(number, 0, dropped - 1, 0, signed))));
      kept = asLimbs(cx, sumOf(cx, kept, new Limbs([cx.atom(choose(up, 1, 0))], 1), false, false), length);
    }
    return this.saturates ? saturatedWords(cx, kept, lengthIn(this.to), signed) : [...kept.words];
  }
}

/** The format that the second and third actuals give, and the actuals after them. */
function targetOf(call: FormulaCall): [FixedFormat | undefined, number[]] {
  const [high, low, ...styles] = settingsOf(call, 1) ?? [];
  return [checked({ high, low, signed: isSfixed(call.result) }), styles];
}

const resize: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const from = fixedFormatOf(arg);
  const [to, styles] = targetOf(call);
  if (!from || !to) return undefined;
  const fitting = new Fitting(from, to, styles);
  const shape = shapeFor(call, to);
  if (isExact(cx, arg.shape) && isExact(cx, shape)) {
    const how = { signed: to.signed, formula: (x: Operand) => fitting.onNumber(x), wraps: fitting.wraps };
    return operateExactly(cx, shape, call.body, [arg], how);
  }
  return operateWide(cx, shape, call.body, [arg], (limbs) => fitting.onLimbs(cx, limbs));
};

/** TO_UFIXED and TO_SFIXED of an integer or a real that is in range, and so gives no warning. */
const fromScalar: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const [to, styles] = targetOf(call);
  if (!to || arg.shape.kind !== 'scalar') return undefined;
  const isReal = arg.shape.type.kind === 'floating';
  const [, , guardBits] = styles;
  const from = { ...to, low: isReal ? to.low - guardBits : 0 };
  if (from.low < -MAX_INDEX) return undefined;
  const shape = shapeFor(call, to);
  // An integer is resized from all its bits, which have to reach the result.
  if (!isReal && (to.high < 0 || to.low >= 32)) return undefined;
  const fitting = new Fitting(from, to, styles);
  const limit = Math.min(2 ** (to.high + Number(!to.signed)), isReal ? Infinity : Number.MAX_SAFE_INTEGER);
  const guards = (x: Operand): Test[] => [compare(x, '>=', to.signed ? -limit : 0), compare(x, '<', limit)];
  const whole = (x: Operand): Operand => (isReal ? reals.apply('trunc', reals.scaled(x, -from.low)) : x);
  if (lengthIn(from) <= MAX_EXACT_LENGTH && isExact(cx, shape)) {
    const formula = (x: Operand): Operand => fitting.onNumber(whole(x));
    return operateExactly(cx, shape, call.body, [arg], {
      signed: to.signed,
      guards,
      formula,
      wraps: fitting.wraps,
      reports: true,
    });
  }
  const scalar = atomOf(cx, arg);
  const formula = (): Operand[] =>
    fitting.onLimbs(cx, asLimbs(cx, wordsOfNumber(cx.atom(whole(scalar.code)), lengthIn(from)), lengthIn(from)));
  return operateWide(cx, shape, call.body, [scalar], formula, { guards: guards(scalar.code), reports: true });
};

const toReal: PackageFormula = (cx, call) => {
  const [arg] = valuesOf(call);
  const format = fixedFormatOf(arg);
  if (!format || !isExact(cx, arg.shape)) return undefined;
  // Adding 0 turns the -0 of a product into 0.
  const formula = (x: Operand): Operand => reals.sum(reals.scaled(x, format.low), 0);
  return operateExactly(cx, call.result, call.body, [arg], { signed: format.signed, formula, reports: true });
};

export const FIXED_FORMULAS: PackageFormulas = new Map([
  ...entries<PackageFormula>('"+" "-"', sum),
  ...entries<PackageFormula>('"=" "/=" "<" "<=" ">" ">="', relation),
  ...entries<PackageFormula>('to_ufixed to_sfixed', fromScalar),
  ['"*"', product],
  ['"abs"', absolute],
  ['resize', resize],
  ['to_real', toReal],
]);

// The formats of FLOAT_PKG whose arithmetic JavaScript's doubles can do. They deal with normal numbers and zero only.
import type { Vector } from './vectors';

/** The positions of ROUND_TYPE. */
export const ROUND_NEAREST = 0;
const ROUND_UP = 1;
const ROUND_DOWN = 2;
export const ROUND_TO_ZERO = 3;

export interface FloatFormat {
  /** NaN for a metavalue, and for what is neither a normal number nor zero. */
  decode(float: Vector): number;
  /** Nothing unless it is zero, or a normal number that is well within the range. */
  encode(number: number, style: number): Vector | undefined;
}

const DOUBLE_FRACTION = 52;
const DOUBLE_BIAS = 1023;
const double = new DataView(new ArrayBuffer(8));

/** FLOAT64, in which a double needs no rounding. */
const FLOAT64: FloatFormat = {
  decode(float) {
    const low = (float as Vector[])[0];
    const high = (float as Vector[])[1];
    if (typeof low !== 'number' || typeof high !== 'number') return NaN;
    const exponent = (high >>> 20) & 0x7ff;
    if (exponent === 0x7ff || (exponent === 0 && ((high << 1) | low) !== 0)) return NaN;
    double.setInt32(0, high);
    double.setInt32(4, low);
    return double.getFloat64(0);
  },
  encode(number) {
    double.setFloat64(0, number);
    const exponent = (double.getInt32(0) >>> 20) & 0x7ff;
    const serves = number === 0 || (exponent > 1 && exponent < 0x7ff);
    return serves ? [double.getInt32(4), double.getInt32(0)] : undefined;
  },
};

/**
 * A format of one word. A double has more than twice its digits, so a sum, product, quotient or root that is rounded to a
 * double first still has the same nearest value. All but the sum also lie on the same side of each of its values.
 */
class ShortFormat implements FloatFormat {
  private readonly signBit: number;
  /** That of the infinities. */
  private readonly lastExponent: number;
  /** What to add to its exponent to get that of a double. */
  private readonly offset: number;

  constructor(
    exponentWidth: number,
    private readonly fractionWidth: number,
  ) {
    this.signBit = exponentWidth + fractionWidth;
    this.lastExponent = (1 << exponentWidth) - 1;
    this.offset = DOUBLE_BIAS - (this.lastExponent >> 1);
  }

  decode(float: Vector): number {
    if (typeof float !== 'number') return NaN;
    const exponent = (float >>> this.fractionWidth) & this.lastExponent;
    const fraction = float << (32 - this.fractionWidth);
    const sign = (float >>> this.signBit) << 31;
    if (exponent === 0) return fraction !== 0 ? NaN : sign === 0 ? 0 : -0;
    if (exponent === this.lastExponent) return NaN;
    double.setInt32(0, sign | ((exponent + this.offset) << 20) | (fraction >>> 12));
    double.setInt32(4, fraction << 20);
    return double.getFloat64(0);
  }

  encode(number: number, style: number): Vector | undefined {
    const { fractionWidth } = this;
    double.setFloat64(0, number);
    const high = double.getInt32(0);
    const low = double.getInt32(4);
    const sign = (high >>> 31) << this.signBit;
    if (number === 0) return sign;
    const exponent = ((high >>> 20) & 0x7ff) - this.offset;
    if (exponent < 1 || exponent >= this.lastExponent - 1) return undefined;
    const fraction = (high << 12) | (low >>> 20);
    const kept = (exponent << fractionWidth) | (fraction >>> (32 - fractionWidth));
    const dropped = fraction << fractionWidth;
    // The dropped bits after the first.
    const rest = (dropped << 1) | (low << 12);
    const up =
      style === ROUND_NEAREST
        ? dropped < 0 && (rest | (kept & 1)) !== 0
        : style === (high < 0 ? ROUND_DOWN : ROUND_UP) && (dropped | rest) !== 0;
    return sign | (up ? kept + 1 : kept);
  }
}

export function floatFormat(exponentWidth: number, fractionWidth: number): FloatFormat | undefined {
  if (exponentWidth === 11 && fractionWidth === DOUBLE_FRACTION) return FLOAT64;
  // With 9 bits of exponent, no product or quotient leaves the range of doubles.
  const isShort = exponentWidth <= 9 && fractionWidth <= 24 && exponentWidth + fractionWidth < 32;
  return isShort && exponentWidth >= 3 && fractionWidth >= 3
    ? new ShortFormat(exponentWidth, fractionWidth)
    : undefined;
}

/** Whether a result that JavaScript has rounded still gives the right one of a format. */
export function roundsAlike(format: FloatFormat, style: number): boolean {
  return style === ROUND_NEAREST || format !== FLOAT64;
}

/** NaN where it had to be rounded, unless that does no harm. */
export function floatSum(x: number, y: number, style: number): number {
  const sum = x + y;
  return style === ROUND_NEAREST || (sum - x === y && sum - y === x) ? sum : NaN;
}

/** To a whole number. As in the standard's package, only `precision` bits of the fraction count, or else the first. */
export function roundedWhole(number: number, style: number, precision: number): number {
  const unit = style === ROUND_NEAREST ? 2 ** precision : 2;
  const cut = Math.trunc(number * unit) / unit;
  if (style !== ROUND_NEAREST)
    return style === ROUND_UP ? Math.ceil(cut) : style === ROUND_DOWN ? Math.floor(cut) : Math.trunc(cut);
  const whole = Math.round(cut);
  return whole - cut === 0.5 && whole % 2 !== 0 ? whole - 1 : whole;
}

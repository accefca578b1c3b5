import type { Scalar } from '../../semantics';
import { fail } from './errors';

const SAFE = Number.MAX_SAFE_INTEGER;
const LONG_SAFE_HIGH = BigInt(SAFE);
const LONG_SAFE_LOW = -LONG_SAFE_HIGH;
export const LONG_LOW = -(2n ** 63n);
export const LONG_HIGH = 2n ** 63n - 1n;

/** The one form of a whole number, so that `===` compares: a bigint only past 2^53. */
export function narrow(value: bigint): Scalar {
  return value >= LONG_SAFE_LOW && value <= LONG_SAFE_HIGH ? Number(value) : value;
}

export function overflow(value: Scalar): never {
  return fail(`overflow: the result ${value} is outside the range of its type`);
}

export function divisionByZero(): never {
  return fail('division by zero');
}

function long(value: bigint): Scalar {
  return value < LONG_LOW || value > LONG_HIGH ? overflow(value) : narrow(value);
}

/** Arithmetic on 64 bits: for TIME, other physical types and long integer types. */
export function addLong(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return long(BigInt(a) + BigInt(b));
}

export function subtractLong(a: Scalar, b: Scalar): Scalar {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= SAFE) return a - b;
  return long(BigInt(a) - BigInt(b));
}

export function multiplyLong(a: Scalar, b: Scalar): Scalar {
  // Adding 0 turns the negative zero into the ordinary one.
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= SAFE) return a * b + 0;
  return long(BigInt(a) * BigInt(b));
}

export function remainder(a: Scalar, b: Scalar): Scalar {
  if (b === 0) divisionByZero();
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : narrow(BigInt(a) % BigInt(b));
}

export function divideLong(a: Scalar, b: Scalar): Scalar {
  if (b === 0) divisionByZero();
  // Up to this size no quotient is rounded to the next whole number.
  const exact = typeof a === 'number' && typeof b === 'number' && Math.abs(a) <= SAFE / 2;
  return exact ? Math.trunc(a / b) + 0 : long(BigInt(a) / BigInt(b));
}

export function modulus(a: Scalar, b: Scalar): Scalar {
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? addLong(rest, b) : rest;
}

export function absoluteLong(a: Scalar): Scalar {
  return a < 0 ? subtractLong(0, a) : a;
}

export function power(base: Scalar, exponent: number): Scalar {
  if (exponent < 0) fail(`an integer is raised to the negative power ${exponent}`);
  if (base === 2 && exponent < 31) return 1 << exponent;
  if (base === 0 || base === 1) return exponent === 0 ? 1 : base;
  if (base === -1) return exponent % 2 === 0 ? 1 : -1;
  let result: Scalar = 1;
  for (let i = 0; i < exponent; i++) result = multiplyLong(result, base);
  return result;
}

export function powerReal(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2), square *= square) {
    if (rest % 2 === 1) result *= square;
  }
  return finite(exponent < 0 ? 1 / result : result);
}

export function finite(value: number): number {
  return Number.isFinite(value) ? value : fail('overflow: the result is outside the range of its floating-point type');
}

export function divideReal(a: number, b: number): number {
  return b === 0 ? divisionByZero() : finite(a / b);
}

/** To the nearest whole number, and a half away from zero. */
export function round(value: number): Scalar {
  const whole = value < 0 ? 0 - Math.round(-value) : Math.round(value) + 0;
  return Math.abs(whole) <= SAFE ? whole : long(BigInt(finite(whole)));
}

/** How many values a discrete range has. */
export function countOf(left: Scalar, right: Scalar, ascending: Scalar): Scalar {
  const [low, high] = ascending ? [left, right] : [right, left];
  return high < low ? 0 : addLong(subtractLong(high, low), 1);
}

/** The next value of a loop parameter. The one after the last may lie outside its type. */
export function stepLong(a: Scalar, step: number): Scalar {
  return typeof a === 'number' && Math.abs(a) < SAFE ? a + step : narrow(BigInt(a) + BigInt(step));
}

import type { Delay } from './entries';

const UNIT_EXPONENTS: Readonly<Record<string, number>> = { s: 15, ms: 12, us: 9, ns: 6, ps: 3, fs: 0 };
const TIME_HIGH = 2n ** 63n - 1n;

/** A timescale such as `100 ps`, as a power of ten of femtoseconds. */
export function timescaleExponent(text: string): number | undefined {
  const match = /^1(0{0,2})(?:\.0*)?\s*([munpf]?s)$/.exec(text.trim().toLowerCase());
  return match ? match[1].length + UNIT_EXPONENTS[match[2]] : undefined;
}

/** A decimal number times 10 ** `exponent`, exactly, then rounded. Undefined when TIME cannot hold it. */
export function scaled(number: string, exponent: number): bigint | undefined {
  const [mantissa, power = '0'] = number.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.replace(/^[-+]/, '').split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const length = digits.length + exponent + Number(power) - fraction.length;
  if (digits === '' || length < 0) return 0n;
  if (length > 19) return undefined;
  const size = BigInt(digits.padEnd(length, '0').slice(0, length)) + (digits.charAt(length) >= '5' ? 1n : 0n);
  if (size > TIME_HIGH) return undefined;
  return number.startsWith('-') ? -size : size;
}

/** The delays of the twelve transitions, in the order that SDF and VITAL share: 01 10 0Z Z1 1Z Z0 0X X1 1X X0 XZ ZX. */
export function allTransitions(given: readonly Delay[]): readonly Delay[] {
  if (given.length > 6) return given;
  const [rise, fall, off] = given;
  let six = given;
  if (given.length === 1) six = [rise, rise, rise, rise, rise, rise];
  else if (given.length === 2) six = [rise, fall, rise, rise, fall, fall];
  else if (given.length === 3) six = [rise, fall, off, rise, off, fall];
  const [t01, t10, t0z, tz1, t1z, tz0] = six;
  // As pessimistic as can be: to X at the earliest, and from X at the latest.
  const unknown = [least(t01, t0z), most(t01, tz1), least(t10, t1z), most(t10, tz0), most(t0z, t1z), least(tz1, tz0)];
  return [t01, t10, t0z, tz1, t1z, tz0, ...unknown];
}

/** RETAIN gives the times for which an output keeps its 0, 1 or Z: the transitions to X. */
export function withRetain(delays: readonly Delay[], retain: readonly Delay[]): Delay[] {
  const [fromLow, fromHigh, fromOff] = allTransitions(retain);
  return Object.assign([...delays], { 6: fromLow ?? delays[6], 8: fromHigh ?? delays[8], 11: fromOff ?? delays[11] });
}

function least(a: Delay, b: Delay): Delay {
  return a === undefined || (b !== undefined && b < a) ? b : a;
}

function most(a: Delay, b: Delay): Delay {
  return a === undefined || (b !== undefined && b > a) ? b : a;
}

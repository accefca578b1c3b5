import type { Scalar } from '../../semantics';
import { bitsNeeded, fromScalar, order, product, sum, toScalar, type Binary } from './binary';
import { fail } from './errors';
import { CODE_H, CODE_X, levels, match } from './logic';
import { copyVector, elementAt, filled, shift, transfer, withElement, type Vector } from './vectors';

/** What a warning of our own packages is about, which decides whether `--ieee-warnings` hides it. */
export type Topic = 'metavalue' | 'ieee' | 'design';

/** How the IEEE packages speak to the user. */
export interface PackageReporter {
  ieeeWarning(message: string, topic: Topic): void;
  assertion(severity: 'error' | 'failure', message: string, topic: Topic): void;
}

export type Division = '/' | 'rem' | 'mod';

/** Stands for the length of an operand that is an integer. */
export const INTEGER_OPERAND = -1;

const TRUNCATED: Readonly<Record<Division, string>> = { '/': 'Quotient', rem: 'Remainder', mod: 'Modulus' };

export function resize(vector: Vector, length: number, size: number, signed: boolean): Vector {
  if (size === 0 || length === 0) return filled(0, size);
  if (!signed) return transfer(filled(0, size), 0, vector, 0, Math.min(length, size));
  const sign = elementAt(vector, length - 1);
  if (size >= length) return transfer(filled(sign, size), 0, vector, 0, length);
  return withElement(transfer(filled(0, size), 0, vector, 0, size), size - 1, sign);
}

/** Towards the left for a positive count. A signed number keeps its sign on the way right. */
export function shiftNumber(vector: Vector, length: number, count: number, signed: boolean): Vector {
  return shift(vector, length, count, signed && count < 0 && length > 0 ? elementAt(vector, length - 1) : 0);
}

export function add(a: Vector, aLength: number, b: Vector, bLength: number, signed: boolean, minus: boolean): Vector {
  if (aLength === 0 || bLength === 0) return 0;
  const x = levels(a);
  const y = levels(b);
  if (x === undefined || y === undefined) return filled(CODE_X, Math.max(aLength, bLength));
  return sum(x, aLength, y, bLength, signed, minus);
}

export function multiply(a: Vector, aLength: number, b: Vector, bLength: number, signed: boolean): Vector {
  if (aLength === 0 || bLength === 0) return 0;
  const x = levels(a);
  const y = levels(b);
  if (x === undefined || y === undefined) return filled(CODE_X, aLength + bLength);
  return product(x, aLength, y, bLength, signed);
}

export function absolute(a: Vector, length: number): Vector {
  return add(0, 1, a, length, true, length > 0 && (elementAt(a, length - 1) & 1) === 1);
}

function divideScalars(operator: Division, x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number' && typeof y === 'number') {
    // Neither has enough digits to round the quotient to a whole number that it is not.
    const whole = Math.trunc(x / y);
    if (operator === '/') return whole;
    const rest = x - whole * y;
    return operator === 'mod' && rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
  }
  const a = BigInt(x);
  const b = BigInt(y);
  if (operator === '/') return a / b;
  const rest = a % b;
  return operator === 'mod' && rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

/** The operations of NUMERIC_STD or NUMERIC_BIT that may report. Each result is new. */
export class Numeric {
  constructor(
    private readonly name: string,
    private readonly reporter: PackageReporter,
  ) {}

  fromInteger(value: Scalar, size: number, signed: boolean): Vector {
    if (size > 0 && bitsNeeded(value, signed) > size) {
      this.warn(`TO_${signed ? '' : 'UN'}SIGNED: vector truncated`);
    }
    return fromScalar(value, size);
  }

  toInteger(vector: Vector, length: number, signed: boolean, highest: Scalar): Scalar {
    const binary = levels(vector);
    if (length === 0 || binary === undefined) {
      this.warn(
        `TO_INTEGER: ${length === 0 ? 'null' : 'metavalue'} detected, returning 0`,
        length === 0 ? 'ieee' : 'metavalue',
      );
      return 0;
    }
    const value = toScalar(binary, length, signed);
    if (value > highest || (value < 0 && (typeof value === 'number' ? -value - 1 : -value - 1n) > highest)) {
      fail(`the value ${value} of the argument of to_integer does not fit in ${signed ? 'integer' : 'natural'}`);
    }
    return value;
  }

  /** Negative, zero or positive; NaN, which makes all but `/=` false, where there is no order. */
  compare(operator: string, a: Vector, aLength: number, b: Vector, bLength: number, signed: boolean): number {
    const x = aLength === INTEGER_OPERAND ? fromScalar(a as number, 64) : levels(a);
    const y = bLength === INTEGER_OPERAND ? fromScalar(b as number, 64) : levels(b);
    if (aLength !== 0 && bLength !== 0 && x !== undefined && y !== undefined) {
      return order(x, aLength < 0 ? 64 : aLength, y, bLength < 0 ? 64 : bLength, signed);
    }
    const cause = aLength === 0 || bLength === 0 ? 'null argument' : 'metavalue';
    this.warn(
      `"${operator}": ${cause} detected, returning ${operator === '/=' ? 'TRUE' : 'FALSE'}`,
      cause === 'metavalue' ? cause : 'ieee',
    );
    return NaN;
  }

  divide(operator: Division, a: Vector, aLength: number, b: Vector, bLength: number, signed: boolean): Vector {
    if (aLength === 0 || bLength === 0) return 0;
    if (aLength === INTEGER_OPERAND || bLength === INTEGER_OPERAND) {
      return this.divideWithInteger(operator, a, aLength, b, bLength, signed);
    }
    const length = operator === '/' ? aLength : bLength;
    const x = levels(a);
    const y = levels(b);
    if (x === undefined || y === undefined) return filled(CODE_X, length);
    const divisor = toScalar(y, bLength, signed);
    if (divisor === 0) {
      this.reporter.assertion('error', `${this.name}.DIVMOD: DIV, MOD, or REM by zero`, 'ieee');
      return filled(0, length);
    }
    const dividend = toScalar(x, aLength, signed);
    // The standard's MOD takes the magnitude of a dividend whose sign is 'H', and then forgets that it was negative.
    const loses = operator === 'mod' && signed && elementAt(a, aLength - 1) === CODE_H;
    return fromScalar(divideScalars(operator, loses ? -dividend : dividend, divisor), length);
  }

  /** The integer becomes a vector that is long enough for both, and the result is cut to the other's length. */
  private divideWithInteger(
    operator: Division,
    a: Vector,
    aLength: number,
    b: Vector,
    bLength: number,
    signed: boolean,
  ): Vector {
    const integerFirst = aLength === INTEGER_OPERAND;
    const integer = (integerFirst ? a : b) as number;
    const length = integerFirst ? bLength : aLength;
    const wide = Math.max(length, bitsNeeded(integer, signed));
    if (operator === '/' && !integerFirst && wide > length) return filled(0, length);
    const vector: Binary = fromScalar(integer, wide);
    const result = integerFirst
      ? this.divide(operator, vector, wide, b, length, signed)
      : this.divide(operator, a, length, vector, wide, signed);
    const resultLength = (operator === '/') === integerFirst ? wide : length;
    const binary = levels(result);
    if (binary !== undefined && bitsNeeded(toScalar(binary, resultLength, signed), signed) > length) {
      this.warn(`"${operator}": ${TRUNCATED[operator]} Truncated`);
    }
    return resize(result, resultLength, length, signed);
  }

  to01(vector: Vector, length: number, unknownCode: number): Vector {
    if (length === 0) this.warn('TO_01: null detected, returning NAU');
    const binary = levels(vector);
    return binary === undefined ? filled(unknownCode, length) : copyVector(binary);
  }

  matches(a: Vector, aLength: number, b: Vector, bLength: number): boolean {
    if (aLength === 0 || bLength === 0) this.warn('STD_MATCH: null detected, returning FALSE');
    else if (aLength !== bLength) this.warn("STD_MATCH: L'LENGTH /= R'LENGTH, returning FALSE");
    else return match(a, b, aLength) === 1;
    return false;
  }

  private warn(message: string, topic: Topic = 'ieee'): void {
    this.reporter.ieeeWarning(`${this.name}.${message}`, topic);
  }
}

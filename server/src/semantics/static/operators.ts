import type { Scalar, Type } from '../model';
import { asArray, compareValues, normalised, type ArrayValue, type StaticValue } from './values';

/** To the nearest whole number, with halves away from zero. */
export function rounded(value: number): Scalar | undefined {
  return Number.isFinite(value) ? normalised(BigInt(Math.sign(value) * Math.round(Math.abs(value)))) : undefined;
}

/** Exponents past this overflow every integer type, unless the base is 0 or ±1. */
const MAX_EXPONENT = 1024n;

type Table<Operand, Result> = Readonly<Partial<Record<string, (a: Operand, b: Operand) => Result>>>;

const WHOLE: Table<bigint, bigint | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  rem: (a, b) => (b === 0n ? undefined : a % b),
  mod: (a, b) => (b === 0n ? undefined : ((a % b) + b) % b),
  '**': (a, b) => (b < 0n || b > MAX_EXPONENT ? undefined : a ** b),
};

const REAL: Table<number, number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

const LOGICAL: Table<number, number> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  nand: (a, b) => 1 - (a & b),
  nor: (a, b) => 1 - (a | b),
  xnor: (a, b) => 1 - (a ^ b),
};

const RELATIONAL: Readonly<Partial<Record<string, (order: number) => boolean>>> = {
  '=': (order) => order === 0,
  '/=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function mapped(array: ArrayValue, map: (element: number, position: number) => number): ArrayValue {
  return { ...array, elements: array.elements.map((element, position) => map(Number(element), position)) };
}

/** A predefined operator of one operand, by its symbol. */
export function applyUnary(symbol: string, operand: StaticValue): StaticValue | undefined {
  if (typeof operand === 'object') {
    return symbol === 'not' && operand.kind === 'array' ? mapped(operand, (element) => 1 - element) : undefined;
  }
  if (symbol === 'not') return 1 - Number(operand);
  if (symbol === '+' || (symbol === 'abs' && operand >= 0)) return operand;
  if (symbol !== '-' && symbol !== 'abs') return undefined;
  return typeof operand === 'bigint' ? normalised(-operand) : 0 - operand;
}

/** A predefined operation of two operands, other than concatenation. */
export function applyBinary(
  symbol: string,
  { 0: left, 1: right }: readonly StaticValue[],
  operandTypes: readonly Type[],
  result: Type,
): StaticValue | undefined {
  const relation = RELATIONAL[symbol];
  if (relation) return Number(relation(compareValues(left, right)));
  if (symbol === 'minimum' || symbol === 'maximum') {
    return compareValues(left, right) < 0 === (symbol === 'minimum') ? left : right;
  }
  const logical = LOGICAL[symbol];
  if (typeof left === 'object' || typeof right === 'object') {
    const [a, b] = [asArray(left), asArray(right)];
    if (!logical || !a || a.elements.length !== b?.elements.length) return undefined;
    return mapped(a, (element, position) => logical(element, Number(b.elements[position])));
  }
  if (logical) return logical(Number(left), Number(right));
  if (operandTypes.some((type) => type.kind === 'floating')) {
    const value = REAL[symbol]?.(Number(left), Number(right));
    if (value === undefined || !Number.isFinite(value)) return undefined;
    return result.kind === 'floating' ? value : rounded(value);
  }
  const value = WHOLE[symbol]?.(BigInt(left), BigInt(right));
  return value === undefined ? undefined : normalised(value);
}

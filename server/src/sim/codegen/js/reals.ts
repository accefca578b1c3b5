// Arithmetic on JavaScript's doubles, worked out where its operands are known.
import * as js from './expressions';
import type { Operand } from './tree';

export function sum(a: Operand, b: Operand): Operand {
  return typeof a === 'number' && typeof b === 'number' ? a + b : js.op(a, '+', b);
}

export function difference(a: Operand, b: Operand): Operand {
  return typeof a === 'number' && typeof b === 'number' ? a - b : js.op(a, '-', b);
}

export function product(a: Operand, b: Operand): Operand {
  return typeof a === 'number' && typeof b === 'number' ? a * b : js.op(a, '*', b);
}

export function quotient(a: Operand, b: Operand): Operand {
  return typeof a === 'number' && typeof b === 'number' ? a / b : js.op(a, '/', b);
}

/** Times a power of two, which is exact. */
export function scaled(a: Operand, power: number): Operand {
  return power === 0 ? a : product(a, 2 ** power);
}

export function apply(name: 'abs' | 'floor' | 'trunc', a: Operand): Operand {
  return typeof a === 'number' ? Math[name](a) : js.math(name, a);
}

/** Doubles of this size have no fraction, so adding it rounds. */
const WITHOUT_FRACTION = 1.5 * 2 ** 52;

/** To the nearest whole number, and a tie to the even one. Its magnitude must be at most 2 ** 51. */
export function nearest(a: Operand): Operand {
  return difference(sum(a, WITHOUT_FRACTION), WITHOUT_FRACTION);
}

// Operators on words of 32 bits, worked out where their operands are known.
import { maskOf } from '../../runtime/words';
import * as js from './expressions';
import type { InfixOperator, Operand } from './tree';

function bitwise(operator: InfixOperator, now: (a: number, b: number) => number): (a: Operand, b: Operand) => Operand {
  return (a, b) => (typeof a === 'number' && typeof b === 'number' ? now(a, b) : js.op(a, operator, b));
}

/** Of an operator that leaves a word as it is if its right operand is 0. */
function unlessZero(
  operator: InfixOperator,
  now: (a: number, b: number) => number,
): (a: Operand, b: Operand) => Operand {
  const apply = bitwise(operator, now);
  return (a, b) => (b === 0 ? a : apply(a, b));
}

export const and = bitwise('&', (a, b) => a & b);
export const or = unlessZero('|', (a, b) => a | b);
export const xor = unlessZero('^', (a, b) => a ^ b);
export const left = unlessZero('<<', (a, b) => a << b);
/** It shifts zeros in. A count of 0 leaves the sign as it is. */
export const right = unlessZero('>>>', (a, b) => a >>> b);
export const signedRight = unlessZero('>>', (a, b) => a >> b);

export function invert(word: Operand): Operand {
  return typeof word === 'number' ? ~word : js.prefix('~', word);
}

/** Any whole number, cut to 32 bits. */
export function wrapped(number: Operand): Operand {
  return typeof number === 'number' ? number | 0 : js.op(number, '|', 0);
}

/** The lowest bits of a word. */
export function low(word: Operand, width: number): Operand {
  return and(word, maskOf(width));
}

/** The lowest bits of a word, as a number in two's complement. */
export function signed(word: Operand, width: number): Operand {
  return signedRight(left(word, 32 - width), 32 - width);
}

/** All its bits as a number that is not negative. */
export function unsigned(word: Operand): Operand {
  return typeof word === 'number' ? word >>> 0 : js.op(word, '>>>', 0);
}

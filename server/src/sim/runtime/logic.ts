import { fail } from './errors';
import { elementAt, isBinary, mapWords, wordAt, wordCount, type Vector } from './vectors';
import { codeAt, maskOf, planes, spread, word, type Meta, type Word } from './words';

/** An element's code is its position in STD_ULOGIC xor this. */
export const LOGIC_BIAS = 2;
export const LOGIC_LETTERS = 'UX01ZWLH-';
export const CODE_X = 3;
export const CODE_H = 5;
export const CODE_Z = 6;
const CODE_U = 2;
const CODE_IGNORED = 10;

export type LogicalOperator = 'and' | 'or' | 'xor' | 'nand' | 'nor' | 'xnor';

const zeros = (a: Meta): number => ~(a.unknown | a.level);
const ones = (a: Meta): number => ~a.unknown & a.level;
const uninitialised = (a: Meta): number => a.unknown & ~(a.level | a.weak | a.ignored);

/** '0' and '1' where they are given, then 'U' where it is given, and 'X' elsewhere. */
function decided(zero: number, one: number, u: number): Word {
  const unknown = ~(zero | one);
  return word(one | (unknown & ~u), unknown, 0, 0);
}

export function and(left: Word, right: Word): Word {
  if (typeof left === 'number' && typeof right === 'number') return left & right;
  const a = planes(left);
  const b = planes(right);
  return decided(zeros(a) | zeros(b), ones(a) & ones(b), uninitialised(a) | uninitialised(b));
}

export function or(left: Word, right: Word): Word {
  if (typeof left === 'number' && typeof right === 'number') return left | right;
  const a = planes(left);
  const b = planes(right);
  return decided(zeros(a) & zeros(b), ones(a) | ones(b), uninitialised(a) | uninitialised(b));
}

export function xor(left: Word, right: Word): Word {
  if (typeof left === 'number' && typeof right === 'number') return left ^ right;
  const a = planes(left);
  const b = planes(right);
  const known = ~(a.unknown | b.unknown);
  const differ = a.level ^ b.level;
  return decided(known & ~differ, known & differ, uninitialised(a) | uninitialised(b));
}

/** Each takes the mask of the elements that exist. */
export const WORD_OPERATORS: Readonly<Record<LogicalOperator, (left: Word, right: Word, mask: number) => Word>> = {
  and,
  or,
  xor,
  nand: (left, right, mask) => xor(and(left, right), mask),
  nor: (left, right, mask) => xor(or(left, right), mask),
  xnor: (left, right, mask) => xor(xor(left, right), mask),
};

export function logical(operator: LogicalOperator, left: Vector, right: Vector, length: number): Vector {
  if (!Array.isArray(left)) return WORD_OPERATORS[operator](left, right as Word, maskOf(length));
  // What it gives for two bits that are '0', that differ, and that are '1', in every bit of a word.
  const apply = WORD_OPERATORS[operator];
  const neither = apply(0, 0, -1) as number;
  const either = (apply(0, -1, -1) as number) ^ neither;
  const both = (apply(-1, -1, -1) as number) ^ neither;
  const words = left.slice();
  const last = words.length - 1;
  for (let i = 0; i < last; i++) {
    const x = left[i];
    const y = (right as Word[])[i];
    words[i] =
      typeof x === 'number' && typeof y === 'number' ? neither ^ ((x ^ y) & either) ^ (x & y & both) : apply(x, y, -1);
  }
  words[last] = apply(left[last], (right as Word[])[last], maskOf(length - 32 * last));
  return words;
}

export function invert(vector: Vector, length: number): Vector {
  return logical('nand', vector, vector, length);
}

/** Folds the elements into one, and gives its code. */
export function reduce(operator: 'and' | 'or' | 'xor', vector: Vector, length: number): number {
  let anyZero = 0;
  let anyOne = 0;
  let anyU = 0;
  let anyUnknown = 0;
  let levels = 0;
  for (let i = 0; i < wordCount(length); i++) {
    const a = wordAt(vector, i);
    if (typeof a === 'number') {
      anyZero |= ~a & maskOf(length - 32 * i);
      anyOne |= a;
      levels ^= a;
      continue;
    }
    anyZero |= zeros(a) & maskOf(length - 32 * i);
    anyOne |= ones(a);
    anyU |= uninitialised(a);
    anyUnknown |= a.unknown;
    levels ^= a.level;
  }
  if (operator === 'and' && anyZero) return 0;
  if (operator === 'or' && anyOne) return 1;
  if (anyUnknown) return anyU ? CODE_U : CODE_X;
  return operator === 'xor' ? parity(levels) : Number(operator === 'and');
}

export function parity(bits: number): number {
  bits ^= bits >>> 16;
  bits ^= bits >>> 8;
  return (0x6996 >> ((bits ^ (bits >>> 4)) & 15)) & 1;
}

export type Stripper = 'to_x01' | 'to_x01z' | 'to_ux01';

function stripWord(kind: Stripper, value: Word): Word {
  if (typeof value === 'number') return value;
  const z = kind === 'to_x01z' ? value.unknown & value.weak & ~value.level : 0;
  const u = kind === 'to_ux01' ? uninitialised(value) : 0;
  return word((value.level | value.unknown) & ~(z | u), value.unknown, z, 0);
}

export function strip(kind: Stripper, vector: Vector, length: number): Vector {
  return mapWords(length, (i) => stripWord(kind, wordAt(vector, i)));
}

/** With 'L' and 'H' as '0' and '1'; nothing if any element is neither. */
export function levels(vector: Vector): number | number[] | undefined {
  if (isBinary(vector)) return vector;
  if (!Array.isArray(vector)) return vector.unknown === 0 ? vector.level : undefined;
  const words = vector.map(planes);
  return words.every((a) => a.unknown === 0) ? words.map((a) => a.level) : undefined;
}

export function hasUnknown(vector: Vector): boolean {
  return levels(vector) === undefined;
}

export function toBits(vector: Vector, length: number, unknownBit: number): Vector {
  return mapWords(length, (i) => {
    const a = planes(wordAt(vector, i));
    return ones(a) | (a.unknown & -unknownBit);
  });
}

/** The resolution of two sources. */
export function resolvePair(left: Word, right: Word): Word {
  const a = planes(left);
  const b = planes(right);
  const u = uninitialised(a) | uninitialised(b);
  const low = (zeros(a) & ~a.weak) | (zeros(b) & ~b.weak);
  const high = (ones(a) & ~a.weak) | (ones(b) & ~b.weak);
  const conflict = (a.unknown & ~a.weak) | (b.unknown & ~b.weak) | (low & high);
  const weak = a.weak & b.weak;
  const weakLow = weak & (zeros(a) | zeros(b));
  const weakHigh = weak & (ones(a) | ones(b));
  const weakConflict = (weak & ((a.unknown & a.level) | (b.unknown & b.level))) | (weakLow & weakHigh);
  const floating = weak & ~(weakLow | weakHigh | weakConflict);
  return word((conflict | high | weakHigh | weakConflict) & ~u, conflict | weakConflict | floating, weak, 0);
}

/** STD_LOGIC_1164.RESOLVED, as a code. */
export function resolveElements(vector: Vector, length: number): number {
  if (length === 0) return CODE_Z;
  let result = spread(elementAt(vector, 0), 1);
  for (let bit = 1; bit < length; bit++) result = resolvePair(result, spread(elementAt(vector, bit), 1));
  return codeAt(result, 0);
}

/** `?=` for each element. */
function matchWords(left: Word, right: Word, mask: number): Word {
  const ignored = planes(left).ignored | planes(right).ignored;
  return or(WORD_OPERATORS.xnor(left, right, mask), ignored);
}

/** `?=` of two vectors, as a code. */
export function match(left: Vector, right: Vector, length: number): number {
  return reduce(
    'and',
    mapWords(length, (i, mask) => matchWords(wordAt(left, i), wordAt(right, i), mask)),
    length,
  );
}

export function hasIgnored(vector: Vector): boolean {
  return Array.isArray(vector) ? vector.some(hasIgnored) : typeof vector !== 'number' && vector.ignored !== 0;
}

/** The matching ordering operators, on positions. */
export function matchOrder(operator: string, left: number, right: number): number {
  const [a, b] = [left ^ LOGIC_BIAS, right ^ LOGIC_BIAS];
  if (a === CODE_IGNORED || b === CODE_IGNORED) fail(`an operand of ${operator} is '-'`);
  if (a & 2 || b & 2) return (a === CODE_U || b === CODE_U ? CODE_U : CODE_X) ^ LOGIC_BIAS;
  const order = (a & 1) - (b & 1);
  const holds = order === 0 ? operator.endsWith('=') : operator.includes(order < 0 ? '<' : '>');
  return Number(holds) ^ LOGIC_BIAS;
}

/** A function of two STD_ULOGIC values, at 16 times the left position plus the right. */
function table(apply: (left: Word, right: Word, mask: number) => Word): Uint8Array {
  const results = new Uint8Array(9 * 16);
  for (let left = 0; left < 9; left++) {
    for (let right = 0; right < 9; right++) {
      const result = apply(spread(left ^ LOGIC_BIAS, 1), spread(right ^ LOGIC_BIAS, 1), 1);
      results[16 * left + right] = codeAt(result, 0) ^ LOGIC_BIAS;
    }
  }
  return results;
}

const TABLES = new Map<string, Uint8Array>();

export function logicTable(operator: LogicalOperator | Stripper | 'match' | 'resolve'): Uint8Array {
  let results = TABLES.get(operator);
  if (!results) {
    if (operator === 'match') results = table(matchWords);
    else if (operator === 'resolve') results = table(resolvePair);
    else if (operator in WORD_OPERATORS) results = table(WORD_OPERATORS[operator as LogicalOperator]);
    else results = table((_, right) => stripWord(operator as Stripper, right));
    TABLES.set(operator, results);
  }
  return results;
}

const HEX_DIGITS = '0123456789ABCDEF';

/** The lowest digits of a word. Text that is made at one go costs one allocation. */
function hexadecimal(word: number, count: number): string {
  const at = (digit: number): number => HEX_DIGITS.charCodeAt((word >>> (4 * digit)) & 15);
  if (count === 2) return String.fromCharCode(at(1), at(0));
  if (count === 4) return String.fromCharCode(at(3), at(2), at(1), at(0));
  const all = String.fromCharCode(at(7), at(6), at(5), at(4), at(3), at(2), at(1), at(0));
  return count === 8 ? all : all.slice(8 - count);
}

/** TO_HSTRING and TO_OSTRING. A short first digit is padded with '0', the sign, or a leading 'Z'. */
export function digits(vector: Vector, length: number, bitsPerDigit: number, signed: boolean): string {
  if (typeof vector === 'number' && bitsPerDigit === 4 && length % 4 === 0) return hexadecimal(vector, length / 4);
  const first = length > 0 ? elementAt(vector, length - 1) : 0;
  const padding = signed || first === CODE_Z ? first : 0;
  let text = '';
  if (Array.isArray(vector) && bitsPerDigit === 4 && length % 4 === 0) {
    for (let i = vector.length - 1; i >= 0; i--) text += digits(vector[i], Math.min(32, length - 32 * i), 4, signed);
    return text;
  }
  for (let digit = Math.ceil(length / bitsPerDigit) - 1; digit >= 0; digit--) {
    if (typeof vector === 'number' && (padding === 0 || length % bitsPerDigit === 0)) {
      text += HEX_DIGITS[(vector >>> (digit * bitsPerDigit)) & maskOf(bitsPerDigit)];
      continue;
    }
    let value = 0;
    let unknown = 0;
    let floating = 0;
    for (let bit = (digit + 1) * bitsPerDigit - 1; bit >= digit * bitsPerDigit; bit--) {
      const code = bit < length ? elementAt(vector, bit) : padding;
      value = 2 * value + (code & 1);
      unknown |= code & 2;
      if (code === CODE_Z) floating++;
    }
    text += floating === bitsPerDigit ? 'Z' : unknown ? 'X' : HEX_DIGITS[value];
  }
  return text;
}

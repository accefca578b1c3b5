import { characterAt, type Characters } from '../runtime/text';
import { filled, pack, wordCount, zeroWords } from '../runtime/vectors';
import { discard, readProcedure, skipBlanks, type Line } from './lines';
import { lineCharacters, type Native, type NativePackage, type PackedReference, type Reference } from './native';

/** How the elements of BIT or STD_ULOGIC are spelt. */
interface Alphabet {
  /** By position. */
  readonly symbols: string;
  /** The symbols that may stand for a whole octal or hexadecimal digit. */
  readonly wide: string;
  /** The position of '0', which is also the bias of a packed row. */
  readonly zero: number;
}

const BIT: Alphabet = { symbols: '01', wide: '', zero: 0 };
const LOGIC: Alphabet = { symbols: 'UX01ZWLH-', wide: 'XZ', zero: 2 };
const RADIX_NAMES: Readonly<Record<number, string>> = { 1: 'binary', 3: 'octal', 4: 'hexadecimal' };
const UNDERSCORE = 95;
const NO_DIGIT = 16;
/** By character. */
const DIGIT_VALUES = new Uint8Array(256).fill(NO_DIGIT);
for (const digit of '0123456789abcdefABCDEF') DIGIT_VALUES[digit.charCodeAt(0)] = parseInt(digit, 16);

/** Adds the elements of one digit, or tells that the character is not one. */
function addDigit(elements: number[], code: number, bits: number, { symbols, wide, zero }: Alphabet): boolean {
  const digit = DIGIT_VALUES[code];
  if (digit < 1 << bits) {
    for (let i = bits - 1; i >= 0; i--) elements.push(zero + ((digit >> i) & 1));
    return true;
  }
  const character = String.fromCharCode(code);
  const position = bits === 1 || wide.includes(character) ? symbols.indexOf(character) : -1;
  for (let i = 0; i < bits; i++) elements.push(position);
  return position >= 0;
}

/**
 * Reads enough digits for `length` elements. `end` is past the characters that are used up: the IEEE procedures take a
 * wrong one too, where TEXTIO's stop before it, and leave a line that starts with no digit as it was.
 */
function scan(
  text: Characters,
  length: number,
  bits: number,
  alphabet: Alphabet,
): { elements?: number[]; end: number } {
  const elements: number[] = [];
  const start = skipBlanks(text);
  let end = start;
  const failure = (wrong: number): { end: number } => ({
    end: alphabet === LOGIC ? end + wrong : end > start ? end : 0,
  });
  while (elements.length < length) {
    if (elements.length > 0 && characterAt(text, end) === UNDERSCORE) end++;
    if (end === text.length) return failure(0);
    if (!addDigit(elements, characterAt(text, end), bits, alphabet)) return failure(1);
    end++;
  }
  return { elements, end };
}

/** The usual case: just the digits that fill the row, with no underscore or metavalue, and none that spans two words. */
function readPlainDigits(line: Line, target: PackedReference, bits: number): boolean {
  const { length } = target;
  const text = lineCharacters(line.value);
  const end = skipBlanks(text) + length / bits;
  if (length % bits !== 0 || length === 0 || end > text.length || (bits === 3 && length > 32)) return false;
  const words = length > 32 ? zeroWords(wordCount(length)) : undefined;
  let word = 0;
  for (let at = end - 1, bit = 0; bit < length; at--, bit += bits) {
    const digit = DIGIT_VALUES[characterAt(text, at)];
    if (digit >= 1 << bits) return false;
    if (words) words[bit >>> 5] |= digit << bit;
    else word |= digit << bit;
  }
  target.value = words ?? word;
  discard(line, end);
  return true;
}

/** READ, OREAD or HREAD of a bit, a logic value or a vector of either. */
export function readDigits(bits: number): Native {
  return (subprogram, context) => {
    const { type } = subprogram.parameters[1].subtype;
    const element = type.kind === 'array' ? type.element.type : type;
    const alphabet = element.name.toLowerCase() === 'bit' ? BIT : LOGIC;
    const signed = /^(unresolved_)?signed$/i.test(type.name);
    const one = alphabet.symbols.indexOf('1');

    const take = (line: Line, length: number): number[] | undefined => {
      const { elements, end } = scan(lineCharacters(line.value), length, bits, alphabet);
      discard(line, end);
      if (elements?.length === length) return elements;
      const excess = elements?.splice(0, elements.length - length) ?? [];
      const fits = signed ? excess.every((bit) => bit === elements?.[0]) : !excess.includes(one);
      return fits ? elements : undefined;
    };

    if (type.kind !== 'array') {
      return readProcedure<Reference<number>>(
        context,
        () => `a value of type ${type.name}`,
        (line, target) => {
          const elements = take(line, 1);
          target.value = elements?.[0] ?? 0;
          return elements !== undefined;
        },
      );
    }
    return readProcedure(
      context,
      ({ length }: PackedReference) => `${length} bits in ${RADIX_NAMES[bits]} digits`,
      (line, target) => {
        if (readPlainDigits(line, target, bits)) return true;
        const elements = take(line, target.length);
        target.value = elements ? pack(elements, alphabet.zero) : filled(alphabet.zero, target.length);
        return elements !== undefined;
      },
    );
  };
}

/** The same in every package that declares them. */
export const DIGIT_READS: NativePackage = { read: readDigits(1), oread: readDigits(3), hread: readDigits(4) };

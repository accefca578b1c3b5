import type { Scalar } from '../../semantics';
import { fail } from '../runtime/errors';
import type { VhdlFile } from '../runtime/files';
import { fixedImage, formatPhysical, integerImage, scientific, TIME_UNITS } from '../runtime/image';
import { asText, characterAt, textBetween, withCharacters, type Characters } from '../runtime/text';
import { append, discard, isBlank, readProcedure, skipBlanks, type Line, type Reader } from './lines';
import {
  lineCharacters,
  lineText,
  newLine,
  type Native,
  type NativeContext,
  type NativeFunction,
  type NativePackage,
  type Reference,
} from './native';
import { DIGIT_READS, readDigits } from './read-digits';

/** No literal of a scalar type is longer, and looking no further keeps reading a long line linear. */
const LITERAL_LENGTH = 400;
const ZERO = 48;
const MINUS = 45;

function fitting(value: bigint, bits: number): Scalar | undefined {
  if (BigInt.asIntN(bits, value) !== value) return undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Reads what `pattern` matches after any blanks. The line stays as it was if that is no value. */
function literalReader(
  pattern: RegExp,
  convert: (match: RegExpExecArray) => Scalar | undefined,
): Reader<Reference<Scalar>> {
  return (line, target) => {
    const text = lineCharacters(line.value);
    const start = skipBlanks(text);
    const match = pattern.exec(textBetween(text, start, start + LITERAL_LENGTH));
    const value = match ? convert(match) : undefined;
    if (!match || value === undefined) return false;
    discard(line, start + match[0].length);
    target.value = value;
    return true;
  };
}

const MAX_SHORT_DIGITS = 9;

/** The usual case of an integer, which cannot overflow. */
const readShortInteger: Reader<Reference<Scalar>> = (line, target) => {
  const text = lineCharacters(line.value);
  let start = skipBlanks(text);
  const isNegative = start < text.length && characterAt(text, start) === MINUS;
  if (isNegative) start++;
  let value = 0;
  let end = start;
  for (; end < text.length; end++) {
    const digit = characterAt(text, end) - ZERO;
    if (digit < 0 || digit > 9) break;
    if (end - start === MAX_SHORT_DIGITS) return false;
    value = 10 * value + digit;
  }
  if (end === start) return false;
  discard(line, end);
  target.value = isNegative ? 0 - value : value;
  return true;
};

const readBoolean = literalReader(/^(?:(true)|false)/i, (match) => (match[1] ? 1 : 0));

/** A point or an exponent that is begun must be finished. */
const readReal = literalReader(/^[+-]?\d+(?:\.\d+|(?!\.))(?!\d)(?:e[+-]?\d+|(?!e))/i, (match) => {
  const value = Number(match[0]);
  return Number.isFinite(value) ? value : undefined;
});

const readTime = literalReader(
  /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?[ \t\xa0]*(fs|ps|ns|us|ms|sec|min|hr)/i,
  ({ 1: whole, 2: fraction = '', 3: exponent = '0', 4: unit }) => {
    const size = TIME_UNITS.get(unit.toLowerCase()) ?? 1;
    const product = Number(whole) * Number(size);
    if (fraction === '' && exponent === '0' && Number.isSafeInteger(product)) return product + 0;
    const scaled = BigInt(whole + fraction) * BigInt(size);
    const power = BigInt(Number(exponent) - fraction.length);
    return fitting(power < 0n ? scaled / 10n ** -power : scaled * 10n ** power, 64);
  },
);

const readCharacter: Reader<Reference<number>> = (line, target) => {
  const text = lineCharacters(line.value);
  if (text.length === 0) return false;
  target.value = characterAt(text, 0);
  discard(line, 1);
  return true;
};

const readString: Reader<Reference<number[]>> = (line, target) => {
  const text = lineCharacters(line.value);
  const { length } = target.value;
  if (text.length < length) return false;
  withCharacters(target.value, 0, textBetween(text, 0, length));
  discard(line, length);
  return true;
};

const read: Native = (subprogram, context) => {
  switch (subprogram.parameters[1].subtype.type.name.toLowerCase()) {
    case 'boolean':
      return readProcedure(context, () => 'TRUE or FALSE', readBoolean);
    case 'character':
      return readProcedure(context, () => 'a character', readCharacter);
    case 'integer': {
      const bits = context.standard === 2019 ? 64 : 32;
      const general = literalReader(/^[+-]?\d+/, ([text]) => fitting(BigInt(text), bits));
      const reader: Reader<Reference<Scalar>> = (line, target) =>
        readShortInteger(line, target) || general(line, target);
      return readProcedure(context, () => 'an integer', reader);
    }
    case 'real':
      return readProcedure(context, () => 'a real number', readReal);
    case 'string':
      return readProcedure(context, ({ value }) => `${value.length} characters`, readString);
    case 'time':
      return readProcedure(context, () => 'a time', readTime);
    default:
      return readDigits(1)(subprogram, context);
  }
};

function sread(line: Line, target: Reference<number[]>, length: Reference<number>): undefined {
  const text = lineCharacters(line.value);
  const start = skipBlanks(text);
  const limit = Math.min(text.length, start + target.value.length);
  let end = start;
  while (end < limit && !isBlank(characterAt(text, end))) end++;
  length.value = end - start;
  withCharacters(target.value, 0, textBetween(text, start, end));
  discard(line, end);
}

const UNIT_NAMES = new Map([...TIME_UNITS].map(([name, size]) => [size, ` ${name}`]));

function timeInUnit(value: Scalar, unit: Scalar): string {
  const name = UNIT_NAMES.get(unit) ?? fail(`cannot write a time in units of ${unit} fs, which is not a unit of TIME`);
  return formatPhysical(value, unit) + name;
}

/** By the type of the value. The second parameter is `digits` or `unit`. */
const IMAGES: Readonly<Record<string, (value: never, option: never) => string>> = {
  bit: (value: number) => String(value),
  bit_vector: (value: number[]) => value.join(''),
  boolean: (value: number) => (value ? 'TRUE' : 'FALSE'),
  character: (value: number) => String.fromCharCode(value),
  integer: integerImage,
  string: (value: Characters) => asText(value),
  real: (value: number, digits: number) => (digits === 0 ? scientific(value, 6) : fixedImage(value, digits)),
  time: timeInUnit,
};

const write: Native = (subprogram) => {
  const image = IMAGES[subprogram.parameters[1].subtype.type.name.toLowerCase()];
  return (line: Line, value: never, justified: number, field: number, option: never): undefined => {
    append(line, image(value, option), justified, field);
  };
};

function readline(file: VhdlFile, line: Line): undefined {
  line.value = newLine(file.readLine());
}

function writeline(file: VhdlFile, line: Line): undefined {
  file.writeLine(lineText(line.value));
  line.value = newLine('');
}

function tee({ output }: NativeContext): NativeFunction {
  return (file: VhdlFile, line: Line): undefined => {
    file.writeLine(lineText(line.value));
    writeline(output, line);
  };
}

export const TEXTIO: NativePackage = {
  ...DIGIT_READS,
  read,
  write,
  sread: () => sread,
  readline: () => readline,
  writeline: () => writeline,
  tee: (_, context) => tee(context),
};

import type { EnumerationType, PhysicalType, Scalar, ScalarType } from '../../semantics';
import { decodeAbstractLiteral } from '../../syntax';
import { fail } from './errors';
import { requireSize } from './lists';
import { multiplyLong, round, subtractLong } from './scalars';

const GROUPS = Array.from({ length: 1000 }, (_, value) => String(value));
const FULL_GROUPS = GROUPS.map((digits) => digits.padStart(3, '0'));

/** `String` calls into the engine, whose cache of results also makes them outlive the young generation. */
export function integerImage(value: Scalar): string {
  if (typeof value !== 'number') return String(value);
  let rest = Math.abs(value);
  let text = '';
  while (rest >= 1000) {
    const higher = Math.floor(rest / 1000);
    text = FULL_GROUPS[(rest - 1000 * higher) | 0] + text;
    rest = higher;
  }
  text = GROUPS[rest | 0] + text;
  return value < 0 ? `-${text}` : text;
}

/** The shortest digits that read back as the same value, always with a point. */
export function realImage(value: number): string {
  const text = value.toExponential();
  const end = text.indexOf('e');
  const exponent = text.slice(text[end + 1] === '+' ? end + 2 : end + 1);
  return `${text.slice(0, end)}${text.includes('.') ? '' : '.0'}${exponent === '0' ? '' : `e${exponent}`}`;
}

/** Rounds a tie to the even digit, as C does and `toFixed` does not. */
export function fixedImage(value: number, digits: number): string {
  requireSize(digits);
  const sign = value < 0 ? '-' : '';
  const size = Math.abs(value);
  if (size >= 1e21) return `${sign}${BigInt(size)}${digits > 0 ? '.' : ''}${'0'.repeat(digits)}`;
  if (digits >= 100) return sign + size.toFixed(100) + '0'.repeat(digits - 100);
  // Just the odd multiples of that power of a half have one more digit, which is a 5.
  const isTie = (size * 2 ** (digits + 1)) % 2 === 1;
  const cut = isTie && size.toFixed(digits + 1).replace(/\.?5$/, '');
  return sign + (cut && Number(cut.at(-1)) % 2 === 0 ? cut : size.toFixed(digits));
}

/** Its exponent has at least two digits. */
export function scientific(value: number, digits: number): string {
  const text = value.toExponential(Math.min(digits, 100));
  return text[text.length - 3] === 'e' ? `${text.slice(0, -1)}0${text.slice(-1)}` : text;
}

function general(value: number, precision: number, keepZeros: boolean): string {
  const digits = Math.max(precision, 1) - 1;
  const exponent = Number(scientific(value, digits).split('e')[1]);
  const text = exponent < -4 || exponent > digits ? scientific(value, digits) : fixedImage(value, digits - exponent);
  return keepZeros ? text : text.replace(/(\.\d*?)0*(e|$)/, '$1$2').replace(/\.(e|$)/, '$1');
}

/** By a format of C's `printf`. */
export function formatReal(value: number, format: string): string {
  return format.replace(
    /%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/g,
    (_, flags: string, width: string, precision: string | undefined, letter: string) => {
      if (letter === '%') return '%';
      if (!/[efg]/i.test(letter)) fail(`the format "${format}" is not one for a real value`);
      const digits = precision === undefined ? 6 : Number(precision);
      const size = Math.abs(value);
      const text = /f/i.test(letter)
        ? fixedImage(size, digits)
        : /e/i.test(letter)
          ? scientific(size, digits)
          : general(size, digits, flags.includes('#'));
      const sign = value < 0 ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
      const cased = letter < 'a' ? text.toUpperCase() : text;
      if (flags.includes('-')) return (sign + cased).padEnd(Number(width));
      if (flags.includes('0')) return sign + cased.padStart(Number(width) - sign.length, '0');
      return (sign + cased).padStart(Number(width));
    },
  );
}

const DECIMAL_UNITS: ReadonlySet<number> = new Set([1e3, 1e6, 1e9, 1e12, 1e15]);

/** How many of `unit` make `value`, as a decimal number. */
export function formatPhysical(value: Scalar, unit: Scalar): string {
  if (typeof value === 'number' && typeof unit === 'number') {
    const whole = Math.trunc(value / unit);
    const rest = Math.abs(value - whole * unit);
    if (rest === 0) return integerImage(whole);
    if (DECIMAL_UNITS.has(unit)) {
      const fraction = integerImage(unit + rest);
      let end = fraction.length;
      while (fraction[end - 1] === '0') end--;
      return `${value < 0 ? '-' : ''}${integerImage(Math.abs(whole))}.${fraction.slice(1, end)}`;
    }
  }
  const size = value < 0 ? -BigInt(value) : BigInt(value);
  const divisor = BigInt(unit);
  if (((size % divisor) * 10n ** 18n) % divisor !== 0n) return general(Number(value) / Number(unit), 15, false);
  const fraction = String(((size % divisor) * 10n ** 18n) / divisor)
    .padStart(18, '0')
    .replace(/0+$/, '');
  return `${value < 0 ? '-' : ''}${size / divisor}${fraction && '.'}${fraction}`;
}

export function image(type: ScalarType, value: Scalar): string {
  switch (type.kind) {
    case 'enumeration':
      return type.literals[Number(value)]?.key ?? `${type.name}'val(${value})`;
    case 'integer':
      return integerImage(value);
    case 'floating':
      return realImage(Number(value));
    case 'physical':
      return `${integerImage(value)} ${type.units[0].key}`;
  }
}

/** TO_STRING: an image without the quotes of a character literal or the backslashes of an extended identifier. */
export function representation(type: ScalarType, value: Scalar): string {
  const text = image(type, value);
  if (type.kind !== 'enumeration' || !/^['\\]/.test(text)) return text;
  return text.slice(1, -1).replaceAll('\\\\', '\\');
}

function parseEnumeration(type: EnumerationType, text: string): number | undefined {
  const key = /^['\\]/.test(text) ? text : text.toLowerCase();
  return type.literals.find((literal) => literal.key === key)?.position;
}

const ABSTRACT_LITERAL = /^\d[\d_]*(?:\.\d[\d_]*|#[\da-f_]+(?:\.[\da-f_]+)?#)?(?:e[+-]?\d[\d_]*)?/i;

function parseUnsigned(type: Exclude<ScalarType, EnumerationType>, text: string): Scalar | undefined {
  if (type.kind === 'floating' && /^\d+e-\d+$/i.test(text)) return Number(text);
  const digits = ABSTRACT_LITERAL.exec(text)?.[0];
  const literal = decodeAbstractLiteral(digits ?? '1');
  const rest = text.slice(digits?.length).trim();
  if (literal.error) return undefined;
  if (type.kind === 'physical') {
    const unit = unitOf(type, rest);
    if (unit === undefined) return undefined;
    return literal.isReal ? round(literal.value * Number(unit)) : multiplyLong(literal.value, unit);
  }
  if (!digits || rest) return undefined;
  if (type.kind === 'floating') return Number(literal.value);
  return literal.isReal ? undefined : literal.value;
}

function unitOf(type: PhysicalType, name: string): Scalar | undefined {
  return type.units.find((unit) => unit.key === name.toLowerCase())?.value;
}

/** `'VALUE`. */
export function parseImage(type: ScalarType, text: string): Scalar {
  const trimmed = text.trim();
  let value: Scalar | undefined;
  if (type.kind === 'enumeration') value = parseEnumeration(type, trimmed);
  else {
    value = parseUnsigned(type, trimmed.replace(/^[+-]/, ''));
    if (value !== undefined && trimmed.startsWith('-')) {
      value = type.kind === 'floating' ? -value : subtractLong(0, value);
    }
  }
  return value ?? fail(`"${text}" is not a value of type ${type.name}`);
}

/** In femtoseconds. */
export const TIME_UNITS: ReadonlyMap<string, Scalar> = new Map<string, Scalar>([
  ['fs', 1],
  ['ps', 1e3],
  ['ns', 1e6],
  ['us', 1e9],
  ['ms', 1e12],
  ['sec', 1e15],
  ['min', 60n * 10n ** 15n],
  ['hr', 3600n * 10n ** 15n],
]);

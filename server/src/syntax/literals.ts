import { canEncode, encode, type Encoding } from '../host';

/** A malformed literal carries `error`, which the parser has already reported, and a harmless value. */
export type AbstractValue = { readonly error?: string } & (
  | { readonly isReal: false; /** A bigint only past 2^53. */ readonly value: number | bigint }
  | {
      readonly isReal: true;
      readonly value: number;
      /** The exact value, for physical literals such as `0.1 hr`. */
      readonly numerator: bigint;
      readonly denominator: bigint;
    }
);

/** Past this an exponent means nothing in any type, and would only cost time and memory. */
const MAX_EXPONENT = 5000;
const MAX_NUMBER_LENGTH = 5000;
const MAX_BIT_STRING_LENGTH = 1 << 26;
const ABSTRACT = /^(?:([\d_]+)([#:])([^#:]*)([#:]?)|([\d_.]*))(?:e([+-]?)([\d_]*))?$/i;
const STRAY_UNDERSCORE = /(?:^|[^0-9a-z])_|_(?:$|[^0-9a-z])/i;

export function decodeAbstractLiteral(text: string): AbstractValue {
  if (/^\d{1,15}$/.test(text)) return { isReal: false, value: Number(text) };
  return decodeInFull(text);
}

function decodeInFull(text: string): AbstractValue {
  const isReal = text.includes('.');
  const fail = (error: string): AbstractValue =>
    isReal ? { isReal, value: 0, numerator: 0n, denominator: 1n, error } : { isReal, value: 0, error };
  if (text.length > MAX_NUMBER_LENGTH) return fail(`a number is limited to ${MAX_NUMBER_LENGTH} characters`);
  const match = ABSTRACT.exec(text) as (string | undefined)[] | null;
  if (!match) return fail(`'${text}' is not a valid number`);
  const [, baseText, opener, basedDigits, closer, decimalDigits, sign, exponentText] = match;
  const mantissa = basedDigits ?? decimalDigits ?? '';
  if (opener !== closer) return fail(`a based literal must close with '${opener ?? '#'}'`);
  if ([baseText, mantissa, exponentText].some((part) => part && STRAY_UNDERSCORE.test(part))) {
    return fail('an underscore in a number must stand between two digits');
  }
  const base = baseText ? Number(baseText.replaceAll('_', '')) : 10;
  if (base < 2 || base > 16) return fail(`the base must be from 2 to 16, not ${base}`);
  const parts = mantissa.replaceAll('_', '').split('.');
  if (parts.length > 2) return fail('a number can have only one point');
  if (parts.includes('')) return fail(isReal ? 'a point needs a digit on each side' : 'a number needs a digit');
  if (exponentText === '') return fail('the exponent needs a digit');
  const exponent = exponentText ? Number(`${sign ?? ''}${exponentText.replaceAll('_', '')}`) : 0;
  if (!isReal && sign === '-') return fail('an integer literal cannot have a negative exponent');
  if (Math.abs(exponent) > MAX_EXPONENT) return fail(`the exponent is beyond ${MAX_EXPONENT}`);

  const radix = BigInt(base);
  let digits = 0n;
  for (const digit of parts.join('')) {
    const value = parseInt(digit, 36);
    if (!(value < base)) return fail(`'${digit}' is not a digit in base ${base}`);
    digits = digits * radix + BigInt(value);
  }
  const scale = exponent - (isReal ? parts[1].length : 0);
  const numerator = scale > 0 ? digits * radix ** BigInt(scale) : digits;
  if (!isReal) return { isReal, value: numerator <= Number.MAX_SAFE_INTEGER ? Number(numerator) : numerator };
  const denominator = scale < 0 ? radix ** BigInt(-scale) : 1n;
  const value = base === 10 ? Number(`${digits}e${scale}`) : quotient(numerator, denominator);
  return { isReal, value, numerator, denominator };
}

/** The nearest double: a 64-bit quotient with a sticky last bit rounds as the exact one does. */
function quotient(numerator: bigint, denominator: bigint): number {
  const shift = 64 - (numerator.toString(2).length - denominator.toString(2).length);
  const top = shift > 0 ? numerator << BigInt(shift) : numerator;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const rounded = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
  const half = Math.trunc(shift / 2);
  return rounded * 2 ** -half * 2 ** (half - shift);
}

/** The positions in CHARACTER of a string literal's elements. Non-ASCII text has the bytes that it has in its file. */
export function decodeString(text: string, encoding: Encoding): number[] {
  const quote = text[0];
  const body = text.slice(1, text.length > 1 && text.endsWith(quote) ? -1 : undefined).replaceAll(quote + quote, quote);
  const codes: number[] = [];
  for (let i = 0; i < body.length && body.charCodeAt(i) < 0x80; i++) codes.push(body.charCodeAt(i));
  if (codes.length === body.length) return codes;
  if (encoding !== 'windows-1252') return [...encode(body)];
  // An editor may hold characters that the file cannot.
  return Array.from(body, (character) => encode(canEncode(character, encoding) ? character : '?', encoding)[0]);
}

export interface BitStringValue {
  /** The equivalent string, one character for each element: `x"A-"` gives `1010----`. */
  readonly value: string;
  /** The parser has already reported it. */
  readonly error?: string;
}

/** The characters of a bit string's equivalent string. Memory images are thousands of plain hexadecimal ones. */
export function bitStringCodes(text: string): number[] {
  if (!/^x"[\da-f]+"$/i.test(text))
    return decodeBitString(text)
      .value.split('')
      .map((character) => character.charCodeAt(0));
  const codes = new Array<number>(4 * (text.length - 3));
  for (let i = 2, at = 0; i < text.length - 1; i++) {
    const code = text.charCodeAt(i);
    const digit = code > 57 ? code + 9 : code;
    for (let bit = 3; bit >= 0; bit--) codes[at++] = 48 + ((digit >> bit) & 1);
  }
  return codes;
}

export function decodeBitString(text: string): BitStringValue {
  const match = /^([\d_]*)([us]?)([boxd])(["%])(.*)\4$/is.exec(text);
  if (!match) return { value: '', error: 'this bit string is not closed' };
  const [, lengthText, signText, baseText, , body] = match;
  const base = baseText.toLowerCase();
  const signed = signText.toLowerCase() === 's';
  const digits = body.replaceAll('_', '');
  let error = /^_|__|_$/.test(body) ? 'an underscore in a bit string must stand between two digits' : undefined;
  let value = '';
  if (base === 'd') {
    if (/\D/.test(digits)) return { value, error: 'a decimal bit string can hold only digits' };
    if (digits) value = BigInt(digits).toString(2);
  } else {
    const width = base === 'b' ? 1 : base === 'o' ? 3 : 4;
    for (const digit of digits) {
      const number = parseInt(digit, base === 'x' ? 16 : 10);
      if (number >> width > 0) error ??= `'${digit}' is not a digit in base ${1 << width}`;
      value += Number.isNaN(number) ? digit.repeat(width) : number.toString(2).padStart(width, '0').slice(-width);
    }
  }
  if (!lengthText) return { value, error };

  const length = Number(lengthText.replaceAll('_', ''));
  if (length > MAX_BIT_STRING_LENGTH)
    return { value, error: `a bit string is limited to ${MAX_BIT_STRING_LENGTH} bits` };
  if (length >= value.length) {
    if (signed && !value && length > 0) error ??= 'an empty signed bit string has no sign to extend';
    return { value: value.padStart(length, signed && value ? value[0] : '0'), error };
  }
  const kept = value.slice(value.length - length);
  const fill = signed && kept ? kept[0] : '0';
  if (value !== kept.padStart(value.length, fill)) error ??= `the value does not fit in ${length} bits`;
  return { value: kept, error };
}

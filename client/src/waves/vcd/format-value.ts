import { TIME_UNITS } from './dump';
import type { Trace } from './trace';

export const RADIXES = ['hexadecimal', 'unsigned', 'signed', 'binary', 'octal', 'ascii'] as const;
export type Radix = (typeof RADIXES)[number];

/** The bit of each kind of value that is no plain 0 or 1, so that those of many values can be or-ed. */
export const Metavalue = { unknown: 1, uninitialized: 2, floating: 4 } as const;

const METAVALUES = new Uint8Array(256).fill(Metavalue.unknown);
for (const [digits, flag] of [
  ['01lLhH', 0],
  ['uU', Metavalue.uninitialized],
  ['zZ', Metavalue.floating],
] as const)
  for (const digit of digits) METAVALUES[digit.charCodeAt(0)] = flag;

export function metavalues(trace: Trace, index: number): number {
  let flags = 0;
  if (trace.kind !== 'bits') return flags;
  for (let at = trace.start(index), end = trace.start(index + 1); at < end; at++) flags |= METAVALUES[trace.bytes[at]];
  return flags;
}

export function formatValue(trace: Trace, index: number, radix: Radix): string {
  const value = trace.value(index);
  if (trace.kind !== 'bits' || trace.width === 1 || radix === 'binary') return value;
  const bits = value.replaceAll('L', '0').replaceAll('H', '1');
  switch (radix) {
    case 'hexadecimal':
      return inGroups(bits, 4, (group) => group.toString(16).toUpperCase());
    case 'octal':
      return inGroups(bits, 3, String);
    case 'ascii':
      return inGroups(bits, 8, (code) => (code % 128 < 32 || code === 127 ? '·' : String.fromCharCode(code)));
    default: {
      const number = /[^01]/.test(bits) ? undefined : BigInt(`0b${bits}`);
      if (number === undefined) return metaDigit(bits);
      return String(radix === 'signed' ? BigInt.asIntN(bits.length, number) : number);
    }
  }
}

/** The height of an analogue trace: NaN where it has none. */
export function numericValue(trace: Trace, index: number, signed: boolean): number {
  if (trace.kind !== 'bits') return parseFloat(trace.value(index));
  const digits = trace.bytes;
  const start = trace.start(index);
  const end = trace.start(index + 1);
  let value = 0;
  for (let at = start; at < end; at++) {
    if (METAVALUES[digits[at]]) return NaN;
    const high = digits[at] === 0x31 || (digits[at] | 0x20) === 0x68 ? 1 : 0;
    value = at === start && signed && end - start === trace.width ? 0 - high : value * 2 + high;
  }
  return value;
}

function inGroups(bits: string, size: number, spell: (group: number) => string): string {
  let text = '';
  for (let end = bits.length; end > 0; end -= size) {
    const group = bits.slice(Math.max(0, end - size), end);
    text = (/[^01]/.test(group) ? metaDigit(group) : spell(parseInt(group, 2))) + text;
  }
  return text;
}

function metaDigit(bits: string): string {
  return bits.replaceAll(bits[0], '') === '' ? bits[0] : 'X';
}

/** In the largest unit that `scale` reaches, which is the time itself unless given. */
export function formatTime(femtoseconds: number, scale = Math.abs(femtoseconds)): string {
  const [unit, size] = [...TIME_UNITS].find(([, size]) => scale >= size) ?? (scale ? ['fs', 1] : ['ns', 1e6]);
  return `${Number((femtoseconds / size).toPrecision(15))} ${unit}`;
}

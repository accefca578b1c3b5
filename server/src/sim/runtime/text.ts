import { repeat } from './lists';

/** How many arguments a call is given at most. */
const CHUNK = 4096;

/** A VHDL string as text with one UTF-16 unit for each CHARACTER. */
export function toText(characters: ArrayLike<number>): string {
  if (characters.length <= CHUNK) return String.fromCharCode.apply(null, characters as number[]);
  let text = '';
  for (let i = 0; i < characters.length; i += CHUNK)
    text += toText(Array.prototype.slice.call(characters, i, i + CHUNK));
  return text;
}

/**
 * A STRING that no variable holds: an argument, a result or a constant. As JavaScript text it is joined and kept without
 * copying, which matters to testbenches, as they build far more messages than they print.
 */
export type Characters = string | number[];

export function asText(characters: Characters): string {
  return typeof characters === 'string' ? characters : toText(characters);
}

export function asCodes(characters: Characters): number[] {
  return typeof characters === 'string' ? fromText(characters) : characters;
}

export function sameCharacters(a: Characters, b: Characters): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  if (a.length !== b.length) return false;
  for (let i = a.length - 1; i >= 0; i--) if (characterAt(a, i) !== characterAt(b, i)) return false;
  return true;
}

export function characterAt(characters: Characters, index: number): number {
  return typeof characters === 'string' ? characters.charCodeAt(index) : characters[index];
}

export function fromText(text: string): number[] {
  const characters = repeat(0, text.length) as number[];
  for (let i = 0; i < text.length; i++) characters[i] = text.charCodeAt(i) & 0xff;
  return characters;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A VHDL string for people to read. It has the bytes of its source file, so it is UTF-8 if it can be, else Latin-1. */
export function toDisplay(characters: ArrayLike<number>): string {
  const text = toText(characters);
  if (!/[\x80-\xff]/.test(text)) return text;
  try {
    return UTF8.decode(Uint8Array.from(characters));
  } catch {
    return text;
  }
}

/** Text from outside, such as a file's name, as a VHDL string of its UTF-8 bytes. */
export function fromDisplay(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

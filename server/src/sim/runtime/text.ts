import { decodeFragment, decodeLatin1, encode } from '../../host';
import type { Data, Pointer } from './data';
import { repeat, requireSize } from './lists';

/** How many arguments a call is given at most. */
const CHUNK = 4096;
/** Quicker to make and to compare character by character. */
const SHORT_TEXT = 4;

/** V8 has a dozen kinds of text, and looks a method up afresh at each call where it has met more than four. */
const {
  charCodeAt,
  slice,
}: {
  charCodeAt: (this: string, index: number) => number;
  slice: (this: string, start: number, end?: number) => string;
} = String.prototype;

/** A VHDL string as text with one UTF-16 unit for each CHARACTER. */
export function toText(characters: ArrayLike<number>): string {
  if (characters instanceof Uint8Array) return decodeLatin1(characters as Uint8Array<ArrayBuffer>);
  if (characters.length <= CHUNK) return String.fromCharCode.apply(null, characters as number[]);
  let text = '';
  for (let i = 0; i < characters.length; i += CHUNK)
    text += toText(Array.prototype.slice.call(characters, i, i + CHUNK));
  return text;
}

/**
 * A STRING that is an argument, a result, a designated object or declared in a subprogram. As JavaScript text it is
 * joined and kept without copying, which matters to testbenches, as they build far more messages than they print. An
 * object that has become a list stays that list, as a parameter may refer to it. Only a long LINE is bytes, as
 * `long-lines.ts` explains.
 */
export type Characters = string | number[] | Uint8Array;

export function asText(characters: Characters): string {
  return typeof characters === 'string' ? characters : toText(characters);
}

export function asCodes(characters: Characters): number[] {
  return Array.isArray(characters) ? characters : fromText(asText(characters));
}

/** A form whose elements can be assigned. */
export function asChangeable(characters: Characters): Exclude<Characters, string> {
  return typeof characters === 'string' ? fromText(characters) : characters;
}

/** It ends early where the characters do. */
export function textBetween(characters: Characters, start: number, end: number): string {
  if (typeof characters === 'string') return slice.call(characters, start, end);
  if (end - start > SHORT_TEXT) return toText(characters.slice(start, end));
  let text = '';
  for (let i = start; i < end && i < characters.length; i++) text += String.fromCharCode(characters[i]);
  return text;
}

export function codesBetween(characters: Characters, start: number, end: number): number[] {
  return Array.isArray(characters) ? characters.slice(start, end) : fromText(textBetween(characters, start, end));
}

/** Compares `length` characters of each, from an offset on. */
export function sameCharacters(a: Characters, aFrom: number, b: Characters, bFrom: number, length: number): boolean {
  if (length === 0) return true;
  if (characterAt(a, aFrom + length - 1) !== characterAt(b, bFrom + length - 1)) return false;
  if (length > SHORT_TEXT && typeof a === 'string' && typeof b === 'string')
    return slice.call(a, aFrom, aFrom + length) === slice.call(b, bFrom, bFrom + length);
  for (let i = length - 2; i >= 0; i--) if (characterAt(a, aFrom + i) !== characterAt(b, bFrom + i)) return false;
  return true;
}

export function copyCharacters(characters: Characters): Characters {
  return Array.isArray(characters) ? characters.slice() : asText(characters);
}

export function repeatCharacter(code: number, length: number): string {
  requireSize(length);
  return String.fromCharCode(code).repeat(length);
}

/** Replacing a part of text copies the rest. */
const LONGEST_PIECED_TEXT = 512;

/** What an object holds once its part from `offset` on is assigned. */
export function withCharacters(target: Characters, offset: number, part: Characters): Characters {
  const { length } = part;
  if (length === 0) return target;
  if (typeof target === 'string') {
    if (length === target.length) return copyCharacters(part);
    if (typeof part === 'string' && target.length <= LONGEST_PIECED_TEXT)
      return slice.call(target, 0, offset) + part + slice.call(target, offset + length);
    target = fromText(target);
  }
  for (let i = 0; i < length; i++) target[offset + i] = characterAt(part, i);
  return target;
}

export function designatedData({ value }: Pointer): Data {
  return typeof value === 'string' || value instanceof Uint8Array ? asCodes(value) : value;
}

export function characterAt(characters: Characters, index: number): number {
  return typeof characters === 'string' ? charCodeAt.call(characters, index) : characters[index];
}

export function fromText(text: string): number[] {
  const { length } = text;
  const characters = repeat(0, length) as number[];
  for (let i = 0; i < length; i++) characters[i] = charCodeAt.call(text, i) & 0xff;
  return characters;
}

/** A VHDL string for people to read. It has the bytes of its source file, and is decoded as that is. */
export function toDisplay(characters: string | ArrayLike<number>): string {
  const text = typeof characters === 'string' ? characters : toText(characters);
  return /[\x80-\xff]/.test(text) ? decodeFragment(Uint8Array.from(fromText(text))) : text;
}

/** Text from outside, such as a file's name, as a VHDL string of its UTF-8 bytes. */
export function fromDisplay(text: string): number[] {
  return [...encode(text)];
}

// A long LINE is a view of a buffer. Text would do for writing alone or for reading alone, but V8 copies all of a text
// that has been joined as soon as one character of it is looked at, and a list cannot lose its start.
import { MAX_ELEMENTS, requireSize } from './lists';
import { asText, textBetween, withCharacters, type Characters } from './text';

/** A shorter line is cheap to copy. */
const LONG_LINE = 2048;

class LineBuffer extends ArrayBuffer {
  /** No view reaches further, so one that ends here can grow without showing in another. */
  used = 0;
}

/** A view of `length` bytes, at least as many as the characters, which it starts with. */
function extended(characters: Characters, length: number): Uint8Array {
  if (characters instanceof Uint8Array) {
    const { buffer, byteOffset } = characters;
    const end = byteOffset + length;
    if (buffer instanceof LineBuffer && buffer.used === byteOffset + characters.length && end <= buffer.byteLength) {
      buffer.used = end;
      return new Uint8Array(buffer, byteOffset, length);
    }
  }
  requireSize(length);
  const buffer = new LineBuffer(Math.min(2 * length, MAX_ELEMENTS));
  buffer.used = length;
  const bytes = new Uint8Array(buffer, 0, length);
  withCharacters(bytes, 0, characters);
  return bytes;
}

export function withSuffix(line: Characters, suffix: string): Characters {
  if (line.length < LONG_LINE) return asText(line) + suffix;
  return withCharacters(extended(line, line.length + suffix.length), line.length, suffix);
}

export function withoutPrefix(line: Characters, count: number): Characters {
  if (typeof line === 'string' || line.length < LONG_LINE) return textBetween(line, count, line.length);
  return (line instanceof Uint8Array ? line : extended(line, line.length)).subarray(count);
}

import type { Encoding } from './source';

export interface DecodedText {
  /** Without the byte order mark. Empty for a binary file. */
  readonly text: string;
  readonly encoding: Encoding;
  /** The bytes are not text in any encoding that we know. */
  readonly binary: boolean;
}

/** Bytes 0x80 to 0x9F. The five that Windows-1252 leaves out stand for themselves, so that any file round-trips. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 4096;

export function decode(bytes: Uint8Array): DecodedText {
  const wide = utf16Order(bytes);
  let text: string;
  let encoding: Encoding;
  if (wide) {
    encoding = wide;
    text = fromCodes(bytes.length >> 1, (i) =>
      wide === 'utf-16le' ? bytes[2 * i] | (bytes[2 * i + 1] << 8) : (bytes[2 * i] << 8) | bytes[2 * i + 1],
    ).replace(/^\ufeff/, '');
  } else {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    try {
      text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
      encoding = marked ? 'utf-8-bom' : 'utf-8';
    } catch {
      const body = marked ? bytes.subarray(3) : bytes;
      text = fromCodes(body.length, (i) => (body[i] >> 5 === 4 ? WINDOWS_1252.charCodeAt(body[i] - 0x80) : body[i]));
      encoding = 'windows-1252';
    }
  }
  return isBinary(text) ? { text: '', encoding, binary: true } : { text, encoding, binary: false };
}

/** The bytes of a file with a new text. What `decode` leaves out stays: a mark, and the odd last byte of UTF-16. */
export function encodeAs(original: Uint8Array, text: string): Uint8Array {
  const { text: old, encoding } = decode(original);
  const end = encoding.startsWith('utf-16') ? original.length & ~1 : original.length;
  const start = end - encode(old, encoding).length;
  return Buffer.concat([original.subarray(0, start), encode(text, encoding), original.subarray(end)]);
}

export function canEncode(character: string, encoding: Encoding): boolean {
  return encoding !== 'windows-1252' || singleByte(character) !== undefined;
}

/** Without a mark. Throws a `RangeError` when the encoding cannot hold a character, rather than losing it. */
function encode(text: string, encoding: Encoding): Uint8Array {
  switch (encoding) {
    case 'utf-8':
    case 'utf-8-bom':
      return new TextEncoder().encode(text);
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'windows-1252': {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const byte = singleByte(text[i]);
        if (byte === undefined) throw new RangeError(`'${text[i]}' cannot be written in Windows-1252`);
        bytes[i] = byte;
      }
      return bytes;
    }
  }
}

/** A character's byte in Windows-1252, which extends VHDL's Latin-1. */
export function singleByte(character: string): number | undefined {
  const code = character.charCodeAt(0);
  if (code < 0x100) return code;
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? undefined : 0x80 + index;
}

/** Judged by the control characters near the start. Padding after a closing Ctrl-Z does not count. */
export function isBinary(text: string): boolean {
  let length = Math.min(text.length, SAMPLE_BYTES);
  while (length > 0 && (text[length - 1] === '\0' || text[length - 1] === '\x1a')) length--;
  if (length === 0) return text.startsWith('\0');
  const controls = text.slice(0, length).match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls > 2 && controls > length / 50;
}

/** By the mark or, without one, by the zero half of mostly-ASCII text. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, 256) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] !== 0 && bytes[2 * i + 1] === 0) little++;
    else if (bytes[2 * i] === 0 && bytes[2 * i + 1] !== 0) big++;
  }
  if (little > 0.9 * pairs) return 'utf-16le';
  return big > 0.9 * pairs ? 'utf-16be' : undefined;
}

function fromCodes(length: number, codeAt: (index: number) => number): string {
  const parts: string[] = [];
  for (let start = 0; start < length; start += 8192) {
    const codes: number[] = [];
    for (let i = start, end = Math.min(length, start + 8192); i < end; i++) codes.push(codeAt(i));
    parts.push(String.fromCharCode(...codes));
  }
  return parts.join('');
}

import { isUtf8 } from 'node:buffer';
import { getBOMEncoding, legacyHookDecode, TextDecoder } from '@exodus/bytes/encoding-lite.js';
import { latin1toString, windows1252fromString } from '@exodus/bytes/single-byte.js';
import { utf16fromString } from '@exodus/bytes/utf16.js';
import { utf8fromStringLoose } from '@exodus/bytes/utf8.js';
import { FileError, type FileSystem } from './file-system';

export { getBOMEncoding as markedEncoding, latin1toString as decodeLatin1 };

/** Windows-1252 extends VHDL's Latin-1. It has a character for each byte, so text in any code page survives it. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface TextFile {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly marked: boolean;
}

const ENCODERS: Readonly<Record<Encoding, (text: string) => Uint8Array>> = {
  'utf-8': utf8fromStringLoose,
  'utf-16le': (text) => utf16fromString(text, 'uint8-le'),
  'utf-16be': (text) => utf16fromString(text, 'uint8-be'),
  'windows-1252': windows1252fromString,
};

/** Throws for a character that the encoding lacks. */
export function encode(text: string, encoding: Encoding = 'utf-8'): Uint8Array {
  return ENCODERS[encoding](text);
}

export function canEncode(text: string, encoding: Encoding): boolean {
  try {
    encode(text, encoding);
    return true;
  } catch {
    return false;
  }
}

function unmarkedEncoding(bytes: Uint8Array): Encoding {
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Bytes that are not a whole file, so that none of them is a mark. */
export function decodeFragment(bytes: Uint8Array): string {
  return new TextDecoder(unmarkedEncoding(bytes), { ignoreBOM: true }).decode(bytes);
}

/** The parts of a file that starts with a mark. */
export function decodeMarked(parts: readonly Uint8Array[]): string {
  return legacyHookDecode(Buffer.concat(parts));
}

/** It replaces no byte, so `writeText` can give the same bytes back. A file that contradicts its mark is refused. */
export function readText(files: FileSystem, path: string): TextFile {
  const bytes = files.readFile(path);
  const mark = getBOMEncoding(bytes);
  const encoding = mark ?? unmarkedEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding, marked: mark !== null };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const reason = `its byte order mark says ${encoding.toUpperCase()}, but not all of it is; save it again in one encoding`;
    throw new FileError('read', path, 'EILSEQ', reason);
  }
}

export function writeText(files: FileSystem, path: string, { text, encoding, marked }: TextFile): void {
  files.writeFile(path, encode(marked ? `\ufeff${text}` : text, encoding));
}

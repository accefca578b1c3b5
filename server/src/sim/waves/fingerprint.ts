import type { SourceFile } from '../../syntax';

const CARRIAGE_RETURN = 13;

/**
 * Tells whether a source is still the one that a dump was made from. It is FNV-1a over the ASCII characters but CR, as
 * an editor may take the file in another encoding, or with other line ends, than the simulator did.
 */
export function fingerprintOf({ text }: SourceFile): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128 && code !== CARRIAGE_RETURN) hash = Math.imul(hash ^ code, 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

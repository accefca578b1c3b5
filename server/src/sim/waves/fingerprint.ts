import { fnv1a } from '../../host';
import type { SourceFile } from '../../syntax';

/**
 * Tells whether a source is still the one that a dump was made from. It counts only the ASCII characters but CR, as an
 * editor may take the file in another encoding, or with other line ends, than the simulator did.
 */
export function fingerprintOf({ text }: SourceFile): string {
  return fnv1a(text.replace(/[\r\x80-\uffff]/g, '')).toString(16);
}

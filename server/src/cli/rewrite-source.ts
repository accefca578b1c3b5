import { disk, FileError, readText, standardError, writeText } from '../host';
import type { SourceFile } from '../syntax';

/** Gives a source a new text, in its own encoding. If it cannot, it says why and gives false: the other files go on. */
export function rewrite({ path, text: old }: SourceFile, text: string): boolean {
  try {
    const present = readText(disk, path);
    // It has been done under another name of the same file.
    if (present.text === text) return true;
    if (present.text !== old) throw new FileError('write', path, 'EBUSY', 'it has changed since it was read');
    writeText(disk, path, { ...present, text });
    return true;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    standardError.write(`error: ${error.message}\n`);
    return false;
  }
}

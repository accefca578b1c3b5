import { disk, FileError, standardError } from '../host';
import { decode, encodeAs, type SourceFile } from '../syntax';

/** Gives a source a new text, in its own encoding. If it cannot, it says why and gives false: the other files go on. */
export function rewrite({ path, text: old }: SourceFile, text: string): boolean {
  try {
    const bytes = disk.readFile(path);
    const present = decode(bytes).text;
    // It has been done under another name of the same file.
    if (present === text) return true;
    if (present !== old) throw new FileError('write', path, 'EBUSY', 'it has changed since it was read');
    disk.writeFile(path, encodeAs(bytes, text));
    return true;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    standardError.write(`error: ${error.message}\n`);
    return false;
  }
}

import { disk, FileError, standardError } from '../host';
import { encode, type SourceFile } from '../syntax';

/** Gives a source a new text, in its own encoding. If it cannot, it says why and gives false: the other files go on. */
export function rewrite({ path, encoding }: SourceFile, text: string): boolean {
  try {
    disk.writeFile(path, encode(text, encoding));
    return true;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    standardError.write(`error: ${error.message}\n`);
    return false;
  }
}

import { FileError, readText, type FileSystem } from '../host';
import { isBinary, NOT_TEXT, SourceFile, type Diagnostic } from '../syntax';

const MAX_FILE_MEGABYTES = 128;

export interface ReadSource {
  /** Empty if there is a problem. */
  readonly source: SourceFile;
  readonly problem?: Diagnostic;
}

/** An error about a file as a whole. */
export function fileProblem(source: SourceFile, rule: string, message: string): Diagnostic {
  return { location: { source, start: 0, end: 0 }, severity: 'error', rule, message };
}

export function readSource(files: FileSystem, path: string): ReadSource {
  const refuse = (rule: string, message: string): ReadSource => {
    const source = new SourceFile(path, '');
    return { source, problem: fileProblem(source, rule, message) };
  };
  if ((files.stat(path)?.size ?? 0) > MAX_FILE_MEGABYTES * 2 ** 20) {
    return refuse('limit', `the file is larger than the limit of ${MAX_FILE_MEGABYTES} MB`);
  }
  try {
    const { text, encoding } = readText(files, path);
    return isBinary(text) ? refuse('syntax', NOT_TEXT) : { source: new SourceFile(path, text, encoding) };
  } catch (error) {
    if (error instanceof FileError) return refuse('unreadable', `the file cannot be read: ${error.reason}`);
    throw error;
  }
}

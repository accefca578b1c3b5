import type { FileSystem } from '../host';
import { SourceFile } from '../syntax';
import type { Preprocessed } from './imports/build';
import { readSource, type ReadSource } from './read-source';

/** What a preprocessor has made of a file, under the path and the line numbers of that file. */
class PreprocessedSource extends SourceFile {
  private readonly ownStarts: readonly number[];

  constructor(path: string, result: SourceFile, lines: Preprocessed['lines']) {
    super(path, result.text, result.encoding);
    this.ownStarts = lines?.map((line) => result.lineStarts[line] ?? result.text.length) ?? result.lineStarts;
  }

  override get lineStarts(): readonly number[] {
    return this.ownStarts;
  }
}

export function readPreprocessed(files: FileSystem, path: string, preprocessed: Preprocessed): ReadSource {
  const { source, problem } = readSource(files, preprocessed.path);
  return { source: new PreprocessedSource(path, source, preprocessed.lines), problem };
}

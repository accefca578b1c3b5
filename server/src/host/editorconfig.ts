import { resolve } from 'node:path';
import { readText } from './encoding';
import type { FileSystem } from './file-system';
import * as paths from './paths';

/** What is neither a heading nor a pair. The library takes a file with one such line as empty. */
const STRAY_LINE = /^(?![ \t]*(?:\[.+\][ \t]*|\w.*=.*)$).+/gm;

/** What the `.editorconfig` files above a file say about it, in lower case. */
export function editorConfig(files: FileSystem, path: string): Map<string, string> {
  const found = (paths.isAbsolute(path) ? paths.ancestors(paths.dirname(path)) : [])
    .map((folder) => paths.resolve(folder, '.editorconfig'))
    .filter((file) => files.stat(file)?.kind === 'file');
  if (found.length === 0) return new Map();
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It compiles WebAssembly as it loads.
  const { parseFromFilesSync } = require('editorconfig') as typeof import('editorconfig');
  const contentsOf = (file: string): Buffer => Buffer.from(readText(files, file).text.replace(STRAY_LINE, ''));
  const settings = parseFromFilesSync(
    path,
    found.map((file) => ({ name: resolve(file), contents: contentsOf(file) })),
  );
  return new Map(Object.entries(settings).map(([key, value]) => [key, String(value).toLowerCase()]));
}

import { LintedFile } from '../linted-file';

/** The library that the project assigns to a file or, failing that, the one that its header names. */
export function intendedLibrary({ target, text }: LintedFile): string {
  if (target.library !== 'work') return target.library;
  return /\blibrary\s*:\s*(\w+)/i.exec(text.header)?.[1].toLowerCase() ?? 'work';
}

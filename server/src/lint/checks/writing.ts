import type { Span } from '../../syntax';
import { LintedFile } from '../file';
import { replacement, type Finding } from '../rule';

/** A tab moves to the next multiple of `size`. */
export function columnAfter(text: string, size: number): number {
  let column = 0;
  for (const character of text) column += character === '\t' ? size - (column % size) : 1;
  return column;
}

/** `consistent` follows the majority of the file. */
export function* wrongKeywordCase({ text }: LintedFile, wanted: string): Iterable<Finding> {
  // After a tick, `range` and `subtype` name attributes.
  const words = text.tokens.filter((token, i) => token.kind === 'keyword' && text.tokens[i - 1]?.key !== "'");
  const lower = words.filter((word) => word.text === word.key).length;
  const upper = words.filter((word) => word.text === word.key.toUpperCase()).length;
  const letterCase = wanted !== 'consistent' ? wanted : upper > lower ? 'upper' : 'lower';
  for (const word of words) {
    const proper = letterCase === 'upper' ? word.key.toUpperCase() : word.key;
    if (word.text !== proper)
      yield respelling(word, proper, `write the reserved word ${word.text} in ${letterCase} case`);
  }
}

export function respelling(at: Span, proper: string, message: string): Finding {
  return { at, message, fix: { title: `Write ${proper}`, edits: [replacement(at, proper)] } };
}

export function* longLines({ source }: LintedFile, max: number): Iterable<Finding> {
  for (const [line, start] of source.lineStarts.entries()) {
    const text = source.lineText(line);
    const length = text.length > max ? [...text].length : 0;
    if (length <= max) continue;
    const at = { start: start + max, end: start + text.length };
    yield { at, message: `the line has ${length} characters; the limit is ${max}` };
  }
}

import { LintedFile } from '../linted-file';
import { counted, replacement, type Finding } from '../rule';
import { outlineOf } from './nesting';
import { columnAfter } from './letter-case-and-length';

export function* wrongIndentation(file: LintedFile, size: number): Iterable<Finding> {
  const { text } = file;
  const items = outlineOf(file).filter(({ start }) => text.startsLine(start));
  const columnOf = (offset: number): number => columnAfter(text.indentAt(offset), size);

  /** The comments directly above an item and in line with it, which belong to it. */
  const firstComment = (start: number): number => {
    const above = text.commentsIn({ start: text.tokenBefore(start)?.end ?? 0, end: start });
    const other = above.findLastIndex((c) => !text.startsLine(c.start) || columnOf(c.start) !== columnOf(start));
    return above.at(other + 1)?.start ?? start;
  };

  for (const [index, { start, depth }] of items.entries()) {
    const wanted = depth * size;
    const indent = text.indentAt(start);
    if (indent === ' '.repeat(wanted)) continue;
    const shift = wanted - columnOf(start);
    const next = items.at(index + 1);
    const owned = { start: firstComment(start), end: next ? firstComment(next.start) : text.lineEnd(start) };
    // Continuation lines and comments move with their statement, which keeps what was aligned.
    const edits = [...text.tokensIn(owned), ...text.commentsIn(owned)]
      .filter((token) => text.startsLine(token.start) && token.kind !== 'directive')
      .filter((token) => token.start <= start || columnOf(token.start) > 0)
      .map((token) =>
        replacement(text.spaceBefore(token.start), ' '.repeat(Math.max(0, columnOf(token.start) + shift))),
      );
    const found = indent.includes('\t') ? 'tabs' : indent.length;
    yield {
      at: { start: start - indent.length, end: indent ? start : (text.tokenFrom(start)?.end ?? start) },
      message: `indent this line by ${counted(wanted, 'space')}, not ${found}`,
      fix: { title: 'Indent the line', edits },
    };
  }
}

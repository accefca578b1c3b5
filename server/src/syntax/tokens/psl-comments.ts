import { Lexer } from '../lexer';
import type { Span } from '../source';

const MARK = /(?:--|\/\*)[ \t]*psl(?!\S)/iy;

/** The offset after `-- psl`, if the comment at an offset starts so. */
export function endOfPslMark(text: string, comment: number): number | undefined {
  MARK.lastIndex = comment;
  return MARK.test(text) ? MARK.lastIndex : undefined;
}

/** The part of a comment after its delimiter and any `psl`. */
export function contentOf(text: string, { start, end }: Span): Span {
  const isDelimited = text[start] === '/' && text.endsWith('*/', end);
  return { start: endOfPslMark(text, start) ?? start + 2, end: isDelimited ? end - 2 : end };
}

/**
 * Visits each word of a span that may be a name, whether or not it is analysed: also in the text that conditional analysis
 * leaves out, and in the comments that may hold PSL.
 */
export function forEachIdentifier(
  text: string,
  { start, end }: Span,
  visit: (key: string, start: number) => void,
): void {
  let inPsl = false;
  // The oldest standard reserves the fewest words.
  for (const lexer = new Lexer(text, 1987, start, end); lexer.next();) {
    if (lexer.kind === 'identifier') visit(lexer.key, lexer.start);
    inPsl = lexer.kind === 'comment' && (inPsl || endOfPslMark(text, lexer.start) !== undefined);
    if (!inPsl) continue;
    const content = contentOf(text, lexer);
    for (const inner = new Lexer(text, 1987, content.start, content.end); inner.next();) {
      if (inner.kind === 'identifier') visit(inner.key, inner.start);
    }
  }
}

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

/** For those who read tokens without parsing them. It errs towards taking a comment for PSL. */
export class PslCommentFinder {
  private inRun = false;

  constructor(private readonly text: string) {}

  /** Must be given each token in turn. Gives a lexer of the inside of a comment that may hold PSL. */
  open(token: Lexer): Lexer | undefined {
    this.inRun = token.kind === 'comment' && (this.inRun || endOfPslMark(this.text, token.start) !== undefined);
    if (!this.inRun) return undefined;
    const { start, end } = contentOf(this.text, token);
    // The oldest standard reserves the fewest words.
    return new Lexer(this.text, 1987, start, end);
  }
}

import { codeWidth, followsBlankLine, NO_INDENTATION, type Cell, type Indentation, type Line } from './cells';
import type { FormatOptions } from './options';

/** The comments on lines of their own before a line of code, or before the end of the file. */
export interface CommentBlock {
  readonly comments: readonly Cell[];
  readonly above?: Line;
  readonly below?: Line;
  /** Where the line below closes something: the indentation of what it closes. */
  readonly within?: Indentation;
}

function trailingComment(line: Line | undefined): Cell | undefined {
  const last = line?.at(-1);
  return last?.kind === 'comment' && !last.startsLine && !last.frozen ? last : undefined;
}

/** Lines up the trailing comments down each run of equally indented lines. */
export function alignTrailingComments(lines: readonly Line[], { lineLength }: FormatOptions): void {
  let run: Line[] = [];
  const flush = (): void => {
    const commented = run.flatMap((line) => trailingComment(line) ?? []);
    const column = commented.reduce((most, comment) => Math.max(most, comment.column), 0);
    for (const comment of commented) {
      const fits = (at: number): boolean => at + comment.text.length <= lineLength;
      if (fits(comment.column) && !fits(column)) continue;
      comment.padding = column - comment.column;
      comment.column = column;
    }
    run = [];
  };
  for (const line of lines) {
    if (followsBlankLine(line[0])) flush();
    if (codeWidth(line) === 0) continue;
    if (run.length > 0 && run[0][0].column !== line[0].column) flush();
    run.push(line);
  }
  flush();
}

/** A comment goes with the code below it, unless its author put it under a trailing comment or at the margin. */
export function indentComments({ comments, above, below, within }: CommentBlock, { indent }: FormatOptions): void {
  const next = below?.[0];
  let continued = trailingComment(above);
  for (const comment of comments) {
    if (continued?.writtenColumn !== comment.writtenColumn || followsBlankLine(comment)) continued = undefined;
    if (continued && above) {
      const { levels } = above[0].indentation;
      comment.indentation = { levels, spaces: continued.column - levels * indent };
    } else if (!next || (comment.writtenColumn === 0 && next.writtenColumn > 0)) comment.indentation = NO_INDENTATION;
    else comment.indentation = within && comment.writtenColumn > next.writtenColumn ? within : next.indentation;
  }
}

import type { ParsedFile } from '../syntax';
import { align, type CellFinder } from './align';
import { codeWidth, linesOf, readCells, type Cell, type Line } from './cells';
import { alignTrailingComments, indentComments, type CommentBlock } from './comments';
import { Indenter } from './indent';
import type { FormatOptions } from './options';
import { outlineOf, type Outline } from './structure';
import { setKeywordCase, setSpacing } from './spacing';
import { listsOf, wrap } from './wrap';

/**
 * Decides the white space of a file. Line breaks are only ever added, and all else follows from the tokens and the
 * breaks, so that formatting what has been formatted changes nothing.
 */
export function layOut(parsed: ParsedFile, options: FormatOptions, mayWrap: (line: Line) => boolean): Cell[] {
  const cells = readCells(parsed, options.indent);
  const find = finderOf(cells);
  const outline = outlineOf(parsed.units, (offset) => cells[find(offset)].startsLine);
  setKeywordCase(cells, options.keywordCase);
  setSpacing(cells, outline);
  const lists = listsOf(cells);
  for (;;) {
    const lines = linesOf(cells);
    for (const cell of cells) cell.padding = 0;
    align(cells, outline, find);
    let blocks = indent(lines, outline, options);
    if (unpadLongLines(lines, options)) blocks = indent(lines, outline, options);
    if (lines.filter((line) => mayWrap(line) && wrap(line, cells, lists, options)).length > 0) continue;
    alignTrailingComments(lines, options);
    for (const block of blocks) indentComments(block, options);
    return cells;
  }
}

function finderOf(cells: readonly Cell[]): CellFinder {
  return (offset) => {
    let [low, high] = [0, cells.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cells[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** Indents the lines of code, and gives the comments between them. */
function indent(lines: readonly Line[], outline: Outline, options: FormatOptions): CommentBlock[] {
  const indenter = new Indenter(outline, options);
  const blocks: CommentBlock[] = [];
  let comments: Cell[] = [];
  let above: Line | undefined;
  for (const line of lines) {
    const leader = line.find(({ code }) => code);
    if (!leader) {
      comments.push(line[0]);
      continue;
    }
    if (comments.length > 0) blocks.push({ comments, above, below: line, within: indenter.indentationWithin(leader) });
    indenter.place(line);
    comments = [];
    above = line;
  }
  return [...blocks, { comments, above }];
}

/** Alignment gives way where it alone would make a line too long. */
function unpadLongLines(lines: readonly Line[], { lineLength }: FormatOptions): boolean {
  let changed = false;
  for (const line of lines) {
    const padding = line.reduce((sum, cell) => sum + cell.padding, 0);
    const excess = codeWidth(line) - lineLength;
    if (excess <= 0 || padding < excess) continue;
    for (const cell of line) cell.padding = 0;
    changed = true;
  }
  return changed;
}

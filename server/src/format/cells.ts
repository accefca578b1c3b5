import { Lexer, type ParsedFile, type Span, type TokenKind } from '../syntax';

/** Indentation is whole levels, and then spaces that line up with something above. */
export interface Indentation {
  readonly levels: number;
  readonly spaces: number;
}

/** A token or a comment, with the white space before it. Formatting decides nothing but that space, and the case. */
export interface Cell extends Span {
  readonly kind: TokenKind;
  /** Set for words and delimiters. */
  readonly key: string;
  text: string;
  /** The white space before it, as written. */
  readonly gap: string;
  /** Its column as written. */
  readonly writtenColumn: number;
  /** It stays as written, and so does its gap. */
  frozen: boolean;
  /** The parser saw it: it is no comment or directive, nor left out by conditional analysis. */
  readonly code: boolean;
  startsLine: boolean;
  /** Within a line: the spaces before it, and those that alignment adds. */
  spaces: number;
  padding: number;
  /** At the start of a line. */
  indentation: Indentation;
  /** Where it comes to stand. */
  column: number;
}

/** A line's cells, of which there is at least one. */
export type Line = readonly Cell[];

export const NO_INDENTATION: Indentation = { levels: 0, spaces: 0 };

const SWITCH = /^--\s*dvhdl:\s*(off|on|ignore)\b\s*((?:[\w/-]+\s*,\s*)*[a-z][\w/-]*)?/i;

export function readCells({ source, standard, inactive = [] }: ParsedFile, tabSize: number): Cell[] {
  const cells: Cell[] = [];
  const { text } = source;
  let column = 0;
  let skipped = 0;
  for (const lexer = new Lexer(text, standard); lexer.next();) {
    const { kind, start, key } = lexer;
    const gap = text.slice(cells.at(-1)?.end ?? 0, start);
    const whole = text.slice(start, lexer.end);
    const written = kind === 'comment' ? withoutEndBlanks(whole) : whole;
    while (skipped < inactive.length && inactive[skipped].end <= start) skipped++;
    const frozen = kind === 'directive' || (skipped < inactive.length && inactive[skipped].start <= start);
    const writtenColumn = columnAfter(column, gap, tabSize);
    column = columnAfter(writtenColumn, written, tabSize);
    cells.push({
      kind,
      start,
      end: start + written.length,
      key,
      text: written,
      gap,
      writtenColumn,
      frozen: frozen || mayEndLetter(text, start - gap.length),
      code: !frozen && kind !== 'comment',
      startsLine: cells.length === 0 || /[\r\n]/.test(gap),
      spaces: 1,
      padding: 0,
      indentation: NO_INDENTATION,
      column: 0,
    });
  }
  freezeSwitchedOff(cells);
  return cells;
}

/** Only spaces and tabs: what is a no-break space in Latin-1 is a letter in CP866, and half of one in Shift-JIS. */
export function withoutEndBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}

/** Whether a no-break space may be the last byte of the name before it, in an encoding that we do not know. */
function mayEndLetter(text: string, offset: number): boolean {
  return text[offset] === '\xa0' && text.charCodeAt(offset - 1) > 127;
}

/** Between `-- dvhdl: off format` and `-- dvhdl: on format`, and on a line that `-- dvhdl: ignore format` names. */
function freezeSwitchedOff(cells: readonly Cell[]): void {
  let off = false;
  let ignoreNext = false;
  for (const line of linesOf(cells)) {
    const last = line[line.length - 1];
    const match = last.kind === 'comment' ? (SWITCH.exec(last.text) as (string | undefined)[] | null) : null;
    const verb = match && (match[2]?.split(/\s*,\s*/) ?? ['format']).includes('format') ? match[1] : undefined;
    const hasCode = line.some(({ code }) => code);
    off ||= verb === 'off';
    ignoreNext ||= verb === 'ignore';
    // The lines of a delimited comment can move only together, so they do not.
    const spansLines = line[0].kind === 'comment' && /[\r\n]/.test(line[0].text);
    if (off || (ignoreNext && hasCode)) for (const cell of line) cell.frozen = true;
    else if (spansLines) line[0].frozen = true;
    if (verb === 'on') off = false;
    if (hasCode) ignoreNext = false;
  }
}

export function linesOf(cells: readonly Cell[]): Line[] {
  const lines: Cell[][] = [];
  for (const cell of cells) {
    if (cell.startsLine) lines.push([cell]);
    else lines[lines.length - 1].push(cell);
  }
  return lines;
}

export function columnAfter(from: number, text: string, tabSize: number): number {
  let column = from;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 9) column += tabSize - (column % tabSize);
    else if (code === 10 || code === 13) column = 0;
    else if (code !== 12 && (code < 0xdc00 || code > 0xdfff)) column++;
  }
  return column;
}

export function followsBlankLine({ gap }: Cell): boolean {
  return /[\r\n]\s*[\r\n]/.test(gap.replaceAll('\r\n', '\n'));
}

/** The column at which a line's code ends, before any trailing comment. */
export function codeWidth(line: Line): number {
  const last = line.findLast(({ code }) => code);
  return last ? last.column + last.text.length : 0;
}

import type { Encoding } from '../host';

/** An edition of IEEE 1076. Editions compare by year. */
export type Standard = 1987 | 1993 | 2002 | 2008 | 2019;

/** A half-open range of UTF-16 offsets into a source text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span together with its file. */
export interface Location extends Span {
  readonly source: SourceFile;
}

/** Zero-based, with the column in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One immutable version of a file's decoded text. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    /** How the file is stored, which decides the length of a string literal that is not ASCII. */
    readonly encoding: Encoding = 'utf-8',
  ) {}

  /** The offset at which each line starts. LF, CRLF and CR all end a line. */
  get lineStarts(): readonly number[] {
    if (!this.starts) {
      this.starts = [0];
      for (const end = /\r\n?|\n/g; end.test(this.text);) this.starts.push(end.lastIndex);
    }
    return this.starts;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - starts[low] };
  }

  /** A position past the end of its line, or of the file, gives that end. */
  offsetAt({ line, column }: Position): number {
    if (line >= this.lineStarts.length) return this.text.length;
    return this.lineStarts[line] + Math.min(column, this.lineText(line).length);
  }

  /** The text of a line without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line], this.lineStarts[line + 1]).replace(/\r?\n$|\r$/, '');
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}

import type { Word } from '../lexer';
import type { Span } from '../source';

/** The tokens that the grammar sees, in columns. One that a repair has inserted is empty. */
export class TokenList {
  length = 0;
  starts: Int32Array;
  ends: Int32Array;
  /** Of keywords and identifiers. */
  readonly words: Word[];
  private allSymbols: Uint8Array;

  constructor(capacity: number) {
    this.words = new Array<Word>(capacity);
    this.allSymbols = new Uint8Array(capacity + 1);
    this.starts = new Int32Array(capacity + 1);
    this.ends = new Int32Array(capacity + 1);
  }

  get symbols(): Uint8Array {
    return this.allSymbols.subarray(0, this.length);
  }

  push(symbol: number, start: number, end: number, word: Word): void {
    const index = this.length++;
    if (index === this.starts.length) {
      this.allSymbols = copy(this.allSymbols, new Uint8Array(2 * index));
      this.starts = copy(this.starts, new Int32Array(2 * index));
      this.ends = copy(this.ends, new Int32Array(2 * index));
    }
    this.allSymbols[index] = symbol;
    this.starts[index] = start;
    this.ends[index] = end;
    this.words[index] = word;
  }

  span(first: number, last = first): Span {
    return { start: this.starts[first], end: this.ends[last] };
  }
}

function copy<Column extends Uint8Array | Int32Array>(from: Column, to: Column): Column {
  to.set(from);
  return to;
}

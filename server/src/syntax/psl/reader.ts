import type * as ast from '../ast';
import type { Report } from '../report';
import type { Span } from '../source';
import type { TokenList } from '../tokens/token-list';
import { grammar } from '../tree-sitter/language';

export class PslSyntaxError extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<<', '>>'],
]);
const OPERAND_END = /^(?:identifier|\w+_literal|all|null|[)\]}]|>>)$/;

/** Far past any real property, and well within the stack. */
const MAX_DEPTH = 200;

/** Steps through a stretch of tokens. An index is one of the token list. */
export class Reader {
  private readonly names = grammar().names;
  private readonly symbols: Uint8Array;
  private depth = 0;

  constructor(
    readonly tokens: TokenList,
    readonly report: Report,
    public at: number,
    /** Where the part that is being read ends. */
    public limit: number,
  ) {
    this.symbols = tokens.symbols;
  }

  /** The grammar's name for a token. */
  type(index = this.at): string {
    return index < this.limit ? this.names[this.symbols[index]] : '';
  }

  /** A word in lower case, or else the type. Which words are reserved does not matter to PSL. */
  key(index = this.at): string {
    return index < this.limit ? this.tokens.words[index].key || this.type(index) : '';
  }

  get more(): boolean {
    return this.at < this.limit;
  }

  /** Where the next token starts. */
  get start(): number {
    return this.more ? this.tokens.starts[this.at] : this.end;
  }

  /** Where the last token ended. */
  get end(): number {
    return this.tokens.ends[this.at - 1];
  }

  accept(key: string): boolean {
    if (this.key() !== key) return false;
    this.at++;
    return true;
  }

  expect(key: string): void {
    if (!this.accept(key)) this.fail(`'${key}'`);
  }

  identifier(): ast.Identifier {
    if (this.type() !== 'identifier') this.fail('a name');
    const { text, key } = this.tokens.words[this.at];
    return { kind: 'identifier', ...this.tokens.span(this.at++), text, key };
  }

  fail(expected: string): never {
    const span = this.tokens.span(this.more ? this.at : this.at - 1);
    const text = this.report.source.slice(span);
    throw new PslSyntaxError(span, `expected ${expected} ${this.more ? 'before' : 'after'} '${text}'`);
  }

  /** Whether an operator, and not an operand, is due at an index. */
  followsOperand(index: number): boolean {
    return OPERAND_END.test(this.type(index - 1)) || this.type(index - 2) === "'";
  }

  /** The first index from `from` on, outside any brackets, that `stops` takes; or else the limit. */
  find(from: number, stops: (index: number) => boolean): number {
    let index = from;
    while (index < this.limit && !stops(index)) index = this.after(index);
    return index;
  }

  /** The index after a token, or after all that it opens. */
  after(index: number): number {
    if (!CLOSER_OF.has(this.type(index))) return index + 1;
    const open = [index];
    for (index++; open.length > 0 && index < this.limit; index++) {
      const type = this.type(index);
      if (CLOSER_OF.has(type)) open.push(index);
      else if (type === CLOSER_OF.get(this.type(open[open.length - 1]))) open.pop();
    }
    const unclosed = open.pop();
    if (unclosed === undefined) return index;
    throw new PslSyntaxError(this.tokens.span(unclosed), `this '${this.type(unclosed)}' is not closed`);
  }

  /** Has `read` read all that comes before an index. */
  upTo<T>(limit: number, read: () => T): T {
    const outer = this.limit;
    this.limit = limit;
    try {
      const result = this.nested(read);
      return this.more ? this.fail('an operator') : result;
    } finally {
      this.limit = outer;
    }
  }

  /** Has `read` read all that the next token, a bracket, encloses. */
  enclosed<T>(opener: string, read: () => T): T {
    if (this.type() !== opener) this.fail(`'${opener}'`);
    const result = this.upTo(this.after(this.at++) - 1, read);
    this.at++;
    return result;
  }

  /** The items up to the limit. */
  list<T>(separator: string, read: () => T): T[] {
    const item = (): T => this.upTo(this.indexOf(separator), read);
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** The next of some keys outside any brackets, or else the limit. */
  indexOf(...keys: string[]): number {
    return this.find(this.at, (index) => keys.includes(this.key(index)));
  }

  nested<T>(read: () => T): T {
    try {
      if (++this.depth <= MAX_DEPTH) return read();
      const message = `this PSL is nested more than ${MAX_DEPTH} levels deep, the limit; name a part of it`;
      throw new PslSyntaxError(this.tokens.span(this.at - 1), message);
    } finally {
      this.depth--;
    }
  }
}

import type * as ast from '../ast';
import type { Fix } from '../diagnostic';
import { MAX_NESTING } from '../limits';
import { Refusal, type Report } from '../report';
import type { Span, Standard } from '../source';
import type { TokenList } from '../tokens/token-list';
import { CLOSE, type FlatTree } from '../tree-sitter/flatten';
import { grammar } from '../tree-sitter/language';

/** Steps forward through a tree that has no syntax errors, so its user needs only to ask what comes next. */
export class Cursor {
  private readonly names = grammar().names;
  private readonly terminalCount = grammar().terminals.size;
  private at = 0;
  private depth = 0;
  /** The index of the next token. */
  token = 0;
  /** Those of the design unit that is being read. */
  readonly verificationBindings: Span[] = [];

  constructor(
    private readonly tree: FlatTree,
    readonly tokens: TokenList,
    readonly report: Report,
    /** The PSL that a `null` stands for, by its offset. */
    readonly embedded?: ReadonlyMap<number, ast.Expression>,
  ) {}

  /** The type of the next child of the open node: a node's name, a keyword or a delimiter; empty after the last. */
  peek(ahead = 0): string {
    return this.names[this.tree[this.at + ahead]];
  }

  is(type: string): boolean {
    return this.peek() === type;
  }

  get more(): boolean {
    return this.tree[this.at] !== CLOSE;
  }

  get atToken(): boolean {
    return this.more && this.tree[this.at] < this.terminalCount;
  }

  /** Where the next token starts. */
  get start(): number {
    return this.tokens.starts[this.token];
  }

  /** Where the last token ended. */
  get end(): number {
    return this.tokens.ends[this.token - 1];
  }

  /** The next token. */
  get span(): Span {
    return this.tokens.span(this.token);
  }

  /** The next token as written, which is empty if a repair inserted it. */
  get text(): string {
    return this.report.source.text.slice(this.start, this.tokens.ends[this.token]);
  }

  /** Enters the next node, and gives its start. */
  open(): number {
    this.checkNesting(++this.depth);
    this.at++;
    return this.start;
  }

  /** Enters a node and the first children that have its type, which count as one level. Gives their number. */
  openChain(): number {
    const first = this.at;
    this.open();
    while (this.tree[this.at] === this.tree[first]) this.at++;
    this.depth--;
    return this.at - first;
  }

  /** Leaves a node of a chain, whose last child `read` has read one level down. */
  closeLink<T>(read: (cursor: Cursor) => T): T {
    this.depth++;
    const last = read(this);
    this.close();
    return last;
  }

  /** Leaves the open node, passing over the tokens that are left in it, and gives its end. */
  close(): number {
    while (this.more) this.skip();
    this.at++;
    this.depth--;
    return this.end;
  }

  /** Leaves the open node, passing over the nodes that are left in it too, and gives its end. */
  skipRest(): number {
    for (let inner = 0; inner > 0 || this.more; this.at++) {
      const symbol = this.tree[this.at];
      if (symbol === CLOSE) inner--;
      else if (symbol < this.terminalCount) this.token++;
      else this.checkNesting(this.depth + ++inner);
    }
    return this.close();
  }

  /** Passes over a token, and gives its type. */
  skip(): string {
    const type = this.peek();
    if (!this.atToken) throw new Error(`lowering met '${type}' at offset ${this.start}, and expected a token`);
    this.token++;
    this.at++;
    return type;
  }

  /** Passes over the next token if it has the type. */
  accept(type: string): boolean {
    const isNext = this.is(type);
    if (isNext) this.skip();
    return isNext;
  }

  /** Accepts a token that is allowed here only from some standard on. */
  acceptSince(standard: Standard, type: string, construct: string): boolean {
    if (this.is(type)) this.report.since(standard, this.span, construct);
    return this.accept(type);
  }

  /** Passes over the next token if it is one of `types`, and gives it. */
  acceptOne<Type extends string>(types: readonly Type[]): Type | undefined {
    return types.includes(this.peek() as Type) ? (this.skip() as Type) : undefined;
  }

  /** Reads what follows a token, if that token is next. */
  after<T>(type: string, read: (cursor: Cursor) => T): T | undefined {
    return this.accept(type) ? read(this) : undefined;
  }

  /** Reads the next child, if it has the type. */
  optional<T>(type: string, read: (cursor: Cursor) => T): T | undefined {
    return this.is(type) ? read(this) : undefined;
  }

  /** Reads the next children for as long as they have the type. */
  each<T>(type: string, read: (cursor: Cursor) => T): T[] {
    const items = [];
    while (this.is(type)) items.push(read(this));
    return items;
  }

  list<T>(read: (cursor: Cursor) => T, separator = ','): T[] {
    const items = [read(this)];
    while (this.accept(separator)) items.push(read(this));
    // A list that has grown has room for sixteen more.
    return items.length > 1 ? items.slice() : items;
  }

  /** Reads the next token as an identifier with the given key, or else with its own. */
  identifier(key?: string): ast.Identifier {
    const { token, tokens } = this;
    const word = tokens.words[token];
    const text = word.text || this.text;
    this.skip();
    return { kind: 'identifier', start: tokens.starts[token], end: tokens.ends[token], text, key: key ?? word.key };
  }

  keyword<Word extends string>(word: Word): ast.Keyword<Word> {
    const { start } = this;
    this.skip();
    return { kind: 'keyword', start, end: this.end, word };
  }

  /** Whether a repair or a gap lies between `start` and here. */
  damagedSince(start: number): boolean {
    return this.report.isDamaged(start, this.end);
  }

  /** Reports a fault, unless a repair on the same line may have caused it. */
  error(span: Span, message: string, ...fixes: readonly Fix[]): void {
    const { source } = this.report;
    const lineStart = (offset: number, below: number): number =>
      source.lineStarts[source.positionAt(offset).line + below] ?? Infinity;
    if (!this.report.isDamaged(lineStart(span.start, 0), lineStart(span.end, 1) - 1))
      this.report.error(span, message, ...fixes);
  }

  private checkNesting(depth: number): void {
    if (depth <= MAX_NESTING) return;
    const message = `this is nested more than ${MAX_NESTING} levels deep, the limit; move a part of it to a declaration`;
    throw new Refusal('limit', this.span, message);
  }
}

import type * as ast from '../ast';
import { Lexer, NO_WORD } from '../lexer';
import { Report } from '../report';
import type { Span } from '../source';
import { checkToken } from '../tokens/lexical-rules';
import { contentOf, endOfPslMark } from '../tokens/psl-comments';
import { TokenList } from '../tokens/token-list';
import { grammar } from '../tree-sitter/language';
import { declaration, directive, startsDeclaration, startsDirective } from './items';
import { PslSyntaxError, Reader } from './reader';

export type PslItem = ast.PslDirective | ast.PslDeclaration;

export function warnUnchecked(report: Report, span: Span, reason: string): void {
  report.add(span, 'warning', 'psl-comment', `this PSL comment is not checked: ${reason}`);
}

/**
 * The PSL in some comments with no code between them. An item starts in a `-- psl` comment, and goes on to its semicolon
 * through the comments that follow, whether or not they repeat the word.
 */
export function parseComments(comments: readonly Span[], report: Report): PslItem[] {
  const { text } = report.source;
  const items: PslItem[] = [];
  const isMarked = (comment: Span): boolean => endOfPslMark(text, comment.start) !== undefined;
  for (let next = 0; next < comments.length;) {
    const first = comments[next++];
    if (!isMarked(first)) continue;
    // The mark is written in lower case, and the name of the language in capitals: `-- PSL checks follow`.
    const mayBeProse = !text.endsWith('psl', contentOf(text, first).start);
    const gathered = new Gathered(report, first);
    const goesOnIn = (comment: Span): boolean => {
      if (!gathered.awaitsItem && !gathered.isUnfinished) return false;
      if (!isMarked(comment)) return true;
      const { startsItem, keys } = new Gathered(report, comment);
      return gathered.awaitsItem ? !mayBeProse && startsDirective(keys[0]) : !startsItem;
    };
    while (next < comments.length && goesOnIn(comments[next])) gathered.add(comments[next++]);
    if (!mayBeProse || gathered.startsItem || gathered.keys.at(-1) === ';') gathered.parseInto(items);
  }
  return items;
}

/** The tokens of the comments that hold an item. */
class Gathered {
  readonly keys: string[] = [];
  private readonly tokens = new TokenList(32);
  /** What is wrong with them, which is no error of the file. */
  private readonly faults: Report;
  private depth = 0;

  constructor(
    private readonly report: Report,
    comment: Span,
  ) {
    this.faults = new Report(report.source, report.standard < 2008 ? 2008 : report.standard);
    this.add(comment);
  }

  private get firstWord(): string | undefined {
    return this.keys.at(this.keys[1] === ':' ? 2 : 0);
  }

  get startsItem(): boolean {
    const word = this.firstWord ?? '';
    return startsDirective(word) || startsDeclaration(word);
  }

  /** There is at most a label so far. */
  get awaitsItem(): boolean {
    return this.firstWord === undefined;
  }

  get isUnfinished(): boolean {
    return this.startsItem && (this.depth > 0 || this.keys.at(-1) !== ';');
  }

  add(comment: Span): void {
    const { source, standard } = this.report;
    const { terminals } = grammar();
    const content = contentOf(source.text, comment);
    for (const lexer = new Lexer(source.text, standard, content.start, content.end); lexer.next();) {
      const { kind, key, start, end } = lexer;
      if (kind === 'comment') continue;
      const isWord = kind === 'keyword' || kind === 'identifier';
      const symbol = terminals.get(kind === 'keyword' || kind === 'delimiter' ? key : kind.replaceAll('-', '_'));
      if (symbol === undefined) this.faults.error({ start, end }, `'${source.text[start]}' cannot stand here`);
      else this.tokens.push(symbol, start, end, isWord ? lexer.word : NO_WORD);
      if (!isWord || !lexer.word.plain) checkToken(lexer, this.faults);
      this.keys.push(key);
      this.depth += Number(key === '(' || key === '{') - Number(key === ')' || key === '}');
    }
  }

  /** Adds the items that come before the first fault, and warns of that. */
  parseInto(items: PslItem[]): void {
    const { faults } = this;
    const faultBefore = (end: number): { location: Span; message: string } | undefined =>
      faults.diagnostics.find(({ rule, location }) => rule === 'syntax' && location.start < end);
    try {
      for (const r = new Reader(this.tokens, faults, 0, this.tokens.length); r.more;) {
        const item = itemAt(r);
        if (!faultBefore(item.end)) items.push(item);
      }
    } catch (error) {
      if (!(error instanceof PslSyntaxError)) throw error;
      faults.error(error.span, error.message);
    }
    const fault = faultBefore(Infinity);
    if (fault) warnUnchecked(this.report, fault.location, fault.message);
  }
}

function itemAt(r: Reader): PslItem {
  const { start } = r;
  const label = r.key(r.at + 1) === ':' ? r.identifier() : undefined;
  if (label) r.expect(':');
  return !label && startsDeclaration(r.key()) ? declaration(r, true) : directive(r, start, label, true);
}

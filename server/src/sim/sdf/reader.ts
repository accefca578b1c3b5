import type { Diagnostic, Severity, SourceFile } from '../../syntax';

export interface Word {
  readonly kind: 'name' | 'number' | 'string' | 'operator';
  readonly text: string;
  readonly start: number;
}

/** What stands between a pair of parentheses. */
export interface List {
  readonly kind: 'list';
  readonly items: readonly Item[];
  readonly start: number;
}

export type Item = Word | List;

export function sdfDiagnostic(source: SourceFile, start: number, severity: Severity, message: string): Diagnostic {
  return { location: { source, start, end: Math.min(start + 1, source.text.length) }, severity, rule: 'sdf', message };
}

/** An SDF file or a timing file cannot be read. */
export class SdfError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(source: SourceFile, start: number, message: string) {
    super(message);
    this.diagnostic = sdfDiagnostic(source, start, 'error', message);
  }
}

const MAX_DEPTH = 200;
const [LINE_FEED, SPACE, SLASH] = [10, 32, 47];
const BLANK = /[\s\x1a]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const WORDS: readonly { kind: Word['kind']; pattern: RegExp }[] = [
  { kind: 'number', pattern: /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![\w$'.\\/[])/iy },
  { kind: 'name', pattern: /(?:[\w$.'%\x80-\uffff]|\\[^\r\n]|\/(?![/*])|\[-?\d+(?::-?\d+)?\]){1,10000}/y },
  { kind: 'string', pattern: /"(?:[^"\\]|\\[^]){0,10000}"/y },
  { kind: 'operator', pattern: /[=!]==?|&&|\|\||[<>]=|<<|>>|\^~|~[\^&|]|[-+*<>&|^~!?:,{}[\]]/y },
];

/** Reads SDF's parenthesised lists one at a time, so that a large file is never held as one tree. */
export class Reader {
  private at = 0;

  constructor(private readonly source: SourceFile) {}

  /** Where the next item starts. */
  get offset(): number {
    const { text } = this.source;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (code === SPACE || code === LINE_FEED) this.at++;
      else if (code > SPACE && code < 0x80 && code !== SLASH) return this.at;
      else {
        BLANK.lastIndex = this.at;
        if (!BLANK.test(text)) return this.at;
        this.at = BLANK.lastIndex;
      }
    }
  }

  accept(parenthesis: '(' | ')'): boolean {
    if (this.source.text[this.offset] !== parenthesis) return false;
    this.at++;
    return true;
  }

  /** The next item of the list that was opened at `opened`, or undefined once that is closed. */
  next(opened: number, depth = 0): Item | undefined {
    if (this.accept(')')) return undefined;
    const start = this.at;
    if (start === this.source.text.length) throw new SdfError(this.source, opened, 'this parenthesis is never closed');
    if (!this.accept('(')) return this.word();
    if (depth > MAX_DEPTH) throw new SdfError(this.source, start, `parentheses are nested more than ${MAX_DEPTH} deep`);
    const items: Item[] = [];
    for (let item; (item = this.next(start, depth + 1));) items.push(item);
    return { kind: 'list', items, start };
  }

  private word(): Word {
    const { text } = this.source;
    const start = this.at;
    // A third of the words in a file are the colons of its triples.
    if (text[start] === ':') return { kind: 'operator', text: text[this.at++], start };
    for (const { kind, pattern } of WORDS) {
      pattern.lastIndex = start;
      if (!pattern.test(text)) continue;
      this.at = pattern.lastIndex;
      return { kind, text: text.slice(start, this.at), start };
    }
    const unclosed = text[start] === '"' ? 'string' : text.startsWith('/*', start) && 'comment';
    const message = unclosed ? `this ${unclosed} is never closed` : `${JSON.stringify(text[start])} cannot stand here`;
    throw new SdfError(this.source, start, message);
  }
}

/** The first word of a list, in upper case. */
export function keywordOf(item: Item | undefined): string {
  const first = item?.kind === 'list' ? item.items.at(0) : undefined;
  return first && first.kind !== 'list' ? first.text.toUpperCase() : '';
}

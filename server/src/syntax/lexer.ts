import type { Span, Standard } from './source';
import { RESERVED_WORDS } from './words';

export type TokenKind =
  | 'identifier'
  | 'keyword'
  | 'delimiter'
  | 'abstract-literal'
  | 'character-literal'
  | 'string-literal'
  | 'bit-string-literal'
  | 'comment'
  /** A line that starts with a grave accent, or a whole protected envelope. */
  | 'directive'
  | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /** Lower case for a keyword or a basic identifier; otherwise the text. */
  readonly key: string;
}

const WORD = /[\p{L}_][\p{L}\d_]*/uy;
const BASE_SPECIFIER = /^(?:[us]?[box]|d)$/i;
const NUMBER = /\d[\d_]*(?:#[\w.]*#?|:[\da-f][\da-f_.]*:(?!=)|\.(?!\.)[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;
const SIZED_BIT_STRING = /\d[\d_]*(?:[us]?[box]|d)"[^"\r\n]*"?/iy;
const STRING = /"[^"\r\n]*(?:""[^"\r\n]*)*"?|%[^%"\r\n]*(?:%%[^%"\r\n]*)*%/y;
const EXTENDED = /\\[^\\\r\n]*(?:\\\\[^\\\r\n]*)*\\/y;
const REST_OF_LINE = /[^\r\n]*/y;
const DELIMITER = /\?\/=|\?[<>]=|\?[?=<>]|\|[-=]>|<->|->|=>|\*\*|[:/<>]=|<>|<<|>>|[&'()*+,\-./:;<=>|![\]?@^{}]/y;
const ENVELOPE_START = /`\s*(?:pragma\s+)?protect\s+begin_protected/iy;
const ENVELOPE_END = /`\s*(?:pragma\s+)?protect\s+end_protected[^\r\n]*/gi;

/** Steps through a text without allocating for each token. It never fails: what is not VHDL is an `invalid` token. */
export class Lexer {
  kind: TokenKind = 'invalid';
  start = 0;
  end = 0;
  /** Set for keywords, identifiers and delimiters. */
  key = '';
  /** A tick here is an attribute's or a qualified expression's, as in `character'('a')`. */
  private afterName = false;

  constructor(
    private readonly text: string,
    private readonly standard: Standard,
    offset = 0,
  ) {
    this.end = offset;
  }

  /** Moves to the next token, if there is one. */
  next(): boolean {
    const { text } = this;
    let at = this.end;
    let code = text.charCodeAt(at);
    while (code === 32 || (code >= 9 && code <= 13) || code === 0xa0 || code === 0xfeff) code = text.charCodeAt(++at);
    this.start = this.end = at;
    if (at >= text.length || code === 0x1a) return false;
    this.key = '';
    const kind = (this.kind = this.scan(code));
    if (kind !== 'comment' && kind !== 'directive') {
      const { key } = this;
      this.afterName = kind === 'identifier' || key === ')' || key === ']' || key === 'all' || key === '>>';
    }
    return true;
  }

  private scan(code: number): TokenKind {
    const { text, start } = this;
    if (isAsciiWordPart(code) && code > 57) return this.word();
    if (code >= 48 && code <= 57) {
      if (this.match(SIZED_BIT_STRING)) return 'bit-string-literal';
      this.match(NUMBER);
      return 'abstract-literal';
    }
    const character = text[start];
    switch (character) {
      case '(':
      case ')':
      case ',':
      case ';':
      case '.':
        this.end++;
        this.key = character;
        return 'delimiter';
      case '-':
        if (text[start + 1] !== '-') break;
        this.match(REST_OF_LINE);
        return 'comment';
      case '/': {
        if (text[start + 1] !== '*') break;
        const close = text.indexOf('*/', start + 2);
        this.end = close < 0 ? text.length : close + 2;
        return 'comment';
      }
      case '"':
      case '%':
        if (this.match(STRING)) return 'string-literal';
        break;
      case "'":
        if (text[start + 2] !== "'" || /[\r\n]/.test(text[start + 1])) break;
        if (this.afterName && text[start + 1] === '(') break;
        this.end = start + 3;
        return 'character-literal';
      case '\\':
        if (!this.match(EXTENDED)) break;
        this.key = text.slice(start, this.end);
        return 'identifier';
      case '`':
        return this.directive();
    }
    if (this.match(DELIMITER)) {
      this.key = text.slice(start, this.end);
      return 'delimiter';
    }
    WORD.lastIndex = start;
    if (WORD.test(text)) return this.word();
    this.end = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    return 'invalid';
  }

  private word(): TokenKind {
    const { text, start } = this;
    let end = start;
    while (isAsciiWordPart(text.charCodeAt(end))) end++;
    if (text.charCodeAt(end) > 127 && this.match(WORD)) end = this.end;
    this.end = end;
    const word = text.slice(start, end);
    if ((text[end] === '"' || text[end] === '%') && BASE_SPECIFIER.test(word) && this.match(STRING)) {
      return 'bit-string-literal';
    }
    this.key = word.toLowerCase();
    return (RESERVED_WORDS.get(this.key) ?? Infinity) <= this.standard ? 'keyword' : 'identifier';
  }

  private directive(): TokenKind {
    if (this.match(ENVELOPE_START)) {
      ENVELOPE_END.lastIndex = this.end;
      this.end = ENVELOPE_END.test(this.text) ? ENVELOPE_END.lastIndex : this.text.length;
    } else this.match(REST_OF_LINE);
    return 'directive';
  }

  /** Extends the token over a sticky pattern. */
  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }
}

function isAsciiWordPart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);
}

/** Every token and comment of a text, in order. */
export function tokenize(text: string, standard: Standard): Token[] {
  const tokens: Token[] = [];
  for (const lexer = new Lexer(text, standard); lexer.next();) {
    const { kind, start, end } = lexer;
    const written = text.slice(start, end);
    tokens.push({ kind, start, end, text: written, key: lexer.key || written });
  }
  return tokens;
}

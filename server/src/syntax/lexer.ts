import type { Span, Standard } from './source';
import { identifierKey, interned, RESERVED_WORDS } from './words';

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

/** A keyword or an identifier, in one spelling. */
export interface Word {
  readonly text: string;
  readonly key: string;
  /** The first standard that reserves it. */
  readonly reservedIn: Standard | undefined;
  /** A well-formed basic identifier. */
  readonly plain: boolean;
}

function toWord(text: string): Word {
  const folded = identifierKey(text);
  const reservedIn = RESERVED_WORDS.get(folded);
  const key = reservedIn ? interned(folded) : folded === text ? text : folded;
  return { text, key, reservedIn, plain: !/^[_\\]|__|_$/.test(text) };
}

export const NO_WORD = toWord('');

/** Words met lately, by hash. Most words recur, and then cost no allocation, case folding or look-up. */
const recentWords = new Array<Word>(1 << 14).fill(NO_WORD);

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
/** Made only for a word that is not ASCII, as its tables take long to set up. */
const wordPattern = (): RegExp => /[\p{L}_][\p{L}\d_]*/uy;
const BASE_SPECIFIER = /^(?:[us]?[box]|d)$/i;
const PLAIN_INTEGER = /\d+(?![\w#:.])/y;
const NUMBER = /\d[\d_]*(?:#[\w.]*#?|:[\da-f][\da-f_.]*:(?!=)|\.(?!\.)[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;
const SIZED_BIT_STRING = /\d[\d_]*(?:[us]?[box]|d)"[^"\r\n]*"?/iy;
const STRING = /"[^"\r\n]*(?:""[^"\r\n]*)*"?|%[^%"\r\n]*(?:%%[^%"\r\n]*)*%/y;
const EXTENDED = /\\[^\\\r\n]*(?:\\\\[^\\\r\n]*)*\\/y;
/** What follows the first tick in `t'('a')` and in `x'a'length`. */
const TICKS = /^(?:\(|[a-z]'[a-z(])/i;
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
  /** Set for keywords and identifiers. */
  word = NO_WORD;
  /** A tick here is an attribute's or a qualified expression's, as in `character'('a')`. */
  private afterName = false;

  constructor(
    private readonly text: string,
    private readonly standard: Standard,
    offset = 0,
    private readonly limit = text.length,
  ) {
    this.end = offset;
  }

  /** Moves to the next token, if there is one. */
  next(): boolean {
    const { text } = this;
    let at = this.end;
    let code = 0;
    // Reading past the end gives NaN, for which V8 would compile these loops again, and worse.
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (!(code === 32 || (code >= 9 && code <= 13) || code === 0xa0 || code === 0xfeff)) break;
    }
    this.start = this.end = at;
    if (at >= this.limit || code === 0x1a) return false;
    const afterTick = this.key === "'";
    this.key = '';
    const kind = (this.kind = code > 57 && code < 128 && IN_WORD[code] ? this.scanWord() : this.scan(code));
    if (kind !== 'comment' && kind !== 'directive') {
      const { key } = this;
      this.afterName =
        kind === 'identifier' ||
        kind === 'character-literal' ||
        (kind === 'keyword' ? afterTick || key === 'all' : key === ')' || key === ']' || key === '>>');
    }
    return true;
  }

  private scan(code: number): TokenKind {
    const { text, start } = this;
    if (code >= 48 && code <= 57) {
      if (this.match(PLAIN_INTEGER)) return 'abstract-literal';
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
      case ':':
      case '=':
      case '<': {
        // The commonest of the other delimiters, without the cost of a pattern or a new string.
        const next = text[start + 1];
        const pair = character === '=' ? next === '>' && '=>' : next === '=' && (character === ':' ? ':=' : '<=');
        if (!pair && next !== ' ') break;
        this.key = pair || character;
        this.end += this.key.length;
        return 'delimiter';
      }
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
        if (text[start + 2] !== "'" || text[start + 1] === '\n' || text[start + 1] === '\r') break;
        if (this.afterName && TICKS.test(text.slice(start + 1, start + 4))) break;
        this.end = start + 3;
        return 'character-literal';
      case '\\':
        if (!this.match(EXTENDED)) break;
        this.word = toWord(text.slice(start, this.end));
        this.key = this.word.key;
        return 'identifier';
      case '`':
        return this.directive();
    }
    if (this.match(DELIMITER)) {
      this.key = text.slice(start, this.end);
      return 'delimiter';
    }
    const word = wordPattern();
    word.lastIndex = start;
    if (word.test(text)) return this.scanWord();
    this.end = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    return 'invalid';
  }

  private scanWord(): TokenKind {
    const { text, start } = this;
    let end = start;
    let hash = 0;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code > 127 || !IN_WORD[code]) break;
      hash = ((hash << 5) - hash + code) | 0;
    }
    if (code > 127 && this.match(wordPattern())) end = this.end;
    this.end = end;
    if ((code === 34 || code === 37) && BASE_SPECIFIER.test(text.slice(start, end)) && this.match(STRING)) {
      return 'bit-string-literal';
    }
    const slot = (hash ^ (hash >>> 14)) & (recentWords.length - 1);
    let word = recentWords[slot];
    const known = word.text;
    let same = known.length === end - start;
    for (let i = 0; same && i < known.length; i++) same = known.charCodeAt(i) === text.charCodeAt(start + i);
    if (!same) {
      // A plain slice would keep the whole of this text alive.
      word = recentWords[slot] = toWord(` ${text.slice(start, end)}`.slice(1));
    }
    this.word = word;
    this.key = word.key;
    return word.reservedIn !== undefined && word.reservedIn <= this.standard ? 'keyword' : 'identifier';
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

import type { Span } from '../source';

/**
 * A simple name or a designator. `key` is what lookup compares: lower case for a basic identifier, as written for an
 * extended one (`\Foo\`) or a character literal (`'a'`), and lower case in double quotes for an operator (`"and"`).
 * An identifier that a syntax error left out has an empty `text` and `key`.
 */
export interface Identifier extends Span {
  readonly kind: 'identifier';
  readonly text: string;
  readonly key: string;
}

/** Stands for a name or an expression that a syntax error left out. The error is already reported. */
export interface Missing extends Span {
  readonly kind: 'missing';
}

/** One of the reserved words that stand in for a name or a list of names. */
export interface Keyword<
  Word extends string = 'open' | 'others' | 'all' | 'unaffected' | 'default' | '<>',
> extends Span {
  readonly kind: 'keyword';
  readonly word: Word;
}

/** `end [keywords] [name]`, with the semicolon where one follows. */
export interface EndClause extends Span {
  readonly kind: 'end';
  /** The reserved words after `end`, in lower case: `['package', 'body']`. */
  readonly keywords: readonly string[];
  /** The offset just past `end` and its keywords, where a name would go. */
  readonly keywordsEnd: number;
  readonly name?: Identifier;
}

/** A construct that holds declarations or statements. */
export interface Region extends Span {
  /** A syntax error lies somewhere inside, so parts may have been dropped and follow-on errors should stay quiet. */
  readonly damaged: boolean;
  /** Empty, at the end of the region, when a syntax error left it out. */
  readonly endClause: EndClause;
}

/** A statement's span starts at its label and takes in its semicolon. */
export interface Labelled extends Span {
  readonly label?: Identifier;
}

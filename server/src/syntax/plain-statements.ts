// Most of a unit says nothing about where it ends or what it uses. A pattern passes over that far faster than the lexer.

const TELLING = 'architecture|begin|configuration|context|end|entity|function|generate|library|new|package|procedure';

/** Each matches in one way only, so a failure takes linear time. What is rare or needs the lexer's judgement is left out. */
const TOKEN = [
  String.raw`[ \t\r\n&*+,.:<=>|]|-(?!-)|/(?!\*)`,
  String.raw`--[^\r\n]*[\r\n]`,
  String.raw`"[^"\r\n]*"|'[\w-]'(?![a-z(])|'(?=\w\w)|\d+\b`,
  String.raw`(?!(?:${TELLING})\b)[a-z]\w*\b`,
].join('|');

function inParentheses(depth: number): string {
  return String.raw`\((?:${TOKEN}|;${depth > 1 ? `|${inParentheses(depth - 1)}` : ''})*\)`;
}

const BLOCK_WORDS = String.raw`begin\b|end +(?:if|case|loop|process|record|component)\b`;
const STATEMENTS = new RegExp(`(?:(?:${TOKEN}|${inParentheses(3)}|${BLOCK_WORDS})*;)*`, 'iy');

/** The pattern keeps a note of each token that it has passed. */
const MAX_LENGTH = 50_000;

/**
 * Passes over statements and declarations that neither open nor close a unit, a subprogram or a generate statement.
 * Gives the offset after the last such semicolon before `limit`, or else `start`.
 */
export function endOfPlainStatements(text: string, start: number, limit: number): number {
  STATEMENTS.lastIndex = 0;
  STATEMENTS.test(text.slice(start, Math.min(limit, start + MAX_LENGTH)));
  return start + STATEMENTS.lastIndex;
}

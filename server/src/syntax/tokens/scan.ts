import { isBinary, NOT_TEXT } from '../binary';
import { isInRegions } from '../ignored-regions';
import { Lexer, NO_WORD } from '../lexer';
import { MAX_SYNTAX_ERRORS, MAX_TOKENS } from '../limits';
import { Refusal, type Report } from '../report';
import type { Span } from '../source';
import { grammar, terminal } from '../tree-sitter/language';
import { mayBeForeign, readForeign } from './foreign-tokens';
import { checkToken, isClosed } from './lexical-rules';
import { markPsl } from './mark-psl';
import { endOfPslMark } from './psl-comments';
import { TokenList } from './token-list';
import { Directives } from './tool-directives';

export interface ScannedText {
  readonly tokens: TokenList;
  /** Where text is encrypted or was passed over with an error, which explains any syntax error that follows. */
  readonly gaps: readonly Span[];
  readonly inactive: readonly Span[];
  /** Each run of comments from a `-- psl` to the next token. */
  readonly pslComments: readonly (readonly Span[])[];
}

/** The tokens that are to be analysed. Reports lexical errors, but none of the `skipped` text. */
export function scan(report: Report, part?: Span, skipped: readonly Span[] = []): ScannedText {
  const { text } = report.source;
  if (isBinary(text)) throw new Refusal('syntax', { start: 0, end: 0 }, NOT_TEXT);
  const { terminals } = grammar();
  const identifier = terminal('identifier');
  const literals = {
    'abstract-literal': terminal('abstract_literal'),
    'character-literal': terminal('character_literal'),
    'string-literal': terminal('string_literal'),
    'bit-string-literal': terminal('bit_string_literal'),
  };
  const { start: from, end: to } = part ?? { start: 0, end: text.length };
  const tokens = new TokenList(Math.min(MAX_TOKENS, Math.floor((to - from) / 6)));
  const directives = new Directives(report);
  const gaps: Span[] = [];
  const pslComments: Span[][] = [];
  let tokensBeforePsl = -1;
  for (const lexer = new Lexer(text, report.standard, from, to); lexer.next();) {
    const { kind, start, end } = lexer;
    let foreign;
    if (skipped.length > 0 && isInRegions(skipped, start)) continue;
    if (kind === 'directive') directives.read({ start, end });
    else if (!directives.active) continue;
    else if (mayBeForeign(lexer, text, tokens) && (foreign = readForeign(lexer, report))) {
      if (foreign.type) tokens.push(terminal(foreign.type), start, lexer.end, NO_WORD);
    } else if (kind === 'keyword' || kind === 'delimiter') {
      tokens.push(terminals.get(lexer.key) ?? identifier, start, end, kind === 'keyword' ? lexer.word : NO_WORD);
    } else if (kind === 'identifier') {
      if (!lexer.word.plain) checkToken(lexer, report);
      tokens.push(identifier, start, end, lexer.word);
    } else if (kind === 'comment') {
      if (text.charCodeAt(start) === 47) checkDelimitedComment(lexer, report, gaps);
      if (tokensBeforePsl === tokens.length) pslComments[pslComments.length - 1].push({ start, end });
      else if (endOfPslMark(text, start) !== undefined) {
        pslComments.push([{ start, end }]);
        tokensBeforePsl = tokens.length;
      }
    } else if (kind === 'invalid') skipInvalid(lexer, report, gaps);
    else {
      checkToken(lexer, report);
      if (kind === 'string-literal' && !isClosed(text.slice(start, end))) gaps.push({ start, end });
      tokens.push(literals[kind], start, end, NO_WORD);
    }
    if (tokens.length > MAX_TOKENS) {
      throw new Refusal(
        'limit',
        lexer,
        `this file has more than ${MAX_TOKENS / 1e6} million tokens, the limit; split it`,
      );
    }
  }
  directives.finish();
  if (report.standard >= 2008) markPsl(tokens);
  for (const envelope of directives.envelopes) gaps.push(envelope);
  for (const gap of gaps) report.markDamaged(gap.start);
  const inactive = [...directives.inactive, ...skipped].sort((a, b) => a.start - b.start);
  return { tokens, gaps, inactive, pslComments };
}

function checkDelimitedComment(lexer: Lexer, report: Report, gaps: Span[]): void {
  const opener = { start: lexer.start, end: lexer.start + 2 };
  report.since(2008, opener, 'a delimited comment');
  if (lexer.end >= opener.end + 2 && report.source.text.endsWith('*/', lexer.end)) return;
  report.error(opener, "this comment is not closed with '*/'");
  gaps.push({ start: lexer.start, end: lexer.end });
}

/** A run of characters that VHDL has no use for is one error. */
function skipInvalid({ start, end }: Span, report: Report, gaps: Span[]): void {
  const last = gaps.at(-1);
  if (last && (last.end === start || gaps.length > MAX_SYNTAX_ERRORS)) {
    gaps[gaps.length - 1] = { start: last.start, end };
    return;
  }
  gaps.push({ start, end });
  const character = report.source.slice({ start, end });
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `'${character}'`;
  const message =
    character === '\\'
      ? 'this extended identifier is not closed on its line'
      : `the character ${shown} cannot stand here`;
  report.error({ start, end }, message);
}

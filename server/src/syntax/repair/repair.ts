import { Refusal, type Report } from '../report';
import type { ScannedText } from '../tokens/scan';
import type { TokenList } from '../tokens/token-list';
import { EMPTY, step, type Stack } from './stack';

/** Refuses the file at its first syntax error. */
export function repair({ tokens }: ScannedText, report: Report): TokenList {
  const { symbols } = tokens;
  let at = 0;
  for (let stack: Stack | undefined = EMPTY; at < symbols.length && (stack = step(stack, symbols[at], at));) at++;
  const span = tokens.span(Math.min(at, symbols.length - 1));
  throw new Refusal('syntax', span, `unexpected ${at < symbols.length ? report.source.slice(span) : 'end of file'}`);
}

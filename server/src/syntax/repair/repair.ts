import { NO_WORD } from '../lexer';
import { MAX_SYNTAX_ERRORS } from '../limits';
import type { Report } from '../report';
import type { ScannedText } from '../tokens/scan';
import { TokenList } from '../tokens/token-list';
import { terminal } from '../tree-sitter/language';
import { candidates } from './candidates';
import { race, resynchronize } from './choose';
import { explain } from './explain';
import { Site, type Repair } from './site';
import { EMPTY, END_OF_INPUT, FINISHED, step, type Stack } from './stack';

/** How many tokens back the parser's stack is remembered. A power of two. */
const HISTORY = 4096;

/**
 * Reports each syntax error, and gives tokens that have none. At an error it tries small changes on the grammar's
 * automaton, and keeps the likeliest of those that let most of the text parse.
 */
export function repair({ tokens, gaps }: ScannedText, report: Report): TokenList {
  const { symbols } = tokens;
  const repairs: Repair[] = [];
  const history = new Array<Stack>(HISTORY).fill(EMPTY);
  const stackBefore = (index: number): Stack => history[index & (HISTORY - 1)];
  let earliest = 0;
  for (let at = 0, stack = EMPTY; stack !== FINISHED;) {
    history[at & (HISTORY - 1)] = stack;
    const next = step(stack, symbols[at] ?? END_OF_INPUT, at);
    if (next) {
      stack = next;
      at++;
      continue;
    }
    const site = new Site(report.source, tokens, at, Math.max(earliest, at - HISTORY + 1), stackBefore);
    const exhausted = repairs.length >= MAX_SYNTAX_ERRORS;
    const best = exhausted ? [] : race(site, candidates(site));
    if (best.length === 0) best.push(resynchronize(site, exhausted ? symbols.length : at));
    const [chosen] = best;
    if (readAsOtherEdition(site, best, report)) {
      at = chosen.at;
      stack = stackBefore(at);
      earliest = at + 1;
      continue;
    }
    if (at === symbols.length && repairs.at(-1)?.cost === Infinity && earliest === at) {
      throw new Error(`cannot complete the end of ${report.source.path}`);
    }
    const from = tokens.starts[Math.max(0, Math.min(chosen.at, at - 2))];
    const to = at < symbols.length ? tokens.starts[at] : Infinity;
    if (!gaps.some(({ start }) => (from <= start || at < 2) && start <= to)) {
      const { span, message, fix } = explain(site, best);
      report.error(span, message, fix);
    }
    repairs.push(chosen);
    stack = chosen.stack;
    earliest = at = chosen.at + chosen.deleted;
  }
  return apply(tokens, repairs, report);
}

/**
 * If the repair only reads a word as another edition of the standard does, makes that so for the rest of the file.
 * Nothing is lost by it, and it is reported once.
 */
function readAsOtherEdition(site: Site, best: readonly Repair[], report: Report): boolean {
  const [{ at, deleted, inserted }] = best;
  const { symbols, tokens } = site;
  if (deleted !== 1 || inserted.length !== 1) return false;
  const { key, reservedIn } = tokens.words[at];
  if (reservedIn === undefined || reservedIn === 1987) return false;
  if (inserted[0] === terminal('identifier'))
    report.add(tokens.span(at), 'error', 'newer-standard', explain(site, best).message);
  else if (inserted[0] === terminal(key)) report.since(reservedIn, tokens.span(at), `'${key}'`);
  else return false;
  for (let index = at; index < symbols.length; index++)
    if (tokens.words[index].key === key) symbols[index] = inserted[0];
  return true;
}

function apply(tokens: TokenList, repairs: readonly Repair[], report: Report): TokenList {
  const { symbols, starts, ends, words } = tokens;
  const repaired = new TokenList(tokens.length + 64);
  let index = 0;
  const copyUpTo = (limit: number): void => {
    for (; index < limit; index++) repaired.push(symbols[index], starts[index], ends[index], words[index]);
  };
  for (const { at, deleted, inserted } of repairs) {
    copyUpTo(at);
    index += deleted;
    if (deleted > 0) report.markDamaged(starts[at]);
    if (deleted === 1 && inserted.length === 1) {
      repaired.push(inserted[0], starts[at], ends[at], inserted[0] === terminal('identifier') ? words[at] : NO_WORD);
      continue;
    }
    // What finishes a statement clings to it. An `end` goes as late as it can, so its region holds the cursor.
    let offset = repaired.length > 0 ? repaired.ends[repaired.length - 1] : 0;
    const latest = index < tokens.length ? starts[index] - 1 : report.source.text.length;
    for (const symbol of inserted) {
      if (symbol === terminal('end')) offset = Math.max(offset, latest);
      report.markDamaged(offset);
      repaired.push(symbol, offset, offset, NO_WORD);
    }
  }
  copyUpTo(tokens.length);
  return repaired;
}

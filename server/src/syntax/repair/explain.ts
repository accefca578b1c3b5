import type { Fix } from '../diagnostic';
import type { Span } from '../source';
import { grammar } from '../tree-sitter/language';
import { standardName } from '../words';
import { OPERATOR } from './candidates';
import { innermost } from './completion';
import type { Repair, Site } from './site';
import { attempt, step, type Stack } from './stack';

export interface Explanation {
  readonly span: Span;
  readonly message: string;
  readonly fix?: Fix;
}

/** After one of these, a missing word starts what comes next rather than ends what came before. */
const BOUNDARIES = new Set(['', ';', 'begin', 'then', 'else', 'is', 'loop', 'generate', '=>', 'record']);
const NO_SPACE_BEFORE = new Set([';', ',', ')', ']', '.', "'"]);

/** Says what is wrong, from the repair that was chosen and those that did as well. */
export function explain(site: Site, [repair, ...rivals]: readonly Repair[]): Explanation {
  const { at, deleted, inserted } = repair;
  if (deleted === 0) return missing(site, repair, rivals);
  if (deleted > 1 || inserted.length > 1) return unexpected(site, at + deleted > site.error ? site.error : at);
  const span = site.tokens.span(at);
  const replace = (title: string, text: string): Fix => ({ title, edits: [{ ...span, text }], safe: false });
  if (inserted.length === 0) return { ...unexpected(site, at), fix: replace(`Remove ${quote(site, at)}`, '') };
  const type = grammar().names[inserted[0]];
  if (type === 'identifier') {
    const { reservedIn } = site.tokens.words[at];
    const since = reservedIn === 1987 || reservedIn === undefined ? '' : ` since ${standardName(reservedIn)}`;
    return { span, message: `${quote(site, at)} is a reserved word${since}, so it cannot be a name` };
  }
  const message = `expected ${describe(site.stackBefore(at), type)} instead of ${quote(site, at)}`;
  return { span, message, fix: type === OPERATOR ? undefined : replace(`Change to '${type}'`, type) };
}

function missing(site: Site, { at, inserted, cost }: Repair, rivals: readonly Repair[]): Explanation {
  const { names } = grammar();
  const before = site.stackBefore(at);
  const types = inserted.map((symbol) => names[symbol]);
  const [first] = types;
  if (first === 'end' && types.length > 1) return missingEnd(site, at, before, types);
  const others = rivals.filter(
    (rival) => rival.at === at && rival.deleted === 0 && rival.inserted.length === 1 && rival.cost < cost + 0.15,
  );
  const options = [first, ...others.map((rival) => names[rival.inserted[0]])];
  const expected = either([...new Set(options.map((type) => describe(before, type)))].slice(0, 3));
  const certain = types.length === 1 && first !== 'identifier' && first !== OPERATOR;
  const leads = at < site.symbols.length && (at === 0 || startsItem(site, at, first));
  const span = site.tokens.span(leads ? at : at - 1);
  const offset = leads ? span.start : span.end;
  const text = leads ? `${first} ` : NO_SPACE_BEFORE.has(first) ? first : ` ${first}`;
  return {
    span,
    message: `expected ${expected} ${leads ? `before ${quote(site, at)}` : `after ${quote(site, at - 1)}`}`,
    fix: certain
      ? { title: `Insert '${first}'`, edits: [{ start: offset, end: offset, text }], safe: false }
      : undefined,
  };
}

function startsItem(site: Site, at: number, type: string): boolean {
  if (type === 'identifier' && site.startsLine(at) && [':', '=>'].includes(site.type(at))) return true;
  if (!BOUNDARIES.has(site.type(at - 1)) || (type === 'begin' && site.startsLine(at))) return false;
  return type === 'identifier' ? !attempt(site.stackBefore(at), 'abstract_literal') : /^[a-z]/.test(type);
}

function missingEnd(site: Site, at: number, before: Stack, types: readonly string[]): Explanation {
  const open = innermost(attempt(before, 'end', at) ?? before);
  const clause = types[1] === ';' ? 'end;' : `end ${types[1]};`;
  const purpose = open ? ` to close the ${open.word} of line ${site.line(Math.min(open.first, at - 1)) + 1}` : '';
  const atEnd = at === site.symbols.length;
  const place = atEnd ? 'the end of the file' : quote(site, at);
  return { span: site.tokens.span(atEnd ? at - 1 : at), message: `expected '${clause}'${purpose}, before ${place}` };
}

function unexpected(site: Site, at: number): Explanation {
  const expected = expectations(site.stackBefore(at));
  const found = `unexpected ${quote(site, at)}`;
  return {
    span: site.tokens.span(at),
    message: expected.length > 0 ? `${found}; expected ${either(expected)}` : found,
  };
}

/** A token that only a whole kind of construct can start with, and that kind. The first that fits is named. */
const KINDS = [
  ['architecture', 'a design unit'],
  ['wait', 'a sequential statement'],
  ['process', 'a concurrent statement'],
  ['subtype', 'a declaration'],
  ['array', 'a type definition'],
  ['abstract_literal', 'an expression'],
] as const;

const CONTINUATIONS = ') ; , then is loop generate => := : begin end of select return when map'.split(' ');

/** What could come next, in a few words. */
function expectations(stack: Stack): string[] {
  const { terminals } = grammar();
  const valid = [...terminals].filter(([, symbol]) => symbol > 0 && step(stack, symbol, 0)).map(([type]) => type);
  if (valid.length <= 3) return valid.map((type) => describe(stack, type));
  if (grammar().names[stack.symbol] === "'") return ['the name of an attribute'];
  const kind = KINDS.find(([type]) => valid.includes(type))?.[1];
  if (kind)
    return [
      kind,
      ...['begin', 'end']
        .filter((type) => valid.includes(type))
        .slice(0, 1)
        .map((type) => `'${type}'`),
    ];
  const listed = CONTINUATIONS.filter((type) => valid.includes(type)).slice(0, 3);
  if (valid.includes(OPERATOR)) listed.push(OPERATOR);
  else if (listed.length === 0) listed.push(...(valid.includes('identifier') ? ['identifier'] : valid.slice(0, 4)));
  return listed.map((type) => describe(stack, type));
}

function describe(before: Stack, type: string): string {
  if (type === 'identifier') return attempt(before, 'abstract_literal') ? 'an expression' : 'a name';
  if (type.endsWith('_literal')) return `a ${type.replaceAll('_', ' ')}`;
  if (type === OPERATOR) return 'an operator';
  return type === "'" ? 'a tick' : `'${type}'`;
}

function either(options: readonly string[]): string {
  return options.length > 1 ? `${options.slice(0, -1).join(', ')} or ${options[options.length - 1]}` : options[0];
}

function quote(site: Site, index: number): string {
  const text = site.text(index);
  const short = text.length > 40 ? `${text.slice(0, 37)}...` : text;
  return /^["']/.test(text) ? short : `'${short}'`;
}

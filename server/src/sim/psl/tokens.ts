import type { NamedEntity } from '../../semantics';
import { tokenize, type Location, type Token } from '../../syntax';

export type Tokens = readonly Token[];

/** A directive that we cannot check. Its message says why. */
export class Skipped extends Error {}

const MAX_INSTANCE_DEPTH = 50;
const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);
const [OPEN, CLOSE, OPEN_BRACE, CLOSE_BRACE] = tokenize('(){}', 2008);

export function tokensAt(location: Location): Tokens {
  return tokenize(location.source.slice(location), 2008).filter(({ kind }) => kind !== 'comment');
}

export function textOf(tokens: Tokens): string {
  return tokens
    .map(({ text }, i) => (text === "'" || tokens[i + 1]?.text === "'" ? text : `${text} `))
    .join('')
    .trim();
}

/** The first index from `start` on, outside any brackets, that `stops` takes or whose token closes a bracket. */
export function scan(tokens: Tokens, start: number, stops: (at: number) => boolean = () => false): number {
  let at = start;
  for (let depth = 0; at < tokens.length; at++) {
    const { key } = tokens[at];
    if (depth === 0 && (CLOSERS.has(key) || stops(at))) break;
    depth += Number(OPENERS.has(key)) - Number(CLOSERS.has(key));
  }
  return at;
}

/** The items of the list that opens at an index, and the index after it. */
export function listAt(tokens: Tokens, open: number): { items: Tokens[]; end: number } {
  const items: Tokens[] = [];
  let at = open;
  do {
    const end = scan(tokens, at + 1, (each) => tokens[each].key === ',' || tokens[each].key === ';');
    items.push(tokens.slice(at + 1, end));
    at = end;
  } while (at < tokens.length && !CLOSERS.has(tokens[at].key));
  return { items, end: at + 1 };
}

/** An identifier that is no suffix of a name. */
export function isSimpleName(tokens: Tokens, at: number): boolean {
  return tokens[at].kind === 'identifier' && tokens[at - 1]?.key !== '.' && tokens[at - 1]?.key !== "'";
}

/** What stands between the `is` of a declaration and its end. */
export function definitionIn(declaration: Tokens): Tokens {
  return declaration.slice(scan(declaration, 0, (at) => declaration[at].key === 'is') + 1, -1);
}

/** Replaces the instances of named sequences and properties by their definitions. */
export function expand(tokens: Tokens, lookUp: (name: Token) => NamedEntity | undefined, depth = 0): Tokens {
  if (depth > MAX_INSTANCE_DEPTH) throw new Skipped('a declaration in it names itself');
  const expanded: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const entity = isSimpleName(tokens, at) ? lookUp(tokens[at]) : undefined;
    if (entity?.kind !== 'psl-declaration') {
      expanded.push(tokens[at]);
      continue;
    }
    const declaration = tokensAt(entity.extent);
    const formals = declaration[2].key === '(' ? listAt(declaration, 2).items : [];
    const { items, end } = formals.length > 0 ? listAt(tokens, at + 1) : { items: [], end: at + 1 };
    if (items.length !== formals.length) throw new Skipped(`${entity.name} takes ${formals.length} parameters`);
    const actuals = new Map(formals.map((formal, i) => [formal.at(-1)?.key, items[i]]));
    const body = definitionIn(declaration).flatMap((token, i, all) => {
      const actual = isSimpleName(all, i) ? actuals.get(token.key) : undefined;
      return !actual ? [token] : isName(actual) ? actual : [OPEN, ...actual, CLOSE];
    });
    const [open, close] = declaration[0].key === 'sequence' ? [OPEN_BRACE, CLOSE_BRACE] : [OPEN, CLOSE];
    expanded.push(open, ...expand(body, lookUp, depth + 1), close);
    at = end - 1;
  }
  return expanded;
}

/** A name may be a prefix, which parentheses would forbid. */
function isName(tokens: Tokens): boolean {
  const continues = (at: number): boolean =>
    ['.', '(', "'"].includes(tokens[at].key) ||
    (at > 0 && tokens[at].kind === 'identifier' && !isSimpleName(tokens, at));
  return tokens.at(0)?.kind === 'identifier' && scan(tokens, 1, (at) => !continues(at)) === tokens.length;
}

import { grammar, terminal } from '../tree-sitter/language';
import type { TokenList } from './token-list';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const PREFIXES = words('always never eventually next_a next_e next_event next_event_a next_event_e forall');
const INFIXES = words('until_ before before_ abort async_abort sync_abort within union');

const ONLY_IN_PSL = words('{ -> <-> |-> |=> next until');
const ENDS_CONDITION = words('; report severity wait exit if end begin');
const OPERAND_START = words(
  'identifier abstract_literal character_literal string_literal bit_string_literal not abs ?? <<',
);
const OPERAND_END = words('identifier character_literal bit_string_literal string_literal abstract_literal ) >>');

/**
 * Prepares the embedded PSL of a file. An `assert` of a property reaches the grammar as `assume`, since no grammar
 * can tell PSL's unreserved words from a signal named `always` or `before`.
 */
export function markPsl(tokens: TokenList): void {
  let declared: ReadonlySet<string> | undefined;
  const isDeclared = (key: string): boolean => (declared ??= declaredPrefixes(tokens)).has(key);
  const { symbols } = tokens;
  const assert = terminal('assert');
  for (let at = symbols.indexOf(assert); at >= 0; at = symbols.indexOf(assert, at + 1)) {
    if (isProperty(tokens, symbols, at + 1, isDeclared)) symbols[at] = terminal('assume');
  }
  const [brace, semicolon, identifier] = ['{', ';', 'identifier'].map(terminal);
  for (let at = symbols.indexOf(brace) + 1; at > 0 && at < symbols.length; at++) {
    const startsItem = symbols[at - 1] === brace || symbols[at - 1] === semicolon;
    if (startsItem && tokens.words[at].key === 'inherit' && symbols[at + 1] === identifier)
      symbols[at] = terminal('inherit');
  }
}

function isProperty(
  tokens: TokenList,
  symbols: Uint8Array,
  first: number,
  isDeclared: (key: string) => boolean,
): boolean {
  const { names } = grammar();
  for (let at = first; at < symbols.length; at++) {
    const type = names[symbols[at]];
    const before = names[symbols[at - 1]];
    const after = names[symbols[at + 1] ?? 0];
    if (ENDS_CONDITION.has(type) || type === 'assert') return false;
    if (ONLY_IN_PSL.has(type) || (type === '@' && OPERAND_END.has(before))) return true;
    if (type === '!' && ENDS_CONDITION.has(after)) return true;
    if (type === '[' && ['*', '+', '=', 'abstract_literal'].includes(after)) return true;
    if (type !== 'identifier') continue;
    const { key, text } = tokens.words[at];
    if (/^[XFG]$/.test(text) && (after === 'identifier' || after === 'not') && !OPERAND_END.has(before)) return true;
    if (INFIXES.has(key) && OPERAND_END.has(before)) return true;
    if (!PREFIXES.has(key) || before === '.') continue;
    if (OPERAND_START.has(after) || after === '!' || (after === '(' && !isDeclared(key))) return true;
  }
  return false;
}

/** Those of PSL's prefix words that the file declares as its own names, as far as their neighbours show. */
function declaredPrefixes({ symbols, words: spelled }: TokenList): Set<string> {
  const { names } = grammar();
  const declares = (at: number): boolean =>
    ['function', 'alias'].includes(names[symbols[at - 1]]) || [':', ','].includes(names[symbols[at + 1]]);
  return new Set(spelled.filter(({ key }, at) => PREFIXES.has(key) && declares(at)).map(({ key }) => key));
}

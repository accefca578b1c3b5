import { grammar, terminal } from '../tree-sitter/language';
import type { TokenList } from './token-list';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const PREFIXES = words('always never eventually next_a next_e next_event next_event_a next_event_e forall');
const INFIXES = words('until_ before before_ abort async_abort sync_abort within union');

/** PSL's own words, which VHDL does not reserve. */
export const PSL_WORDS = new Set([
  ...PREFIXES,
  ...INFIXES,
  ...words('_ inf boolean const prev stable rose fell isunknown countones onehot onehot0 ended nondet nondet_vector'),
]);

const ONLY_IN_PSL = words('{ -> <-> |-> |=> next until');
const ENDS_CONDITION = words('; report severity wait exit if end begin');
const OPERAND_START = words('identifier abstract_literal character_literal not');
const OPERAND_END = words('identifier character_literal bit_string_literal string_literal abstract_literal )');

/**
 * Prepares the embedded PSL of a file. An `assert` of a property reaches the grammar as `assume`, since no grammar
 * can tell PSL's unreserved words from a signal named `always` or `before`.
 */
export function markPslAssertions(tokens: TokenList, text: string): void {
  const { symbols } = tokens;
  const assert = terminal('assert');
  for (let at = symbols.indexOf(assert); at >= 0; at = symbols.indexOf(assert, at + 1)) {
    if (isProperty(tokens, symbols, at + 1, text)) symbols[at] = terminal('assume');
  }
}

function isProperty(tokens: TokenList, symbols: Uint8Array, first: number, text: string): boolean {
  const { names } = grammar();
  for (let at = first; at < symbols.length; at++) {
    const type = names[symbols[at]];
    const before = names[symbols[at - 1]];
    const after = names[symbols[at + 1] ?? 0];
    if (ENDS_CONDITION.has(type) || type === 'assert') return false;
    if (ONLY_IN_PSL.has(type) || (type === '@' && OPERAND_END.has(before))) return true;
    if (type === '[' && ['*', '+', '=', 'abstract_literal'].includes(after)) return true;
    if (type !== 'identifier') continue;
    const { key } = tokens.words[at];
    if (INFIXES.has(key) && OPERAND_END.has(before)) return true;
    if (!PREFIXES.has(key) || before === '.') continue;
    if (OPERAND_START.has(after) || after === '!' || (after === '(' && !declares(text, key))) return true;
  }
  return false;
}

function declares(text: string, name: string): boolean {
  return new RegExp(`\\b(?:function|alias)\\s+${name}\\b|^(?:(?!--).)*\\b${name}\\s*[:,]`, 'im').test(text);
}

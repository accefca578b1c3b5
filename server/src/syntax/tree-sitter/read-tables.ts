import type { Language } from 'web-tree-sitter';
import type { Tables } from './language';
import { ACCEPT, NONE, reduction } from './tables';

// Fields of the `TSLanguage` structure of tree-sitter's ABI 15, in 32-bit words.
const SYMBOL_COUNT = 1;
const LARGE_STATE_COUNT = 6;
const PARSE_TABLE = 10;
const SMALL_PARSE_TABLE = 11;
const SMALL_PARSE_TABLE_MAP = 12;
const PARSE_ACTIONS = 13;

/** The size of a `TSParseActionEntry`, in 16-bit words, and the types of action. */
const ENTRY = 4;
const SHIFT = 0;
const REDUCE = 1;
const FINISH = 2;

/** Reads a language's automaton from the memory that holds it. */
export function readTables(language: Language, memory: ArrayBuffer): Tables {
  const names = Array.from(language.types, (name: string | undefined, symbol) => (symbol === 0 ? '' : (name ?? '')));
  const terminalCount = names.indexOf('design_file');
  const words = new Uint32Array(memory);
  const halves = new Uint16Array(memory);
  const fields = words.subarray((language as unknown as [number])[0] >>> 2);
  const [rows, symbols, actions]: number[][] = [[0], [], []];
  for (let state = 0; state < language.stateCount; state++) {
    const row = readRow(state, fields, words, halves);
    for (let symbol = 0; symbol < row.length; symbol++) {
      if (row[symbol] === 0) continue;
      symbols.push(symbol);
      actions.push(
        symbol < terminalCount ? readAction(halves, (fields[PARSE_ACTIONS] >>> 1) + row[symbol] * ENTRY) : row[symbol],
      );
    }
    rows.push(symbols.length);
  }
  return { names, rows: new Int32Array(rows), symbols: new Int16Array(symbols), actions: new Int16Array(actions) };
}

/** By symbol: the entry of a token's actions, or the state after a node. */
function readRow(state: number, fields: Uint32Array, words: Uint32Array, halves: Uint16Array): Uint16Array {
  if (state < fields[LARGE_STATE_COUNT]) {
    const first = (fields[PARSE_TABLE] >>> 1) + state * fields[SYMBOL_COUNT];
    return halves.subarray(first, first + fields[SYMBOL_COUNT]);
  }
  const row = new Uint16Array(fields[SYMBOL_COUNT]);
  const offset = words[(fields[SMALL_PARSE_TABLE_MAP] >>> 2) + state - fields[LARGE_STATE_COUNT]];
  let at = (fields[SMALL_PARSE_TABLE] >>> 1) + offset;
  for (let groups = halves[at++]; groups > 0; groups--) {
    const value = halves[at++];
    for (let symbols = halves[at++]; symbols > 0; symbols--) row[halves[at++]] = value;
  }
  return row;
}

/** The grammar has no conflicts, so a second action can only be the shift that balances a repetition. */
function readAction(halves: Uint16Array, entry: number): number {
  if ((halves[entry] & 0xff) === 0) return NONE;
  const first = entry + ENTRY;
  switch (halves[first] & 0xff) {
    case SHIFT:
      return halves[first + 1];
    case REDUCE:
      return reduction(halves[first + 1], halves[first] >> 8);
    case FINISH:
      return ACCEPT;
    default:
      return NONE;
  }
}

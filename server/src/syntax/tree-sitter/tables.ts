import { grammar } from './language';

// The grammar's LR(1) automaton, read from the `TSLanguage` structure of tree-sitter's ABI 15.

export const START_STATE = 1;
export const END_OF_INPUT = 0;
export const NONE = 0;
export const ACCEPT = 0x10000;

export const reducedSymbol = (action: number): number => -action & 0xffff;
export const reducedCount = (action: number): number => -action >> 16;

// Fields of `TSLanguage`, in 32-bit words.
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

/** Decoded as they are first needed. */
let rows: (Int32Array | undefined)[] | undefined;

/** For a token: `NONE`, `ACCEPT`, the state to shift to, or a reduction, which is negative. For a node: the next state. */
export function action(state: number, symbol: number): number {
  rows ??= new Array<undefined>(grammar().language.stateCount).fill(undefined);
  return (rows[state] ??= readRow(state))[symbol];
}

function readRow(state: number): Int32Array {
  const { language, memory, terminals } = grammar();
  const words = new Uint32Array(memory.buffer);
  const halves = new Uint16Array(memory.buffer);
  const fields = words.subarray((language as unknown as [number])[0] >>> 2);
  const row = new Int32Array(fields[SYMBOL_COUNT]);
  const set = (symbol: number, value: number): void => {
    row[symbol] = symbol < terminals.size ? readAction(halves, (fields[PARSE_ACTIONS] >>> 1) + value * ENTRY) : value;
  };
  if (state < fields[LARGE_STATE_COUNT]) {
    const first = (fields[PARSE_TABLE] >>> 1) + state * row.length;
    for (let symbol = 0; symbol < row.length; symbol++) set(symbol, halves[first + symbol]);
    return row;
  }
  const offset = words[(fields[SMALL_PARSE_TABLE_MAP] >>> 2) + state - fields[LARGE_STATE_COUNT]];
  let at = (fields[SMALL_PARSE_TABLE] >>> 1) + offset;
  for (let groups = halves[at++]; groups > 0; groups--) {
    const value = halves[at++];
    for (let symbols = halves[at++]; symbols > 0; symbols--) set(halves[at++], value);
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
      return -(((halves[first] >> 8) << 16) | halves[first + 1]);
    case FINISH:
      return ACCEPT;
    default:
      return NONE;
  }
}

import { grammar } from './language';

// The grammar's LR(1) automaton.

export const START_STATE = 1;
export const END_OF_INPUT = 0;
export const NONE = 0;
export const ACCEPT = 0x7fff;

export const reduction = (symbol: number, count: number): number => -((count << 10) | symbol);
export const reducedSymbol = (action: number): number => -action & 0x3ff;
export const reducedCount = (action: number): number => -action >> 10;

/** By state and symbol: twice the action plus one, once it has been looked up. */
let cells = new Int32Array(0);
let width = 0;

/** For a token: `NONE`, `ACCEPT`, the state to shift to, or a reduction, which is negative. For a node: the next state. */
export function action(state: number, symbol: number): number {
  return ((width && cells[state * width + symbol]) || lookUp(state, symbol)) >> 1;
}

function lookUp(state: number, symbol: number): number {
  const { names, rows, symbols, actions } = grammar();
  if (width === 0) cells = new Int32Array(rows.length * (width = names.length));
  const entry = symbols.subarray(rows[state], rows[state + 1]).indexOf(symbol);
  return (cells[state * width + symbol] = 2 * (entry < 0 ? NONE : actions[rows[state] + entry]) + 1);
}

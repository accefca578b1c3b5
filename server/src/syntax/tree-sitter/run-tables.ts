import { CLOSE, type FlatTree } from './flatten';
import { grammar } from './language';
import { ACCEPT, action, END_OF_INPUT, NONE, reducedCount, reducedSymbol, START_STATE } from './tables';

/**
 * The tree that tree-sitter would build, or nothing after a syntax error. Where no tree is kept for a later edit,
 * stepping through the grammar's tables is several times quicker than its runtime, and takes far less memory.
 */
export function runTables(tokens: Uint8Array): FlatTree | undefined {
  const { names } = grammar();
  /** Tokens and visible nodes, each node after its children. */
  let postorder = new Uint16Array(2 * tokens.length + 2);
  let length = 0;
  /** How many nodes start at each token. */
  const starting = new Uint32Array(tokens.length + 1);
  const states = [START_STATE];
  const firstTokens = [0];
  for (let top = 0, token = 0; ;) {
    let symbol = token < tokens.length ? tokens[token] : END_OF_INPUT;
    let next = action(states[top], symbol);
    if (next === NONE) return undefined;
    if (next === ACCEPT) return toPreorder(postorder.subarray(0, length), starting);
    if (next > 0) firstTokens[++top] = token++;
    else {
      // Only a whole file can be an empty node, so a node starts where its first child does.
      if (reducedCount(next) === 0) return Uint16Array.of(reducedSymbol(next), CLOSE);
      top -= reducedCount(next) - 1;
      symbol = reducedSymbol(next);
      next = action(states[top - 1], symbol);
      if (names[symbol] === '') symbol = CLOSE;
      else starting[firstTokens[top]]++;
    }
    states[top] = next;
    if (length === postorder.length) {
      const longer = new Uint16Array(2 * length);
      longer.set(postorder);
      postorder = longer;
    }
    if (symbol !== CLOSE) postorder[length++] = symbol;
  }
}

/** Read backwards, a node is met where it closes, and waits until its first token has been written. */
function toPreorder(postorder: Uint16Array, starting: Uint32Array): FlatTree {
  const terminalCount = grammar().terminals.size;
  let token = starting.length - 1;
  const flat = new Uint16Array(2 * postorder.length - token);
  const waiting: number[] = [];
  for (let from = postorder.length - 1, to = flat.length, top = 0; from >= 0; from--) {
    const symbol = postorder[from];
    if (symbol >= terminalCount) {
      flat[--to] = CLOSE;
      waiting[top++] = symbol;
    } else {
      flat[--to] = symbol;
      for (let count = starting[--token]; count > 0; count--) flat[--to] = waiting[--top];
    }
  }
  return flat;
}

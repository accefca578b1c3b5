import type { Tree } from 'web-tree-sitter';
import { grammar } from './language';

/**
 * A syntax tree in preorder: a token is its symbol, and a node is its symbol, then its children, then `CLOSE`.
 * Hidden nodes leave only their children.
 */
export type FlatTree = Uint16Array;
export const CLOSE = 0;

// Tree-sitter's `Subtree`, in 32-bit words: either a leaf packed in place, or the address of a node, whose children
// lie just before it.
const SUBTREE = 2;
const CHILD_COUNT = 9;
const SYMBOL = 10;

/**
 * Reads the tree straight from WebAssembly's memory, since a walk with `TreeCursor` costs more than parsing does.
 * A test holds this to what the cursor sees. Gives nothing unless the leaves are exactly `tokens`.
 */
export function flatten(tree: Tree, tokens: Uint8Array, memory: ArrayBuffer): FlatTree | undefined {
  const { names, terminals } = grammar();
  const root = tree.rootNode;
  if (root.hasError) return undefined;
  const flat = new Uint16Array(2 * root.descendantCount);
  const heap = new Uint32Array(memory);
  const terminalCount = terminals.size;
  let length = 0;
  let token = 0;
  const pending = [root.id >>> 2];
  for (let slot = pending.pop(); slot !== undefined; slot = pending.pop()) {
    if (slot === CLOSE) {
      flat[length++] = CLOSE;
      continue;
    }
    const word = heap[slot];
    const node = word >>> 2;
    const symbol = word & 1 ? (word >>> 8) & 0xff : heap[node + SYMBOL] & 0xffff;
    if (symbol >= terminalCount) {
      if (names[symbol] !== '') {
        flat[length++] = symbol;
        pending.push(CLOSE);
      }
      for (let i = 1, count = heap[node + CHILD_COUNT]; i <= count; i++) pending.push(node - i * SUBTREE);
    } else if (symbol !== 0) {
      if (symbol !== tokens[token++]) return undefined;
      flat[length++] = symbol;
    }
  }
  return token === tokens.length ? flat.subarray(0, length) : undefined;
}

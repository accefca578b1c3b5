import { Edit, Parser, type Tree } from 'web-tree-sitter';
import { flatten, type FlatTree } from './flatten';
import { grammar } from './language';
import { runTables } from './run-tables';
import { spell } from './spelling';

/** What web-tree-sitter copies at each request for text. */
const CHUNK = 5000;
const KEPT_TREES = 8;

let parser: Parser | undefined;
/** The last trees of the files that are being edited, by path, the least recently used first. */
const kept = new Map<string, { readonly text: string; readonly tree: Tree }>();

/**
 * The tree of a series of tokens, or nothing if they hold a syntax error.
 * Under a `path`, the tree is kept, and the next parse under that path reuses its unchanged parts.
 */
export function parseTokens(tokens: Uint8Array, path?: string): FlatTree | undefined {
  if (path === undefined) return runTables(tokens);
  parser ??= new Parser().setLanguage(grammar().language);
  const text = spell(tokens);
  const last = kept.get(path);
  const edited = last?.tree.copy();
  if (last) edited?.edit(difference(last.text, text));
  const tree = parser.parse((offset) => text.slice(offset, offset + CHUNK), edited, {
    // Tree-sitter's own recovery is of no use to us, so stop at the first error.
    progressCallback: (state) => state.hasError,
  });
  edited?.delete();
  if (!tree) {
    parser.reset();
    return undefined;
  }
  const flat = flatten(tree, tokens);
  if (flat) keep(path, text, tree);
  else tree.delete();
  return flat;
}

function keep(path: string, text: string, tree: Tree): void {
  const [oldest] = kept.keys();
  const dropped = kept.has(path) || kept.size < KEPT_TREES ? path : oldest;
  kept.get(dropped)?.tree.delete();
  kept.delete(dropped);
  kept.set(path, { text, tree });
}

function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let oldEnd = before.length;
  let newEnd = after.length;
  while (oldEnd > start && newEnd > start && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  return new Edit({
    startIndex: start,
    oldEndIndex: oldEnd,
    newEndIndex: newEnd,
    startPosition: { row: 0, column: start },
    oldEndPosition: { row: 0, column: oldEnd },
    newEndPosition: { row: 0, column: newEnd },
  });
}

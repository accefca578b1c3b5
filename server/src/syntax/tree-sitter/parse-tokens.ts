import type { FlatTree } from './flatten';
import { reparser } from './language';
import { runTables } from './run-tables';

/**
 * The tree of a series of tokens, or nothing if they hold a syntax error. Under a `path`, and where tree-sitter is
 * loaded, the tree is kept, and the next parse under that path reuses its unchanged parts.
 */
export function parseTokens(tokens: Uint8Array, path?: string): FlatTree | undefined {
  const reparse = reparser();
  return reparse && path !== undefined ? reparse(tokens, path) : runTables(tokens);
}

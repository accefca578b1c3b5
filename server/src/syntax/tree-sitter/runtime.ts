import { Edit, Language, Parser, type Tree } from 'web-tree-sitter';
import { flatten, type FlatTree } from './flatten';
import type { AssetReader, Tables } from './language';
import { readTables } from './read-tables';
import { spell } from './spelling';

/** It holds tree-sitter's trees and tables. */
interface Memory {
  readonly buffer: ArrayBuffer;
}

declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

/** What web-tree-sitter copies at each request for text. */
const CHUNK = 5000;
const KEPT_TREES = 8;

let loaded: { readonly parser: Parser; readonly memory: Memory } | undefined;
/** The last trees of the files that are being edited, by path, the least recently used first. */
const kept = new Map<string, { readonly text: string; readonly tree: Tree }>();

/** Gives a reader of the grammar's tables. */
export async function loadRuntime(readAsset: AssetReader): Promise<() => Tables> {
  const memory = new WebAssembly.Memory({ initial: 512, maximum: 32768 });
  // Compiling in the background would only add waits for other threads.
  const compiled = new WebAssembly.Module(readAsset('web-tree-sitter.wasm'));
  const instantiateWasm = (imports: object, take: (instance: object, module: object) => void): void =>
    take(new WebAssembly.Instance(compiled, imports), compiled);
  await Parser.init({ instantiateWasm, wasmMemory: memory });
  const language = Language.loadSync(new WebAssembly.Module(readAsset('tree-sitter-vhdl.wasm')));
  loaded = { parser: new Parser().setLanguage(language), memory };
  return () => readTables(language, memory.buffer);
}

export function runtime(): NonNullable<typeof loaded> {
  if (!loaded) throw new Error('tree-sitter is not loaded');
  return loaded;
}

export function reparse(tokens: Uint8Array, path: string): FlatTree | undefined {
  const { parser, memory } = runtime();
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
  const flat = flatten(tree, tokens, memory.buffer);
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

import { Language, Parser } from 'web-tree-sitter';
import { interned } from '../words';

/** Gives the bytes of `web-tree-sitter.wasm` or `tree-sitter-vhdl.wasm`. */
export type AssetReader = (name: 'web-tree-sitter.wasm' | 'tree-sitter-vhdl.wasm') => Uint8Array;

/** The loaded grammar. A symbol is the number that it gives to a kind of token or of node. */
export interface Grammar {
  readonly language: Language;
  /** The memory that holds tree-sitter's trees and tables. */
  readonly memory: { readonly buffer: ArrayBuffer };
  /** By symbol. The end of the input, symbol 0, has an empty name. */
  readonly names: readonly string[];
  /** The symbols of tokens, which all come before those of nodes. */
  readonly terminals: ReadonlyMap<string, number>;
}

declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Grammar['memory'];
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

let loading: Promise<void> | undefined;
let loaded: Grammar | undefined;

/** Must have finished before the first `parse`. Later calls do nothing. */
export function initParser(readAsset: AssetReader): Promise<void> {
  return (loading ??= load(readAsset));
}

async function load(readAsset: AssetReader): Promise<void> {
  const memory = new WebAssembly.Memory({ initial: 512, maximum: 32768 });
  // Compiling in the background would only add waits for other threads.
  const runtime = new WebAssembly.Module(readAsset('web-tree-sitter.wasm'));
  const instantiateWasm = (imports: object, take: (instance: object, module: object) => void): void =>
    take(new WebAssembly.Instance(runtime, imports), runtime);
  await Parser.init({ instantiateWasm, wasmMemory: memory });
  const language = Language.loadSync(new WebAssembly.Module(readAsset('tree-sitter-vhdl.wasm')));
  const names = Array.from(language.types, (name: string | undefined, symbol) =>
    symbol === 0 || name === undefined ? '' : interned(name),
  );
  const terminals = new Map(names.slice(0, names.indexOf('design_file')).map((name, symbol) => [name, symbol]));
  loaded = { language, memory, names, terminals };
}

export function grammar(): Grammar {
  if (!loaded) throw new Error('initParser must finish before the first parse');
  return loaded;
}

export function terminal(name: string): number {
  const symbol = grammar().terminals.get(name);
  if (symbol === undefined) throw new Error(`the grammar has no token ${name}`);
  return symbol;
}

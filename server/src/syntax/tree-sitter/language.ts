import { interned } from '../words';

/** Gives the bytes of `web-tree-sitter.wasm` or `tree-sitter-vhdl.wasm`. */
export type AssetReader = (name: 'web-tree-sitter.wasm' | 'tree-sitter-vhdl.wasm') => Uint8Array;

/** The grammar's automaton as plain data. A symbol is the number that it gives to a kind of token or of node. */
export interface Tables {
  /** By symbol. The end of the input, symbol 0, and hidden nodes have an empty name. */
  readonly names: readonly string[];
  /** Where each state's entries start, and where the last one's end. */
  readonly rows: Int32Array;
  /** For each entry; ascending within a state. */
  readonly symbols: Int16Array;
  readonly actions: Int16Array;
}

export interface Grammar extends Tables {
  /** The symbols of tokens, which all come before those of nodes. */
  readonly terminals: ReadonlyMap<string, number>;
}

/** Parses as `runTables` does. It keeps the tree, and the next parse under that path reuses its unchanged parts. */
export type Reparser = (tokens: Uint8Array, path: string) => Uint16Array | undefined;

let loading: Promise<void> | undefined;
let loaded: Grammar | undefined;
let loadedReparser: Reparser | undefined;

/** Loads tree-sitter itself. This or `loadTables` must come before the first `parse`. Later calls do nothing. */
export function initParser(readAsset: AssetReader): Promise<void> {
  return (loading ??= import('./runtime').then(async ({ loadRuntime, reparse }) => {
    const readTables = await loadRuntime(readAsset);
    loaded ??= toGrammar(readTables());
    loadedReparser = reparse;
  }));
}

/** Takes what `packTables` gave, which is far quicker to load than tree-sitter. Each parse then starts afresh. */
export function loadTables(read: () => Uint8Array): void {
  if (loaded) return;
  const packed = read();
  // A view of words must be aligned.
  const { buffer, byteOffset: start } = packed.byteOffset % 4 === 0 ? packed : new Uint8Array(packed);
  const rows = new Int32Array(buffer, start + 4, new Int32Array(buffer, start, 1)[0]);
  const entries = rows[rows.length - 1];
  const symbols = new Int16Array(buffer, rows.byteOffset + rows.byteLength, entries);
  const actions = new Int16Array(buffer, symbols.byteOffset + symbols.byteLength, entries);
  const names = new TextDecoder().decode(packed.subarray(actions.byteOffset + actions.byteLength - start));
  loaded = toGrammar({ names: names.split(' '), rows, symbols, actions });
}

export function packTables(): Uint8Array {
  const { names, rows, symbols, actions } = grammar();
  const parts = [Int32Array.of(rows.length), rows, symbols, actions, new TextEncoder().encode(names.join(' '))];
  return Uint8Array.from(parts.flatMap((part) => [...new Uint8Array(part.buffer, part.byteOffset, part.byteLength)]));
}

function toGrammar({ names: given, rows, symbols, actions }: Tables): Grammar {
  const names = given.map(interned);
  const terminals = new Map(names.slice(0, names.indexOf('design_file')).map((name, symbol) => [name, symbol]));
  return { names, rows, symbols, actions, terminals };
}

export function grammar(): Grammar {
  if (!loaded) throw new Error('initParser must finish before the first parse');
  return loaded;
}

export function reparser(): Reparser | undefined {
  return loadedReparser;
}

export function terminal(name: string): number {
  const symbol = grammar().terminals.get(name);
  if (symbol === undefined) throw new Error(`the grammar has no token ${name}`);
  return symbol;
}

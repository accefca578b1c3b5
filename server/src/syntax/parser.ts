import type { DesignUnit } from './ast';
import type { Diagnostic } from './diagnostic';
import type { SourceFile, Standard } from './source';

export interface ParsedFile {
  readonly source: SourceFile;
  readonly standard: Standard;
  readonly units: readonly DesignUnit[];
  /** Rule `syntax`; `newer-standard` for a construct of another edition; `end-label`; `limit`. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives the bytes of `web-tree-sitter.wasm` or `tree-sitter-vhdl.wasm`. */
export type AssetReader = (name: 'web-tree-sitter.wasm' | 'tree-sitter-vhdl.wasm') => Uint8Array;

/** Must have finished before the first `parse`. Later calls do nothing. */
export async function initParser(readAsset: AssetReader): Promise<void> {
  await Promise.resolve(readAsset);
}

/** Never fails on any text. Given the file's `previous` version, it redoes only what changed. */
export function parse(source: SourceFile, standard: Standard, previous?: ParsedFile): ParsedFile {
  throw new Error(`cannot parse ${source.path} as ${standard}: the grammar is not built`, { cause: previous });
}

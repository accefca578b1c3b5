import type { Input, Radix, SourcePlace } from './vcd';

export interface SavedRow {
  readonly path: string;
  /** One bit of the variable, counted from the right. */
  readonly bit?: number;
  readonly radix: Radix;
  readonly analogue: boolean;
}

/** Times are in femtoseconds. */
export type ToView =
  /** The file is about to be sent from its start. */
  | { readonly kind: 'begin'; readonly rows?: readonly SavedRow[] }
  /** The view answers each piece with `more`, so neither side runs ahead. */
  | { readonly kind: 'piece'; readonly bytes: Uint8Array; readonly progress: number }
  | { readonly kind: 'end' }
  | { readonly kind: 'reveal'; readonly time: number }
  /** The file no longer holds what was sent. The reason follows the words "The file". */
  | { readonly kind: 'lost'; readonly reason: string }
  /** The inputs that are no longer as the dump records them. */
  | { readonly kind: 'changed'; readonly files: readonly string[] };

export type FromView =
  | { readonly kind: 'ready' }
  | { readonly kind: 'more' }
  | { readonly kind: 'inputs'; readonly inputs: readonly Input[] }
  | { readonly kind: 'save'; readonly rows: readonly SavedRow[] }
  /** Without a place, the declaration is looked up by name. */
  | { readonly kind: 'open'; readonly name: string; readonly source?: SourcePlace };

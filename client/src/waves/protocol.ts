import type { Radix, SourcePlace } from './vcd';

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
  | { readonly kind: 'unreadable'; readonly message: string };

export type FromView =
  | { readonly kind: 'ready' }
  | { readonly kind: 'more' }
  | { readonly kind: 'save'; readonly rows: readonly SavedRow[] }
  /** Without a place, the declaration is looked up by name. */
  | { readonly kind: 'open'; readonly name: string; readonly source?: SourcePlace };

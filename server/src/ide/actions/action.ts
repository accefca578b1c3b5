import type { ast, TextEdit } from '../../syntax';
import type { Document } from '../document';

/** What an action does: it edits this file, makes a new one beside it, or gives text to paste elsewhere. */
export type Action = { readonly title: string } & (
  | { readonly kind: 'fix' | 'rewrite'; readonly edits: readonly TextEdit[] }
  | { readonly kind: 'create'; readonly path: string; readonly text: string }
  | { readonly kind: 'copy'; readonly text: string }
);

/** Offers actions for the nodes around the cursor, outermost first. */
export type ActionProvider = (document: Document, path: readonly ast.Node[]) => Action[];

import {
  CompletionItemKind,
  SymbolKind,
  type Position,
  type Range,
  type TextEdit as ProtocolEdit,
} from 'vscode-languageserver';
import type { Category } from '../ide';
import type { SourceFile, Span, TextEdit } from '../syntax';

export function toOffset(source: SourceFile, { line, character }: Position): number {
  return source.offsetAt({ line, column: character });
}

export function toSpan(source: SourceFile, { start, end }: Range): Span {
  return { start: toOffset(source, start), end: toOffset(source, end) };
}

export function toPosition(source: SourceFile, offset: number): Position {
  const { line, column } = source.positionAt(offset);
  return { line, character: column };
}

export function toRange(source: SourceFile, { start, end }: Span): Range {
  return { start: toPosition(source, start), end: toPosition(source, end) };
}

export function toEdits(source: SourceFile, edits: readonly TextEdit[]): ProtocolEdit[] {
  return edits.map((edit) => ({ range: toRange(source, edit), newText: edit.text }));
}

const kinds = (symbol: SymbolKind, completion: CompletionItemKind, token: string): Kinds => ({
  symbol,
  completion,
  token,
});

interface Kinds {
  readonly symbol: SymbolKind;
  readonly completion: CompletionItemKind;
  /** The type of its semantic token. */
  readonly token: string;
}

/** The protocol has no words for hardware, so each category borrows the nearest. */
export const KINDS: Readonly<Record<Category, Kinds>> = {
  library: kinds(SymbolKind.Namespace, CompletionItemKind.Folder, 'namespace'),
  package: kinds(SymbolKind.Package, CompletionItemKind.Module, 'namespace'),
  entity: kinds(SymbolKind.Class, CompletionItemKind.Class, 'class'),
  architecture: kinds(SymbolKind.Module, CompletionItemKind.Module, 'class'),
  configuration: kinds(SymbolKind.Class, CompletionItemKind.Class, 'class'),
  component: kinds(SymbolKind.Interface, CompletionItemKind.Interface, 'interface'),
  type: kinds(SymbolKind.Struct, CompletionItemKind.Struct, 'type'),
  function: kinds(SymbolKind.Function, CompletionItemKind.Function, 'function'),
  procedure: kinds(SymbolKind.Method, CompletionItemKind.Method, 'function'),
  constant: kinds(SymbolKind.Constant, CompletionItemKind.Constant, 'variable'),
  generic: kinds(SymbolKind.TypeParameter, CompletionItemKind.TypeParameter, 'variable'),
  port: kinds(SymbolKind.Property, CompletionItemKind.Property, 'parameter'),
  parameter: kinds(SymbolKind.Variable, CompletionItemKind.Variable, 'parameter'),
  signal: kinds(SymbolKind.Event, CompletionItemKind.Event, 'variable'),
  variable: kinds(SymbolKind.Variable, CompletionItemKind.Variable, 'variable'),
  element: kinds(SymbolKind.Field, CompletionItemKind.Field, 'property'),
  literal: kinds(SymbolKind.EnumMember, CompletionItemKind.EnumMember, 'enumMember'),
  attribute: kinds(SymbolKind.Key, CompletionItemKind.Property, 'decorator'),
  process: kinds(SymbolKind.Method, CompletionItemKind.Reference, 'label'),
  instance: kinds(SymbolKind.Object, CompletionItemKind.Snippet, 'label'),
  label: kinds(SymbolKind.Namespace, CompletionItemKind.Reference, 'label'),
};

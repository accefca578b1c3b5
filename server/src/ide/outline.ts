import { children, pathTo, tokenize, walk, type ast, type ParsedFile, type SourceFile, type Span } from '../syntax';
import type { Document } from './document';
import type { Category } from './entities';
import type { Task } from './task';
import { oneLine } from './source-text';

export interface OutlineSymbol {
  readonly name: string;
  readonly category: Category;
  readonly detail: string;
  readonly extent: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineSymbol[];
}

interface Heading {
  readonly names: readonly (ast.Identifier | undefined)[];
  readonly category: Category;
  readonly detail?: string;
}

/** Deeper symbols than this are left out, since an outline is built by recursion. */
const MAX_DEPTH = 100;
const MAX_WORKSPACE_SYMBOLS = 500;

/** What a node declares, by syntax alone. */
export function headingOf(node: ast.Node, source: SourceFile, list: Category = 'parameter'): Heading | undefined {
  const text = (span: Span | undefined): string => (span ? oneLine(source.slice(span)) : '');
  switch (node.kind) {
    case 'entity':
    case 'package':
    case 'configuration':
      return { names: [node.name], category: node.kind, detail: node.kind };
    case 'architecture':
      return { names: [node.name], category: 'architecture', detail: `architecture of ${text(node.entity)}` };
    case 'package-body':
    case 'package-instantiation':
    case 'interface-package':
    case 'context':
      return { names: [node.name], category: 'package', detail: node.kind.replace('-', ' ') };
    case 'component-declaration':
      return { names: [node.name], category: 'component', detail: 'component' };
    case 'object-declaration':
      return { names: node.names, category: node.objectClass, detail: text(node.subtype) };
    case 'file-declaration':
      return { names: node.names, category: 'variable', detail: text(node.subtype) };
    case 'element-declaration':
      return { names: node.names, category: 'element', detail: text(node.subtype) };
    case 'interface-object':
      return { names: node.names, category: list, detail: `${node.mode ?? ''} ${text(node.subtype)}`.trim() };
    case 'enumeration-definition':
      return { names: node.literals, category: 'literal' };
    case 'unit-declaration':
      return { names: [node.name], category: 'literal' };
    case 'type-declaration':
    case 'interface-type':
    case 'view-declaration':
      return { names: [node.name], category: 'type' };
    case 'subtype-declaration':
      return { names: [node.name], category: 'type', detail: text(node.subtype) };
    case 'alias-declaration':
      return { names: [node.name], category: node.signature ? 'function' : 'variable', detail: text(node.target) };
    case 'attribute-declaration':
      return { names: [node.name], category: 'attribute', detail: text(node.typeMark) };
    case 'subprogram-declaration':
    case 'subprogram-body':
    case 'interface-subprogram': {
      const { name, subprogramKind, end } = node.specification;
      return { names: [name], category: subprogramKind, detail: text({ start: name.end, end }) };
    }
    case 'subprogram-instantiation':
      return { names: [node.name], category: node.subprogramKind, detail: text(node.uninstantiated) };
    case 'psl-declaration':
      return { names: [node.name], category: 'label', detail: node.declares };
    case 'process': {
      const unlabelled = { kind: 'identifier', text: 'process', key: '', start: node.start, end: node.start } as const;
      return { names: [node.label ?? unlabelled], category: 'process', detail: text(node.sensitivity) };
    }
    case 'instantiation':
      return { names: [node.label], category: 'instance', detail: text(node.unit) };
    case 'block':
    case 'for-generate':
    case 'if-generate':
    case 'case-generate':
      return { names: [node.label], category: 'label', detail: node.kind.replace('-', ' ') };
    default:
      return undefined;
  }
}

const CONTAINERS =
  /^(?:design-unit|interface-list|psl-statement|generate-body|\w+-generate-\w+|(?:record|physical|protected)-definition|protected-body)$/;

function symbolsOf(node: ast.Node, source: SourceFile, depth: number, list?: Category): OutlineSymbol[] {
  const heading = headingOf(node, source, list);
  if ((!heading && !CONTAINERS.test(node.kind)) || depth > MAX_DEPTH) return [];
  const inner = children(node).flatMap((child) => {
    const childList =
      node.kind === 'interface-list' ? list : 'ports' in node && child === node.ports ? 'port' : 'generic';
    return symbolsOf(child, source, depth + 1, childList);
  });
  const names = heading?.names.filter((name): name is ast.Identifier => !!name?.text) ?? [];
  if (!heading || names.length === 0) return inner;
  return names.map((name) => ({
    name: name.text,
    category: heading.category,
    detail: heading.detail ?? '',
    extent: names.length > 1 ? name : node,
    nameSpan: name,
    children: inner,
  }));
}

export function outline({ units, source }: ParsedFile): OutlineSymbol[] {
  return units.flatMap((unit) => symbolsOf(unit, source, 0));
}

export interface WorkspaceSymbol {
  readonly symbol: OutlineSymbol;
  readonly source: SourceFile;
  readonly container: string;
}

/** The symbols that hold the query's letters in order, the closest matches first. */
export function* workspaceSymbols(documents: readonly Document[], query: string): Task<WorkspaceSymbol[]> {
  const wanted = query.toLowerCase().replace(/[^\p{L}\d_]/gu, '');
  const ranks: WorkspaceSymbol[][] = [[], [], [], []];
  const rankOf = (name: string): number => {
    const at = name.indexOf(wanted);
    if (at >= 0) return name === wanted ? 0 : at === 0 ? 1 : 2;
    let next = 0;
    for (const letter of name) if (letter === wanted[next]) next++;
    return next === wanted.length ? 3 : -1;
  };
  for (const { parsed, source, library } of documents) {
    const visit = (symbols: readonly OutlineSymbol[], container: string): void => {
      for (const symbol of symbols) {
        const isNamed = symbol.nameSpan.end > symbol.nameSpan.start;
        if (isNamed) ranks[rankOf(symbol.name.toLowerCase())]?.push({ symbol, source, container });
        if (wanted) visit(symbol.children, `${container}.${symbol.name}`);
      }
    };
    visit(outline(parsed), library);
    yield;
  }
  return ranks.flat().slice(0, MAX_WORKSPACE_SYMBOLS);
}

export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: 'comment' | 'imports';
}

const FOLDED_WHOLE =
  /^(?:if-branch|case-alternative|\w+-generate-\w+|instantiation|interface-list|association-list|aggregate|enumeration-definition)$/;

export function folds({ units, source, standard }: ParsedFile): Fold[] {
  const byLine = new Map<number, Fold>();
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const add = (startLine: number, endLine: number, kind?: Fold['kind']): void => {
    if (endLine > startLine && !byLine.has(startLine)) byLine.set(startLine, { startLine, endLine, kind });
  };
  for (const unit of units) {
    if (unit.context.length > 0) add(lineOf(unit.start), lineOf(unit.context[unit.context.length - 1].end), 'imports');
    walk(unit, (node) => {
      // The branches of an `if` fold one by one, and the `end` of anything stays in view.
      if (node.kind === 'if' || node.kind === 'if-generate') return;
      if ('endClause' in node && node.endClause && node.kind !== 'generate-body') {
        add(lineOf(node.start), lineOf(node.endClause.start) - 1);
      } else if (FOLDED_WHOLE.test(node.kind)) add(lineOf(node.start), lineOf(node.end));
    });
  }
  let [first, last] = [-2, -2];
  for (const token of tokenize(source.text, standard)) {
    if (token.kind !== 'comment') continue;
    const line = lineOf(token.start);
    if (source.text.slice(source.lineStarts[line], token.start).trim() !== '') continue;
    if (line !== last + 1) {
      add(first, last, 'comment');
      first = line;
    }
    last = lineOf(token.end);
  }
  add(first, last, 'comment');
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

/** Ever smaller spans around an offset. */
export function selectionSpans({ units, source }: ParsedFile, offset: number): Span[] {
  const spans: Span[] = [{ start: 0, end: source.text.length }];
  for (const { start, end } of pathTo(units, offset).slice(-MAX_DEPTH)) {
    const outer = spans[spans.length - 1];
    if (start >= outer.start && end <= outer.end && end - start < outer.end - outer.start) spans.push({ start, end });
  }
  return spans;
}

import type { ast, Span } from '../../syntax';
import { cached } from '../collections';
import { LintedFile } from '../file';

/** A place that normally begins a line, with how deeply it is nested. */
export interface OutlineItem {
  readonly start: number;
  readonly depth: number;
  /** A `statement` may also be a declaration; a `divider` is a `begin`, `elsif`, `else` or `end`. */
  readonly role: 'statement' | 'divider' | 'alternative' | 'clause';
}

/** In source order. */
export const outlineOf = cached((file: LintedFile): OutlineItem[] => {
  const items: OutlineItem[] = [];
  const add = (span: Span | undefined, depth: number, role: OutlineItem['role']): void => {
    if (span) items.push({ start: span.start, depth, role });
  };
  const nest = (nodes: readonly ast.Node[], depth: number, role: OutlineItem['role']): void => {
    for (const node of nodes) {
      add(node, depth, role);
      inside(node, depth);
    }
  };
  const list = (clause: ast.InterfaceList | ast.AssociationList | undefined, depth: number): void => {
    if (!clause || !file.text.startsLine(clause.start)) return;
    add(clause, depth, 'clause');
    // Elements that follow the opening parenthesis on its line are aligned with the first, not indented.
    if (clause.elements.length === 0 || !file.text.startsLine(clause.elements[0].start)) return;
    for (const element of clause.elements) add(element, depth + 1, 'clause');
    add(
      file.text.tokensIn(clause).findLast(({ key }) => key === ')'),
      depth,
      'clause',
    );
  };
  const inside = (node: ast.Node, depth: number): void => {
    if ('generics' in node) list(node.generics, depth + 1);
    if ('ports' in node) list(node.ports, depth + 1);
    if (node.kind === 'instantiation' || node.kind === 'block') {
      list(node.genericMap, depth + 1);
      list(node.portMap, depth + 1);
    }
    if ('declarations' in node) nest(node.declarations, depth + 1, 'statement');
    if ('begin' in node) add(node.begin, depth, 'divider');
    if ('statements' in node) nest(node.statements, depth + 1, 'statement');
    if ('alternatives' in node) nest(node.alternatives, depth + 1, 'alternative');
    if ('body' in node) inside(node.body, depth);
    if (node.kind === 'if' || node.kind === 'if-generate') {
      inside(node.branches[0], depth);
      nest(node.branches.slice(1), depth, 'divider');
    } else if (node.kind === 'type-declaration' && node.definition && node.definition.kind !== 'physical-definition') {
      inside(node.definition, depth + Number(file.text.startsLine(node.definition.start)));
    } else if (node.kind === 'record-definition') nest(node.elements, depth + 1, 'statement');
    if ('damaged' in node && 'endClause' in node) add(node.endClause, depth, 'divider');
  };
  for (const { context, unit } of file.nodes('design-unit')) {
    nest(
      context.filter(({ kind }) => kind === 'library-clause'),
      0,
      'clause',
    );
    nest([unit], 0, 'clause');
  }
  return items.sort((a, b) => a.start - b.start);
});

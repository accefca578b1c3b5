import { walkNesting, type ast, type NestingRole, type Span } from '../../syntax';
import { cached } from '../collections';
import { LintedFile } from '../linted-file';

/** A place that normally begins a line, with how deeply it is nested. */
export interface OutlineItem {
  readonly start: number;
  readonly depth: number;
  readonly role: NestingRole;
}

/** In source order. */
export const outlineOf = cached((file: LintedFile): OutlineItem[] => {
  const items: OutlineItem[] = [];
  const add = (span: Span | undefined, depth: number, role: NestingRole): void => {
    if (span) items.push({ start: span.start, depth, role });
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
  for (const unit of file.nodes('design-unit')) {
    walkNesting(unit, {
      startsLine: (offset) => file.text.startsLine(offset),
      item: (span, depth, role, owner) => isJudged(span, role, owner) && add(span, depth, role),
      enter: (node, depth) => {
        if ('generics' in node) list(node.generics, depth + 1);
        if ('ports' in node) list(node.ports, depth + 1);
        if (node.kind !== 'instantiation' && node.kind !== 'block') return;
        list(node.genericMap, depth + 1);
        list(node.portMap, depth + 1);
      },
    });
  }
  return items.sort((a, b) => a.start - b.start);
});

/** Styles differ on use clauses, configurations, units and the like, so those are left to the formatter. */
function isJudged(span: Span, role: NestingRole, owner: ast.Node): boolean {
  if (owner.kind === 'design-unit')
    return span === owner.unit || owner.context.some((item) => item === span && item.kind === 'library-clause');
  if (owner.kind === 'physical-definition' || (owner.kind === 'generate-body' && span === owner.endClause))
    return false;
  return role !== 'clause' && (owner.kind !== 'view-declaration' || role === 'divider');
}

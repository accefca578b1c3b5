import type * as ast from './ast';
import type { Span } from './source';
import { isInComment } from './walk';

/** A `statement` may also be a declaration; a `divider` is a `begin`, `elsif`, `else` or `end`. */
export type NestingRole = 'statement' | 'divider' | 'alternative' | 'clause';

export interface NestingVisitor {
  startsLine(offset: number): boolean;
  /** Is given each place that normally begins a line. Returning `false` skips what a node holds. */
  item(span: Span, depth: number, role: NestingRole, owner: ast.Node): unknown;
  /** Is given each run of nodes that stand one under another. */
  siblings?(nodes: readonly ast.Node[]): void;
  /** Is given each construct, before its items. */
  enter?(node: ast.Node, depth: number): void;
}

/** Tells how deeply each part of a unit is nested, which the formatter and the rules of layout must agree on. */
export function walkNesting(unit: ast.DesignUnit, visitor: NestingVisitor): void {
  const nest = (owner: ast.Node, all: readonly ast.Node[], depth: number, role: NestingRole): void => {
    const nodes = all.some(isInComment) ? all.filter((node) => !isInComment(node)) : all;
    visitor.siblings?.(nodes);
    for (const node of nodes) if (visitor.item(node, depth, role, owner) !== false) inside(node, depth);
  };
  const inside = (node: ast.Node, depth: number): void => {
    visitor.enter?.(node, depth);
    if ('declarations' in node) nest(node, node.declarations, depth + 1, 'statement');
    if ('begin' in node && node.begin) visitor.item(node.begin, depth, 'divider', node);
    if ('statements' in node) nest(node, node.statements, depth + 1, 'statement');
    if ('alternatives' in node) nest(node, node.alternatives, depth + 1, 'alternative');
    if ('body' in node) inside(node.body, depth);
    if ('endClause' in node && node.endClause) visitor.item(node.endClause, depth, 'divider', node);
    switch (node.kind) {
      case 'if':
      case 'if-generate':
        inside(node.branches[0], depth);
        return nest(node, node.branches.slice(1), depth, 'divider');
      case 'type-declaration':
        return node.definition && inside(node.definition, depth + Number(hangs(node.definition)));
      case 'record-definition':
      case 'view-declaration':
        return nest(node, node.elements, depth + 1, 'statement');
      case 'physical-definition':
        return nest(node, node.units, depth + 1, 'statement');
      case 'context':
        return nest(node, node.items, depth + 1, 'clause');
      case 'block-configuration':
        return nest(node, [...node.uses, ...node.items], depth + 1, 'clause');
      case 'configuration':
      case 'component-configuration':
        return node.block && nest(node, [node.block], depth + 1, 'clause');
      default:
    }
  };
  /** Whether `record`, `protected` or `units` has a line of its own, and so a level. */
  const hangs = (definition: ast.TypeDefinition): boolean =>
    visitor.startsLine(definition.kind === 'physical-definition' ? definition.range.end : definition.start);

  nest(unit, [...unit.context, unit.unit], 0, 'clause');
}

import type * as ast from '../ast';
import { pslStatement } from '../lower/psl';
import type { Report } from '../report';
import type { Span } from '../source';
import { warnUnchecked, type PslItem } from './comments';

type Home =
  ast.EntityDeclaration | ast.ArchitectureBody | ast.BlockStatement | ast.GenerateBody | ast.PackageDeclaration;

const holds = ({ start, end }: Span, item: Span): boolean => start < item.start && item.start < end;

/**
 * Adds what was written in comments to the regions of a tree that is still being made. A directive becomes a statement
 * even where its comment is among the declarations, or in the middle of a concurrent statement.
 */
export function placeItems(units: readonly ast.DesignUnit[], items: readonly PslItem[], report: Report): void {
  for (const item of items) {
    const unit = units.find((each) => holds(each.unit, item))?.unit;
    const isHome = unit?.kind === 'entity' || unit?.kind === 'architecture' || unit?.kind === 'package';
    const home = isHome ? innermostHome(unit, item) : undefined;
    if (home && item.kind === 'psl-declaration') {
      const isStatement = 'statements' in home && (home.begin ? home.begin.start < item.start : home.kind !== 'entity');
      if (isStatement) insert(home.statements, pslStatement(item));
      else insert(home.declarations, item);
    } else if (home && 'statements' in home && item.kind === 'psl-directive') insert(home.statements, item);
    else {
      const what =
        item.kind === 'psl-directive' ? 'a directive must stand among' : 'it must stand in a package or among';
      warnUnchecked(report, item, `${what} concurrent statements`);
    }
  }
}

function insert<Node extends Span>(nodes: readonly Node[], node: Node): void {
  (nodes as Node[]).splice(nodes.findLastIndex(({ start }) => start < node.start) + 1, 0, node);
}

/** Nothing inside a process, a subprogram or another declaration with a region of its own. */
function innermostHome(home: Home, item: Span): Home | undefined {
  const declared = home.declarations.find((each) => holds(each, item));
  if (declared?.kind === 'package') return innermostHome(declared, item);
  if (declared?.kind === 'subprogram-body' || declared?.kind === 'package-body') return undefined;
  const statement = 'statements' in home ? home.statements.find((each) => holds(each, item)) : undefined;
  switch (statement?.kind) {
    case 'process':
      return undefined;
    case 'block':
      return innermostHome(statement, item);
    case 'for-generate':
      return innermostHome(widened(statement.body, item), item);
    case 'if-generate':
    case 'case-generate': {
      const parts = statement.kind === 'if-generate' ? statement.branches : statement.alternatives;
      const part = parts.findLast(({ start }) => start < item.start);
      return part ? innermostHome(widened(widened(part, item).body, item), item) : home;
    }
    default:
      return home;
  }
}

/** A body of a generate statement spans only its tokens, and so not the comments at its edges. */
function widened<Node extends Span>(node: Node, item: Span): Node {
  return Object.assign(node, { start: Math.min(node.start, item.start), end: Math.max(node.end, item.end) });
}

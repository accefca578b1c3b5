import type { ast, Location, Span } from '../../../syntax';
import type { Label } from '../../model';
import type { Analysis } from '../context';

function declareLabel(cx: Analysis, name: ast.Identifier, statement: Span, inLoop: boolean): void {
  const label: Label = { kind: 'label', ...cx.named(name, statement) };
  cx.labels.set(name, label);
  // The parser may have made a label out of a name that lost what followed it.
  if (cx.unit.syntax.damaged && cx.keyAfter(name) !== ':') return;
  // The leniency 'labels-in-loops'.
  if (inLoop && cx.scope.region.names.has(label.key)) cx.refer(label, label, 'declaration');
  else cx.declare(label);
}

/** Labels are declared at the start of the declarative part that encloses their statements. */
export function declareConcurrentLabels(cx: Analysis, statements: readonly ast.ConcurrentStatement[]): void {
  for (const node of statements) if (node.label) declareLabel(cx, node.label, node, false);
}

export function declareSequentialLabels(
  cx: Analysis,
  statements: readonly ast.SequentialStatement[],
  inLoop = false,
): void {
  for (const node of statements) {
    if (node.label) declareLabel(cx, node.label, node, inLoop);
    if (node.kind === 'loop') declareSequentialLabels(cx, node.statements, true);
    else if (node.kind === 'if' || node.kind === 'case') {
      for (const part of node.kind === 'if' ? node.branches : node.alternatives) {
        declareSequentialLabels(cx, part.statements, inLoop);
      }
    }
  }
}

export type StatementHead = Location & { readonly label: Label | undefined };

export function statementHead(cx: Analysis, node: ast.Statement): StatementHead {
  const label = node.label && cx.labels.get(node.label);
  if ('endClause' in node) cx.referAtEnd(node.endClause, label);
  return { source: cx.source, start: node.start, end: node.end, label };
}

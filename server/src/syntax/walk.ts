import type { Node } from './ast';

function collect(values: readonly unknown[], nodes: Node[]): void {
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) collect(value, nodes);
    else if ('kind' in value) nodes.push(value as Node);
  }
}

/** The nodes directly under a node, in source order. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  collect(Object.values(node), found);
  for (let i = 1; i < found.length; i++) {
    if (found[i].start < found[i - 1].start) return found.sort((a, b) => a.start - b.start);
  }
  return found;
}

export function isInComment(node: Node): boolean {
  return 'inComment' in node && node.inComment;
}

/**
 * Visits a tree in source order, parents first, without recursion. Returning `false` skips a node's children. Of the
 * PSL in a comment it visits only the outermost node, since layout and style must take the rest for a comment.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => unknown): void {
  const nodes: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (visit(node, parents.pop()) === false || node.kind === 'identifier' || isInComment(node)) continue;
    const below = children(node);
    for (let i = below.length - 1; i >= 0; i--) {
      nodes.push(below[i]);
      parents.push(node);
    }
  }
}

/** The nodes around an offset, outermost first. A node that only ends at the offset counts if none holds it. */
export function pathTo(roots: readonly Node[], offset: number): Node[] {
  const path: Node[] = [];
  for (let level = roots; ;) {
    const next =
      level.find((node) => node.start <= offset && offset < node.end) ?? level.findLast((node) => node.end === offset);
    if (!next) return path;
    path.push(next);
    level = children(next);
  }
}

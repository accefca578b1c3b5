import { walk, walkNesting, type ast, type Span } from '../syntax';

/** A place where the indentation follows from the nesting alone. Every other line continues the last of these. */
export interface Item {
  readonly depth: number;
  /** It ends what is above it, as `end` and `elsif` do, so a comment before it may belong either side. */
  readonly closes: boolean;
}

/** What the tokens alone do not tell. Places are the offsets of tokens. */
export interface Outline {
  readonly items: Map<number, Item>;
  /** The starts of signs and other unary operators. */
  readonly unary: Set<number>;
  /** Where the space between a name and its arguments or constraint starts. */
  readonly applied: Set<number>;
  /** Where the labels of statements start. */
  readonly labels: Set<number>;
  /** Neighbours whose colons, arrows or assignments line up. */
  readonly tables: (readonly ast.Node[])[];
  /** PSL, whose spacing is left to its author. In source order. */
  readonly opaque: Span[];
}

export function outlineOf(units: readonly ast.DesignUnit[], startsLine: (offset: number) => boolean): Outline {
  const outline: Outline = {
    items: new Map(),
    unary: new Set(),
    applied: new Set(),
    labels: new Set(),
    tables: [],
    opaque: [],
  };
  for (const unit of units) {
    walkNesting(unit, {
      startsLine,
      item: ({ start }, depth, role) =>
        outline.items.set(start, { depth, closes: role === 'divider' || role === 'alternative' }),
      siblings: (nodes) => outline.tables.push(nodes),
    });
    walk(unit, (node) => note(node, outline));
  }
  return outline;
}

function note(node: ast.Node, outline: Outline): void {
  if ('label' in node && node.label?.start === node.start) outline.labels.add(node.start);
  switch (node.kind) {
    case 'unary':
      outline.unary.add(node.start);
      break;
    case 'applied-name':
      outline.applied.add(node.prefix.end);
      if (node.arguments.length > 1) outline.tables.push(node.arguments);
      break;
    case 'subtype-indication':
      outline.applied.add(node.typeMark.end);
      break;
    case 'composite-constraint':
      outline.applied.add(node.start);
      break;
    case 'unit-aspect':
      if (node.name) outline.applied.add(node.name.end);
      break;
    case 'interface-list':
    case 'association-list':
    case 'aggregate':
      outline.tables.push(node.elements);
      break;
    case 'psl-directive':
    case 'psl-declaration':
    case 'verification-unit':
      outline.opaque.push(node);
      break;
    default:
  }
}

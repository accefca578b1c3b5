import { walk, type ast, type Span } from '../syntax';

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
  const mark = (span: Span | undefined, depth: number, closes: boolean): void => {
    if (span) outline.items.set(span.start, { depth, closes });
  };
  const nest = (nodes: readonly ast.Node[], depth: number, closes = false): void => {
    outline.tables.push(nodes);
    for (const node of nodes) {
      mark(node, depth, closes);
      inside(node, depth);
    }
  };
  const inside = (node: ast.Node, depth: number): void => {
    if ('declarations' in node) nest(node.declarations, depth + 1);
    if ('begin' in node) mark(node.begin, depth, true);
    if ('statements' in node) nest(node.statements, depth + 1);
    if ('alternatives' in node) nest(node.alternatives, depth + 1, true);
    if ('body' in node) inside(node.body, depth);
    if ('endClause' in node) mark(node.endClause, depth, true);
    switch (node.kind) {
      case 'if':
      case 'if-generate':
        inside(node.branches[0], depth);
        nest(node.branches.slice(1), depth, true);
        break;
      case 'type-declaration':
        if (node.definition) inside(node.definition, depth + Number(hangs(node.definition)));
        break;
      case 'record-definition':
      case 'view-declaration':
        nest(node.elements, depth + 1);
        break;
      case 'physical-definition':
        nest(node.units, depth + 1);
        break;
      case 'context':
        nest(node.items, depth + 1);
        break;
      case 'block-configuration':
        nest([...node.uses, ...node.items], depth + 1);
        break;
      case 'configuration':
      case 'component-configuration':
        if (node.block) nest([node.block], depth + 1);
        break;
      default:
    }
  };
  /** Whether `record`, `protected` or `units` has a line of its own, and so a level. */
  const hangs = (definition: ast.TypeDefinition): boolean =>
    startsLine(definition.kind === 'physical-definition' ? definition.range.end : definition.start);

  for (const unit of units) {
    nest([...unit.context, unit.unit], 0);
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

import type * as ast from '../ast';
import { toSubtypeIndication } from '../names';
import { genericMap } from './associations';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { asName, missing, name } from './names';

export function subtypeIndication(c: Cursor): ast.SubtypeIndication {
  const start = c.open();
  const first = resolution(c);
  const resolved = c.more && !c.is('range_constraint') && !c.is('generic_map');
  const mark = resolved ? name(c) : (first as ast.Name);
  const { typeMark, constraint } = toSubtypeIndication(
    checkConstraint(c, mark),
    c.optional('range_constraint', rangeConstraint),
  );
  const map = genericMap(c);
  if (map) c.report.since(2019, map, 'a generic map in a subtype indication');
  const end = c.close();
  return {
    kind: 'subtype-indication',
    start,
    end,
    resolution: resolved ? first : undefined,
    typeMark,
    constraint,
    genericMap: map,
  };
}

/** Stands where VHDL-2019 lets a declaration go without a subtype indication. */
export function untyped(offset: number): ast.SubtypeIndication {
  return toSubtypeIndication(missing(offset));
}

/** The grammar reads a constraint as arguments, which allow more. */
export function checkConstraint(c: Cursor, mark: ast.Name): ast.Name {
  for (let part = mark; part.kind === 'applied-name'; part = part.prefix) {
    const named = part.arguments.find(({ formal, inertial }) => formal ?? inertial);
    if (named) c.error(named, "expected a range in this constraint, or ':=' before it");
    const open = part.arguments.find(({ actual }) => actual.kind === 'keyword');
    if (open) c.report.since(2008, open, "'open' as a constraint");
    if (part.prefix.kind === 'applied-name') {
      c.report.since(2008, { start: part.prefix.end, end: part.end }, 'a constraint on elements');
    }
  }
  return mark;
}

function resolution(c: Cursor): ast.Resolution {
  switch (c.peek()) {
    case 'array_resolution':
    case 'record_resolution': {
      const isArray = c.is('array_resolution');
      const start = c.open();
      c.acceptSince(2008, '(', 'the resolution of elements');
      if (isArray) {
        const element = resolution(c);
        return enclosed(c, start, c.close(), element);
      }
      const elements = c.list(elementResolution);
      return { kind: 'record-resolution', start, end: c.close(), elements };
    }
    case 'parenthesized_expression':
      return nestedResolution(c, expression(c));
    default:
      return name(c);
  }
}

function nestedResolution(c: Cursor, node: ast.Actual): ast.Resolution {
  if (node.kind !== 'parenthesized') return asName(c, node, 'the name of a resolution function');
  return enclosed(c, node.start, node.end, nestedResolution(c, node.expression));
}

/** `(f)` resolves the elements of an array, and `(a (f))` those of the array `a` in a record. */
function enclosed(c: Cursor, start: number, end: number, element: ast.Resolution): ast.Resolution {
  if (element.kind !== 'applied-name') return { kind: 'array-resolution', start, end, element };
  return { kind: 'record-resolution', start, end, elements: [appliedResolution(c, element)] };
}

function elementResolution(c: Cursor): ast.ElementResolution {
  if (c.is('applied_name')) return appliedResolution(c, name(c) as ast.AppliedName);
  const start = c.open();
  const element = c.identifier();
  const inner = name(c);
  return { kind: 'element-resolution', start, end: c.close(), name: element, resolution: inner };
}

function appliedResolution(c: Cursor, node: ast.AppliedName): ast.ElementResolution {
  const { start, end, prefix } = node;
  if (prefix.kind !== 'identifier' || node.arguments.length !== 1) {
    c.error(node, "expected an element's name and its resolution");
  }
  const element: ast.Identifier =
    prefix.kind === 'identifier' ? prefix : { kind: 'identifier', start, end: start, text: '', key: '' };
  const inner = enclosed(
    c,
    prefix.end,
    end,
    nestedResolution(c, node.arguments.at(0)?.actual ?? { kind: 'missing', start: end, end }),
  );
  return { kind: 'element-resolution', start, end, name: element, resolution: inner };
}

export function rangeConstraint(c: Cursor): ast.RangeConstraint {
  const start = c.open();
  c.skip();
  const range = c.is('explicit_range') ? explicitRange(c) : expression(c);
  return { kind: 'range-constraint', start, end: c.close(), range };
}

function explicitRange(c: Cursor): ast.Range {
  const start = c.open();
  const left = expression(c);
  const direction = c.skip() as ast.Range['direction'];
  const right = expression(c);
  return { kind: 'range', start, end: c.close(), left, direction, right };
}

export function discreteRange(c: Cursor): ast.DiscreteRange {
  switch (c.peek()) {
    case 'explicit_range':
      return explicitRange(c);
    case 'constrained_subtype':
    case 'resolved_subtype':
      return subtypeIndication(c);
    default:
      return expression(c);
  }
}

export function arrayIndex(c: Cursor): ast.UnboundedIndex | ast.DiscreteRange {
  if (!c.is('unbounded_index')) return discreteRange(c);
  const start = c.open();
  const typeMark = name(c);
  return { kind: 'unbounded-index', start, end: c.close(), typeMark };
}

/** `type is …` */
export function anonymousType(c: Cursor): ast.IncompleteDefinition {
  c.open();
  c.skip();
  c.skip();
  const definition = incompleteDefinition(c);
  c.close();
  return definition;
}

const TYPE_CLASSES: Readonly<Record<string, ast.IncompleteDefinition['typeClass']>> = {
  private: 'private',
  '<>': 'scalar',
  '(': 'discrete',
  range: 'integer',
  units: 'physical',
  array: 'array',
  access: 'access',
  file: 'file',
};

export function incompleteDefinition(c: Cursor): ast.IncompleteDefinition {
  const start = c.open();
  c.report.since(2019, c.span, 'a class of generic type');
  let typeClass = TYPE_CLASSES[c.skip()];
  if (typeClass === 'integer' && c.accept('<>') && c.accept('.')) typeClass = 'floating';
  const index = (): ast.IncompleteDefinition['indexes'][number] =>
    c.optional('anonymous_type', anonymousType) ?? arrayIndex(c);
  const indexes = typeClass === 'array' && c.accept('(') ? c.list(index) : [];
  while (c.atToken) c.skip();
  const element = c.optional('anonymous_type', anonymousType) ?? c.optional('subtype_indication', subtypeIndication);
  return { kind: 'incomplete-definition', start, end: c.close(), typeClass, indexes, element };
}

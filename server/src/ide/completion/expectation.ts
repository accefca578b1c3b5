import type { Generic, NamedEntity, RecordElement, Type } from '../../semantics';
import { formalsOf, subtypeOf } from '../entities';
import { dereferenced, type Cursor } from './cursor';

/** One reading of a list in parentheses: a map, the arguments of one overload, or a record aggregate. */
export interface ListReading {
  readonly owner?: NamedEntity;
  readonly formals: readonly (Generic | RecordElement)[];
}

/** Where a token stands in a list of associations. */
export interface ListPlace {
  readonly position: number;
  /** The formal of its own association, if that is named and the arrow has been passed. */
  readonly formal?: string;
  /** The formals that the other associations name. */
  readonly named: ReadonlySet<string>;
  /** How many positional associations come before. */
  readonly positional: number;
}

const MAX_NESTING = 32;

export function placeInList(cursor: Cursor, open: number, index: number): ListPlace {
  const items = cursor.items(open);
  let position = 0;
  for (let at = index; (at = cursor.findBack(at, (key) => key === ',')) > open; at--) position++;
  const arrowOf = (item: readonly number[]): number | undefined => item.find((at) => cursor.key(at) === '=>');
  const own = items.at(position) ?? [];
  const others = items.filter((item) => item !== own && arrowOf(item) !== undefined);
  return {
    position,
    formal: (arrowOf(own) ?? Infinity) <= index ? cursor.key(own[0]) : undefined,
    named: new Set(others.map((item) => cursor.key(item[0]))),
    positional: items.slice(0, position).filter((item) => arrowOf(item) === undefined).length,
  };
}

/** What the list that a parenthesis opens associates with. */
export function readingsOf(cursor: Cursor, open: number, depth = 0): ListReading[] {
  if (cursor.key(open - 1) === 'map') {
    const list = cursor.key(open - 2) === 'port' ? 'port' : 'generic';
    let name = open - 3;
    // Step back over a generic map and an architecture's name.
    while (cursor.key(name) === ')') {
      name = cursor.openParenthesis(name - 1) - 1;
      if (cursor.key(name) === 'map') name -= 2;
    }
    return cursor.meaningAt(name).entities.map((owner) => ({ owner, formals: formalsOf(owner, list) }));
  }
  const subprograms = cursor.meaningAt(open - 1).entities.filter((entity) => entity.kind === 'subprogram');
  if (subprograms.length > 0) return subprograms.map((owner) => ({ owner, formals: owner.parameters }));
  return aggregateTypes(cursor, open, depth).flatMap((type) =>
    type.kind === 'record' ? [{ formals: type.elements }] : [],
  );
}

function isApplied(cursor: Cursor, open: number): boolean {
  return cursor.tokens[open - 1]?.kind === 'identifier' || cursor.key(open - 1) === ')';
}

function aggregateTypes(cursor: Cursor, open: number, depth: number): readonly Type[] {
  if (cursor.key(open - 1) === "'") return cursor.meaningAt(open - 2).types;
  return isApplied(cursor, open) ? [] : expectedTypes(cursor, open - 1, depth + 1);
}

export function formalAt({ formals }: ListReading, place: ListPlace): Generic | RecordElement | undefined {
  return place.formal === undefined ? formals.at(place.position) : formals.find(({ key }) => key === place.formal);
}

/** The `case` or `with` selector that the `when` at an index chooses on: the index of its last token, or -1. */
function selectorOf(cursor: Cursor, when: number): number {
  if (!/^(?:;|is|=>|generate)$/.test(cursor.key(when - 1))) {
    return Math.max(cursor.findBack(when - 1, (key) => key === 'select') - 1, -1);
  }
  for (let index = when, depth = 0; index >= 0; index--) {
    if (cursor.key(index) !== 'case') continue;
    if (cursor.key(index - 1) === 'end') depth++;
    else if (depth-- === 0) {
      return cursor.tokens.findIndex(({ key }, at) => at > index && (key === 'is' || key === 'generate')) - 1;
    }
  }
  return -1;
}

/** The types that an expression which starts after a token is likely to have. */
export function expectedTypes(cursor: Cursor, index: number, depth = 0): readonly Type[] {
  const key = cursor.key(index);
  if (depth > MAX_NESTING) return [];
  if (key === ':=' || key === '<=' || /^\??(?:\/?=|[<>]=?)$/.test(key)) {
    const colon = key === ':=' ? cursor.findBack(index, (found) => found === ':') : -1;
    if (colon < 0) return cursor.meaningAt(index - 1).types;
    let mark = colon + 1;
    while (cursor.tokens[mark].kind === 'keyword') mark++;
    while (cursor.key(mark + 1) === '.') mark += 2;
    const declared = cursor.meaningAt(mark);
    return declared.entities.some(({ kind }) => kind.endsWith('type'))
      ? declared.types
      : cursor.meaningAt(index - 1).types;
  }
  if (key === 'when' || key === '|') {
    const when = cursor.findBack(index, (found) => found === 'when');
    return when < 0 ? [] : cursor.meaningAt(selectorOf(cursor, when)).types;
  }
  if (
    key === 'severity' ||
    key === 'after' ||
    (key === 'for' && cursor.findBack(index, (found) => found === 'wait') >= 0)
  ) {
    const name = key === 'severity' ? 'severity_level' : 'time';
    const found = cursor.viewpoint?.resolveName({ ...cursor.word, kind: 'identifier', text: name, key: name }) ?? [];
    return found.flatMap((entity) => subtypeOf(entity)?.type ?? []);
  }
  if (key === 'return') {
    const body = cursor.path.findLast((node) => node.kind === 'subprogram-body');
    const mark = body?.specification.returnType;
    return ((mark && cursor.viewpoint?.resolveName(mark)) ?? []).flatMap((entity) => subtypeOf(entity)?.type ?? []);
  }

  const open = cursor.openParenthesis(index);
  if (open < 0) {
    if (key !== 'else' && key !== ',') return [];
    // The first such delimiter of the statement is the assignment's, and any other is a comparison.
    let assignment = -1;
    for (let at = index; (at = cursor.findBack(at - 1, (found) => /^(?:[<:]=|then|begin|is|=>)$/.test(found))) >= 0;) {
      if (!/^[<:]=$/.test(cursor.key(at))) break;
      assignment = at;
    }
    return assignment < 0 ? [] : expectedTypes(cursor, assignment, depth + 1);
  }
  if (key !== '(' && key !== ',' && key !== '=>') return [];
  const place = placeInList(cursor, open, index);
  const readings = readingsOf(cursor, open, depth);
  if (readings.length > 0) {
    return readings.flatMap((reading) => {
      const formal = formalAt(reading, place);
      return (formal && subtypeOf(formal)?.type) ?? [];
    });
  }
  if (isApplied(cursor, open)) {
    return cursor
      .meaningAt(open - 1)
      .types.map(dereferenced)
      .flatMap((type) => (type.kind === 'array' ? (type.indexes.at(place.position)?.type ?? []) : []));
  }
  return aggregateTypes(cursor, open, depth).map((type) => (type.kind === 'array' ? type.element.type : type));
}

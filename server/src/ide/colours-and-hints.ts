import type { Generic, Reference } from '../semantics';
import { walk, type ast, type Span } from '../syntax';
import { denotedBy, type Document } from './document';
import { formalsOf, uniquePlaces } from './entities';

/** The names to colour by what they denote, in source order. */
export function colouredNames({ units, source }: Document): Reference[] {
  const isWord = /[\p{L}\\]/u;
  const names = units.flatMap(({ references }) =>
    references.filter(
      ({ entity, start, end }) => end > start && isWord.test(entity.key[0] ?? '') && isWord.test(source.text[start]),
    ),
  );
  return uniquePlaces(names).sort((a, b) => a.start - b.start);
}

export interface FormalHint {
  readonly offset: number;
  readonly formal: Generic;
}

/** The formal of each positional association, unless it is the only one or its actual has its name. */
export function formalHints(document: Document, range: Span): FormalHint[] {
  const hints: FormalHint[] = [];
  const add = (
    name: ast.Name | undefined,
    list: 'generic' | 'port' | 'parameter',
    associations: readonly ast.Association[] = [],
  ): void => {
    const entity = name && associations.length > 0 && denotedBy(document, name);
    const formals = entity ? formalsOf(entity, list) : [];
    if (list === 'parameter' && formals.length < 2) return;
    associations.forEach(({ formal: written, actual }, index) => {
      const formal = formals.at(index);
      if (written || !formal?.name || (actual.kind === 'identifier' && actual.key === formal.key)) return;
      hints.push({ offset: actual.start, formal });
    });
  };
  for (const unit of document.parsed.units) {
    walk(unit, (node) => {
      if (node.end < range.start || node.start > range.end) return false;
      if (node.kind === 'applied-name') add(node.prefix, 'parameter', node.arguments);
      else if (node.kind === 'instantiation' || node.kind === 'binding-indication') {
        add(node.unit?.name, 'generic', node.genericMap?.elements);
        add(node.unit?.name, 'port', node.portMap?.elements);
      } else if (node.kind === 'package-instantiation' || node.kind === 'subprogram-instantiation') {
        add(node.uninstantiated, 'generic', node.genericMap?.elements);
      }
      return true;
    });
  }
  return hints.sort((a, b) => a.offset - b.offset);
}

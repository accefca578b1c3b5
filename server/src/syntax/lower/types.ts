import type * as ast from '../ast';
import { genericMap } from './associations';
import type { Cursor } from './cursor';
import { declarations } from './declarations';
import { expression } from './expressions';
import { genericHeader } from './interfaces';
import { designator, identifier, name } from './names';
import { closeRegion, endClause, openKeyword } from './regions';
import { arrayIndex, rangeConstraint, subtypeIndication } from './subtypes';

export function typeDefinition(c: Cursor, declared: ast.Identifier): ast.TypeDefinition {
  const type = c.peek();
  if (type === 'range_constraint') {
    const { start, end, range } = rangeConstraint(c);
    return { kind: 'range-definition', start, end, range };
  }
  if (type === 'physical_definition') return physicalDefinition(c, declared);
  const start = openKeyword(c);
  switch (type) {
    case 'enumeration_definition': {
      const literals = c.list(designator);
      return { kind: 'enumeration-definition', start, end: c.close(), literals };
    }
    case 'array_definition':
      return arrayDefinition(c, start);
    case 'record_definition': {
      const elements = c.each('element_declaration', elementDeclaration);
      if (elements.length === 0 && !c.report.isDamaged(start, c.start)) {
        c.report.since(2019, { start, end: c.end }, 'a record with no elements');
      }
      return { kind: 'record-definition', elements, ...closeRegion(c, start, declared, 'record type') };
    }
    case 'access_definition': {
      const designated = subtypeIndication(c);
      return { kind: 'access-definition', start, end: c.close(), designated };
    }
    case 'file_definition': {
      c.skip();
      const typeMark = name(c);
      return { kind: 'file-definition', start, end: c.close(), typeMark };
    }
    case 'protected_definition': {
      const header = genericHeader(c);
      if (header.generics) c.report.since(2019, header.generics, 'a generic protected type');
      return {
        kind: 'protected-definition',
        ...header,
        declarations: declarations(c),
        ...closeRegion(c, start, declared, 'protected type'),
      };
    }
    case 'protected_body':
      c.skip();
      return {
        kind: 'protected-body',
        declarations: declarations(c),
        ...closeRegion(c, start, declared, 'protected type'),
      };
    default: {
      c.report.since(2019, { start, end: c.end }, 'an instance of a protected type');
      const uninstantiated = name(c);
      const map = genericMap(c);
      return { kind: 'protected-instantiation', start, end: c.close(), uninstantiated, genericMap: map };
    }
  }
}

function physicalDefinition(c: Cursor, declared: ast.Identifier): ast.PhysicalDefinition {
  const start = c.open();
  const { range } = rangeConstraint(c);
  c.skip();
  const units = [unitDeclaration(c), ...c.each('secondary_unit', unitDeclaration)];
  const clause = endClause(c, declared, 'physical type');
  return { kind: 'physical-definition', start, end: c.close(), range, units, endClause: clause };
}

function unitDeclaration(c: Cursor): ast.UnitDeclaration {
  const start = c.open();
  const unit = c.identifier();
  const value = c.after('=', expression);
  return { kind: 'unit-declaration', start, end: c.close(), name: unit, value };
}

function arrayDefinition(c: Cursor, start: number): ast.ArrayDefinition {
  c.skip();
  const indexes = c.list(arrayIndex);
  const unbounded = indexes[0].kind === 'unbounded-index';
  const odd = indexes.find((index) => (index.kind === 'unbounded-index') !== unbounded);
  if (odd) c.error(odd, "either every index of an array type is 'range <>', or none is");
  c.skip();
  c.skip();
  const element = subtypeIndication(c);
  return { kind: 'array-definition', start, end: c.close(), indexes, element };
}

function elementDeclaration(c: Cursor): ast.ElementDeclaration {
  const start = c.open();
  const names = c.list(identifier);
  c.skip();
  const subtype = subtypeIndication(c);
  return { kind: 'element-declaration', start, end: c.close(), names, subtype };
}

import type * as ast from '../ast';
import { operatorKey } from '../words';
import { genericMap } from './associations';
import { configurationSpecification, useClause } from './configurations';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { genericClause, mode, portClause, subprogramSpecification, viewIndication } from './interfaces';
import { asName, designator, identifier, listOrRest, name, signature } from './names';
import { pslDeclaration, verificationBindings } from './psl';
import { begin, closeRegion, openKeyword } from './regions';
import { sequentialStatements } from './sequential';
import { subtypeIndication } from './subtypes';
import { typeDefinition } from './types';
import { packageUnit } from './units';

const READERS = new Map<string, (c: Cursor) => ast.Declaration>([
  ['constant_declaration', objectDeclaration],
  ['signal_declaration', objectDeclaration],
  ['variable_declaration', objectDeclaration],
  ['file_declaration', fileDeclaration],
  ['type_declaration', typeDeclaration],
  ['subtype_declaration', subtypeDeclaration],
  ['alias_declaration', aliasDeclaration],
  ['attribute_declaration', attributeDeclaration],
  ['attribute_specification', attributeSpecification],
  ['component_declaration', componentDeclaration],
  ['subprogram_declaration', subprogram],
  ['subprogram_body', subprogram],
  ['subprogram_instantiation', subprogramInstantiation],
  ['package_declaration', localPackage],
  ['package_body', localPackage],
  ['package_instantiation', localPackage],
  ['configuration_specification', configurationSpecification],
  ['disconnection_specification', disconnectionSpecification],
  ['use_clause', useClause],
  ['group_template_declaration', groupTemplateDeclaration],
  ['group_declaration', groupDeclaration],
  ['view_declaration', viewDeclaration],
  ['psl_declaration', pslDeclaration],
]);

export function declarations(c: Cursor): ast.Declaration[] {
  const found = [];
  for (;;) {
    verificationBindings(c);
    const read = READERS.get(c.peek());
    if (!read) return found;
    found.push(read(c));
  }
}

/** `names : subtype` */
function typedNames(c: Cursor): [ast.Identifier[], ast.SubtypeIndication] {
  const names = c.list(identifier);
  c.skip();
  return [names, subtypeIndication(c)];
}

function objectDeclaration(c: Cursor): ast.ObjectDeclaration {
  const start = c.open();
  const shared = c.accept('shared');
  const isPrivate = c.accept('private');
  const objectClass = c.skip() as ast.ObjectDeclaration['objectClass'];
  const [names, subtype] = typedNames(c);
  const signalKind = c.acceptOne(['register', 'bus']);
  const value = c.after(':=', expression);
  const end = c.close();
  return {
    kind: 'object-declaration',
    start,
    end,
    objectClass,
    shared,
    private: isPrivate,
    names,
    subtype,
    signalKind,
    value,
  };
}

function fileDeclaration(c: Cursor): ast.FileDeclaration {
  const start = openKeyword(c);
  const [names, subtype] = typedNames(c);
  const openKind = c.acceptSince(1993, 'open', 'an open kind') ? expression(c) : undefined;
  const named = c.accept('is');
  const direction = c.acceptOne(['in', 'out']);
  const logicalName = named ? expression(c) : undefined;
  if (!named) c.report.since(1993, subtype, 'a file declaration with no file name');
  return { kind: 'file-declaration', start, end: c.close(), names, subtype, openKind, mode: direction, logicalName };
}

function typeDeclaration(c: Cursor): ast.TypeDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  const definition = c.accept('is') ? typeDefinition(c, declared) : undefined;
  return { kind: 'type-declaration', start, end: c.close(), name: declared, definition };
}

function subtypeDeclaration(c: Cursor): ast.SubtypeDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  c.skip();
  const subtype = subtypeIndication(c);
  return { kind: 'subtype-declaration', start, end: c.close(), name: declared, subtype };
}

function aliasDeclaration(c: Cursor): ast.AliasDeclaration {
  const start = openKeyword(c);
  const declared = designator(c);
  const subtype = c.after(':', subtypeIndication);
  if (!subtype) c.report.since(1993, declared, 'an alias with no subtype');
  c.skip();
  const target = name(c);
  const profile = c.optional('signature', signature);
  return { kind: 'alias-declaration', start, end: c.close(), name: declared, subtype, target, signature: profile };
}

function attributeDeclaration(c: Cursor): ast.AttributeDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  c.skip();
  const typeMark = name(c);
  return { kind: 'attribute-declaration', start, end: c.close(), name: declared, typeMark };
}

function attributeSpecification(c: Cursor): ast.AttributeSpecification {
  const start = openKeyword(c);
  const attribute = c.identifier();
  c.skip();
  const entities = listOrRest(c, entityDesignator);
  c.skip();
  const named = entityClass(c);
  c.skip();
  const value = expression(c);
  return { kind: 'attribute-specification', start, end: c.close(), attribute, entities, entityClass: named, value };
}

function entityDesignator(c: Cursor): ast.EntityDesignator {
  const start = c.open();
  const entity = designator(c);
  const profile = c.optional('signature', signature);
  return { kind: 'entity-designator', start, end: c.close(), name: entity, signature: profile };
}

function entityClass(c: Cursor): ast.EntityClass {
  const word = c.peek(1) as ast.EntityClass;
  c.open();
  c.close();
  return word;
}

function componentDeclaration(c: Cursor): ast.ComponentDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  c.acceptSince(1993, 'is', "'is' in a component declaration");
  const header = { name: declared, generics: genericClause(c), ports: portClause(c) };
  const region = closeRegion(c, start, declared, 'component');
  if (region.endClause.keywords.length === 0 && !region.damaged) {
    c.report.since(2019, region.endClause, "'end' without 'component'");
  }
  return { kind: 'component-declaration', ...header, ...region };
}

function subprogram(c: Cursor): ast.SubprogramDeclaration | ast.SubprogramBody {
  const start = c.open();
  const specification = subprogramSpecification(c);
  if (!c.accept('is')) return { kind: 'subprogram-declaration', start, end: c.close(), specification };
  const { subprogramKind } = specification;
  const body = { declarations: declarations(c), begin: begin(c), statements: sequentialStatements(c) };
  const region = closeRegion(c, start, specification.name, subprogramKind);
  const closing = region.endClause.keywords.at(0) ?? subprogramKind;
  if (closing !== subprogramKind && !region.damaged) {
    c.error(region.endClause, `a ${subprogramKind} cannot close with 'end ${closing}'`);
  }
  return { kind: 'subprogram-body', specification, ...body, ...region };
}

function subprogramInstantiation(c: Cursor): ast.SubprogramInstantiation {
  const start = c.open();
  const specification = c.accept('function') ? undefined : subprogramSpecification(c);
  const declared = specification?.name ?? designator(c);
  if (specification && specification.end > declared.end) {
    c.error(
      { start: declared.end, end: specification.end },
      "expected 'is new' straight after the name of an instance",
    );
  }
  c.skip();
  c.acceptSince(2008, 'new', 'an instance of a subprogram');
  const instance = {
    uninstantiated: name(c),
    signature: c.optional('signature', signature),
    genericMap: genericMap(c),
  };
  const subprogramKind = specification?.subprogramKind ?? 'function';
  return { kind: 'subprogram-instantiation', start, end: c.close(), subprogramKind, name: declared, ...instance };
}

function localPackage(c: Cursor): ast.Declaration {
  c.report.since(2008, c.span, 'a package inside another unit');
  return packageUnit(c);
}

function disconnectionSpecification(c: Cursor): ast.DisconnectionSpecification {
  const start = openKeyword(c);
  const signals = listOrRest(c, name);
  c.skip();
  const typeMark = name(c);
  c.skip();
  const after = expression(c);
  return { kind: 'disconnection-specification', start, end: c.close(), signals, typeMark, after };
}

function groupTemplateDeclaration(c: Cursor): ast.GroupTemplateDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  c.skip();
  c.skip();
  const entries = c.list(entityClassEntry);
  return { kind: 'group-template-declaration', start, end: c.close(), name: declared, entries };
}

function entityClassEntry(c: Cursor): ast.EntityClassEntry {
  const { start } = c;
  const named = entityClass(c);
  const repeats = c.accept('<>');
  return { kind: 'entity-class-entry', start, end: c.end, entityClass: named, repeats };
}

function groupDeclaration(c: Cursor): ast.GroupDeclaration {
  const start = openKeyword(c);
  const declared = c.identifier();
  c.skip();
  const applied = name(c);
  const end = c.close();
  if (applied.kind !== 'applied-name') {
    c.error(applied, 'expected the members of the group, in parentheses, after its template');
    return { kind: 'group-declaration', start, end, name: declared, template: applied, constituents: [] };
  }
  const constituents = applied.arguments.map(({ actual }): ast.Name => {
    if (actual.kind === 'character-literal') return { ...actual, kind: 'identifier' };
    const key = actual.kind === 'string-literal' && operatorKey(actual.text);
    return key ? { ...actual, kind: 'identifier', key } : asName(c, actual, 'a name');
  });
  return { kind: 'group-declaration', start, end, name: declared, template: applied.prefix, constituents };
}

function viewDeclaration(c: Cursor): ast.ViewDeclaration {
  const start = openKeyword(c);
  const [[declared], subtype] = typedNames(c);
  c.skip();
  const elements = c.each('view_element', viewElement);
  return { kind: 'view-declaration', name: declared, subtype, elements, ...closeRegion(c, start, declared, 'view') };
}

function viewElement(c: Cursor): ast.ViewElement {
  const start = c.open();
  const names = c.list(identifier);
  c.skip();
  const indication = { mode: c.optional('mode', mode), view: c.optional('view_indication', viewIndication) };
  return { kind: 'view-element', start, end: c.close(), names, ...indication };
}

import type * as ast from '../ast';
import { genericMap } from './associations';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { designator, identifier, name } from './names';
import { label, openKeyword } from './regions';
import { anonymousType, incompleteDefinition, subtypeIndication, untyped } from './subtypes';

const OBJECT_CLASSES = ['constant', 'signal', 'variable', 'file'] as const;

export function genericClause(c: Cursor): ast.InterfaceList | undefined {
  return c.optional('generic_clause', interfaceList);
}

export function portClause(c: Cursor): ast.InterfaceList | undefined {
  return c.optional('port_clause', interfaceList);
}

/** `generic (…); generic map (…);` */
export function genericHeader(c: Cursor): Pick<ast.PackageDeclaration, 'generics' | 'genericMap'> {
  const generics = genericClause(c);
  const map = genericMap(c);
  c.accept(';');
  return { generics, genericMap: map };
}

function interfaceList(c: Cursor): ast.InterfaceList {
  const start = c.open();
  if (!c.is('(')) c.skip();
  c.skip();
  const elements = [interfaceDeclaration(c)];
  while (c.is(';')) {
    const { span } = c;
    c.skip();
    if (!c.is(')')) elements.push(interfaceDeclaration(c));
    else if (!c.report.isDamaged(span.start, c.start))
      c.report.since(2019, span, "a ';' after the last element of a list");
  }
  return { kind: 'interface-list', start, end: c.close(), elements };
}

function interfaceDeclaration(c: Cursor): ast.InterfaceDeclaration {
  const type = c.peek();
  if (type === 'interface_object') return interfaceObject(c);
  const start = c.open();
  c.report.since(2008, c.span, `a generic ${type.slice('interface_'.length)}`);
  if (type === 'interface_subprogram') {
    const specification = subprogramSpecification(c);
    const given = c.after('is', () => (c.is('<>') ? c.keyword('<>') : name(c)));
    return { kind: 'interface-subprogram', start, end: c.close(), specification, default: given };
  }
  c.skip();
  const declared = c.identifier();
  if (type === 'interface_type') {
    const definition = c.after('is', incompleteDefinition);
    return { kind: 'interface-type', start, end: c.close(), name: declared, definition };
  }
  c.skip();
  c.skip();
  const uninstantiated = name(c);
  const map = genericMap(c);
  return { kind: 'interface-package', start, end: c.close(), name: declared, uninstantiated, genericMap: map };
}

function interfaceObject(c: Cursor): ast.InterfaceObject {
  const start = c.open();
  const objectClass = c.acceptOne(OBJECT_CLASSES);
  const names = c.list(identifier);
  c.skip();
  const direction = c.optional('mode', mode);
  const view = c.optional('view_indication', viewIndication);
  c.accept('of');
  const anonymous = c.optional('anonymous_type', anonymousType);
  const subtype = c.optional('subtype_indication', subtypeIndication) ?? untyped(c.end);
  const bus = c.accept('bus');
  const value = c.after(':=', expression);
  const end = c.close();
  return {
    kind: 'interface-object',
    start,
    end,
    objectClass,
    names,
    mode: direction,
    subtype,
    view,
    anonymousType: anonymous,
    bus,
    value,
  };
}

export function mode(c: Cursor): ast.Mode {
  c.open();
  const word = c.skip() as ast.Mode;
  c.close();
  return word;
}

export function viewIndication(c: Cursor): ast.ViewIndication {
  const start = openKeyword(c);
  const array = c.accept('(');
  const view = name(c);
  return { kind: 'view-indication', start, end: c.close(), name: view, array };
}

export function subprogramSpecification(c: Cursor): ast.SubprogramSpecification {
  const start = c.open();
  const purity = c.acceptOne(['pure', 'impure']);
  const subprogramKind = c.skip() as 'function' | 'procedure';
  if (subprogramKind === 'procedure' && c.is('string_literal')) {
    c.error(c.span, 'a procedure cannot be named by an operator symbol');
  }
  const declared = designator(c);
  if (c.is('generic_list')) c.report.since(2008, c.span, 'a generic subprogram');
  const generics = c.optional('generic_list', interfaceList);
  const map = genericMap(c);
  const parameters = c.optional('parameter_list', interfaceList);
  c.accept('return');
  const returnName = c.optional('return_identifier', label);
  if (returnName) c.report.since(2019, returnName, 'a name for the result');
  const returnType = c.more ? name(c) : undefined;
  const end = c.close();
  return {
    kind: 'subprogram-specification',
    start,
    end,
    subprogramKind,
    purity,
    name: declared,
    generics,
    genericMap: map,
    parameters,
    returnName,
    returnType,
  };
}

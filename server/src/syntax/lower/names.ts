import type * as ast from '../ast';
import { isName } from '../names';
import { operatorKey } from '../words';
import { argumentList } from './associations';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { anonymousType, subtypeIndication, untyped } from './subtypes';

export const identifier = (c: Cursor): ast.Identifier => c.identifier();

export function missing(offset: number): ast.Missing {
  return { kind: 'missing', start: offset, end: offset };
}

/** An identifier, a character literal or an operator symbol. */
export function designator(c: Cursor): ast.Identifier {
  if (c.is('character_literal')) return c.identifier(c.text);
  if (!c.is('string_literal')) return c.identifier();
  const { text, span } = c;
  const key = operatorKey(text);
  if (!key) c.error(span, `${text} is not an operator, so it cannot be a name`);
  else if (key.startsWith('"?')) c.report.since(2008, span, `the operator ${text}`);
  return c.identifier(key ?? '');
}

export function name(c: Cursor): ast.Name {
  switch (c.peek()) {
    case 'applied_name': {
      const start = c.open();
      const prefix = name(c);
      const list = argumentList(c);
      return { kind: 'applied-name', start, end: c.close(), prefix, arguments: list, genericMap: undefined };
    }
    case 'selected_name': {
      const start = c.open();
      const prefix = name(c);
      c.skip();
      const suffix = c.is('all') ? c.keyword('all') : designator(c);
      return { kind: 'selected-name', start, end: c.close(), prefix, suffix };
    }
    case 'attribute_name': {
      const start = c.open();
      const prefix = name(c);
      const profile = c.optional('signature', signature);
      c.skip();
      if (c.is('subtype')) c.report.since(2008, c.span, "the attribute 'subtype");
      const attribute = c.identifier();
      return { kind: 'attribute-name', start, end: c.close(), prefix, signature: profile, attribute };
    }
    case 'external_name':
      return externalName(c);
    default: {
      const simple = designator(c);
      return simple.key ? simple : { kind: 'missing', start: simple.start, end: simple.end };
    }
  }
}

export function names(c: Cursor): ast.Name[] {
  return c.list(name);
}

/** A list of what `read` reads, or `others` or `all`. */
export function listOrRest<T>(c: Cursor, read: (c: Cursor) => T): (T | ast.Keyword<'others' | 'all'>)[] {
  const word = c.peek();
  return word === 'others' || word === 'all' ? [c.keyword(word)] : c.list(read);
}

/** What the grammar read as an expression, where only a name can stand. */
export function asName(c: Cursor, node: ast.Node, what: string): ast.Name {
  if (isName(node)) return node;
  c.error(node, `expected ${what}`);
  return { kind: 'missing', start: node.start, end: node.end };
}

export function signature(c: Cursor): ast.Signature {
  const start = c.open();
  c.acceptSince(1993, '[', 'a signature');
  const parameters = c.is('return') || c.is(']') ? [] : names(c);
  const returnType = c.after('return', name);
  return { kind: 'signature', start, end: c.close(), parameters, returnType };
}

function externalName(c: Cursor): ast.ExternalName {
  const start = c.open();
  c.acceptSince(2008, '<<', 'an external name');
  const objectClass = c.skip() as ast.ExternalName['objectClass'];
  c.open();
  const root = c.accept('@') ? 'package' : c.accept('.') ? 'absolute' : 'relative';
  let levelsUp = 0;
  while (c.accept('^') && c.accept('.')) levelsUp++;
  const path = c.list(pathElement, '.');
  c.close();
  c.skip();
  const subtype = c.is('anonymous_type') ? untyped(anonymousType(c).end) : subtypeIndication(c);
  return { kind: 'external-name', start, end: c.close(), objectClass, root, levelsUp, path, subtype };
}

function pathElement(c: Cursor): ast.PathElement {
  const start = c.open();
  const element = c.identifier();
  const index = c.after('(', expression);
  return { kind: 'path-element', start, end: c.close(), name: element, index };
}

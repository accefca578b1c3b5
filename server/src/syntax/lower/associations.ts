import type * as ast from '../ast';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { name, signature } from './names';
import { discreteRange } from './subtypes';

/** `[parameter map] (…)` */
export function argumentList(c: Cursor): ast.Association[] {
  if (c.acceptSince(2019, 'parameter', "'parameter map'")) c.skip();
  c.skip();
  const elements = c.list(association);
  c.skip();
  return elements;
}

export function genericMap(c: Cursor): ast.AssociationList | undefined {
  return c.optional('generic_map', map);
}

export function portMap(c: Cursor): ast.AssociationList | undefined {
  return c.optional('port_map', map);
}

function map(c: Cursor): ast.AssociationList {
  const start = c.open();
  c.skip();
  c.skip();
  const elements = argumentList(c);
  return { kind: 'association-list', start, end: c.close(), elements };
}

function association(c: Cursor): ast.Association {
  const { start } = c;
  const named = c.is('named_association');
  if (named) c.open();
  const formal = named ? formalPart(c) : undefined;
  const inertial = c.is('inertial_actual');
  const actual = inertial ? inertialActual(c) : plainActual(c);
  if (named) c.close();
  return { kind: 'association', start, end: c.end, formal, actual, inertial };
}

function formalPart(c: Cursor): ast.Name {
  let formal = name(c);
  if (c.is('signature')) {
    const profile = signature(c);
    c.report.since(2019, profile, 'a signature on a formal');
    formal = { kind: 'signature-name', start: formal.start, end: profile.end, prefix: formal, signature: profile };
  }
  c.skip();
  return formal;
}

function inertialActual(c: Cursor): ast.Expression {
  c.open();
  c.acceptSince(2008, 'inertial', 'an inertial association');
  const actual = expression(c);
  c.close();
  return actual;
}

function plainActual(c: Cursor): ast.Actual {
  const type = c.peek();
  return type === 'open' || type === '<>' || type === 'default' ? c.keyword(type) : discreteRange(c);
}

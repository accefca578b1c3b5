import type * as ast from '../ast';
import { genericMap, portMap } from './associations';
import type { Cursor } from './cursor';
import { identifier, listOrRest, name, names } from './names';
import { verificationBindings } from './psl';
import { closeRegion, endClause, openKeyword } from './regions';

export function useClause(c: Cursor): ast.UseClause {
  const start = openKeyword(c);
  const used = names(c);
  return { kind: 'use-clause', start, end: c.close(), names: used };
}

export function blockConfiguration(c: Cursor): ast.BlockConfiguration {
  const start = openKeyword(c);
  const block = name(c);
  const uses = c.each('use_clause', useClause);
  const items = [];
  while (!c.is('end_clause'))
    items.push(c.is('block_configuration') ? blockConfiguration(c) : componentConfiguration(c));
  return { kind: 'block-configuration', block, uses, items, ...closeRegion(c, start, undefined, 'configuration') };
}

function componentConfiguration(c: Cursor): ast.ComponentConfiguration {
  const start = openKeyword(c);
  const specification = componentSpecification(c);
  const binding = c.optional('binding_indication', bindingIndication);
  c.accept(';');
  verificationBindings(c);
  const block = c.optional('block_configuration', blockConfiguration);
  return {
    kind: 'component-configuration',
    specification,
    binding,
    block,
    ...closeRegion(c, start, undefined, 'configuration'),
  };
}

export function configurationSpecification(c: Cursor): ast.ConfigurationSpecification {
  const start = openKeyword(c);
  const specification = componentSpecification(c);
  const binding = bindingIndication(c);
  c.skip();
  verificationBindings(c);
  const clause = c.more ? endClause(c, undefined, 'configuration') : undefined;
  if (clause) c.report.since(2008, clause, "'end for' after a configuration specification");
  return { kind: 'configuration-specification', start, end: c.close(), specification, binding, endClause: clause };
}

function componentSpecification(c: Cursor): ast.ComponentSpecification {
  const start = c.open();
  const instances = listOrRest(c, identifier);
  c.skip();
  const component = name(c);
  return { kind: 'component-specification', start, end: c.close(), instances, component };
}

function bindingIndication(c: Cursor): ast.BindingIndication {
  const start = c.open();
  let unit;
  if (c.accept('use')) {
    c.open();
    unit = unitAspect(c);
    c.close();
  }
  const maps = { genericMap: genericMap(c), portMap: portMap(c) };
  return { kind: 'binding-indication', start, end: c.close(), unit, ...maps };
}

export function unitAspect(c: Cursor): ast.UnitAspect {
  const { start } = c;
  const unitKind = c.acceptOne(['entity', 'configuration', 'component', 'open']) ?? 'component';
  let unit = unitKind === 'open' ? undefined : name(c);
  let architecture: ast.Identifier | undefined;
  if (unitKind === 'entity' && unit?.kind === 'applied-name') {
    const [{ formal, actual }] = unit.arguments;
    if (actual.kind === 'identifier' && !formal && unit.arguments.length === 1) architecture = actual;
    else c.error(actual, 'expected the name of an architecture');
    unit = unit.prefix;
  }
  return { kind: 'unit-aspect', start, end: c.end, unitKind, name: unit, architecture };
}

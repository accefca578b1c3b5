import type * as ast from '../ast';
import { genericMap } from './associations';
import { concurrentStatements } from './concurrent';
import { blockConfiguration, useClause } from './configurations';
import type { Cursor } from './cursor';
import { declarations } from './declarations';
import { genericClause, genericHeader, portClause } from './interfaces';
import { identifier, name, names } from './names';
import { verificationUnit } from './psl';
import { begin, closeRegion, openKeyword } from './regions';

export function designFile(c: Cursor): ast.DesignUnit[] {
  const units: ast.DesignUnit[] = [];
  c.open();
  while (c.more) {
    const { start } = c;
    const context = contextItems(c);
    if (c.peek() === '') {
      const { text } = c.report.source;
      if (!c.report.isDamaged(start, text.length)) {
        c.error(context[context.length - 1], 'expected a design unit after this clause');
      }
      break;
    }
    const unit = libraryUnit(c);
    // What was dropped before the unit may have been a clause of its context.
    const damaged = c.damagedSince((units.at(-1)?.end ?? -1) + 1);
    const verificationBinding = c.verificationBindings.splice(0).at(0);
    units.push({ kind: 'design-unit', start, end: unit.end, context, unit, verificationBinding, damaged });
  }
  return units;
}

/** As much of a design unit as tells what it declares. A whole `DesignUnit` is one too. */
export interface UnitHeading {
  readonly context: readonly ast.ContextItem[];
  readonly unit: Pick<ast.LibraryUnit, 'kind' | 'name'> & {
    readonly entity?: ast.Name;
    readonly items?: readonly ast.ContextItem[];
  };
  readonly end: number;
}

/** As `designFile`, but it passes over declarations and statements. */
export function unitHeadings(c: Cursor): UnitHeading[] {
  const headings: UnitHeading[] = [];
  c.open();
  for (let context = contextItems(c); c.more; context = contextItems(c)) {
    const unit = libraryUnitHeading(c);
    headings.push({ context, unit, end: c.end });
  }
  return headings;
}

function libraryUnitHeading(c: Cursor): UnitHeading['unit'] {
  if (c.is('context_declaration') || c.is('verification_unit')) return libraryUnit(c);
  c.open();
  const kind = c.skip() as 'entity' | 'architecture' | 'configuration' | 'package';
  const heading =
    kind === 'package'
      ? packageHeading(c)
      : kind === 'entity'
        ? { kind, name: unitName(c) }
        : { kind, ...nameOfEntity(c) };
  c.skipRest();
  return heading;
}

/** `[body] name is [new]` */
function packageHeading(c: Cursor): UnitHeading['unit'] {
  const isBody = c.accept('body');
  const declared = unitName(c);
  return { kind: c.is('new') ? 'package-instantiation' : isBody ? 'package-body' : 'package', name: declared };
}

function contextItems(c: Cursor): ast.ContextItem[] {
  const items: ast.ContextItem[] = [];
  for (;;) {
    if (c.is('use_clause')) items.push(useClause(c));
    else if (c.is('library_clause')) {
      const start = openKeyword(c);
      items.push({ kind: 'library-clause', names: c.list(identifier), start, end: c.close() });
    } else if (c.is('context_reference')) {
      const start = openKeyword(c);
      items.push({ kind: 'context-reference', names: names(c), start, end: c.close() });
    } else return items;
  }
}

function libraryUnit(c: Cursor): ast.LibraryUnit {
  switch (c.peek()) {
    case 'entity_declaration':
      return entityDeclaration(c);
    case 'architecture_body':
      return architectureBody(c);
    case 'configuration_declaration':
      return configurationDeclaration(c);
    case 'context_declaration':
      return contextDeclaration(c);
    case 'verification_unit':
      return verificationUnit(c);
    default:
      return packageUnit(c);
  }
}

/** `name is` */
function unitName(c: Cursor): ast.Identifier {
  const declared = c.identifier();
  c.skip();
  return declared;
}

/** `name of entity is` */
function nameOfEntity(c: Cursor): { name: ast.Identifier; entity: ast.Name } {
  const header = { name: unitName(c), entity: name(c) };
  c.skip();
  return header;
}

function entityDeclaration(c: Cursor): ast.EntityDeclaration {
  const start = openKeyword(c);
  const header = { name: unitName(c), generics: genericClause(c), ports: portClause(c) };
  const body = { declarations: declarations(c), begin: begin(c), statements: concurrentStatements(c) };
  return { kind: 'entity', ...header, ...body, ...closeRegion(c, start, header.name, 'entity') };
}

function architectureBody(c: Cursor): ast.ArchitectureBody {
  const start = openKeyword(c);
  const header = nameOfEntity(c);
  const body = { declarations: declarations(c), begin: begin(c), statements: concurrentStatements(c) };
  return { kind: 'architecture', ...header, ...body, ...closeRegion(c, start, header.name, 'architecture') };
}

function configurationDeclaration(c: Cursor): ast.ConfigurationDeclaration {
  const start = openKeyword(c);
  const header = nameOfEntity(c);
  const body = { declarations: declarations(c), block: blockConfiguration(c) };
  return { kind: 'configuration', ...header, ...body, ...closeRegion(c, start, header.name, 'configuration') };
}

function contextDeclaration(c: Cursor): ast.ContextDeclaration {
  const start = openKeyword(c);
  const declared = unitName(c);
  return { kind: 'context', name: declared, items: contextItems(c), ...closeRegion(c, start, declared, 'context') };
}

export function packageUnit(c: Cursor): ast.PackageDeclaration | ast.PackageBody | ast.PackageInstantiation {
  const start = openKeyword(c);
  const isBody = c.accept('body');
  const declared = unitName(c);
  if (c.acceptSince(2008, 'new', 'an instance of a package')) {
    const instance = { name: declared, uninstantiated: name(c), genericMap: genericMap(c) };
    return { kind: 'package-instantiation', start, end: c.close(), ...instance };
  }
  if (c.is('generic_clause')) c.report.since(2008, c.span, 'a generic package');
  const header = genericHeader(c);
  const rest = { name: declared, declarations: declarations(c), ...closeRegion(c, start, declared, 'package') };
  return isBody ? { kind: 'package-body', ...rest } : { kind: 'package', ...header, ...rest };
}

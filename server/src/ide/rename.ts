import type { Project } from '../project';
import { viewpointAt, type NamedEntity, type Reference } from '../semantics';
import { isPslKeyword, isReserved, pathTo, standardName, tokenize, type ast, type Location } from '../syntax';
import { documentOf, documentsMentioning, referenceAt, syntaxOf, unitAt, type Document } from './document';
import { formalsOf, identityOf, original, unaliased, uniqueBy } from './entities';
import { entitiesFor, referencesTo } from './navigation';
import { Refusal, type Task } from './task';

/** The name that a rename here would change. */
export function renameTarget(document: Document, offset: number): Reference {
  const reference = referenceAt(document, offset);
  if (!reference) throw new Refusal('There is no declared name here.');
  const entity = original(reference.entity);
  if (entity.kind === 'library') throw new Refusal('A library is named by the project, not by the sources.');
  if (/^["']/.test(entity.key)) throw new Refusal('An operator or a character literal cannot be renamed.');
  if (documentOf(document.project, entity.source.path).builtIn) {
    throw new Refusal(`${entity.name} belongs to a standard library.`);
  }
  if (entity.source.slice(entity).toLowerCase() !== entity.name.toLowerCase()) {
    throw new Refusal(`${entity.name} is declared implicitly.`);
  }
  return reference;
}

/** The places to write the new name. It refuses a name that would change what any name denotes. */
export function* rename(document: Document, offset: number, newName: string): Task<Location[]> {
  const { project } = document;
  const entity = original(renameTarget(document, offset).entity);
  const key = keyOfNewName(newName, document);
  const entities = yield* boundTogether(project, entity);
  const references = yield* referencesTo(project, entities);
  if (key !== entity.key) {
    for (const renamed of entities) refuseHomograph(project, renamed, key);
    for (const reference of references) refuseHiding(project, reference, newName, key);
    if (isPslKeyword(key) && references.some((place) => syntaxOf(project, place).some(isPsl)))
      throw new Refusal(`${newName} is a reserved word of PSL, in which ${entity.name} is used.`);
    yield* refuseCapture(project, entities, key);
  }
  // The name `work` and the elements that `others` stands for are references with another spelling.
  return references.filter((place) => place.source.slice(place).toLowerCase() === entity.name.toLowerCase());
}

const isPsl = ({ kind }: ast.Node): boolean => kind === 'psl-directive' || kind === 'psl-declaration';

function keyOfNewName(name: string, { standard }: Document): string {
  if (isReserved(name, standard)) throw new Refusal(`${name} is a reserved word of ${standardName(standard)}.`);
  const [token] = tokenize(name, standard);
  const isWellFormed = /^(?:\\.+\\|[a-z\xc0-\xd6\xd8-\xf6\xf8-\xff](?:_?[a-z\xc0-\xd6\xd8-\xf6\xf8-\xff\d])*)$/i.test(
    name,
  );
  if (!isWellFormed || token.text !== name) throw new Refusal(`"${name}" is not a VHDL identifier.`);
  return token.key;
}

/** Default binding goes by name, so an entity and its components change together, and so do their ports. */
function* boundTogether(project: Project, entity: NamedEntity): Task<NamedEntity[]> {
  const owner = entity.kind === 'interface' ? entity.parent : entity;
  if (owner?.kind !== 'entity' && owner?.kind !== 'component') return [entity];
  const designs = owner.kind === 'entity' ? [owner] : entitiesFor(project, owner);
  const identities = new Set(designs.map(identityOf));
  const owners: NamedEntity[] = [owner, ...designs];
  for (const document of documentsMentioning(project, owner.key)) {
    for (const { entity: other, role } of document.units.flatMap(({ references }) => references)) {
      if (role !== 'declaration' || other.kind !== 'component' || other.key !== owner.key) continue;
      if (entitiesFor(project, other).some((design) => identities.has(identityOf(design)))) owners.push(other);
    }
    yield;
  }
  const formals = (of: NamedEntity): NamedEntity[] =>
    [...formalsOf(of, 'generic'), ...formalsOf(of, 'port')].filter(({ key }) => key === entity.key);
  return uniqueBy(entity === owner ? owners : owners.flatMap(formals), identityOf);
}

function clash(other: NamedEntity): Refusal {
  if (other.kind === 'library') return new Refusal(`The new name would clash with the library ${other.name}.`);
  const file = other.source.path.split(/[\\/]/).at(-1);
  const line = other.source.positionAt(other.start).line + 1;
  return new Refusal(`The new name would clash with ${other.name}, declared at ${file}:${line}.`);
}

/** Whether two subprograms or literals can share a name. */
function canOverload(one: NamedEntity, other: NamedEntity): boolean {
  const [a, b] = [one, other].map(unaliased).map((entity) => {
    if (entity.kind === 'enumeration-literal') return [entity.type];
    if (entity.kind !== 'subprogram') return undefined;
    return [entity.result?.type, ...entity.parameters.map(({ subtype }) => subtype.type)];
  });
  return !!a && !!b && (a.length !== b.length || a.some((type, index) => type !== b[index]));
}

/** Another declaration of the new name in the same list, record or library. */
function refuseHomograph(project: Project, entity: NamedEntity, key: string): void {
  const document = documentOf(project, entity.source.path);
  if (entity.kind === 'architecture') {
    const other = project.design.architecture(entity.entity, key);
    if (other) throw clash(other.unit);
  } else if (entity.parent?.kind === 'library') {
    const other = document.design.primaryUnit(document.library, key);
    if (other) throw clash(other.unit);
  } else {
    const region = regionOf(project, entity);
    for (const { entity: other, role } of unitAt(document, entity.start)?.references ?? []) {
      if (role !== 'declaration' || other.key !== key || canOverload(entity, other)) continue;
      if (regionOf(project, other) === region) throw clash(other);
    }
  }
}

/** The innermost declarative region around a declaration, not counting the one that it opens. */
function regionOf(project: Project, entity: NamedEntity): ast.Node | undefined {
  return syntaxOf(project, entity).findLast((node) => {
    if (node.kind === 'subprogram-body' || node.kind === 'subprogram-declaration') {
      return node.specification.name.start !== entity.start;
    }
    if (node.kind === 'psl-replication') return true;
    const name = 'label' in node ? node.label : 'name' in node ? node.name : undefined;
    const isRegion =
      'declarations' in node ||
      /^(?:record-definition|component-declaration|for-generate|psl-declaration)$/.test(node.kind);
    return (isRegion || (node.kind === 'loop' && entity.kind === 'loop-parameter')) && name?.start !== entity.start;
  });
}

/** A suffix, a formal and an element are looked up in what they belong to, not in the scope around them. */
function isLookedUpInScope(document: Document, reference: Reference): boolean {
  if (reference.entity.kind === 'element' || reference.role === 'repeat' || reference.role === 'declaration')
    return false;
  const path = pathTo(document.parsed.units, reference.start);
  const parent = path.at(-2);
  if (parent?.kind === 'selected-name' && parent.suffix.start === reference.start) return false;
  return !path.some((node) => node.kind === 'association' && node.formal?.start === reference.start);
}

/** A use of the renamed entity where the new name already denotes something. */
function refuseHiding(project: Project, reference: Reference, text: string, key: string): void {
  const document = documentOf(project, reference.source.path);
  const unit = unitAt(document, reference.start);
  if (!unit || !isLookedUpInScope(document, reference)) return;
  const { start, end } = reference;
  const other = viewpointAt(unit, start)
    .resolveName({ kind: 'identifier', start, end, text, key })
    .find((visible) => !canOverload(reference.entity, visible));
  if (other) throw clash(other);
}

/** A use or a declaration of the new name where the renamed entity is visible. */
function* refuseCapture(project: Project, entities: readonly NamedEntity[], key: string): Task<void> {
  const [entity] = entities;
  const identities = new Set(entities.map((renamed) => identityOf(unaliased(renamed))));
  for (const document of documentsMentioning(project, key)) {
    for (const unit of document.units) {
      for (const reference of unit.references) {
        if (reference.entity.key !== key || canOverload(entity, reference.entity)) continue;
        const { start, end, role } = reference;
        // An architecture and a package body continue the region of their primary unit.
        const continuesRegion = role === 'declaration' && reference.entity.parent === unit.unit;
        if (!continuesRegion && !isLookedUpInScope(document, reference)) continue;
        const name = { kind: 'identifier', start, end, text: entity.name, key: entity.key } as const;
        const visible = viewpointAt(unit, start).resolveName(name);
        if (visible.some((found) => identities.has(identityOf(found)))) throw clash(reference.entity);
      }
    }
    yield;
  }
}

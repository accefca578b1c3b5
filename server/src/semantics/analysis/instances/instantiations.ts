import { changeTo, type ast, type Location, type Span } from '../../../syntax';
import { isTolerated } from '../../leniencies';
import type { Libraries } from '../../libraries';
import type { Component, Entity, EntityAspect, Instantiation, Maps, NamedEntity } from '../../model';
import type { Analysis } from '../context';
import { meaningOf, resolveEntity } from '../expressions/names';
import { describe, whereDeclared } from '../messages/describe';
import { findUsedUnit } from '../scopes/context-clauses';
import type { Scope } from '../scopes/scope';
import type { StatementHead } from '../statements/labels';
import { ERROR_SUBTYPE } from '../types/type-facts';
import { specifiedBinding } from './bindings';
import { abandonMap, associateGenerics, associatePorts } from './maps';
import { betterNamesake, namedFormals } from './namesakes';
import { Substitution } from './substitution';

export function analyseInstantiation(cx: Analysis, node: ast.Instantiation, head: StatementHead): Instantiation {
  const isComponent = node.unit.unitKind === 'component' && !lacksEntityKeyword(cx, node.unit);
  const component = isComponent && node.unit.name ? resolveComponent(cx, node.unit.name) : undefined;
  const aspect = isComponent ? undefined : resolveEntityAspect(cx, node.unit, namedFormals(node));
  const { genericMap = [], portMap = [] } = associateMaps(
    cx,
    component ?? (aspect && entityOfAspect(aspect)),
    node,
    node.unit,
  );
  const { scope, libraries } = cx;
  const { source, start, end, label } = head;
  return {
    kind: 'instantiation',
    source,
    start,
    end,
    label,
    unit: component ? { kind: 'component', component } : (aspect ?? { kind: 'unknown' }),
    genericMap,
    portMap,
    binding: component && label && specifiedBinding(cx, label, component),
    defaultEntity: () => component && defaultEntity(libraries, scope, component, head),
  };
}

/** Quartus takes `u : work.e` for `u : entity work.e`. */
function lacksEntityKeyword(cx: Analysis, { name }: ast.UnitAspect): boolean {
  if (name?.kind !== 'selected-name') return false;
  const meaning = cx.tentatively(() => meaningOf(cx, name));
  if (meaning.kind !== 'entity' || meaning.entity.kind !== 'entity') return false;
  const written = cx.quote(name);
  cx.lenient('entity-without-keyword', name, `${written} is an entity, not a component: write "entity ${written}"`);
  return true;
}

export function resolveComponent(cx: Analysis, name: ast.Name): Component | undefined {
  if (name.kind === 'identifier') {
    // The instance's own label, or the name of the entity around it, may hide the component of a package.
    const hiding = cx.scope.lookup(name.key).at(0);
    const hidden = hiding && hiding.kind !== 'component' && cx.scope.potentiallyVisible(name.key).at(0);
    if (hidden && hidden.kind === 'component' && (hiding.kind === 'label' || hiding.kind === 'entity')) {
      cx.lenient(
        'hidden-component',
        name,
        `${describe(hidden)} is hidden by ${describe(hiding)}`,
        whereDeclared(hiding),
      );
      cx.refer(name, hidden);
      return hidden;
    }
    if (!hiding && isVendorPrimitive(cx, name)) return undefined;
  } else if (name.kind === 'applied-name' && cx.tentatively(() => resolveEntity(cx, name.prefix, 'entity'))) {
    const meant = `entity ${cx.source.slice(name)}`;
    cx.errorWithFixes(
      name,
      'wrong-kind',
      `${cx.quote(name.prefix)} is an entity, not a component; write ${meant}`,
      changeTo(name, meant),
    );
    return undefined;
  }
  return resolveEntity(cx, name, 'component');
}

const VENDOR_LIBRARIES = ['unisim', 'unimacro', 'xpm', 'altera', 'altera_mf', 'lpm'];

/** Projects keep stand-ins for the few primitives that they simulate, under the name of the vendor's library. */
function isVendorPrimitive(cx: Analysis, name: ast.Identifier): boolean {
  if (!isTolerated('vendor-primitive', cx.unit) || cx.mayBeUnseen(name.key) || findUsedUnit(cx, name)) return false;
  const library = VENDOR_LIBRARIES.find((key) => cx.scope.lookup(key).at(0)?.kind === 'library');
  if (library) {
    const message = `component ${name.text} is not in this copy of library ${library}, so its instances are not checked`;
    cx.lenient('vendor-primitive', name, message);
  }
  return library !== undefined;
}

export function resolveEntityAspect(
  cx: Analysis,
  node: ast.UnitAspect,
  formals: readonly string[],
): EntityAspect | undefined {
  if (!node.name || isLeftOutOfSynthesis(cx, node.name)) return undefined;
  if (node.unitKind === 'configuration') {
    const configuration = resolveEntity(cx, node.name, 'configuration');
    return configuration && { kind: 'configuration', configuration };
  }
  // A component does not hide the entity of the same name that `use library.all` offers.
  const { name } = node;
  const isHidden = name.kind === 'identifier' && cx.scope.lookup(name.key).at(0)?.kind === 'component';
  const used = isHidden ? findUsedUnit(cx, name) : undefined;
  if (used?.kind === 'entity') cx.refer(name, used);
  const nearest = used?.kind === 'entity' ? used : resolveEntity(cx, name, 'entity');
  if (!nearest) return undefined;
  const better = betterNamesake(cx.libraries, nearest, formals, cx.at(name));
  if (better) {
    cx.dependencies.add(better.found);
    cx.references.retarget(name.end, better.found.unit);
    // `report` keeps one diagnostic for a place, and this one must reach a simulation.
    if (cx.reporting) cx.diagnostics.push(better.guess);
  }
  const namedIn = node.architecture && cx.source.path;
  return { kind: 'entity', entity: better?.found.unit ?? nearest, architecture: node.architecture?.key, namedIn };
}

/** The boards of a design share a core, and each lists only the files of the branches that its generics choose. */
function isLeftOutOfSynthesis(cx: Analysis, name: ast.Name): boolean {
  if (cx.branchDepth === 0 || name.kind !== 'selected-name' || !cx.libraries.isForSynthesis()) return false;
  const { prefix, suffix } = name;
  const library = prefix.kind === 'identifier' ? cx.scope.lookup(prefix.key).at(0) : undefined;
  if (library?.kind !== 'library' || library.missing || suffix.kind !== 'identifier') return false;
  if (cx.libraries.primaryUnit(library.key, suffix.key) || cx.libraries.absentSourceOf(library.key, suffix.key))
    return false;
  const message = `unit ${suffix.text} is not in the project, so this branch of the generate statement cannot be chosen`;
  cx.lenient('entity-in-branch', suffix, message);
  return true;
}

export function entityOfAspect(aspect: EntityAspect): Entity {
  return aspect.kind === 'entity' ? aspect.entity : aspect.configuration.entity;
}

/** A map that is not written stays absent. */
export function associateMaps(
  cx: Analysis,
  owner: Entity | Component | undefined,
  node: ast.Instantiation | ast.BindingIndication,
  place: Span,
): Partial<Maps> {
  if (!owner) {
    abandonMap(cx, node.genericMap);
    abandonMap(cx, node.portMap, 'update');
    return {};
  }
  const substitution = new Substitution();
  const hasGenericMap = node.genericMap !== undefined || node.kind === 'instantiation';
  const genericMap = hasGenericMap
    ? associateGenerics(cx, owner, owner.generics, node.genericMap, place, substitution)
    : undefined;
  for (const formal of hasGenericMap ? [] : owner.generics) {
    // The default generic map takes each generic from the component's of the same name.
    const local = cx.scope.region.get(formal.key)?.[0];
    if (formal.kind === 'type') substitution.setType(formal, local?.kind === 'type' ? local.subtype : ERROR_SUBTYPE);
    else if (formal.kind === 'package' && local?.kind === 'package') substitution.setPackage(formal, local);
  }
  return { genericMap, portMap: node.portMap && associatePorts(cx, owner, owner.ports, node.portMap, substitution) };
}

function libraryOf(entity: NamedEntity): string {
  return entity.parent ? libraryOf(entity.parent) : entity.key;
}

/** The entity of the component's name that is visible, or else in the library of the component or of the instance. */
export function defaultEntity(
  libraries: Libraries,
  scope: Scope,
  component: Component,
  place: Location,
): EntityAspect | undefined {
  const visible = scope.potentiallyVisible(component.key).find((entity) => entity.kind === 'entity');
  const wanted = [...component.generics, ...component.ports].map(({ key }) => key);
  const fitting = (entity: Entity): EntityAspect => {
    const better = betterNamesake(libraries, entity, wanted, place);
    if (better) return { kind: 'entity', entity: better.found.unit, guess: better.guess };
    return { kind: 'entity', entity, guess: libraries.guessAt(entity, place) };
  };
  if (visible) return fitting(visible);
  const chain = scope.chain();
  // Only a context names libraries, and the region of a netlist is too large to search for each cell.
  const contexts = chain.filter(({ owner }) => !owner || owner.kind === 'library');
  const named = contexts.flatMap((region) =>
    [...region.names.values()].flat().filter((each) => each.kind === 'library'),
  );
  const keys = [
    ...chain.flatMap((region) => region.usedLibraries),
    libraryOf(component),
    ...scope.lookup('work').map((library) => library.key),
    // The leniency 'binding-in-named-library'.
    ...named.map((library) => library.key),
  ];
  for (const key of new Set(keys)) {
    const found = libraries.hasLibrary(key) ? libraries.primaryUnit(key, component.key) : undefined;
    if (found && found !== 'cycle' && found.unit.kind === 'entity') return fitting(found.unit);
  }
  return undefined;
}

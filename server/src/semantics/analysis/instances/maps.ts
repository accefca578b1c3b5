import { designatorOf, isName, operatorKey, toSubtypeIndication, type ast, type Span } from '../../../syntax';
import type {
  Generic,
  GenericAssociation,
  InterfaceObject,
  NamedEntity,
  ObjectAssociation,
  Package,
  Reference,
  Subprogram,
  Subtype,
  TypeDeclaration,
} from '../../model';
import { isImplicitGeneric } from '../../static';
import type { Analysis } from '../context';
import { writtenGenerics } from '../declarations/interfaces';
import {
  abandonActuals,
  associateObject,
  interpretActual,
  interpretActuals,
  pairWithFormals,
  type FormalPart,
} from '../expressions/associations';
import { lookUp, meaningOf, resolveEntity, wrongKind } from '../expressions/names';
import { withProfile } from '../expressions/signatures';
import { candidates, describe, kindName, signatureText, whereDeclared, withArticle } from '../messages/describe';
import { meantAssociations } from '../messages/statement-slips';
import { denoted, parameterTypes } from '../scopes/region';
import type { Scope } from '../scopes/scope';
import { resolveSubtype } from '../types/subtypes';
import { associateType, typeOfFormal } from '../types/type-classes';
import { ERROR_SUBTYPE, typeName } from '../types/type-facts';
import { Substitution } from './substitution';

/** Visits a map whose formals are unknown. Its actuals may be anything that has a name. */
export function abandonMap(cx: Analysis, map: ast.AssociationList | undefined, role?: Reference['role']): void {
  for (const node of map?.elements ?? []) {
    if (role) abandonActuals(cx, [interpretActual(cx, node)], role);
    else if (node.actual.kind === 'identifier') lookUp(cx, node.actual);
    else cx.quietly(() => abandonActuals(cx, [interpretActual(cx, node)]));
  }
}

export function associatePorts(
  cx: Analysis,
  owner: NamedEntity,
  ports: readonly InterfaceObject[],
  map: ast.AssociationList | undefined,
  substitution: Substitution,
): ObjectAssociation[] {
  return pairWithFormals(cx, ports, interpretActuals(cx, meantAssociations(cx, map, ports)), owner, 'port').map(
    ({ part, actual }) => associateObject(cx, part, actual, typeOfFormal(cx, part.formal, actual, substitution)),
  );
}

/** Resolves a generic map, and adds the actual types and packages to `substitution`. */
export function associateGenerics(
  cx: Analysis,
  owner: NamedEntity,
  generics: readonly Generic[],
  map: ast.AssociationList | undefined,
  place: Span,
  substitution: Substitution,
): GenericAssociation[] {
  const errors = cx.diagnostics.length;
  const written = writtenGenerics(generics);
  const nodes = meantAssociations(cx, map, written).map((node) => ({ node }));
  const namesOperator = nodes.some(({ node }) => node.formal && designatorOf(node.formal)?.key.startsWith('"'));
  const formals = namesOperator ? [...written, ...generics.filter(isImplicitGeneric)] : written;
  const pairs = pairWithFormals(cx, formals, nodes, owner, 'generic');
  const isSound = cx.diagnostics.length === errors && !cx.unit.syntax.damaged;
  const pairsByKey = new Map<string, typeof pairs>();
  for (const pair of pairs)
    pairsByKey.set(pair.part.formal.key, [...(pairsByKey.get(pair.part.formal.key) ?? []), pair]);
  // The formals are taken in the order of their declaration, since each may be of a type that an earlier one gives.
  const associations = generics.flatMap((formal): GenericAssociation[] => {
    const given = (pairsByKey.get(formal.key) ?? []).filter(
      ({ part }) => part.formal === formal || (isOverloadFor(part, formal) && formals.includes(formal)),
    );
    if (formal.kind === 'interface') {
      return given.map(({ part, actual: { node } }) => {
        const actual = interpretActual(cx, node);
        return associateObject(cx, { ...part, formal }, actual, typeOfFormal(cx, formal, actual, substitution));
      });
    }
    const rank = formals.filter((each) => each.key === formal.key).indexOf(formal);
    const isOverloaded = formals.some((each) => each !== formal && each.key === formal.key);
    const { part, actual } = given.at(isOverloaded && given[0]?.part.name ? rank : 0) ?? {};
    if (given.length > 1 && !isOverloaded) {
      cx.error(given[1].actual.node, 'duplicate-association', `generic ${formal.name} is already associated`);
    }
    const name = part?.name?.kind === 'signature-name' ? part.name.prefix : part?.name;
    if (name?.kind === 'identifier' && !part?.conversion) cx.refer(name, formal);
    else if (name) cx.error(name, 'unknown-formal', `generic ${describe(formal)} can only be associated as a whole`);
    const node = actual?.node.actual.kind === 'keyword' ? undefined : actual?.node;
    const association = node
      ? associateOther(cx, formal, node, substitution)
      : byDefault(cx, formal, place, substitution);
    if (association) return [association];
    if (formal.kind === 'type') substitution.setType(formal, ERROR_SUBTYPE);
    if (!node && isSound && !subprogramDefault(formal)) {
      const message = `generic ${describe(formal)} of ${owner.name} needs an actual`;
      cx.error(map ?? place, 'missing-association', message, whereDeclared(formal));
    }
    return [];
  });
  // What `flatMap` gives has room for sixteen more, and a netlist has one for each cell.
  return associations.slice();
}

/** Generic subprograms may overload each other, and their associations then come in the same order. */
function isOverloadFor(part: FormalPart<Generic>, formal: Generic): boolean {
  return part.name !== undefined && formal.kind === 'subprogram' && part.formal.key === formal.key;
}

function associateOther(
  cx: Analysis,
  formal: TypeDeclaration | Subprogram | Package,
  node: ast.Association,
  substitution: Substitution,
): GenericAssociation | undefined {
  const location = cx.at(node);
  const given = node.actual;
  const subtype = formal.kind === 'type' && resolveTypeActual(cx, given);
  if (subtype) {
    associateType(cx, formal, subtype, given, substitution);
    return { kind: 'type-association', ...location, formal, actual: subtype };
  }
  const symbol = given.kind === 'string-literal' ? operatorKey(given.text) : undefined;
  if (formal.kind === 'subprogram' && (symbol || isName(given))) {
    const name = isName(given) ? given : identifierAt(given, symbol ?? '');
    const actual = resolveSubprogramActual(cx, name, formal, substitution);
    return actual && { kind: 'subprogram-association', ...location, formal, actual };
  }
  if (formal.kind === 'package' && isName(given)) {
    const actual = resolveEntity(cx, given, 'package');
    if (actual && actual.uninstantiated === substitution.apply(formal.uninstantiated)) {
      substitution.setPackage(formal, actual);
      return { kind: 'package-association', ...location, formal, actual };
    }
    if (actual && formal.uninstantiated && !actual.region?.opaque) {
      const message = `package ${actual.name} is not an instance of ${formal.uninstantiated.name}`;
      cx.error(given, 'type-mismatch', message, whereDeclared(formal));
    }
    return undefined;
  }
  cx.error(
    given,
    'wrong-kind',
    `the actual of ${formal.name} must be ${withArticle(kindName(formal))}`,
    whereDeclared(formal),
  );
  return undefined;
}

export function resolveTypeActual(cx: Analysis, actual: ast.Actual): Subtype | undefined {
  if (actual.kind === 'subtype-indication') return resolveSubtype(cx, actual);
  return isName(actual) ? resolveSubtype(cx, toSubtypeIndication(actual)) : undefined;
}

/** A simple name that the source only implies. */
export function identifierAt({ start, end }: Span, key: string): ast.Identifier {
  return { kind: 'identifier', start, end, text: key, key };
}

function byDefault(
  cx: Analysis,
  formal: Generic,
  place: Span,
  substitution: Substitution,
): GenericAssociation | undefined {
  const declared = subprogramDefault(formal);
  if (formal.kind !== 'subprogram' || !declared) return undefined;
  const name = identifierAt({ start: place.start, end: place.start }, formal.key);
  let actual: Subprogram | undefined;
  if (declared !== '<>') actual = substitution.apply(declared);
  else if (!isImplicitGeneric(formal)) actual = resolveSubprogramActual(cx, name, formal, substitution);
  else {
    // The actual type's own operation applies even where it is not visible.
    const types = substitution.apply(parameterTypes(formal));
    const result = substitution.apply(formal.result?.type);
    const involved = result ? [...types, result] : types;
    if (involved.some(({ kind }) => kind === 'error')) return undefined;
    const own = involved.flatMap((type) => type.operations?.(formal.key) ?? []);
    actual =
      cx.tentatively(() => resolveSubprogramActual(cx, name, formal, substitution)) ??
      (withProfile(own, types, result).at(0) as Subprogram | undefined);
  }
  return actual && { kind: 'subprogram-association', ...cx.at(place), formal, actual, implied: true };
}

/** The subprogram of a name that has the profile of a generic subprogram. */
export function resolveSubprogramActual(
  cx: Analysis,
  name: ast.Name,
  formal: Subprogram,
  substitution = new Substitution(),
): Subprogram | undefined {
  const meaning = meaningOf(cx, name);
  if (meaning.kind !== 'overloads') {
    wrongKind(cx, meaning, name, 'a subprogram');
    return undefined;
  }
  const parameters = substitution.apply(parameterTypes(formal));
  const result = substitution.apply(formal.result?.type);
  const entity = withProfile(meaning.entities, parameters, result).at(0);
  const target = entity && denoted(entity);
  if (entity && target?.kind === 'subprogram') {
    if (name.start < name.end) cx.refer(meaning.designator, entity);
    else cx.referByDefault(name, formal, entity);
    return target;
  }
  if (!cx.mayBeUnseen(meaning.designator.key)) {
    const profile = signatureText(parameters.map(typeName), result && typeName(result));
    const message = `no subprogram ${meaning.designator.text} has the profile ${profile} of generic ${formal.name}`;
    cx.error(name, 'no-overload', message, candidates(meaning.entities));
  }
  return undefined;
}

/** Resolves the generic map of a block or a package header in the scope around it. The actuals then apply inside. */
export function associateOwnGenerics(
  cx: Analysis,
  owner: NamedEntity,
  generics: readonly Generic[],
  map: ast.AssociationList | undefined,
  outer: Scope,
): GenericAssociation[] {
  const { region } = cx.scope;
  const place = map ?? owner;
  const associations = cx.inScope(outer, place, () =>
    associateGenerics(cx, owner, generics, map, place, new Substitution()),
  );
  for (const { kind, formal, actual } of associations) {
    if (kind !== 'package-association') continue;
    const { source, start, end, name, key, extent, parent } = formal;
    region.set(key, [{ kind: 'alias', source, start, end, name, key, extent, parent, aliased: actual }]);
  }
  return associations;
}

function subprogramDefault(formal: Generic): Subprogram | '<>' | undefined {
  return formal.kind === 'subprogram' && formal.implementation.kind === 'formal'
    ? formal.implementation.default
    : undefined;
}

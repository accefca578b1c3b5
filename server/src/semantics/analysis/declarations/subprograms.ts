import type { ast, Span } from '../../../syntax';
import type {
  Generic,
  Implementation,
  InterfaceObject,
  Named,
  NamedEntity,
  Subprogram,
  SubprogramBody,
  Subtype,
  SubtypeDeclaration,
} from '../../model';
import type { Analysis } from '../context';
import { meaningOf, unknownMeaning, wrongKind, type Meaning } from '../expressions/names';
import { hasUnknownProfile } from '../expressions/operands';
import { applySignature } from '../expressions/signatures';
import { abandonMap, associateGenerics, associateOwnGenerics } from '../instances/maps';
import { Substitution } from '../instances/substitution';
import { candidates, kindName } from '../messages/describe';
import { denoted, Region, sameProfile } from '../scopes/region';
import { analyseSequentialBody } from '../statements/sequential';
import { resolveTypeMark, unknownConstraint } from '../types/subtypes';
import { ERROR_SUBTYPE, type Draft } from '../types/type-facts';
import { checkConformance, conforms } from './conformance';
import { declareGenerics, declareObjects, writtenGenerics } from './interfaces';
import type { Inside } from './lazy-bodies';

/** `declared`, where given, is the declaration whose generics the heading repeats. */
export function analyseHeading(
  cx: Analysis,
  node: ast.SubprogramSpecification,
  extent: Span,
  implementation: Implementation,
  declared?: Subprogram,
): { subprogram: Draft<Subprogram>; region: Region } {
  const subprogram: Draft<Subprogram> = {
    kind: 'subprogram',
    ...cx.named(node.name, extent),
    generics: [],
    parameters: [],
    result: undefined,
    impure: node.purity === 'impure',
    implementation,
  };
  if (cx.isOlderThanPackages && cx.standard < 2008 && cx.std.standard >= 2008) subprogram.hasTwoVectors = true;
  const region = new Region(subprogram);
  const outer = cx.scope;
  cx.within(region, node, () => {
    subprogram.generics = declared
      ? repeatGenerics(cx, declared, node)
      : declareGenerics(cx, node.generics, node.genericMap);
    if (node.genericMap && !declared)
      subprogram.genericMap = associateOwnGenerics(cx, subprogram, subprogram.generics, node.genericMap, outer);
    const { returnType } = node;
    // No parameter hides the name of the result's type, though the result may be the 'subtype of one.
    if (returnType && returnType.kind !== 'attribute-name') subprogram.result = resolveTypeMark(cx, returnType);
    subprogram.parameters = declareObjects(cx, node.parameters, 'parameter');
    if (node.subprogramKind === 'function')
      subprogram.result ??= returnType ? resolveTypeMark(cx, returnType) : ERROR_SUBTYPE;

    if (node.returnName && subprogram.result)
      subprogram.resultName = declareResultName(cx, node.returnName, subprogram.result);
  });

  if (subprogram.generics.length > 0) subprogram.region = region;
  return { subprogram, region };
}

function declareResultName(cx: Analysis, name: ast.Identifier, result: Subtype): SubtypeDeclaration {
  const declaration: Draft<SubtypeDeclaration> = { kind: 'subtype', ...cx.named(name, name), subtype: result };
  const constraint = unknownConstraint(cx, declaration, result, 'parameter');
  if (result.type.kind !== 'error')
    declaration.subtype = { type: result.type, parent: result, constraint, declaration };
  return cx.declare(declaration);
}

/** A body shares the generics of its declaration, since their types are compared by identity. */
function repeatGenerics(cx: Analysis, declared: Subprogram, node: ast.SubprogramSpecification): readonly Generic[] {
  const { region } = cx.scope;
  const written = writtenGenerics(declared.generics);
  // They are declared once more only for their references, which are then turned to the first ones.
  const again = cx.quietly(() =>
    cx.within(new Region(), node.generics ?? node, () => declareGenerics(cx, node.generics)),
  );
  const withParameters = (generic: Generic): Generic[] => [
    generic,
    ...(generic.kind === 'subprogram' ? generic.parameters : []),
  ];
  for (const [i, generic] of writtenGenerics(again).entries()) {
    const firsts = withParameters(written[i]);
    for (const [j, each] of withParameters(generic).entries())
      if (firsts.at(j)?.key === each.key) cx.references.redirect(each, firsts[j]);
  }
  for (const generic of written) region.add(generic);
  for (const source of declared.region?.operations ?? []) region.addOperations(source);
  return declared.generics;
}

function genericNames(node: ast.SubprogramSpecification): ast.Identifier[] {
  return (node.generics?.elements ?? []).flatMap((element) => {
    if (element.kind === 'interface-object') return element.names;
    return element.kind === 'interface-subprogram' ? element.specification.name : element.name;
  });
}

export function declareSubprogram(
  cx: Analysis,
  node: ast.SubprogramSpecification,
  extent: Span,
  implementation: Implementation,
): Subprogram {
  const { subprogram } = analyseHeading(cx, node, extent, implementation);
  subprogram.heading = node;
  return cx.declare(subprogram);
}

/** Where types are unknown, only the text tells which declaration a body is for. */
function writtenAlike(
  cx: Analysis,
  declarations: readonly Subprogram[],
  body: Subprogram,
  heading: ast.SubprogramSpecification,
): Subprogram | undefined {
  const open = declarations.filter((each) => !cx.bodies.has(each));
  const conforming = open.find((each) => {
    const { start, end } = each.heading ?? each;
    return conforms({ source: each.source, start, end }, cx.at(heading));
  });
  return conforming ?? open.find(({ parameters }) => parameters.every(({ key }, i) => key === body.parameters[i].key));
}

export function analyseSubprogramBody(cx: Analysis, node: ast.SubprogramBody): SubprogramBody {
  const heading = node.specification;
  const { name } = heading;
  /** Those that still lack a body come first. */
  const declaredAmong = (entities: readonly NamedEntity[]): Subprogram[] =>
    entities
      .filter((entity): entity is Subprogram => entity.kind === 'subprogram' && entity.heading !== undefined)
      .sort((a, b) => Number(cx.bodies.has(a)) - Number(cx.bodies.has(b)));
  const generic =
    heading.generics &&
    declaredAmong(cx.scope.region.explicit(name.key)).find((each) => repeatsGenerics(cx, each, heading));
  const { subprogram, region: headingRegion } = analyseHeading(cx, heading, node, { kind: 'explicit' }, generic);
  const alike = declaredAmong(cx.scope.region.rivalsOf(subprogram)).filter((each) => sameProfile(each, subprogram));
  let specification = hasUnknownProfile(subprogram) ? writtenAlike(cx, alike, subprogram, heading) : alike.at(0);
  if (specification) {
    cx.claimBody(specification, name);
    if (!node.damaged) checkConformance(cx, specification, specification.heading ?? heading, subprogram, heading);
    for (const parameter of subprogram.parameters) (parameter as Draft<InterfaceObject>).parent = specification;
  } else specification = cx.declare(subprogram);
  cx.referAtEnd(node.endClause, specification);

  const { generics, parameters, resultName } = subprogram;
  const body = { kind: 'subprogram-body', ...cx.at(node), specification, generics, parameters, resultName } as const;
  const analyseInside = (): Inside => {
    let region = headingRegion;
    // An attempt that has run out of stack must leave nothing for the next.
    if (specification !== subprogram || cx.unit.outline || cx.lazyBodies) {
      region = new Region(specification, headingRegion);
      for (const [key, entities] of headingRegion.names) region.set(key, entities);
    }
    const outer = cx.subprogram;
    cx.subprogram = specification;
    const { declarations, statements } = cx.within(region, node, () => analyseSequentialBody(cx, node));
    cx.subprogram = outer;
    return { declarations, statements };
  };
  const lazy = cx.lazyBodies?.defer(node, body, analyseInside);
  if (lazy) return lazy;
  if (!cx.unit.outline || cx.subprogram) return { ...body, ...analyseInside() };
  const { scope } = cx;
  let inside: Inside | undefined;
  return {
    ...body,
    get declarations() {
      return (inside ??= cx.resume(scope, analyseInside)).declarations;
    },
    get statements() {
      return (inside ??= cx.resume(scope, analyseInside)).statements;
    },
  };
}

function repeatsGenerics(cx: Analysis, declared: Subprogram, heading: ast.SubprogramSpecification): boolean {
  const names = genericNames(heading);
  const generics = writtenGenerics(declared.generics);
  if (generics.length !== names.length || generics.some((each, i) => each.key !== names[i].key)) return false;
  const { subprogram } = cx.tentatively(() => analyseHeading(cx, heading, heading, { kind: 'explicit' }, declared));
  return sameProfile(declared, subprogram);
}

export function instantiateSubprogram(cx: Analysis, node: ast.SubprogramInstantiation): Subprogram[] {
  const uninstantiated = findUninstantiated(cx, node);
  if (!uninstantiated) {
    abandonMap(cx, node.genericMap);
    cx.scope.region.unresolved.push(node.name.key);
    return [];
  }
  return [cx.declare(makeInstance(cx, uninstantiated, node.genericMap, cx.named(node.name, node)))];
}

/** What a name with a generic map can call: an instance of each of its subprograms that the map fits. */
export function withGenericMap(cx: Analysis, name: Meaning, node: ast.Name, map: ast.AssociationList): Meaning {
  const all = name.kind === 'overloads' ? name.entities.map(denoted) : [];
  const generic = all.filter((each): each is Subprogram => each.kind === 'subprogram' && each.generics.length > 0);
  if (name.kind !== 'overloads' || generic.length === 0) {
    wrongKind(cx, name, node, 'a subprogram with generics');
    abandonMap(cx, map);
    return unknownMeaning(cx, node);
  }
  const instantiate = (each: Subprogram): Subprogram => makeInstance(cx, each, map, each, true);
  const fitting = generic.length > 1 ? generic.filter((each) => cx.errorsOf(() => instantiate(each)).length === 0) : [];
  return { ...name, entities: (fitting.length > 0 ? fitting : [generic[0]]).map(instantiate) };
}

function makeInstance(
  cx: Analysis,
  uninstantiated: Subprogram,
  map: ast.AssociationList | undefined,
  named: Named,
  anonymous?: true,
): Subprogram {
  const substitution = new Substitution(uninstantiated);
  const genericMap = associateGenerics(
    cx,
    uninstantiated,
    uninstantiated.generics,
    map,
    anonymous && map ? map : named,
    substitution,
  );
  const instance: Draft<Subprogram> = {
    ...uninstantiated,
    ...named,
    origin: undefined,
    generics: [],
    implementation: { kind: 'instance', uninstantiated, genericMap, anonymous },
  };
  substitution.set(uninstantiated, instance);
  for (const generic of uninstantiated.generics) if (generic.kind !== 'package') substitution.set(generic, generic);
  instance.parameters = substitution.apply(uninstantiated.parameters);
  instance.result = substitution.apply(uninstantiated.result);
  return instance;
}

function findUninstantiated(cx: Analysis, node: ast.SubprogramInstantiation): Subprogram | undefined {
  const meaning = meaningOf(cx, node.uninstantiated);
  const expected = `a ${node.subprogramKind} with generics`;
  let found = (meaning.kind === 'overloads' ? meaning.entities : []).filter((entity) => {
    const target = denoted(entity);
    return target.kind === 'subprogram' && target.generics.length > 0 && kindName(target) === node.subprogramKind;
  });
  if (meaning.kind !== 'overloads' || found.length === 0) {
    wrongKind(cx, meaning, node.uninstantiated, expected);
    return undefined;
  }
  const { signature } = node;
  if (signature) {
    // The signature may name the generic types.
    const matching = found.filter((entity) => {
      const region = denoted(entity).region ?? new Region();
      const pick = (): Meaning =>
        applySignature(cx, { ...meaning, entities: [entity] }, node.uninstantiated, signature);
      return cx.within(region, { start: 0, end: 0 }, () => cx.tentatively(pick)).kind === 'overloads';
    });
    if (matching.length === 0) applySignature(cx, { ...meaning, entities: found }, node.uninstantiated, signature);
    found = matching.some(hasUnknownProfile) ? matching.slice(0, 1) : matching;
  }
  if (found.length > 1) {
    const message = `${cx.quote(node.uninstantiated)} is overloaded, so it needs a signature`;
    cx.error(node.uninstantiated, 'ambiguous', message, candidates(found));
  }
  if (found.length !== 1) return undefined;
  cx.refer(meaning.designator, found[0]);
  return denoted(found[0]) as Subprogram;
}

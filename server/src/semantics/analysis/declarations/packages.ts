import type { ast, Span } from '../../../syntax';
import type { InterfaceObject, Package, PackageBody } from '../../model';
import type { Analysis } from '../context';
import { resolveEntity } from '../expressions/names';
import { abandonMap, associateGenerics, associateOwnGenerics } from '../instances/maps';
import { Substitution } from '../instances/substitution';
import { whereDeclared } from '../messages/describe';
import { opaqueRegion, openRegion, Region } from '../scopes/region';
import type { Draft } from '../types/type-facts';
import { analyseDeclarations } from './declarations';
import { analyseOutlined } from './deferred-subprograms';
import { declareGenerics } from './interfaces';

export function makePackage(cx: Analysis, node: Span & { readonly name: ast.Identifier }): Draft<Package> {
  return { kind: 'package', ...cx.named(node.name, node), generics: [], declarations: [], builtIn: cx.unit.builtIn };
}

function analyseDeclarativePart(
  cx: Analysis,
  node: ast.PackageDeclaration | ast.PackageBody,
  owner: Draft<Package | PackageBody>,
): void {
  if (cx.unit.outline && node === cx.unit.syntax.unit) analyseOutlined(cx, cx.unit.outline, owner);
  else owner.declarations = analyseDeclarations(cx, node.declarations);
}

export function analysePackage(cx: Analysis, node: ast.PackageDeclaration, declaration: Draft<Package>): Package {
  const region = declaration.region ?? openRegion(declaration);

  const outer = cx.scope;
  cx.within(region, node, () => {
    declaration.generics = declareGenerics(cx, node.generics, node.genericMap);
    if (node.genericMap)
      declaration.genericMap = associateOwnGenerics(cx, declaration, declaration.generics, node.genericMap, outer);
    analyseDeclarativePart(cx, node, declaration);
  });
  region.opaque ||= node.damaged;
  cx.referAtEnd(node.endClause, declaration);
  return declaration;
}

/** Without its `declaration`, a body gets a stand-in that may declare anything. */
export function analysePackageBody(cx: Analysis, node: ast.PackageBody, declaration: Package | undefined): PackageBody {
  if (declaration?.uninstantiated) {
    const message = `package ${declaration.name} is an instance, and has no body of its own`;
    cx.error(node.name, 'wrong-kind', message, whereDeclared(declaration));
  }
  if (declaration) cx.claimBody(declaration, node.name);
  cx.referAtEnd(node.endClause, declaration);
  const owner = declaration ?? makePackage(cx, node);
  const region = new Region(owner, owner.region ?? opaqueRegion());
  const body: Draft<PackageBody> = { kind: 'package-body', ...cx.at(node), package: owner, declarations: [] };
  cx.within(region, node, () => analyseDeclarativePart(cx, node, body));
  return body;
}

export function analyseLocalPackageBody(cx: Analysis, node: ast.PackageBody): PackageBody[] {
  const { region } = cx.scope;
  const declaration = region.explicit(node.name.key).find((entity) => entity.kind === 'package');
  if (!declaration && !cx.mayBeUnseen(node.name.key))
    cx.error(node.name, 'undeclared', `there is no package ${node.name.text} in this region`);
  return [analysePackageBody(cx, node, declaration)];
}

/** Fills in a package instance or a formal package. */
export function instantiatePackage(
  cx: Analysis,
  node: ast.PackageInstantiation | ast.InterfacePackage,
  instance: Draft<Package>,
): Package {
  const region = openRegion(instance);
  const template = resolveEntity(cx, node.uninstantiated, 'package');
  const original = template?.region;
  const isGeneric = template && template.generics.length > 0 && !template.uninstantiated && !template.genericMap;
  if (!isGeneric || !original || cx.scope.chain().some((each) => each.owner === template)) {
    if (template && !original?.opaque) {
      const reason = isGeneric ? 'cannot be instantiated inside itself' : 'has no generics left to map';
      cx.error(node.uninstantiated, 'wrong-kind', `package ${template.name} ${reason}`, whereDeclared(template));
    }
    abandonMap(cx, node.genericMap);
    region.opaque = true;
    return instance;
  }
  const substitution = new Substitution(template, instance);
  const isFormal = node.kind === 'interface-package';
  const isOpen = isFormal && node.genericMap?.elements.some(({ actual }) => actual.kind === 'keyword');
  const genericMap = isOpen
    ? []
    : associateGenerics(cx, template, template.generics, node.genericMap, node.name, substitution);
  instance.uninstantiated = template;
  instance.genericMap = isFormal ? undefined : genericMap;
  instance.generics = substitution.apply(template.generics);
  // A copy of a copy has no map of its own to find the actual in.
  for (const association of genericMap) {
    if (association.kind !== 'object-association' || !association.actual) continue;
    const generic: Draft<InterfaceObject> = substitution.apply(association.formal);
    generic.value = association.part ? undefined : association.actual;
  }
  substitution.applyToDeclarations(template, instance);
  substitution.applyToRegion(original, region);
  return instance;
}

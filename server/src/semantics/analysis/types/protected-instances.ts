import type { ast } from '../../../syntax';
import type { ProtectedType, Subprogram, Subtype, TypeDeclaration } from '../../model';
import type { Analysis } from '../context';
import { abandonMap, associateGenerics } from '../instances/maps';
import { Substitution } from '../instances/substitution';
import { Region } from '../scopes/region';
import { resolveTypeMark } from './subtypes';
import { ERROR_SUBTYPE, type Draft } from './type-facts';

/** An instance of a generic protected type. One that a subtype indication makes has no `declaration`. */
export function instantiateProtectedType(
  cx: Analysis,
  name: ast.Name,
  map: ast.AssociationList | undefined,
  declaration?: TypeDeclaration,
): Subtype {
  const uninstantiated = resolveTypeMark(cx, name);
  const template = uninstantiated.type;
  const region = template.region;
  const owner = template.declaration;
  if (template.kind !== 'protected' || template.generics.length === 0 || template.genericMap || !owner || !region) {
    if (template.kind !== 'error')
      cx.error(name, 'wrong-kind', `${cx.quote(name)} is not a protected type with generics left to map`);
    abandonMap(cx, map);
    return ERROR_SUBTYPE;
  }
  const substitution = new Substitution(owner);
  const genericMap = associateGenerics(cx, owner, template.generics, map, name, substitution);
  const type: Draft<ProtectedType> = {
    kind: 'protected',
    name: declaration?.name ?? template.name,
    declaration,
    generics: [],
    genericMap,
    uninstantiated,
    declarations: [],
  };
  const subtype = { type, declaration };
  substitution.set(template, type);
  substitution.set(owner.subtype, subtype);
  for (const method of template.declarations) {
    if (method.kind === 'subprogram') (substitution.apply(method) as Draft<Subprogram>).genericMethod = method;
  }
  type.region = substitution.applyToRegion(region, new Region(declaration ?? owner));
  return subtype;
}

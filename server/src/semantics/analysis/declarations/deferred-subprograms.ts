import type { PackageOutline } from '../../libraries';
import type { Declaration, Package, PackageBody, Subprogram, SubprogramBody } from '../../model';
import type { Analysis } from '../context';
import type { Draft } from '../types/type-facts';
import { analyseDeclarations } from './declarations';

/**
 * Analyses the declarations of a package or its body in their region. Those of a deferred designator wait until it is
 * looked up, and what is inside a subprogram's body until it is read.
 */
export function analyseOutlined(
  cx: Analysis,
  { eager, deferred }: PackageOutline,
  owner: Draft<Package | PackageBody>,
): void {
  const { scope } = cx;
  const { region } = scope;
  const declarations = analyseDeclarations(cx, eager);
  region.defer(deferred.keys(), (key) => {
    declarations.push(...cx.resume(scope, () => analyseDeclarations(cx, deferred.get(key)?.() ?? [])));
  });
  let all: readonly Declaration[] | undefined;
  const get = (): readonly Declaration[] => {
    if (all) return all;
    region.complete();
    for (const item of declarations) if (item.kind === 'subprogram-body') void item.statements;
    return (all = declarations.sort((a, b) => a.start - b.start));
  };
  // To copy the owner must not complete it.
  Object.defineProperty(owner, 'declarations', { get, enumerable: false });
  if (owner.kind !== 'package-body') return;
  owner.bodyOf = (subprogram: Subprogram): SubprogramBody | undefined => {
    region.own(subprogram.key);
    return declarations.find(
      (item): item is SubprogramBody => item.kind === 'subprogram-body' && item.specification === subprogram,
    );
  };
}

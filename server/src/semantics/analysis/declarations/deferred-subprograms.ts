import type { PackageOutline } from '../../libraries';
import type { Declaration, Package } from '../../model';
import type { Analysis } from '../context';
import type { Draft } from '../types/type-facts';
import { analyseDeclarations } from './declarations';

/** Analyses a package's declarations in its region. Those of a deferred designator wait until it is looked up. */
export function analyseOutlined(cx: Analysis, { eager, deferred }: PackageOutline, owner: Draft<Package>): void {
  const { scope } = cx;
  const declarations = analyseDeclarations(cx, eager);
  scope.region.defer(deferred.keys(), (key) => {
    const outer = cx.scope;
    cx.scope = scope;
    try {
      declarations.push(...analyseDeclarations(cx, deferred.get(key)?.() ?? []));
    } finally {
      cx.scope = outer;
    }
  });
  let all: readonly Declaration[] | undefined;
  const get = (): readonly Declaration[] => {
    scope.region.complete();
    return (all ??= declarations.sort((a, b) => a.start - b.start));
  };
  Object.defineProperty(owner, 'declarations', { get });
}

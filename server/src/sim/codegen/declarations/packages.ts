import { originalOf, type Package, type PackageBody } from '../../../semantics';
import type { Context } from '../context/context';
import { declareAll } from '../context/declarative-part';
import { Scope } from '../context/scope';
import { bindGenerics } from './generics';

export function isUninstantiated(unit: Package): boolean {
  return unit.generics.length > 0 && !unit.genericMap && !unit.uninstantiated;
}

export function declarePackage(cx: Context, item: Package): void {
  if (cx.scope.bindings.has(item)) return;
  if (item.uninstantiated) return void instantiatePackage(cx, item, cx.scope);
  const scope = cx.scope.child(item.key);
  cx.scope.bindings.set(item, { kind: 'region', scope });
  if (isUninstantiated(item)) return;
  bindGenerics(cx, cx.in(scope), item.generics, item.genericMap ?? []);
  declareAll(cx.in(scope), item.declarations);
}

export function declarePackageBody(cx: Context, item: PackageBody): void {
  const { scope } = cx.compiler.lookUp(cx.scope, item.package, 'region');
  if (isUninstantiated(item.package)) scope.needRarities().genericBody = item;
  else declareAll(cx.in(scope), item.declarations);
}

/** Elaborates the uninstantiated package anew, with its generics bound, and binds the instance in `home`. */
export function instantiatePackage(cx: Context, instance: Package, home: Scope): Scope {
  const uninstantiated = instance.uninstantiated as Package;
  const original = originalOf(uninstantiated);
  let around: Scope | undefined;
  let body: PackageBody | undefined;
  // Ours are large and have no effects, so only what is used of them is elaborated.
  const onDemand = original.builtIn && cx.isElaborating;
  if (original.parent?.kind === 'library') body = onDemand ? undefined : cx.compiler.elaborator.packageBody(original);
  else {
    const generic = cx.compiler.lookUp(cx.scope, uninstantiated, 'region').scope;
    [around, body] = [generic.parent, generic.rarities?.genericBody];
  }
  const scope = new Scope(around, cx.scope.child(instance.key));
  [scope.builtIn, scope.local, scope.process] = [original.builtIn, cx.scope.local, cx.scope.process];
  home.bindings.set(instance, { kind: 'region', scope });
  scope.bindings.set(original, { kind: 'region', scope });
  const inner = cx.in(scope);
  bindGenerics(cx, inner, original.generics, instance.genericMap ?? []);
  if (onDemand) cx.compiler.elaborator.supplyOnDemand(inner, original);
  else declareAll(inner, [...original.declarations, ...(body?.declarations ?? [])]);
  return scope;
}

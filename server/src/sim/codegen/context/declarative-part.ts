import type { Declaration } from '../../../semantics';
import * as js from '../js/expressions';
import type { Block } from '../js/tree';
import { locate, type Context } from './context';
import { declaredIn } from './definition';
import type { Scope } from './scope';

/** Subprograms can be called, and objects of protected types made, from wherever their declarations are seen. */
export function attachBodies(scope: Scope, declarations: readonly Declaration[]): void {
  for (const item of declarations) {
    if (item.kind === 'subprogram-body') declaredIn(scope, item.specification).body = item;
    else if (item.kind === 'protected-body')
      scope.bindings.set(item.type, { kind: 'protected-body', body: item, scope });
  }
}

/** Elaborates a declarative part, now or in the code of a subprogram, and then what it is for. */
export function declareAll(cx: Context, declarations: readonly Declaration[], then?: () => void): void {
  attachBodies(cx.scope, declarations);
  if (cx.isElaborating) {
    for (const item of declarations) locate(item, () => cx.declare(item));
    return then?.();
  }
  for (const item of declarations) {
    if (item.kind !== 'subprogram-body') cx.at(item);
    if (!cx.attempt(() => (cx.declare(item), true))) return;
  }
  const closing = closingOf(cx, declarations);
  if (closing.length === 0 || !then) return then?.();
  cx.emit({ kind: 'try', body: cx.blockOf(then), finally: closing });
}

/** The code that ends the lives of the files and the protected objects that a subprogram declares. */
export function closingOf(cx: Context, declarations: readonly Declaration[]): Block {
  return declarations.flatMap((item): Block => {
    if (item.kind !== 'file' && item.kind !== 'variable') return [];
    const { shape, base } = cx.compiler.lookUp(cx.scope, item, 'object').place;
    const closes = shape.kind === 'file' || shape.kind === 'protected';
    return closes ? [{ kind: 'do', value: js.method<{ close(): void }>(base, 'close') }] : [];
  });
}

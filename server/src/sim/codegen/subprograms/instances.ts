// Instances of generic subprograms.
import type { Generic, GenericAssociation, Implementation, Subprogram } from '../../../semantics';
import type { Context } from '../context/context';
import { bodyOf, Declared, definitionOf, type Definition } from '../context/definition';
import type { Binding } from '../context/scope';
import { compileSubprogram } from './bodies';
import { elaborateSignature, generalFormals } from './signatures';

export function instantiateSubprogram(
  cx: Context,
  instance: Subprogram,
  how: Implementation & { kind: 'instance' },
): void {
  const generic = definitionOf(cx, how.uninstantiated) as Declared;
  const { subprogram } = generic;
  const scope = generic.scope.child();
  scope.local = cx.scope.local;
  scope.process ??= cx.scope.process;
  // The formals of the map may be copies that a package instance has made.
  const formalOf = (formal: Generic): Generic =>
    subprogram.generics[how.uninstantiated.generics.indexOf(formal)] ?? formal;
  const map = how.genericMap.map((item) => ({ ...item, formal: formalOf(item.formal) }) as GenericAssociation);
  const inner = cx.in(scope);
  cx.compiler.lowering.genericMap(cx, inner, subprogram.generics, map);
  const definition = new Declared(subprogram, scope);
  definition.body = bodyOf(generic);
  definition.body?.generics.forEach((formal, i) =>
    scope.bindings.set(formal, scope.bindings.get(subprogram.generics[i]) as Binding),
  );
  for (const [home, name] of [[cx.scope, instance] as const, [scope, subprogram] as const]) {
    home.bindings.set(name, { kind: 'subprogram', definition });
  }
  if (cx.isElaborating) return;
  definition.signature = elaborateSignature(inner, subprogram);
  definition.localName = cx.code.local('constant');
  compileSubprogram(inner, definition, generalFormals(definition.signature), definition.localName);
}

/** A call with a generic map elaborates an instance of its own. */
export function calledDefinition(cx: Context, callee: Subprogram): Definition {
  const { implementation } = callee;
  if (implementation.kind !== 'instance' || !implementation.anonymous) return definitionOf(cx, callee);
  const inner = cx.in(cx.scope.child());
  instantiateSubprogram(inner, callee, implementation);
  return definitionOf(inner, callee);
}

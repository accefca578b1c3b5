import {
  expressionsOfSubtype,
  walkDeclarations,
  walkExpression,
  type Expression,
  type Subprogram,
  type SubprogramBody,
} from '../../../semantics';
import type { Location } from '../../../syntax';
import type { Context } from '../context/context';
import { declaredIn } from '../context/definition';
import * as js from '../js/expressions';
import { not } from '../js/operands';
import { compileSubprogram } from '../subprograms/bodies';
import { instantiateSubprogram } from '../subprograms/instances';
import { elaborateSignature, generalFormals } from '../subprograms/signatures';
import { bindGenerics } from './generics';

export function declareSubprogram(cx: Context, item: Subprogram): void {
  if (item.implementation.kind === 'instance') {
    if (!cx.scope.bindings.has(item)) instantiateSubprogram(cx, item, item.implementation);
    return;
  }
  const definition = declaredIn(cx.scope, item);
  if (item.genericMap && !cx.scope.bindings.has(item.generics[0])) bindGenerics(cx, cx, item.generics, item.genericMap);
  if (item.generics.length > 0 && !item.genericMap) return;
  if (cx.isElaborating && !signatureHasEffects(cx, item)) return;
  definition.signature ??= elaborateSignature(cx, item);
  if (!cx.isElaborating) definition.localName ??= cx.code.local('constant');
}

/** Any other signature can wait for its first use, which may be a hover in the debugger. */
function signatureHasEffects(cx: Context, { parameters }: Subprogram): boolean {
  const hasEffects = (bound: Expression): boolean => cx.compiler.effects.ofExpression(bound).has('writes');
  return !cx.scope.builtIn && parameters.some(({ subtype }) => expressionsOfSubtype(subtype).some(hasEffects));
}

export function declareBody(cx: Context, item: SubprogramBody): void {
  declareSubprogram(cx, item.specification);
  const definition = declaredIn(cx.scope, item.specification);
  const { localName, signature } = definition;
  if (!localName || !signature) return;
  const formals = generalFormals(signature);
  if (!namesWhatFollowsItsDeclaration(item)) return void compileSubprogram(cx, definition, formals, localName);
  // JavaScript would let it be called from its declaration on, while what it names has no value yet. So calls go through
  // a guard, which looks for the mark that the function gets where its body stands.
  const name = cx.code.local('constant');
  const isElaborated = js.field<{ isElaborated?: true }>(name, 'isElaborated');
  cx.assign(isElaborated, true);
  compileSubprogram(cx, definition, formals, name);
  const body = cx.blockOf(() => {
    cx.if(not(isElaborated), () => cx.fail(`${item.specification.name} is called before its body is elaborated`));
    cx.return(js.method<CallableFunction>(name, 'apply', js.UNDEFINED, js.verbatim('arguments')));
  });
  cx.emit({ kind: 'function', name: localName, generator: false, parameters: [], body });
}

function namesWhatFollowsItsDeclaration(body: SubprogramBody): boolean {
  let found = false;
  const note = ({ source, start }: Location): void => {
    found ||= source === body.source && start > body.specification.start && start < body.start;
  };
  const visit = (part: Expression): void => {
    if (part.kind === 'object' || part.kind === 'call') note(part.kind === 'call' ? part.callee : part.object);
  };
  walkDeclarations([body], {
    expression: (root) => walkExpression(root, visit),
    sequential: (statement) => statement.kind !== 'procedure-call' || note(statement.callee),
  });
  return found;
}

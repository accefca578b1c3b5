// `reuse-objects`: to make a protected object is to elaborate its body, and each object compiles its own methods. So one
// that a subprogram declares, as in
//
//     impure function pick return integer is variable random : RandomPType; begin … end;
//
// is kept when the call ends, and the next call only gives its variables their initial values. That must make it as good as
// new: it has no file and no package, and its other declarations have no effects.
import { expressionsOfDeclaration, type Declaration, type ProtectedBody } from '../../../semantics';
import type { Handle } from '../../runtime/data';
import type { Context } from '../context/context';
import { constant } from '../context/value';
import { initialValue } from '../data/defaults';
import { compileFunction } from '../data/evaluation';
import { write } from '../data/write';
import * as js from '../js/expressions';

export interface Reusable {
  canReset(): boolean;
  reset(): unknown;
}

/** `cx` has the scope of an object. Gives the function that makes that as good as new, or null if there is none. */
export function compileReset(
  cx: Context,
  body: ProtectedBody,
  declarations: readonly Declaration[],
): (() => void) | null {
  const { compiler, scope } = cx;
  const isSteady = (item: Declaration): boolean =>
    item.kind !== 'file' &&
    item.kind !== 'package' &&
    (item.kind === 'variable' ||
      expressionsOfDeclaration(item).every((each) => compiler.effects.ofExpression(each).size === 0));
  if (!compiler.optimises('reuse-objects') || !declarations.every(isSteady)) return null;
  const variables = declarations.filter((item) => item.kind === 'variable');
  const places = variables.map((item) => compiler.lookUp(scope, item, 'object').place);
  if (places.some(({ shape, known }) => shape.kind === 'protected' && !(known as Handle & Reusable).canReset()))
    return null;
  const { run } = compileFunction(cx, body, (inner) => {
    places.forEach((place, i) => {
      if (place.shape.kind === 'protected') inner.do(js.method<Reusable>(place.base, 'reset'));
      else write(inner, place, initialValue(inner, place.shape, variables[i].value, place.name ?? ''));
    });
    return constant({ kind: 'protected', type: body.type, scope }, null);
  });
  return () => void run(null);
}

// `slice-views`: a long slice of a list is passed as the list and an offset, and not as a copy. So a recursion such as
//
//     sum(items(items'left + 1 to items'right))
//
// is linear. The call must reach that list by no other name, as a copy would not show a change.
import { actualsOf, classOf, unaliasedObject, type Call } from '../../../semantics';
import type { Context } from '../context/context';
import type { Actual, Declared } from '../context/definition';
import type { Value } from '../context/value';
import { isShortList } from './specialise';

export function isView(cx: Context, { source, shape }: Value): boolean {
  return !!source && cx.optimises('slice-views') && (cx.compiler.switches.eager || !isShortList(shape));
}

/** The actuals, of which those that must be copies have no `source`. */
export function withSafeViews(
  cx: Context,
  { subprogram }: Declared,
  given: Call['arguments'],
  actuals: readonly Actual[],
): readonly Actual[] {
  if (!actuals.some(({ value }) => isView(cx, value))) return actuals;
  const effects = cx.compiler.effects.ofSubprogram(subprogram);
  const isWritten = (i: number): boolean => subprogram.parameters[i].mode !== 'in';
  // A designated object has no name to tell it by.
  const objects = given.map((argument) =>
    actualsOf(argument).flatMap((actual) => (classOf(actual) === 'variable' ? [unaliasedObject(actual)] : [])),
  );
  const clashes = (i: number): boolean => {
    if (objects[i].length === 0) return false;
    if (effects.has('writes') || effects.has('waits') || (isWritten(i) && effects.has('reads'))) return true;
    return objects.some(
      (others, j) => j !== i && (isWritten(i) || isWritten(j)) && others.some((other) => objects[i].includes(other)),
    );
  };
  return actuals.map((actual, i) =>
    clashes(i) ? { ...actual, value: { ...actual.value, source: undefined } } : actual,
  );
}

// A function with a return identifier takes the bounds of its target after its parameters.
import type { Subprogram, SubtypeDeclaration } from '../../../semantics';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import { extentOperands, isOpen, type Shape } from '../context/shape';
import { closeFrom, flatBounds } from '../data/bounds';
import type { Local, Operand } from '../js/tree';

/** What a call passes. `target` is the subtype that its context gives the result. */
export function targetOperands(
  { name, resultName }: Subprogram,
  result: Shape | undefined,
  target: Shape | undefined,
): Operand[] {
  if (!resultName || !result) return [];
  if (result.kind === 'scalar') return extentOperands(target?.kind === 'scalar' ? target.range : result.range);
  if (!isOpen(result)) return [];
  if (!target || isOpen(target))
    fail(`function ${name} takes the bounds of its result from its target, but this call has no target with bounds`);
  return flatBounds(result, target);
}

/** Binds the return identifier inside the function. `parameter` adds a JavaScript parameter. */
export function bindResultName(cx: Context, name: SubtypeDeclaration, result: Shape, parameter: () => Local): void {
  const shape =
    result.kind === 'scalar'
      ? { ...result, range: { left: parameter(), right: parameter(), ascending: parameter() } }
      : closeFrom(cx, result, parameter);
  cx.scope.bindings.set(name, { kind: 'subtype', shape });
}

// `move-result`: a function's own variable ends with the call, so
//
//     variable result : words;  …  return result;
//
// gives it away without a copy.
import type { Expression } from '../../../semantics';
import type { Context } from '../context/context';

export function isMovable(cx: Context, result: Expression): boolean {
  return result.kind === 'object' && cx.optimises('move-result') && cx.place(result).ownedBy === cx.routine;
}

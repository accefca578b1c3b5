// `overwrite`: an assignment to a variable of several words gives it a new list of them, as the old one may have been passed
// to a call that is still running. While the process or the subprogram that declares it is running its own statements there
// is no such call, so the list is used again. For 40 bits,
//
//     sum := sum + step;     ends in     words[0] = r0; words[1] = r1;     and not in     cell.value = [r0, r1];
import { rootOf, type Expression } from '../../../semantics';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { isLeaf } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import * as js from '../js/expressions';
import { unrolledLength, wordsOf } from './wide-words';

/** `place` is that of `target`. */
export function mayOverwrite(cx: Context, target: Expression, { shape, window }: Place): boolean {
  if (window || isLeaf(shape) || !unrolledLength(cx, shape) || !cx.optimises('overwrite')) return false;
  const root = rootOf(target);
  if (root.kind !== 'object' || root.object.kind !== 'variable' || root.object.shared) return false;
  const call = cx.routine?.call;
  return call ? call.body.declarations.includes(root.object) : cx.routine !== undefined;
}

export function overwrite(cx: Context, { base }: Place, value: Value): void {
  // They may be made of the words that they replace.
  const words = wordsOf(cx, value).map((word) => cx.freeze(codeOf(word)));
  const list = cx.atom(base);
  words.forEach((word, i) => cx.assign(js.item(list, i), word));
}

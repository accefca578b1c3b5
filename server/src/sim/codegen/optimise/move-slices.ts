// `move-slices`: a slice of a list is assigned from where it lies, also as an operand of a short concatenation. So
//
//     taps := sample & taps(0 to 14);     becomes     t0 = sample; move(taps, 1, taps, 0, 15); taps[0] = t0;
//
// and allocates nothing. The other operands are put aside first, and `move` goes backwards where it would overtake itself.
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { lengthOf, type ArrayShape } from '../context/shape';
import type { Value } from '../context/value';
import { assignItems } from '../data/copying';
import { partFromLeft } from '../data/parts';
import { snapshot } from '../data/temporaries';
import { plus } from '../js/operands';
import type { Operand } from '../js/tree';

const MAX_PIECES = 4;

/** Gives false if it has emitted nothing. `write` assigns each of the other operands. */
export function moveSlice(
  cx: Context,
  place: Place,
  whole: Value,
  write: (cx: Context, place: Place, value: Value) => void,
): boolean {
  const pieces = whole.pieces ?? [{ value: whole, element: false }];
  const moved = pieces.findIndex(({ value, element }) => !element && value.source);
  const source = pieces[moved]?.value.source;
  if (!source || pieces.length > MAX_PIECES || !cx.optimises('move-slices')) return false;
  let end: Operand = 0;
  const parts = pieces.map(({ value, element }, i) => {
    const target = partFromLeft(cx, place, end, element ? undefined : (value.shape as ArrayShape));
    end = cx.freeze(plus(end, element ? 1 : lengthOf(value.shape)));
    return { target, value: i === moved ? value : snapshot(cx, value) };
  });
  assignItems(cx, parts[moved].target, source.list, source.offset);
  parts.forEach(({ target, value }, i) => i !== moved && write(cx, target, value));
  return true;
}

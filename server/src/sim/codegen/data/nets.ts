// The nets of a signal's place.
import type { Expression } from '../../../semantics';
import { arrayLayout, itemLayout } from '../../kernel/blocks/layout';
import type { Net } from '../../kernel/net';
import { elementTap, sliceTap, type PackedNets } from '../../kernel/taps';
import { leaves, type NetTree } from '../../kernel/trees';
import { locate, type Context } from '../context/context';
import type { Place } from '../context/place';
import { lengthOf, widthOf } from '../context/shape';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { blockPartOf, cellCode, MAX_UNROLLED_LEAVES, reachOf } from './cells';
import { sliced } from './parts';

function countNets(tree: NetTree): number {
  if (!Array.isArray(tree)) return 1;
  let count = 0;
  for (let i = 0; i < tree.length && count <= MAX_UNROLLED_LEAVES; i++) count += countNets(tree[i]);
  return count;
}

export function hasFewNets(tree: NetTree): boolean {
  return countNets(tree) <= MAX_UNROLLED_LEAVES;
}

/** The same place with nets, which in a block follow its cells. */
function withNets(place: Place): Place {
  const { cells } = place;
  if (!cells) return place;
  const { block, start: origin } = cells.origin;
  const { start, count, layout } = reachOf(place, cells);
  const isRow = place.window?.whole.bias !== undefined;
  if (!isKnown(start) || !isKnown(count)) {
    const base = js.method(js.ref(block), 'netsAt', cellCode(cells, place.base), js.ref(cells.layout));
    return { ...place, cells: undefined, base };
  }
  let [first, part, window] = [Number(start), layout, isRow ? place.window : undefined];
  const width = window && widthOf(place.shape);
  // Of a long row, only the words that a slice lies in get nets.
  if (layout.kind === 'array' && typeof window?.offset === 'number' && typeof width === 'number' && width > 0) {
    const [word, last] = [window.offset >>> 5, (window.offset + width - 1) >>> 5];
    [first, part] = [first + word, arrayLayout(last - word + 1, layout.element, itemLayout(layout, last))];
    window = { ...window, offset: window.offset & 31 };
  }
  const known = block.netsAt(origin + first, part);
  return { ...place, cells: undefined, known, base: js.ref(known), window };
}

/** The nets of a signal name, where they are known now. A part of a packed row gets taps. */
export function knownNets(place: Place): NetTree | undefined {
  const { known, window, shape } = withNets(place);
  if (known === undefined || !window) return known as NetTree | undefined;
  const { offset, whole } = window;
  const length = widthOf(shape);
  if (!isKnown(offset) || !isKnown(length)) return undefined;
  if (whole.bias === undefined) return (known as NetTree[]).slice(Number(offset), Number(offset) + Number(length));
  if (shape.kind === 'scalar') return elementTap(known as PackedNets, Number(offset));
  return sliceTap(known as PackedNets, Number(offset), Number(length));
}

export function netsCode(named: Place): Operand {
  const place = withNets(named);
  const { base, window, shape } = place;
  if (!window) return base;
  const known = knownNets(place);
  if (known) return js.ref(known);
  const { offset, whole } = window;
  if (whole.bias === undefined) return sliced(base, offset, lengthOf(shape));
  return shape.kind === 'scalar' ? js.call(elementTap, base, offset) : js.call(sliceTap, base, offset, lengthOf(shape));
}

export function valueOfNet(net: Operand): Node {
  return js.field<Net>(net, 'value');
}

/** `'EVENT` of one net. */
export function eventTest(cx: Context, net: Operand): Node {
  return js.op(js.field<Net>(net, 'eventCycle'), '===', js.field(js.ref(cx.compiler.kernel), 'cycle'));
}

/** One net that has the events of a whole list in a block. */
export function sentinelOf(place: Place): Net | undefined {
  const part = place.cells?.origin.block.state === 'kept' ? blockPartOf(place) : undefined;
  return part?.block.sentinelOf(part.start, part.layout.size);
}

/** The nets that have the events of a static name. */
export function eventNets(place: Place): Net[] {
  return leaves(sentinelOf(place) ?? (knownNets(place) as NetTree));
}

export function netsOf(cx: Context, name: Expression): Net[] {
  return eventNets(locate(name, () => cx.place(name)));
}

// The nets of a signal's place.
import type { Expression } from '../../../semantics';
import type { Net } from '../../kernel/net';
import { elementTap, sliceTap, type PackedNets } from '../../kernel/taps';
import { leaves, type NetTree } from '../../kernel/trees';
import { locate, type Context } from '../context/context';
import type { Place } from '../context/place';
import { lengthOf, widthOf } from '../context/shape';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { sliced } from './parts';

/** Up to this many nets, reading or driving a signal is spelled out net by net. */
const MAX_UNROLLED_NETS = 40;

function countNets(tree: NetTree): number {
  if (!Array.isArray(tree)) return 1;
  let count = 0;
  for (let i = 0; i < tree.length && count <= MAX_UNROLLED_NETS; i++) count += countNets(tree[i]);
  return count;
}

export function hasFewNets(tree: NetTree): boolean {
  return countNets(tree) <= MAX_UNROLLED_NETS;
}

/** The nets of a signal name, where they are known now. A part of a packed row gets taps. */
export function knownNets({ known, window, shape }: Place): NetTree | undefined {
  if (known === undefined || !window) return known as NetTree | undefined;
  const { offset, whole } = window;
  const length = widthOf(shape);
  if (!isKnown(offset) || !isKnown(length)) return undefined;
  if (whole.bias === undefined) return (known as NetTree[]).slice(Number(offset), Number(offset) + Number(length));
  if (shape.kind === 'scalar') return elementTap(known as PackedNets, Number(offset));
  return sliceTap(known as PackedNets, Number(offset), Number(length));
}

export function netsCode(place: Place): Operand {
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

/** Of a static name. */
export function netsOf(cx: Context, name: Expression): Net[] {
  return leaves(knownNets(locate(name, () => cx.place(name))) as NetTree);
}

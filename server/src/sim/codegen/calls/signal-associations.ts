// A signal parameter that is associated part by part: the nets of the parts are gathered into one tree.
import type { InterfaceObject, ObjectAssociation } from '../../../semantics';
import type { Location } from '../../../syntax';
import { joinedTap, sliceTap } from '../../kernel/taps';
import type { NetTree } from '../../kernel/trees';
import { fail, Unsupported } from '../../runtime/errors';
import type { Context } from '../context/context';
import type { Actual } from '../context/definition';
import { describeObject, type Place, type Window } from '../context/place';
import { covers, isList, lengthOf, partsOf, widthOf, wordWidth, type ScalarShape, type Shape } from '../context/shape';
import { conform } from '../data/checks';
import { netsCode } from '../data/nets';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';
import { takesLimits } from '../subprograms/signal-limits';
import { closeFormal, partPlace } from './associations';

const treesOf = (length: number, make: () => NetTree): NetTree[] => Array.from({ length }, make);

function emptyTree(shape: Shape): Node {
  if (!isList(shape)) return js.list([]);
  if (shape.kind === 'record') return js.list(shape.elements.map(emptyTree));
  return js.call(treesOf, lengthOf(shape), js.lambda([], [{ kind: 'return', value: emptyTree(partsOf(shape)[0]) }]));
}

function placeNets(tree: NetTree[], offset: number, nets: NetTree[]): void {
  nets.forEach((part, i) => (tree[offset + i] = part));
}

/** Some elements of a packed word of the formal, and the nets that they show. */
interface Strand {
  readonly word: Operand;
  readonly width: number;
  readonly offset: Operand;
  readonly nets: Operand;
}

function strandsOf({ base, shape }: Place, { offset, whole }: Window, nets: Operand, location: Location): Strand[] {
  const [length, total, width] = [widthOf(shape), lengthOf(whole), wordWidth(whole)];
  if (length === 0) return [];
  if (width !== undefined) return [{ word: base, width, offset, nets }];
  if (typeof offset !== 'number' || typeof length !== 'number' || typeof total !== 'number')
    throw new Unsupported('a part of a signal parameter whose bounds are not static', location);
  const strands: Strand[] = [];
  for (let at = offset; at < offset + length; at = (at | 31) + 1) {
    const count = Math.min(offset + length, (at | 31) + 1) - at;
    const tap = js.call(sliceTap, nets, at - offset, count);
    strands.push({
      word: js.item(base, at >>> 5),
      width: Math.min(32, total - (at & ~31)),
      offset: at & 31,
      nets: tap,
    });
  }
  return strands;
}

export function associateSignal(
  cx: Context,
  formal: InterfaceObject,
  declared: Shape,
  associations: readonly ObjectAssociation[],
): Actual {
  const name = describeObject(formal);
  const actuals = new Map(
    associations.map((item) => [item, cx.place(item.actual ?? fail(`a part of ${name} is open`))]),
  );
  const shape = closeFormal(cx, declared, associations, (item) => (actuals.get(item) as Place).shape);
  const whole: Place = { kind: 'signal', shape, base: cx.variable(emptyTree(shape)), name };
  const words: Strand[][] = [];
  for (const [association, actual] of actuals) {
    const part = partPlace(cx, association, whole);
    const { base, window, shape: expected } = part;
    conform(cx, actual.shape, expected, name);
    if (takesLimits(formal, expected) && !covers((actual.shape as ScalarShape).range, (expected as ScalarShape).range))
      throw new Unsupported('a part of a signal parameter whose actual has a narrower subtype', association);
    const nets = netsCode(actual);
    if (!window) cx.assign(base, nets);
    else if (window.whole.bias === undefined) cx.do(js.call(placeNets, base, window.offset, nets));
    else {
      for (const strand of strandsOf(part, window, nets, association)) {
        const others = words.findLast(([{ word }]) => js.same(word, strand.word));
        if (others) others.push(strand);
        else words.push([strand]);
      }
    }
  }
  for (const strands of words) {
    const [{ word, width }] = strands;
    cx.assign(word, js.call(joinedTap, width, ...strands.map(({ offset, nets }) => js.list([offset, nets]))));
  }
  return { place: whole, value: { shape, code: whole.base } };
}

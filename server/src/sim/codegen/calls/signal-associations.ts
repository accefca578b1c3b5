// A signal parameter that is associated part by part: the nets of the parts are gathered into one tree.
import type { InterfaceObject, ObjectAssociation } from '../../../semantics';
import type { Net } from '../../kernel/net';
import { joinedTap, sliceTap, type PackedNets } from '../../kernel/taps';
import type { NetTree } from '../../kernel/trees';
import { fail, Unsupported } from '../../runtime/errors';
import type { Context } from '../context/context';
import type { Actual } from '../context/definition';
import { describeObject, type Place } from '../context/place';
import { covers, lengthOf, widthOf, type ScalarShape, type Shape } from '../context/shape';
import { conform } from '../data/checks';
import { netsCode } from '../data/nets';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import { takesLimits } from '../subprograms/signal-limits';
import { closeFormal, partPlace } from './associations';

/** A word of a packed row, while its parts are gathered. */
class LooseWord {
  /** The nets of each, and the bit that it starts at. */
  readonly parts: [number, Net][] = [];

  constructor(readonly width: number) {}
}

type LooseTree = Net | LooseWord | LooseTree[];

function looseRow(length: number): LooseTree {
  const words = Array.from({ length: Math.ceil(length / 32) }, (_, i) => new LooseWord(Math.min(32, length - 32 * i)));
  return words.length === 1 ? words[0] : words;
}

const looseList = (length: number, make: () => LooseTree): LooseTree => Array.from({ length }, make);

function looseTree(shape: Shape): Node {
  if (shape.kind === 'record') return js.list(shape.elements.map(looseTree));
  if (shape.kind !== 'array') return js.NULL;
  if (shape.bias !== undefined) return js.call(looseRow, lengthOf(shape));
  return js.call(looseList, lengthOf(shape), js.lambda([], [{ kind: 'return', value: looseTree(shape.element) }]));
}

function placeInList(list: LooseTree[], offset: number, nets: NetTree[]): void {
  nets.forEach((part, i) => (list[offset + i] = part));
}

function placeInRow(row: LooseWord | LooseWord[], offset: number, length: number, nets: PackedNets): void {
  for (let at = offset; at < offset + length; at = (at | 31) + 1) {
    const count = Math.min(offset + length, (at | 31) + 1) - at;
    const part = count === length ? nets : sliceTap(nets, at - offset, count);
    (Array.isArray(row) ? row[at >>> 5] : row).parts.push([at & 31, part as Net]);
  }
}

function joinedTree(tree: LooseTree): NetTree {
  if (Array.isArray(tree)) return tree.map(joinedTree);
  return tree instanceof LooseWord ? joinedTap(tree.width, ...tree.parts) : tree;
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
  const whole: Place = { kind: 'signal', shape, base: cx.variable(looseTree(shape)), name };
  for (const [association, actual] of actuals) {
    const { base, window, shape: expected } = partPlace(cx, association, whole);
    conform(cx, actual.shape, expected, name);
    if (takesLimits(formal, expected) && !covers((actual.shape as ScalarShape).range, (expected as ScalarShape).range))
      throw new Unsupported('a part of a signal parameter whose actual has a narrower subtype', association);
    const nets = netsCode(actual);
    if (!window) cx.assign(base, nets);
    else if (window.whole.bias === undefined) cx.do(js.call(placeInList, base, window.offset, nets));
    else cx.do(js.call(placeInRow, base, window.offset, widthOf(expected), nets));
  }
  cx.assign(whole.base, js.call(joinedTree, whole.base));
  return { place: whole, value: { shape, code: whole.base } };
}

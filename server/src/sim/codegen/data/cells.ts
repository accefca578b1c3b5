// The values of signals that are held as blocks (`kernel/blocks/block.ts`).
import { BlockPart } from '../../kernel/blocks/block';
import {
  arrayLayout,
  isWordLike,
  itemLayout,
  itemStart,
  leafLayout,
  recordLayout,
  type ArrayLayout,
  type Layout,
  type LeafLayout,
  type ListLayout,
} from '../../kernel/blocks/layout';
import type { Store } from '../../kernel/blocks/store';
import type { Context } from '../context/context';
import { compileHelper } from '../context/linker';
import type { Cells, Place } from '../context/place';
import { allBounds, biasOf, isPacked, isShortType, lengthOf, partsOf, type Shape } from '../context/shape';
import { codeOf, type Stored, type Value } from '../context/value';
import type { Emitter } from '../js/emitter';
import * as js from '../js/expressions';
import { all, any, compare, isKnown, minus, not, plus } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { unrolledLength, wordShapes } from '../optimise/wide-words';

/** Up to this many nets or cells, reading or driving a signal is spelled out leaf by leaf. */
export const MAX_UNROLLED_LEAVES = 40;

/** Of a shape with known bounds. There is none for one that holds a null array, or anything but scalars. */
export function layoutOf(shape: Shape): Layout | undefined {
  if (shape.kind === 'scalar') {
    const { type } = shape;
    const coding = type.kind === 'floating' ? 'real' : isShortType(type) ? 'integer' : 'long';
    return leafLayout(coding, 0, biasOf(shape) ?? 0);
  }
  if (shape.kind === 'record') {
    const elements = shape.elements.map(layoutOf);
    return elements.length > 0 && elements.every((element) => !!element) ? recordLayout(elements) : undefined;
  }
  const length = shape.kind === 'array' ? Number(lengthOf(shape)) : 0;
  if (length === 0) return undefined;
  if (!isPacked(shape)) {
    const element = layoutOf(partsOf(shape)[0]);
    return element && arrayLayout(length, element);
  }
  const word = (width: number): Layout => leafLayout(shape.bias === 0 ? 'integer' : 'word', width, shape.bias);
  return length <= 32 ? word(length) : arrayLayout(Math.ceil(length / 32), word(32), word(((length - 1) % 32) + 1));
}

export function cellsIn(count: Operand, { size }: Layout): Operand {
  return isKnown(count) ? Number(count) * size : size === 1 ? count : js.op(count, '*', size);
}

/** The base and the cells of an item of a list. */
export function itemCells(base: Operand, { origin, layout }: Cells, index: Operand): Pick<Place, 'base' | 'cells'> {
  const list = layout as ListLayout;
  if (isKnown(index)) {
    const at = Number(index);
    return { base: plus(base, itemStart(list, at)), cells: { origin, layout: itemLayout(list, at) } };
  }
  const { element } = list as ArrayLayout;
  return { base: plus(base, cellsIn(index, element)), cells: { origin, layout: element } };
}

/** The cells of a place, counted from its origin. Of a part of a packed row they are those of the row. */
interface Reach {
  readonly start: Operand;
  readonly count: Operand;
  /** Where the length of a slice is not known, that of the whole array. */
  readonly layout: Layout;
}

export function reachOf({ base, shape, window }: Place, { layout }: Cells): Reach {
  if (!window || window.whole.bias !== undefined) return { start: base, count: layout.size, layout };
  const { element } = layout as ArrayLayout;
  const length = lengthOf(shape);
  return {
    start: plus(base, cellsIn(window.offset, element)),
    count: cellsIn(length, element),
    layout: isKnown(length) ? arrayLayout(Number(length), element) : layout,
  };
}

/** Of a static name of a list that is not null. */
export function blockPartOf(place: Place): BlockPart | undefined {
  const { cells, window } = place;
  if (!cells || window?.whole.bias !== undefined) return undefined;
  const { start, count, layout } = reachOf(place, cells);
  if (!isKnown(start) || !isKnown(count) || count === 0 || layout.kind === 'leaf') return undefined;
  const { origin } = cells;
  return layout === origin.layout ? origin : new BlockPart(origin.block, origin.start + Number(start), layout);
}

/** A cell's index in its block. Instances whose ports lie at different places in one block get the same text. */
export function cellCode({ origin }: Cells, offset: Operand): Operand {
  return origin.layout.size === origin.block.layout.size ? offset : plus(js.field(js.ref(origin), 'start'), offset);
}

export function storeCode({ origin }: Cells): Node {
  return js.ref(origin.block.value);
}

/** The code of a store and of its planes. */
interface Planes {
  readonly self: Node;
  readonly low: Node;
  readonly high: Node;
}

function loadLeaf({ coding }: LeafLayout, store: Planes, at: Operand): Pick<Value, 'code' | 'fast'> {
  const low = js.item(store.low, at);
  if (coding === 'integer') return { code: low };
  const code = js.method<Store>(store.self, coding, at);
  return coding === 'word'
    ? { code, fast: { guards: [js.op(js.item(store.high, at), '===', 0)], code: low } }
    : { code };
}

function gathered(cells: Cells, layout: Layout, start: Operand, shape: Shape): Value {
  const { value } = cells.origin.block;
  const at = cellCode(cells, start);
  if (layout.kind === 'leaf')
    return {
      shape,
      ...loadLeaf(layout, { self: js.ref(value), low: js.ref(value.low), high: js.ref(value.high) }, at),
    };
  const shapes = isPacked(shape) ? wordShapes(shape) : partsOf(shape);
  const parts = Array.from({ length: layout.length }, (_, i) =>
    gathered(cells, itemLayout(layout, i), plus(start, itemStart(layout, i)), shapes[Math.min(i, shapes.length - 1)]),
  );
  return { shape, code: js.list(parts.map(codeOf)), fresh: true, parts, stored: { store: js.ref(value), at, layout } };
}

/** Reads a place that is no part of a packed row. */
export function readCells(cx: Context, place: Place, cells: Cells): Value {
  const { shape, window } = place;
  const { start, count, layout } = reachOf(place, cells);
  const isShort = isPacked(shape)
    ? unrolledLength(cx, shape)
    : layout.size <= MAX_UNROLLED_LEAVES && allBounds(shape).every(isKnown);
  if (layout.kind === 'leaf' || isShort) return gathered(cells, layout, start, shape);
  const stored = { store: storeCode(cells), at: cellCode(cells, start), layout };
  const { block, start: origin } = cells.origin;
  if (isKnown(start) && isKnown(count) && count !== 0 && block.state === 'kept' && cx.optimises('mirrors'))
    return {
      shape,
      code: js.method(js.ref(block.mirrorOf(origin + Number(start), layout)), 'read'),
      live: true,
      stored,
    };
  const length = window ? lengthOf(shape) : layout.length;
  return {
    shape,
    code: js.method<Store>(stored.store, 'loadItems', js.ref(layout), stored.at, length),
    fresh: true,
    stored,
  };
}

export function saveLeaf(out: Emitter, { coding }: LeafLayout, store: Node, at: Operand, value: Operand): void {
  out.do(js.method<Store>(store, coding === 'real' ? 'setReal' : coding === 'long' ? 'setLong' : 'setWord', at, value));
}

/** Rows and short arrays are spelled out in a list of at most so many cells. */
const MAX_UNROLLED_LIST = 256;
const MAX_UNROLLED_ITEMS = 16;

type Visit = (layout: LeafLayout, at: Operand, item: Node) => void;

/** Emits code for each leaf of a list and its cell. An array that is the whole list may be shorter than its layout. */
function walkList(out: Emitter, whole: Layout, first: Node, data: Node, visit: Visit): void {
  const walk = (layout: Layout, base: Node, offset: number, item: Node): void => {
    if (layout.kind === 'leaf') return visit(layout, plus(base, offset), item);
    const list = out.atom(item);
    const isShort = layout !== whole && layout.size <= MAX_UNROLLED_ITEMS && whole.size <= MAX_UNROLLED_LIST;
    if (layout.kind === 'record' || isShort) {
      for (let i = 0; i < layout.length; i++)
        walk(itemLayout(layout, i), base, offset + itemStart(layout, i), js.item(list, i));
      return;
    }
    const { element } = layout;
    out.times(js.length(list), (i) =>
      walk(element, out.temp(plus(base, cellsIn(i, element))), offset, js.item(list, i)),
    );
  };
  walk(whole, first, 0, data);
}

function planesOf(out: Emitter, self: Node): Planes {
  return { self, low: out.temp(js.field<Store>(self, 'low')), high: out.temp(js.field<Store>(self, 'high')) };
}

const loaders = new WeakMap<Layout, js.Callee>();

/** Assigns to a list in place. */
export function loadList(cx: Context, { store, at, layout }: Stored, target: Operand): void {
  let loader = loaders.get(layout);
  if (!loader) {
    loader = compileHelper(cx, 3, (out, [self, first, list]) => {
      const planes = planesOf(out, self);
      const isPlain = out.temp(js.op(js.field<Store>(self, 'usesHigh'), '===', false));
      walkList(out, layout, first, list, (leaf, cell, item) => {
        const { code, fast } = loadLeaf(leaf, planes, cell);
        out.assign(item, fast ? js.conditional(js.chain('||', [isPlain, ...fast.guards]), fast.code, code) : code);
      });
    });
    loaders.set(layout, loader);
  }
  cx.do(js.call(loader, store, at, target));
}

const savers = new WeakMap<Layout, js.Callee>();

/** The code that puts a list into a store, and gives what `Store.update` does. */
export function saveCode(cx: Context, { store, at, layout }: Stored, value: Operand): Node {
  let saver = savers.get(layout);
  if (!saver) {
    saver = compileHelper(cx, 3, (out, [self, start, list]) => {
      const { low, high } = planesOf(out, self);
      const usesHigh = out.temp(js.op(js.field<Store>(self, 'usesHigh'), '===', true));
      const [first, last] = [out.variable(0), out.variable(-1)];
      walkList(out, layout, start, list, (leaf, cell, item) => {
        const word = out.temp(item);
        const differs = any(
          !isWordLike(leaf),
          leaf.coding === 'word' && not(js.isNumber(word)),
          compare(js.item(low, cell), '!==', word),
          all(usesHigh, compare(js.item(high, cell), '!==', 0)),
        );
        out.if(differs, () => {
          saveLeaf(out, leaf, self, cell, word);
          out.if(compare(last, '<', 0), () => out.assign(first, cell));
          out.assign(last, cell);
        });
      });
      out.assign(js.field<Store>(self, 'changedFrom'), first);
      out.return(plus(minus(last, first), 1));
    });
    savers.set(layout, saver);
  }
  return js.call(saver, store, at, value);
}

// The values of signals that are held as blocks (`kernel/blocks/block.ts`).
import { BlockPart } from '../../kernel/blocks/block';
import {
  arrayLayout,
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
import { isKnown, plus } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { wordShapes } from '../optimise/wide-words';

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

function loadLeaf({ coding }: LeafLayout, store: Planes, at: Operand): Pick<Value, 'code' | 'fast'> {
  const low = js.item(store.low, at);
  if (coding === 'integer') return { code: low };
  const code = js.method<Store>(store.self, coding, at);
  return coding === 'word'
    ? { code, fast: { guards: [js.op(js.item(store.high, at), '===', 0)], code: low } }
    : { code };
}

/** The code of a store and of its planes. */
interface Planes {
  readonly self: Node;
  readonly low: Node;
  readonly high: Node;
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
export function readCells(place: Place, cells: Cells): Value {
  const { shape, window } = place;
  const { start, count, layout } = reachOf(place, cells);
  if (layout.kind === 'leaf' || (layout.size <= MAX_UNROLLED_LEAVES && allBounds(shape).every(isKnown)))
    return gathered(cells, layout, start, shape);
  const stored = { store: storeCode(cells), at: cellCode(cells, start), layout };
  const { block, start: origin } = cells.origin;
  if (isKnown(start) && isKnown(count) && count !== 0 && block.state === 'kept')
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

/** What a function of a store, a cell and a list does with each leaf of the list and its cell. */
interface Transfer {
  readonly leaf: (out: Emitter, layout: LeafLayout, store: Planes, at: Operand, item: Node) => void;
  /** Those that have been compiled. */
  readonly functions: WeakMap<Layout, js.Callee>;
}

const LOADING: Transfer = {
  leaf: (out, layout, store, at, item) => out.assign(item, codeOf(loadLeaf(layout, store, at))),
  functions: new WeakMap(),
};

const SAVING: Transfer = {
  leaf(out, layout, store, at, item): void {
    if (layout.coding === 'real' || layout.coding === 'long') return saveLeaf(out, layout, store.self, at, item);
    const word = out.temp(item);
    const plainly = (): void => {
      out.assign(js.item(store.low, at), word);
      out.assign(js.item(store.high, at), 0);
    };
    out.if(layout.coding === 'integer' || js.isNumber(word), plainly, () =>
      saveLeaf(out, layout, store.self, at, word),
    );
  },
  functions: new WeakMap(),
};

function transferOf(cx: Context, whole: Layout, how: Transfer): js.Callee {
  let transfer = how.functions.get(whole);
  if (transfer) return transfer;
  transfer = compileHelper(cx, 3, (out, [self, first, data]) => {
    const store = { self, low: out.temp(js.field<Store>(self, 'low')), high: out.temp(js.field<Store>(self, 'high')) };
    const walk = (layout: Layout, at: Operand, item: Node): void => {
      if (layout.kind === 'leaf') return how.leaf(out, layout, store, at, item);
      const list = out.atom(item);
      if (layout.kind === 'record')
        return layout.elements.forEach((element, i) => walk(element, plus(at, layout.starts[i]), js.item(list, i)));
      const { element } = layout;
      out.times(js.length(list), (i) => walk(element, out.temp(plus(at, cellsIn(i, element))), js.item(list, i)));
    };
    walk(whole, first, data);
  });
  how.functions.set(whole, transfer);
  return transfer;
}

/** Assigns to a list in place. */
export function loadList(cx: Context, { store, at, layout }: Stored, target: Operand): void {
  cx.do(js.call(transferOf(cx, layout, LOADING), store, at, target));
}

export function saveList(cx: Context, { store, at, layout }: Stored, value: Operand): void {
  cx.do(js.call(transferOf(cx, layout, SAVING), store, at, value));
}

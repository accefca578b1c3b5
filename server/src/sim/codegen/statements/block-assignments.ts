// Assignments to a signal that is held as a block. What lies in a store already is copied from there.
import type { BlockDriver } from '../../kernel/blocks/block-driver';
import { isWordLike, itemLayout, itemStart, type ArrayLayout, type Layout } from '../../kernel/blocks/layout';
import { storeOf, type Store } from '../../kernel/blocks/store';
import type { Context } from '../context/context';
import type { Cells, Place } from '../context/place';
import { isPacked, lengthOf } from '../context/shape';
import { codeOf, type Stored, type Value } from '../context/value';
import { cellCode, cellsIn, reachOf, saveLeaf, saveCode } from '../data/cells';
import * as js from '../js/expressions';
import { minus, plus } from '../js/operands';
import type { Operand } from '../js/tree';

/** The delay and the rejection limit of a transaction that is not for the next delta cycle. */
export interface Timing {
  readonly delay: Operand;
  readonly reject: Operand;
}

export const NO_DELAY: Timing = { delay: 0, reject: 0 };

function save(cx: Context, { store, at, layout }: Stored, value: Value): void {
  if (layout.kind === 'leaf') return saveLeaf(cx, layout, store, at, codeOf(value));
  const { parts, stored } = value;
  if (stored) return cx.do(js.method<Store>(store, 'copy', at, stored.store, stored.at, layout.size));
  if (!parts) return cx.do(saveCode(cx, { store, at, layout }, value.code));
  parts.forEach((part, i) =>
    save(cx, { store, at: plus(at, itemStart(layout, i)), layout: itemLayout(layout, i) }, part),
  );
}

/** To the elements from bit `offset` on, of the packed row that starts at a cell. */
export function assignRow(
  cx: Context,
  driver: BlockDriver,
  row: Operand,
  offset: Operand,
  value: Value,
  timing = NO_DELAY,
): void {
  const { shape, pieces, stored } = value;
  const width = lengthOf(shape);
  const { delay, reject } = timing;
  const source = stored ? [stored.store, stored.at, 0] : value.storedBits;
  if (source) return cx.do(js.method(js.ref(driver), 'scheduleRow', row, offset, width, ...source, delay, reject));
  if (!pieces)
    return cx.do(js.method(js.ref(driver), 'scheduleSlice', row, offset, width, codeOf(value), delay, reject));
  let start = plus(offset, width);
  for (const piece of pieces) {
    start = cx.freeze(minus(start, lengthOf(piece.value.shape)));
    assignRow(cx, driver, row, start, piece.value, timing);
  }
}

/** `layout` may be that of a longer array than the value is. */
function assign(
  cx: Context,
  driver: BlockDriver,
  at: Operand,
  count: Operand,
  layout: Layout,
  value: Value,
  timing: Timing | undefined,
): void {
  if (count === 0) return;
  const { delay, reject } = timing ?? NO_DELAY;
  const schedule = (store: Operand, start: Operand): void =>
    cx.do(js.method(js.ref(driver), 'schedule', at, count, store, start, delay, reject));
  if (value.stored) return schedule(value.stored.store, value.stored.at);
  if (Array.isArray(value.constant)) return schedule(js.ref(storeOf(layout, value.constant)), 0);
  if (isPacked(value.shape) && layout.kind !== 'leaf' && (value.pieces ?? value.storedBits))
    return assignRow(cx, driver, at, 0, value, timing);
  if (value.pieces && layout.kind !== 'leaf') {
    const { element } = layout as ArrayLayout;
    for (const piece of value.pieces) {
      const size = cx.freeze(cellsIn(piece.element ? 1 : lengthOf(piece.value.shape), element));
      assign(cx, driver, at, size, piece.element ? element : layout, piece.value, timing);
      at = cx.freeze(plus(at, size));
    }
  } else if (timing) {
    save(cx, { store: js.ref(driver.stage), at: 0, layout }, value);
    schedule(js.ref(driver.stage), 0);
  } else if (isWordLike(layout)) {
    cx.do(js.method(js.ref(driver), 'put', at, codeOf(value)));
  } else if (layout.kind !== 'leaf' && !value.parts) {
    const changed = saveCode(cx, { store: js.ref(driver.next), at, layout }, value.code);
    cx.do(js.method(js.ref(driver), 'touchChanged', at, count, changed));
  } else {
    save(cx, { store: js.ref(driver.next), at, layout }, value);
    cx.do(js.method(js.ref(driver), 'touch', at, count));
  }
}

/** To a place that is no part of a packed row. */
export function assignCells(cx: Context, place: Place, cells: Cells, value: Value, timing: Timing | undefined): void {
  const { start, count, layout } = reachOf(place, cells);
  assign(cx, cells.origin.block.driver, cx.freeze(cellCode(cells, start)), cx.freeze(count), layout, value, timing);
}

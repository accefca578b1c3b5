import { asChangeable, withCharacters } from '../../runtime/text';
import { withElement } from '../../runtime/vectors';
import type { Context } from '../context/context';
import type { Place, Window } from '../context/place';
import { isLeaf, isList } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';
import { moveSlice } from '../optimise/move-slices';
import { loadList } from './cells';
import { assignItems, assignList, owned } from './copying';
import { asRow, inserted } from './packed-rows';
import { charactersOf } from './strings';
import { atomOf } from './temporaries';

/** Assigns to a variable a value that has been checked. */
export function write(cx: Context, place: Place, value: Value): void {
  const { base, shape, window, characters } = place;
  if (characters) writeCharacters(cx, place, characters, value);
  else if (!window && isList(shape) && value.stored) loadList(cx, value.stored, base);
  else if (value.characters) cx.do(js.call(withCharacters, base, window?.offset ?? 0, value.characters.code));
  else if (isList(shape) && moveSlice(cx, place, value, write)) return;
  else if (!window && isList(shape)) assignList(cx, shape, base, value.code);
  else if (!window) cx.assign(base, owned(cx, value));
  else if (window.whole.bias === undefined) assignItems(cx, place, value.code, 0);
  else if (shape.kind === 'scalar') writePackedElement(cx, base, window, value);
  else cx.assign(base, codeOf(inserted(cx, { shape: window.whole, code: base }, window.offset, value)));
}

function writeCharacters(cx: Context, { shape, window }: Place, characters: Node, value: Value): void {
  const offset = window?.offset ?? 0;
  // The value may read the same object, and turn it into a list.
  const part = cx.freeze(shape.kind === 'scalar' ? codeOf(value) : charactersOf(value));
  if (shape.kind === 'scalar')
    cx.assign(js.item(js.op(characters, '=', js.call(asChangeable, characters)), offset), part);
  else cx.assign(characters, js.call(withCharacters, characters, offset, part));
}

function writePackedElement(cx: Context, row: Operand, { whole, offset }: Window, value: Value): void {
  const element = value.fast ? value : atomOf(cx, value);
  const isWord = isLeaf(whole);
  const fast = isWord ? inserted(cx, { shape: whole, code: row }, offset, asRow(cx, element, whole)).fast : undefined;
  const code = js.call(withElement, row, offset, bits.xor(isWord ? element.code : codeOf(element), whole.bias ?? 0));
  cx.assign(row, codeOf({ code, fast }));
}

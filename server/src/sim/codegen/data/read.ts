import type { Store } from '../../kernel/blocks/store';
import { mirrorOf } from '../../kernel/mirrors';
import { sliceValue, valueOf, type NetTree } from '../../kernel/trees';
import type { Data } from '../../runtime/data';
import { sliceOf } from '../../runtime/lists';
import { characterAt, codesBetween, textBetween } from '../../runtime/text';
import { positionAt } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { placeOfValue, type Place, type Window } from '../context/place';
import {
  isLeaf,
  isPacked,
  lengthOf,
  partsOf,
  scalarBase,
  widthOf,
  wordShape,
  type ArrayShape,
  type Shape,
} from '../context/shape';
import { codeOf, constant, withShape, type Value } from '../context/value';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { plus } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { fromWords, unrolledLength, wordShapes } from '../optimise/wide-words';
import { cellCode, readCells, storeCode } from './cells';
import { owned } from './copying';
import { hasFewNets, netsCode, valueOfNet } from './nets';
import { operate } from './operate';
import { extractFrom, inserted } from './packed-rows';
import { partFromLeft, partOf, sliced } from './parts';
import { atomOf } from './temporaries';

export function read(cx: Context, place: Place): Value {
  const { shape, window, characters } = place;
  if (characters) return readCharacters(place, characters);
  if (place.cells && window?.whole.bias === undefined) return readCells(cx, place, place.cells);
  if (!window) return readWhole(cx, place, shape);
  const { bias } = window.whole;
  return bias === undefined ? readSliceOfList(cx, place, window) : readPacked(cx, place, window, bias);
}

/** An element of a value that lasts, by its offset from the left. */
export function elementOf(cx: Context, array: Value, offset: Operand): Value {
  return read(cx, partFromLeft(cx, placeOfValue(array), offset));
}

function readCharacters({ shape, window, base }: Place, characters: Node): Value {
  if (!window) return { shape, code: base, characters: { code: characters, frozen: false } };
  if (shape.kind === 'scalar') return { shape, code: js.call(characterAt, characters, window.offset) };
  const { offset } = window;
  const ends = [offset, plus(offset, lengthOf(shape))];
  return {
    shape,
    code: js.call(codesBetween, characters, ...ends),
    fresh: true,
    characters: { code: js.call(textBetween, characters, ...ends), frozen: true, source: { list: characters, offset } },
  };
}

/** All of what `base` gives, whatever the window. */
function readWhole(cx: Context, place: Place, shape: Shape): Value {
  const { kind, base, known } = place;
  if (place.cells) return readCells(cx, { ...place, shape, window: undefined }, place.cells);
  if (kind === 'signal') return readSignal(cx, place, shape);
  if (place.actual) return withShape(place.actual, shape);
  return known === undefined ? { shape, code: base } : constant(shape, known as Data);
}

function gathered(tree: NetTree, shape: Shape): Value {
  if (!Array.isArray(tree)) return { shape, code: valueOfNet(js.ref(tree)) };
  const shapes = isPacked(shape) ? wordShapes(shape) : partsOf(shape);
  const parts = tree.map((part, i) => gathered(part, shapes[Math.min(i, shapes.length - 1)]));
  return { shape, code: js.list(parts.map(codeOf)), fresh: true, parts };
}

function readSignal(cx: Context, { base, known, signal, passed }: Place, shape: Shape): Value {
  // The actual of a signal parameter may have a wider range than the formal.
  if (shape.kind === 'scalar' && !signal && !passed) return { shape: scalarBase(shape.type), code: valueOfNet(base) };
  if (isLeaf(shape)) return { shape, code: valueOfNet(base) };
  const nets = known as NetTree | undefined;
  if (nets && hasFewNets(nets)) return gathered(nets, shape);
  if (!nets && unrolledLength(cx, shape)) {
    const tree = cx.freeze(base);
    return fromWords(
      shape,
      wordShapes(shape).map((word, i) => ({ shape: word, code: valueOfNet(js.item(tree, i)) })),
    );
  }
  const mirror = nets && cx.optimises('mirrors') && mirrorOf(nets as NetTree[]);
  return mirror ? { shape, code: js.ref(mirror), live: true } : { shape, code: js.call(valueOf, base), fresh: true };
}

function readSliceOfList(cx: Context, place: Place, { offset, whole }: Window): Value {
  const { kind, shape, base, known } = place;
  if (kind === 'signal') return { shape, code: js.call(valueOf, netsCode(place)), fresh: true };
  const source = { list: base, offset };
  if (known === undefined) {
    const shallow = { shape, code: sliced(base, offset, lengthOf(shape)), fresh: isLeaf(whole.element) };
    return { shape, code: owned(cx, shallow), fresh: true, source };
  }
  const slice = operate(cx, shape, sliceOf, [readWhole(cx, place, whole), offset, lengthOf(shape)]);
  return slice.constant === undefined ? { ...slice, source } : slice;
}

function readPacked(cx: Context, place: Place, { offset, whole }: Window, bias: number): Value {
  const { shape } = place;
  const width = widthOf(shape);
  if (width === 0) return constant(shape, 0);
  if (typeof offset === 'number' && typeof lengthOf(whole) === 'number' && !isLeaf(whole) && unrolledLength(cx, shape))
    return readAcrossWords(cx, { ...place, shape: whole, window: undefined }, offset, shape as ArrayShape);
  if (place.kind === 'signal' && !isLeaf(whole)) {
    const { base, cells } = place;
    const storedBits = cells && ([storeCode(cells), cellCode(cells, base), offset] as const);
    const code = storedBits
      ? js.method<Store>(storedBits[0], 'slice', storedBits[1], offset, width)
      : js.call(sliceValue, base, offset, width);
    if (shape.kind === 'scalar') return { shape, code: js.call(positionAt, code, 0, bias), fresh: true };
    return { shape, code, fresh: true, storedBits };
  }
  const row = readWhole(cx, place, whole);
  if (shape.kind !== 'scalar' && !isLeaf(shape) && unrolledLength(cx, shape)) {
    const list = atomOf(cx, row);
    return fromWords(
      shape,
      wordShapes(shape).map((word, i) => extractFrom(cx, list, plus(offset, 32 * i), word)),
    );
  }
  if (shape.kind !== 'scalar') return extractFrom(cx, row, offset, shape as ArrayShape);
  return operate(cx, shape, positionAt, [row, offset, bias], {
    fast: (word) => bits.or(bits.and(bits.signedRight(word, offset), 1), bias),
  });
}

/** Each word of the slice is made of parts of one or two words of the row. */
function readAcrossWords(cx: Context, row: Place, offset: number, shape: ArrayShape): Value {
  const part = (from: number, length: number): Value => read(cx, partOf(cx, row, from, wordShape(shape, length), true));
  const words = wordShapes(shape).map((word, i) => {
    const start = offset + 32 * i;
    const width = Number(lengthOf(word));
    const low = Math.min(width, 32 - (start & 31));
    const first = withShape(part(start, low), word);
    return low === width ? first : inserted(cx, first, low, part(start + low, width - low));
  });
  return fromWords(shape, words);
}

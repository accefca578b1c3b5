import { mirrorOf } from '../kernel/mirrors';
import { elementTap, sliceTap, type PackedNets } from '../kernel/taps';
import { sliceValue, valueOf, type NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import { assignSlice, sliceOf } from '../runtime/lists';
import { characterAt, withCharacters } from '../runtime/text';
import { extract, insert, positionAt, withElement } from '../runtime/vectors';
import { maskOf, spread } from '../runtime/words';
import type { Context } from './context';
import { assignerOf } from './copying';
import { isKnown, js, minus, plus, type Operand } from './operand';
import { noteAssignment } from './paths';
import { partOf, placeOfValue, type Place } from './places';
import {
  isLeaf,
  isList,
  isPacked,
  lengthOf,
  partsOf,
  scalarBase,
  wordShape,
  wordWidth,
  type ArrayShape,
  type Shape,
} from './shape';
import { charactersOf, fromCharacters } from './strings';
import { atomOf, constant, operate, owned, text, withShape, type Value } from './value';
import { fromWords, unrolledLength, wordShapes } from './wide';

/** Up to this many nets, reading or driving a signal is spelled out net by net. */
export const MAX_UNROLLED_NETS = 40;

export function countNets(tree: NetTree, limit: number): number {
  if (!Array.isArray(tree)) return 1;
  let count = 0;
  for (let i = 0; i < tree.length && count <= limit; i++) count += countNets(tree[i], limit);
  return count;
}

function gathered(cx: Context, tree: NetTree, shape: Shape): Value {
  if (!Array.isArray(tree)) return { shape, code: `${cx.ref(tree)}.value` };
  const shapes = isPacked(shape) ? wordShapes(shape) : partsOf(shape);
  const parts = tree.map((part, i) => gathered(cx, part, shapes[Math.min(i, shapes.length - 1)]));
  return { shape, code: `[${parts.map(({ code }) => code).join()}]`, fresh: true, parts };
}

function readWhole(cx: Context, { kind, base, known, signal }: Place, shape: Shape): Value {
  if (kind !== 'signal') return known === undefined ? { shape, code: base } : constant(cx, shape, known as Data);
  // The actual of a signal parameter may have a wider range than the formal.
  if (shape.kind === 'scalar' && !signal) return { shape: scalarBase(shape.type), code: `${base}.value` };
  if (isLeaf(shape)) return { shape, code: `${base}.value` };
  const few = known !== undefined && countNets(known as NetTree, MAX_UNROLLED_NETS) <= MAX_UNROLLED_NETS;
  if (few) return gathered(cx, known as NetTree, shape);
  if (known === undefined && isPacked(shape) && unrolledLength(cx, shape)) {
    const nets = cx.freeze(base);
    return fromWords(
      cx,
      shape,
      wordShapes(shape).map((word, i) => ({ shape: word, code: `${nets}[${i}].value` })),
    );
  }
  const mirror = known !== undefined && cx.optimises('mirrors') && mirrorOf(known as NetTree[]);
  return mirror ? { shape, code: cx.ref(mirror), live: true } : { shape, code: cx.call(valueOf, base), fresh: true };
}

export function read(cx: Context, place: Place): Value {
  const { shape, window } = place;
  if (place.characters) {
    if (window && shape.kind === 'scalar')
      return { shape, code: cx.call(characterAt, place.characters, window.offset) };
    const range = window && `.slice(${js(window.offset)},${js(plus(window.offset, lengthOf(shape)))})`;
    const code = place.characters + (range ?? '');
    return range
      ? { ...fromCharacters(cx, shape, code, false), fresh: true }
      : { shape, code: place.base, characters: { code, frozen: false } };
  }
  if (!window) return readWhole(cx, place, shape);
  const { offset, whole } = window;
  if (whole.bias === undefined) {
    if (place.kind === 'signal') return { shape, code: cx.call(valueOf, netsCode(cx, place)), fresh: true };
    const source = { list: place.base, offset };
    if (place.known === undefined && isLeaf(whole.element)) {
      const code = `${place.base}.slice(${js(offset)},${js(plus(offset, lengthOf(shape)))})`;
      return { shape, code, fresh: true, source };
    }
    const slice = operate(cx, shape, sliceOf, [readWhole(cx, place, whole), offset, lengthOf(shape)]);
    return slice.constant === undefined ? { ...slice, source } : slice;
  }
  const width = shape.kind === 'scalar' ? 1 : lengthOf(shape);
  if (width === 0) return constant(cx, shape, 0);
  if (
    typeof offset === 'number' &&
    typeof lengthOf(whole) === 'number' &&
    !isLeaf(whole) &&
    unrolledLength(cx, shape)
  ) {
    return readAcrossWords(cx, { ...place, shape: whole, window: undefined }, offset, shape as ArrayShape);
  }
  if (place.kind === 'signal' && !isLeaf(whole)) {
    const code = cx.call(sliceValue, place.base, offset, width);
    return { shape, code: shape.kind === 'scalar' ? cx.call(positionAt, code, 0, whole.bias) : code, fresh: true };
  }
  const vector = readWhole(cx, place, whole);
  if (shape.kind !== 'scalar') return extractFrom(cx, vector, offset, shape as ArrayShape);
  return operate(cx, shape, positionAt, [vector, offset, whole.bias], {
    fast: (word) => `(${shifted(word, '>>', offset)}&1)${whole.bias ? '|2' : ''}`,
  });
}

/** Each word of the slice is made of parts of one or two words of the row. */
function readAcrossWords(cx: Context, row: Place, offset: number, shape: ArrayShape): Value {
  const words = wordShapes(shape).map((word, i) => {
    const start = offset + 32 * i;
    const width = Number(lengthOf(word));
    const part = (from: number, length: number): Value =>
      read(cx, partOf(cx, row, from, wordShape(shape, length), true));
    const low = Math.min(width, 32 - (start & 31));
    const first = withShape(part(start, low), word);
    return low === width ? first : inserted(cx, first, low, part(start + low, width - low));
  });
  return fromWords(cx, shape, words);
}

/** A part of an array by its offset from the left, whichever way the array is stored. Given a shape, it is a slice. */
export function partFromLeft(cx: Context, array: Place, offset: Operand, slice?: ArrayShape): Place {
  const shape = array.shape as ArrayShape;
  const end = plus(offset, slice ? lengthOf(slice) : 1);
  return partOf(
    cx,
    array,
    shape.bias === undefined ? offset : minus(lengthOf(shape), end),
    slice ?? shape.element,
    !!slice,
  );
}

/** An element of a value that lasts, by its offset from the left. */
export function elementOf(cx: Context, array: Value, offset: Operand): Value {
  return read(cx, partFromLeft(cx, placeOfValue(array), offset));
}

export function shifted(code: string, operator: '<<' | '>>' | '>>>', count: Operand): string {
  return count === 0 ? code : `(${code}${operator}${js(count)})`;
}

export function extractFrom(cx: Context, vector: Value, offset: Operand, shape: ArrayShape): Value {
  const width = wordWidth(shape);
  return operate(cx, shape, extract, [vector, offset, lengthOf(shape)], {
    fast: width !== undefined && ((word) => `${shifted(word, '>>>', offset)}&${js(maskOf(width))}`),
  });
}

/** An element as a packed row of length 1. */
export function asRow(cx: Context, element: Value, row: ArrayShape): Value {
  const shape = wordShape(row, 1);
  const bias = row.bias ?? 0;
  if (element.constant !== undefined) return constant(cx, shape, spread((element.constant as number) ^ bias, 1));
  if (bias === 0) return { shape, code: text(element) };
  if (!cx.optimises('fast-words')) return { shape, code: cx.call(spread, `${text(element)}^2`, 1) };
  const position = element.fast ? element.code : cx.atom(element.code);
  const guards = element.fast?.guards ?? [`${position}>>1===1`];
  return {
    shape,
    code: cx.call(spread, `${position}^2`, 1),
    fast: { guards, code: `(${element.fast?.code ?? position}&1)` },
  };
}

/** A packed row with a part replaced. One of several words is changed in place. */
export function inserted(cx: Context, row: Value, offset: Operand, part: Value): Value {
  const width = wordWidth(part.shape);
  const keep = (word: string): string => {
    const mask = maskOf(width ?? 0);
    if (typeof offset !== 'number') return `(${word}&~(${js(mask)}<<${offset}))|`;
    return typeof row.constant === 'number'
      ? `${js(row.constant & ~(mask << offset))}|`
      : `(${word}&${js(~(mask << offset))})|`;
  };
  return operate(cx, row.shape, insert, [row, offset, lengthOf(part.shape), part], {
    fast: width !== undefined && ((word, bits) => `${keep(word)}${shifted(bits, '<<', offset)}`),
  });
}

/** Assigns to a variable a value that has been checked. */
export function write(cx: Context, place: Place, value: Value): void {
  const { base, shape, window, characters } = place;
  if (characters) {
    const offset = window?.offset ?? 0;
    // The value may read the same object, and turn it into a list.
    const part = cx.freeze(shape.kind === 'scalar' ? text(value) : charactersOf(cx, value));
    if (shape.kind === 'scalar') cx.line(`${base}[${js(offset)}]=${part};`);
    else cx.line(`${characters}=${cx.call(withCharacters, characters, offset, part)};`);
  } else if (!window) {
    cx.line(isList(shape) ? `${assignerOf(cx, shape)}(${base},${value.code});` : `${base}=${owned(cx, value)};`);
  } else if (window.whole.bias === undefined) {
    cx.line(`${cx.call(assignSlice, base, window.offset, value.code)};`);
  } else if (shape.kind === 'scalar') {
    const { whole, offset } = window;
    const element = value.fast ? value : atomOf(cx, value);
    const general = cx.call(withElement, base, offset, `${isLeaf(whole) ? element.code : text(element)}^${whole.bias}`);
    const fast = isLeaf(whole)
      ? inserted(cx, { shape: whole, code: base }, offset, asRow(cx, element, whole)).fast
      : undefined;
    cx.line(`${base}=${text({ shape: whole, code: general, fast })};`);
  } else {
    cx.line(`${base}=${text(inserted(cx, { shape: window.whole, code: base }, window.offset, value))};`);
  }
  noteAssignment(cx, place);
}

/** The nets of a signal name, where they are known now. A part of a packed row gets taps. */
export function knownNets({ known, window, shape }: Place): NetTree | undefined {
  if (known === undefined || !window) return known as NetTree | undefined;
  const { offset, whole } = window;
  const length = shape.kind === 'scalar' ? 1 : lengthOf(shape);
  if (!isKnown(offset) || !isKnown(length)) return undefined;
  if (whole.bias === undefined) return (known as NetTree[]).slice(Number(offset), Number(offset) + Number(length));
  if (shape.kind === 'scalar') return elementTap(known as PackedNets, Number(offset));
  return sliceTap(known as PackedNets, Number(offset), Number(length));
}

export function netsCode(cx: Context, place: Place): string {
  const { base, window, shape } = place;
  if (!window) return base;
  const known = knownNets(place);
  if (known) return cx.ref(known);
  const { offset, whole } = window;
  if (whole.bias === undefined) return `${base}.slice(${js(offset)},${js(plus(offset, lengthOf(shape)))})`;
  return shape.kind === 'scalar' ? cx.call(elementTap, base, offset) : cx.call(sliceTap, base, offset, lengthOf(shape));
}

import { copy } from '../runtime/data';
import { fail } from '../runtime/errors';
import { join, repeat, singleton } from '../runtime/lists';
import { fromText, repeatCharacter } from '../runtime/text';
import { filled } from '../runtime/vectors';
import { maskOf } from '../runtime/words';
import { asRow, extractFrom, inserted } from './access';
import { boundsFrom, defaultBounds, requireWithin, toBounds } from './bounds';
import { coerce, conform } from './checks';
import type { Context } from './context';
import { all, choose, compare, js, minus, plus, type Operand } from './operand';
import { newProtectedObject, protectedArray } from './protected';
import {
  between,
  boundsOf,
  holds,
  isLeaf,
  lengthOf,
  withBounds,
  wordShape,
  wordWidth,
  type ArrayShape,
  type Bounds,
  type Shape,
} from './shape';
import { fromCharacters, isString, joinedText } from './strings';
import { composed, composedData } from './structures';
import { atomOf, constant, fromOperand, operate, owned, shortened, text, withShape, type Value } from './value';
import { fromWords, unrolledLength, wordsOf } from './wide';

function filledWith(position: number, bias: number, length: number): unknown {
  return filled(position ^ bias, length);
}

/** An array whose elements are all the same. */
export function repeated(cx: Context, shape: ArrayShape, element: Value): Value {
  const length = lengthOf(shape);
  if (shape.bias === undefined) {
    const list = operate(cx, shape, repeat, [element, length]);
    if (list.constant !== undefined || element.constant === undefined || !isString(shape)) return list;
    return { ...list, characters: { code: cx.call(repeatCharacter, element.code, length), frozen: true } };
  }
  const width = wordWidth(shape);
  if (width === undefined || element.constant !== undefined || !cx.optimises('fast-words'))
    return operate(cx, shape, filledWith, [element, shape.bias, length]);
  const position = element.fast ? element : atomOf(cx, element);
  const row = asRow(cx, position, shape);
  const { guards, code } = row.fast ?? { guards: [], code: text(row) };
  return {
    shape,
    code: cx.call(filledWith, position.code, shape.bias, width),
    fast: { guards, code: `(-${code}&${js(maskOf(width))})` },
  };
}

/** A list of values that have been checked. */
export function listValue(cx: Context, shape: Shape, elements: readonly Value[]): Value {
  if (elements.every((element) => element.constant !== undefined)) {
    return constant(
      cx,
      shape,
      composedData(
        cx,
        shape,
        elements.map((element) => element.constant ?? null),
      ),
    );
  }
  const codes = elements.map((element) => owned(cx, element));
  return { shape, code: composed(cx, shape, codes), fresh: true, parts: elements };
}

export function defaultValue(cx: Context, shape: Shape, owner: string): Value {
  switch (shape.kind) {
    case 'scalar':
      return coerce(
        cx,
        fromOperand(cx, between(shape, shape.range.left, shape.range.left), shape.range.left),
        shape,
        owner,
      );
    case 'array':
      if (!shape.bounds) fail(`${owner} needs an index constraint`);
      if (holds(shape, 'protected')) return protectedArray(cx, shape, () => defaultValue(cx, shape.element, owner));
      return repeated(cx, shape, defaultValue(cx, shape.element, owner));
    case 'record':
      return listValue(
        cx,
        shape,
        shape.elements.map((element) => defaultValue(cx, element, owner)),
      );
    case 'protected':
      return newProtectedObject(cx, shape);
    default:
      return constant(cx, shape, null);
  }
}

/** A part of a packed row, and the bit that it starts at. */
export interface Piece {
  readonly offset: Operand;
  readonly value: Value;
}

/** A packed row from a background and pieces that are laid over it. */
export function assemble(cx: Context, background: Value, pieces: readonly Piece[]): Value {
  const shape = background.shape as ArrayShape;
  const length = lengthOf(shape);
  const small = pieces.every(({ offset, value }) => typeof offset === 'number' && unrolledLength(cx, value.shape));
  if (unrolledLength(cx, shape) && !isLeaf(shape) && small && background.constant !== undefined) {
    const words = pieces.flatMap(({ offset, value }) =>
      wordsOf(cx, value).map((word, i) => ({ offset: Number(offset) + 32 * i, value: word })),
    );
    return assembleWords(cx, background, words, Number(length));
  }
  if (pieces.length === 1 && lengthOf(pieces[0].value.shape) === length && isLeaf(shape))
    return withShape(pieces[0].value, shape);
  // Words are changed in place, so what is constant is laid down first, on a copy.
  const isConstant = ({ offset, value }: Piece): boolean => value.constant !== undefined && typeof offset === 'number';
  let row = background.constant === undefined ? background : constant(cx, shape, copy(background.constant));
  for (const { offset, value } of pieces.filter(isConstant)) row = inserted(cx, row, offset, value);
  for (const { offset, value } of pieces.filter((piece) => !isConstant(piece))) {
    row = inserted(cx, isLeaf(shape) ? row : { shape, code: owned(cx, row), fresh: true }, offset, value);
  }
  return row;
}

/** Builds each word by itself, so that each has its own fast form. */
function assembleWords(
  cx: Context,
  background: Value,
  pieces: readonly (Piece & { offset: number })[],
  length: number,
): Value {
  const shape = background.shape as ArrayShape;
  const parts = pieces.map(({ offset, value }) => {
    const width = Number(lengthOf(value.shape));
    return { offset, width, value: (offset & 31) + width > 32 ? atomOf(cx, value) : value };
  });
  const words: Value[] = [];
  for (let start = 0; start < length; start += 32) {
    const end = Math.min(length, start + 32);
    const inside = parts.flatMap(({ offset, width, value }): Piece[] => {
      const [low, high] = [Math.max(offset, start), Math.min(offset + width, end)];
      if (low >= high) return [];
      return [
        {
          offset: low - start,
          value: high - low === width ? value : extractFrom(cx, value, low - offset, wordShape(shape, high - low)),
        },
      ];
    });
    words.push(assemble(cx, extractFrom(cx, background, start, wordShape(shape, end - start)), inside));
  }
  return fromWords(cx, shape, words);
}

/** One operand of a concatenation: an array, or an element. */
export interface Part {
  readonly value: Value;
  readonly element: boolean;
}

function concatenationBounds(cx: Context, base: ArrayShape, parts: readonly Part[], length: Operand): Bounds {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  let bounds: Bounds;
  if (cx.compiler.standard === 1987 && !first.element) {
    const { left, ascending } = boundsOf(first.value.shape);
    bounds = boundsFrom(cx, left, ascending, length);
    requireWithin(cx, bounds, base.index);
  } else bounds = defaultBounds(cx, base.index, length);
  // Null arrays give the right operand.
  const empty = all(!last.element, compare(length, '===', 0));
  if (empty === false) return bounds;
  const other = boundsOf(last.value.shape);
  const pick = (name: 'left' | 'right' | 'ascending'): Operand => choose(empty, other[name], bounds[name]);
  return toBounds(cx, { left: pick('left'), right: pick('right'), ascending: pick('ascending') }, bounds.length);
}

export function concatenation(cx: Context, base: ArrayShape, operands: readonly Part[]): Value {
  let element = base.element;
  const parts = operands.map((part): Part => {
    if (part.element) {
      const value = coerce(cx, part.value, element, 'the element subtype');
      if (element.kind !== 'scalar') element = value.shape;
      return { value, element: true };
    }
    const { shape } = part.value;
    const empty = compare(lengthOf(shape), '===', 0);
    if (empty !== true || part === operands.at(-1)) {
      element = conform(cx, (shape as ArrayShape).element, element, 'the element subtype', empty);
    }
    return part;
  });
  const lengths = parts.map((part) => (part.element ? 1 : lengthOf(part.value.shape)));
  const total = cx.freeze(
    lengths.reduce((sum: Operand, length, i) => (i % 16 === 15 ? cx.freeze(plus(sum, length)) : plus(sum, length)), 0),
  );
  const shape = withBounds(base, concatenationBounds(cx, base, parts, total), element);
  if (shape.bias === undefined) {
    if (!isLeaf(element) || parts.every(({ value }) => value.constant !== undefined)) {
      const lists = parts.map(({ value, element }) => (element ? operate(cx, shape, singleton, [value]) : value));
      return operate(cx, shape, join, lists);
    }
    if (isString(shape)) {
      return fromCharacters(
        cx,
        shape,
        cx.temp(
          joinedText(
            cx,
            parts.map(({ value }) => value),
          ),
        ),
        true,
      );
    }
    const codes = parts.map(({ value, element }) => (element ? `[${text(value)}]` : value.code));
    return shortened(cx, { shape, code: `${codes[0]}.concat(${codes.slice(1).join()})`, fresh: true });
  }
  let offset = total;
  const pieces = parts.map(({ value, element }, i): Piece => {
    offset = cx.freeze(minus(offset, lengths[i]));
    return { offset, value: element ? asRow(cx, value, shape) : value };
  });
  const filledPieces = pieces.filter(({ value }) => lengthOf(value.shape) !== 0);
  return withShape(assemble(cx, operate(cx, shape, filled, [0, total]), filledPieces), shape);
}

/** An array of scalars that a run-time function gives as a list. It gets its bounds from its length. */
export function listResult(cx: Context, base: ArrayShape, list: Value): Value {
  const known = list.constant as number[] | undefined;
  const code = known ? list.code : cx.temp(list.code);
  const shape = withBounds(base, defaultBounds(cx, base.index, known?.length ?? `${code}.length`));
  return { shape, code, constant: known, fresh: !known };
}

/** A string that a run-time function gives as text. */
export function textResult(cx: Context, base: ArrayShape, result: Value): Value {
  const known: unknown = result.constant;
  if (typeof known === 'string') return stringValue(cx, base, known);
  const code = cx.temp(result.code);
  return fromCharacters(cx, withBounds(base, defaultBounds(cx, base.index, `${code}.length`)), code, true);
}

export function stringValue(cx: Context, base: ArrayShape, content: string): Value {
  return listResult(cx, base, constant(cx, base, fromText(content)));
}

// Rows of STD_ULOGIC, BIT and BOOLEAN, which are packed into words. Offsets count from the right.
import { copy } from '../../runtime/data';
import { extract, filled, insert } from '../../runtime/vectors';
import { maskOf, spread } from '../../runtime/words';
import type { Context } from '../context/context';
import { isLeaf, lengthOf, wordShape, wordWidth, type ArrayShape } from '../context/shape';
import { codeOf, constant, withShape, type Value } from '../context/value';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import type { Operand } from '../js/tree';
import { asBit } from '../optimise/fast-words';
import { fromWords, unrolledLength, wordShapes, wordsOf } from '../optimise/wide-words';
import { owned } from './copying';
import { operate } from './operate';
import { atomOf } from './temporaries';

export function extractFrom(cx: Context, row: Value, offset: Operand, shape: ArrayShape): Value {
  const width = wordWidth(shape);
  return operate(cx, shape, extract, [row, offset, lengthOf(shape)], {
    fast: width !== undefined && ((word) => bits.low(bits.right(word, offset), width)),
  });
}

/** An element as a packed row of length 1. */
export function asRow(cx: Context, element: Value, row: ArrayShape): Value {
  const shape = wordShape(row, 1);
  const bias = row.bias ?? 0;
  if (element.constant !== undefined) return constant(shape, spread((element.constant as number) ^ bias, 1));
  if (bias === 0) return { shape, code: codeOf(element) };
  const bit = asBit(cx, element);
  return { shape, code: js.call(spread, bits.xor(bit?.code ?? codeOf(element), bias), 1), fast: bit?.fast };
}

/** A packed row with a part replaced. One of several words is changed in place. */
export function inserted(cx: Context, row: Value, offset: Operand, part: Value): Value {
  const width = wordWidth(part.shape);
  return operate(cx, row.shape, insert, [row, offset, lengthOf(part.shape), part], {
    fast:
      width !== undefined &&
      ((word, piece) =>
        bits.or(bits.and(word, bits.invert(bits.left(maskOf(width), offset))), bits.left(piece, offset))),
  });
}

function filledWith(position: number, bias: number, length: number): unknown {
  return filled(position ^ bias, length);
}

/** A packed row whose elements are all the same. */
export function filledRow(cx: Context, shape: ArrayShape, bias: number, element: Value): Value {
  const width = wordWidth(shape);
  if (width === undefined && element.constant === undefined && unrolledLength(cx, shape)) {
    const position = atomOf(cx, element);
    return fromWords(
      shape,
      wordShapes(shape).map((word) => filledRow(cx, word, bias, position)),
    );
  }
  if (width === undefined || element.constant !== undefined || !cx.optimises('fast-words'))
    return operate(cx, shape, filledWith, [element, bias, lengthOf(shape)]);
  const position = element.fast ? element : atomOf(cx, element);
  const row = asRow(cx, position, shape);
  const { guards, code } = row.fast ?? { guards: [], code: row.code };
  return {
    shape,
    code: js.call(filledWith, position.code, bias, width),
    fast: { guards, code: bits.low(js.prefix('-', code), width) },
  };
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
  if (pieces.length === 1 && js.same(lengthOf(pieces[0].value.shape), length) && isLeaf(shape))
    return withShape(pieces[0].value, shape);
  // Words are changed in place, so what is constant is laid down first, on a copy.
  const isConstant = ({ offset, value }: Piece): boolean => value.constant !== undefined && typeof offset === 'number';
  let row = background.constant === undefined ? background : constant(shape, copy(background.constant));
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
  return fromWords(shape, words);
}

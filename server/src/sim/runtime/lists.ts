import { copy, elementsOf, isComposite, type Data } from './data';
import { LimitError } from './errors';

/** The most elements of an array that is not packed, and the most words of one that is. */
export const MAX_ELEMENTS = 2 ** 26;

export function requireSize(elements: number): void {
  if (elements > MAX_ELEMENTS) throw new LimitError(`an object is too large: the limit is ${MAX_ELEMENTS} elements`);
}

export function sizeOf(value: Data): number {
  if (!isComposite(value)) return 1;
  const parts = elementsOf(value);
  return parts.length <= 64
    ? parts.reduce<number>((size, part) => size + sizeOf(part), 0)
    : parts.length * sizeOf(parts[0]);
}

/** A slice of this is the quickest way to an array without holes. */
const BLANK: Data[] = [];
while (BLANK.length < 4096) BLANK.push(0);

/** `clone` copies an element that is composite. */
export function repeat(element: Data, length: number, clone = copy): Data[] {
  if (isComposite(element)) return repeatComposite(element, length, clone);
  if (typeof element === 'number' && (element | 0) === element && length <= 2 && length > 0)
    return length === 1 ? [element] : [element, element];
  if (length <= BLANK.length) {
    const blank = BLANK.slice(0, length);
    return element === 0 ? blank : blank.fill(element);
  }
  requireSize(length);
  // A memory may have millions of words, which the engine copies far faster than it appends them.
  const piece = repeat(element, BLANK.length);
  const pieces = new Array<Data[]>(Math.floor(length / piece.length)).fill(piece);
  return piece.slice(0, length % piece.length).concat(...pieces);
}

/** As `repeat`, given a list of that element, which is no composite. */
export function repeatLike(sample: Data[], length: number): Data[] {
  return length <= sample.length ? sample.slice(0, length) : repeat(sample[0], length);
}

function repeatComposite(element: Data, length: number, clone: (element: Data) => Data): Data[] {
  requireSize(length * sizeOf(element));
  // A long list that grew would leave twice its size as garbage.
  const list = length > BLANK.length ? repeat(0, length) : [];
  for (let i = 0; i < length; i++) list[i] = clone(element);
  return list;
}

export function sliceOf(list: Data[], offset: number, length: number): Data[] {
  const slice = list.slice(offset, offset + length);
  return isComposite(slice[0]) ? slice.map(copy) : slice;
}

/** Gives `count` elements from `offset` on the same value. */
export function fillSlice(target: Data[], offset: number, count: number, element: Data): Data[] {
  for (let i = 0; i < count; i++) target[offset + i] = copy(element);
  return target;
}

/** Copies a list into an array that is being built. */
export function placeSlice(target: Data[], offset: number, value: Data[]): Data[] {
  for (let i = 0; i < value.length; i++) target[offset + i] = copy(value[i]);
  return target;
}

export function join(first: Data[], ...rest: Data[][]): Data[] {
  const list = first.concat(...rest);
  return isComposite(list[0]) ? list.map(copy) : list;
}

export function singleton(element: Data): Data[] {
  return [element];
}

export function extreme(list: (number | bigint)[], start: number | bigint, highest: boolean): number | bigint {
  let best = start;
  for (let i = 0; i < list.length; i++) if (highest ? list[i] > best : list[i] < best) best = list[i];
  return best;
}

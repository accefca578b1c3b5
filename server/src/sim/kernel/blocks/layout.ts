// Where the parts of a composite value lie in a `Store`: a cell for each leaf, in the order of the value's lists.
import { unboxed } from '../../runtime/layout';

export type Layout = LeafLayout | ArrayLayout | RecordLayout;

/** How a leaf is kept in its cell. A row of BIT is an `integer`, as it has no metavalues. */
export type Coding = 'integer' | 'word' | 'long' | 'real';

interface Measures {
  /** In cells. */
  readonly size: number;
  readonly scalars: number;
  /** How deeply its lists nest. It tells a list from its only element. */
  readonly height: number;
}

export interface LeafLayout extends Measures {
  readonly kind: 'leaf';
  readonly coding: Coding;
  /** These two as a net has them. */
  readonly width: number;
  readonly bias: number;
}

export interface ArrayLayout extends Measures {
  readonly kind: 'array';
  readonly length: number;
  readonly element: Layout;
  /** The last word of a packed row may be narrower than the others. */
  readonly last: Layout;
}

export interface RecordLayout extends Measures {
  readonly kind: 'record';
  readonly length: number;
  readonly elements: readonly Layout[];
  readonly starts: readonly number[];
}

export type ListLayout = ArrayLayout | RecordLayout;

export function leafLayout(coding: Coding, width: number, bias: number): LeafLayout {
  return { kind: 'leaf', size: 1, scalars: width || 1, height: 0, coding, width: unboxed(width), bias };
}

export function arrayLayout(items: number, element: Layout, last = element): ArrayLayout {
  const length = unboxed(items);
  const scalars = (length - 1) * element.scalars + last.scalars;
  return {
    kind: 'array',
    size: unboxed(length * element.size),
    scalars,
    height: element.height + 1,
    length,
    element,
    last,
  };
}

export function recordLayout(elements: readonly Layout[]): RecordLayout {
  let [size, scalars, height] = [0, 0, 0];
  const starts = elements.map((element) => {
    scalars += element.scalars;
    height = Math.max(height, element.height + 1);
    return (size += element.size) - element.size;
  });
  return { kind: 'record', size, scalars, height, length: elements.length, elements, starts };
}

/** It is a leaf that `Store.word` gives. */
export function isWordLike(layout: Layout): boolean {
  return layout.kind === 'leaf' && (layout.coding === 'word' || layout.coding === 'integer');
}

export function itemLayout(list: ListLayout, index: number): Layout {
  if (list.kind === 'record') return list.elements[index];
  return index === list.length - 1 ? list.last : list.element;
}

export function itemStart(list: ListLayout, index: number): number {
  return list.kind === 'record' ? list.starts[index] : index * list.element.size;
}

/** The index of the item that has a cell. */
export function itemAt(list: ListLayout, cell: number): number {
  if (list.kind === 'array') return Math.floor(cell / list.element.size);
  let index = list.length - 1;
  while (list.starts[index] > cell) index--;
  return index;
}

export function leafAt(layout: Layout, cell: number): LeafLayout {
  if (layout.kind === 'leaf') return layout;
  const index = itemAt(layout, cell);
  return leafAt(itemLayout(layout, index), cell - itemStart(layout, index));
}

export function scalarsBefore(layout: Layout, cell: number): number {
  if (layout.kind === 'leaf') return 0;
  const index = itemAt(layout, cell);
  const before =
    layout.kind === 'array'
      ? index * layout.element.scalars
      : layout.elements.slice(0, index).reduce((count, { scalars }) => count + scalars, 0);
  return before + scalarsBefore(itemLayout(layout, index), cell - itemStart(layout, index));
}

/** Of something that is nested as `whole` is: the part, or the slice, that starts at a cell. */
export function subtree<Tree>(tree: Tree, whole: Layout, cell: number, part: Layout): Tree {
  if (whole.kind === 'leaf' || (whole.height === part.height && whole.size === part.size)) return tree;
  const [items, index] = [tree as Tree[], itemAt(whole, cell)];
  if (whole.height === part.height) return items.slice(index, index + (part as ArrayLayout).length) as Tree;
  return subtree(items[index], itemLayout(whole, index), cell - itemStart(whole, index), part);
}

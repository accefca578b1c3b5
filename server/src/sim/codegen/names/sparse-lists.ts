// `sparse-lists`: a pool or a memory model allocates far more records than it will use, as each test of VUnit does in
//
//     table := new slot_vector(0 to 2 ** 16);      …      table(next_free) := slot;
//
// So an element of a long list is made when an index first names it: `(p.isSparse === true ? p.having(i) : p.value)[i]`.
// Any other use reads `p.value`, which makes them all. The elements must be lists, whose default value is a constant.
import type { Pointer } from '../../runtime/data';
import { SparsePointer } from '../../runtime/sparse-pointer';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { extentOperands, isList, isOpen, isSameShape, type ArrayShape, type Shape } from '../context/shape';
import { clonerOf } from '../data/copying';
import { defaultValue } from '../data/defaults';
import * as js from '../js/expressions';
import { compare } from '../js/operands';
import type { Node, Operand } from '../js/tree';

const LONG_LIST = 1000;

function holdsLists(cx: Context, shape: Shape): shape is ArrayShape {
  return cx.optimises('sparse-lists') && shape.kind === 'array' && isList(shape.element);
}

/** Of an allocator without a value. `stored` is the designated subtype, and `allocate` emits the usual way. */
export function sparsePointer(cx: Context, stored: Shape, shape: Shape, allocate: () => Node): Node | undefined {
  if (!holdsLists(cx, stored) || stored.bounds || isOpen(stored.element) || shape.kind !== 'array') return undefined;
  if (!shape.bounds || !isSameShape(shape.element, stored.element)) return undefined;
  const { bounds } = shape;
  const isLong = compare(bounds.length, '>=', cx.compiler.switches.eager ? 1 : LONG_LIST);
  if (isLong === false) return undefined;
  const { result: element, statements } = cx.collect(() =>
    cx.attempt(() => defaultValue(cx, stored.element, 'the allocated object')),
  );
  if (element?.constant === undefined || statements.length > 0) return undefined;
  const operands = [js.ref(element.constant), js.ref(clonerOf(cx, stored.element)), ...extentOperands(bounds)];
  const pointer = cx.variable(js.NULL);
  cx.if(
    isLong,
    () => cx.assign(pointer, js.construct(SparsePointer, [...operands, bounds.length])),
    () => cx.assign(pointer, allocate()),
  );
  return pointer;
}

/** A designated array, for the use of one element. */
export function withElement(cx: Context, array: Place, offset: Operand): Place {
  const { pointer, shape } = array;
  if (cx.isElaborating || pointer === undefined || !holdsLists(cx, shape)) return array;
  const isSparse = js.op(js.field<SparsePointer>(pointer, 'isSparse'), '===', true);
  const list = js.method<SparsePointer>(pointer, 'having', offset);
  return { ...array, base: cx.temp(js.conditional(isSparse, list, js.field<Pointer>(pointer, 'value'))) };
}

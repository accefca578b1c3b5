// Code that knows the layout of a composite value. Designs in the two-process style copy records of hundreds of elements
// on every event, and such code does that several times faster than a general recursion.
import { assign, equal, type Data } from '../../runtime/data';
import { copyVector, wordCount } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { compileHelper } from '../context/linker';
import type { Place } from '../context/place';
import { isLeaf, isList, lengthOf, partsOf, type Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import type { Emitter } from '../js/emitter';
import * as js from '../js/expressions';
import { all, minus, not, plus } from '../js/operands';
import type { Node, Operand, Test } from '../js/tree';
import { composed, selected } from './structures';

/** A longer array is copied by a loop. */
const MAX_UNROLLED_ITEMS = 8;
/** A larger record is copied by a function. */
const MAX_INLINED_ELEMENTS = 4;

/** A function of a target and a value of one composite shape, which does something with each pair of their items. */
export interface PairWalk {
  readonly leaf: (out: Emitter, target: Node, value: Node) => void;
  /** For a row of many words, or of a length that only the run shows. */
  readonly row: (out: Emitter, target: Node, value: Node) => void;
  /** Those that have been compiled. */
  readonly functions: WeakMap<Shape, js.Callee>;
}

function walkPair(out: Emitter, shape: Shape, target: Node, value: Node, how: PairWalk): void {
  if (isLeaf(shape)) return how.leaf(out, target, value);
  const bits = isList(shape) ? undefined : lengthOf(shape);
  if (bits !== undefined && (typeof bits !== 'number' || wordCount(bits) > MAX_UNROLLED_ITEMS))
    return how.row(out, target, value);
  const [into, from] = [out.atom(target), out.atom(value)];
  if (bits !== undefined) {
    for (let i = 0; i < wordCount(bits); i++) how.leaf(out, js.item(into, i), js.item(from, i));
    return;
  }
  const walkItem = (part: Shape, at: Operand): void =>
    walkPair(out, part, selected(shape, into, at), selected(shape, from, at), how);
  if (shape.kind === 'record') return shape.elements.forEach(walkItem);
  const [element] = partsOf(shape);
  const length = lengthOf(shape);
  if (typeof length === 'number' && length <= MAX_UNROLLED_ITEMS && isLeaf(element))
    for (let i = 0; i < length; i++) walkItem(element, i);
  else out.times(js.length(into), (index) => walkItem(element, index));
}

/**
 * A letter for each kind of leaf. Code that meets arrays of integers, of floats and of objects makes V8 turn them all into
 * the most general of these, in which each float is boxed. So helpers for different kinds must not be one function.
 */
function kindsOf(shape: Shape): string {
  if (!isList(shape)) return shape.type.kind[0];
  return [...new Set(partsOf(shape).flatMap((part) => [...kindsOf(part)]))].join('');
}

export function pairWalkerOf(cx: Context, shape: Shape, how: PairWalk): js.Callee {
  let walker = how.functions.get(shape);
  if (!walker) {
    walker = compileHelper(cx, 2, (out, [target, value]) => walkPair(out, shape, target, value, how), kindsOf(shape));
    how.functions.set(shape, walker);
  }
  return walker;
}

const ASSIGNING: PairWalk = {
  leaf: (out, target, value) => out.assign(target, value),
  row: (out, target, value) =>
    out.if(
      js.invoke(js.verbatim('Array.isArray'), [value]),
      () => out.do(js.call(assign, target, value)),
      () => out.assign(target, value),
    ),
  functions: new WeakMap(),
};

/** Assigns to a list in place. */
export function assignList(cx: Context, shape: Shape, target: Operand, value: Operand): void {
  cx.do(js.call(pairWalkerOf(cx, shape, ASSIGNING), target, value));
}

function emitMove(out: Emitter, element: Shape, [target, to, source, from, count]: readonly Node[]): void {
  const assignItem = (at: Operand): void =>
    walkPair(out, element, js.item(target, plus(to, at)), js.item(source, plus(from, at)), ASSIGNING);
  out.if(
    all(js.op(target, '===', source), js.op(to, '>', from)),
    () => out.times(count, (index) => assignItem(out.temp(minus(minus(count, 1), index)))),
    () => out.times(count, assignItem),
  );
}

/** By the shape of an element. */
const movers = new WeakMap<Shape, js.Callee>();

/** Assigns to a list or a slice of one the items of `source` from an offset on. The two may overlap. */
export function assignItems(cx: Context, { base, shape, window }: Place, source: Operand, from: Operand): void {
  const [element] = partsOf(window?.whole ?? shape);
  let mover = movers.get(element);
  if (!mover)
    movers.set(
      element,
      (mover = compileHelper(cx, 5, (out, given) => emitMove(out, element, given), kindsOf(element))),
    );
  cx.do(js.call(mover, base, window?.offset ?? 0, source, from, lengthOf(shape)));
}

function cloneRow(shape: Shape, value: Operand): Operand {
  const length = lengthOf(shape);
  if (typeof length !== 'number') return js.call(copyVector, value);
  return cloneLeaves(value, wordCount(length));
}

/** V8 allocates a literal in line, where `slice` is a call. */
function cloneLeaves(list: Operand, length: Operand): Operand {
  if (typeof length !== 'number' || length > MAX_UNROLLED_ITEMS || !js.isPath(list))
    return js.method<Data[]>(list, 'slice');
  return js.list(Array.from({ length }, (_, i) => js.item(list, i)));
}

const DIFFERING: PairWalk = {
  leaf: (out, a, b) => out.if(all(js.op(a, '!==', b), not(js.call(equal, a, b))), () => out.return(true)),
  row: (out, a, b) => out.if(not(js.call(equal, a, b)), () => out.return(true)),
  functions: new WeakMap(),
};

/** Whether two lists are equal, given that their lengths are. */
export function sameItems(cx: Context, shape: Shape, a: Operand, b: Operand): Test {
  return not(js.call(pairWalkerOf(cx, shape, DIFFERING), a, b));
}

function cloneCode(cx: Context, shape: Shape, value: Operand): Operand {
  if (isLeaf(shape)) return value;
  if (shape.kind === 'record') {
    const elements = shape.elements.map((element, i) => cloneCode(cx, element, selected(shape, value, i)));
    return composed(cx, shape, elements);
  }
  if (!isList(shape)) return cloneRow(shape, value);
  const [element] = partsOf(shape);
  if (!isLeaf(element)) return js.call(cloneEach, value, js.ref(clonerOf(cx, element)));
  return cloneLeaves(value, lengthOf(shape));
}

/** `map` would leave V8 unsure that the result has no holes. */
function cloneEach(list: Data[], clone: (element: Data) => Data): Data[] {
  const result = list.slice();
  for (let i = 0; i < result.length; i++) result[i] = clone(result[i]);
  return result;
}

const cloners = new WeakMap<Shape, js.Callee>();

export function clonerOf(cx: Context, shape: Shape): js.Callee {
  let cloner = cloners.get(shape);
  if (!cloner)
    cloners.set(
      shape,
      (cloner = compileHelper(cx, 1, (out, [value]) => out.return(cloneCode(cx, shape, value)), kindsOf(shape))),
    );
  return cloner;
}

/** The code of data that nothing else refers to. */
export function owned(cx: Context, value: Value): Operand {
  const { shape, code } = value;
  if (value.fresh || isLeaf(shape)) return codeOf(value);
  // V8 allocates nothing for a literal that is only read.
  const isSmall = js.isPath(code) && partsOf(shape).length <= MAX_INLINED_ELEMENTS && partsOf(shape).every(isLeaf);
  return shape.kind === 'record' && !isSmall ? js.call(clonerOf(cx, shape), code) : cloneCode(cx, shape, code);
}

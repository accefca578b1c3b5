import { driveTree } from '../kernel/trees';
import { assign, copy, type Data } from '../runtime/data';
import type { Context } from './context';
import { isLeaf, isList, lengthOf, partsOf, type Shape } from './shape';
import { composed, selected } from './structures';

/** A longer array is copied by a loop. */
const MAX_UNROLLED_ITEMS = 8;

/** What is done with each item of a composite target and the same item of a value. */
interface Walk {
  readonly leaf: (target: string, value: string) => string;
  /** For a row of words. */
  readonly row: (target: string, value: string) => string;
}

function walkCode(shape: Shape, target: string, value: string, how: Walk, depth: number): string {
  if (isLeaf(shape)) return how.leaf(target, value);
  if (!isList(shape)) return how.row(target, value);
  const [into, from, index] = [`a${depth}`, `b${depth}`, `i${depth}`];
  const pick = (whole: string, at: string | number): string =>
    typeof at === 'number' ? selected(shape, whole, at) : `${whole}[${at}]`;
  const item = (part: Shape, at: string | number): string =>
    walkCode(part, pick(into, at), pick(from, at), how, depth + 1);
  const parts = partsOf(shape);
  const length = shape.kind === 'record' ? parts.length : lengthOf(shape);
  const spelled =
    shape.kind === 'record' || (typeof length === 'number' && length <= MAX_UNROLLED_ITEMS && isLeaf(parts[0]));
  const body = spelled
    ? Array.from({ length: Number(length) }, (_, i) => item(parts[shape.kind === 'record' ? i : 0], i)).join('')
    : `for(let ${index}=0;${index}<${into}.length;${index}++)${item(parts[0], index)}`;
  return `{const ${into}=${target},${from}=${value};${body}}`;
}

const functions = {
  assign: new WeakMap<Shape, unknown>(),
  drive: new WeakMap<Shape, unknown>(),
  clone: new WeakMap<Shape, unknown>(),
};

/**
 * A function for one shape. Designs in the two-process style copy records of hundreds of elements on every event, and
 * code that knows the layout does that several times faster than a general recursion.
 */
function functionOf(cx: Context, kind: keyof typeof functions, shape: Shape, definition: () => string): string {
  const known = functions[kind];
  if (!known.has(shape)) known.set(shape, cx.compiler.linker.run(`return function${definition()};`));
  return cx.ref(known.get(shape));
}

function copierOf(cx: Context, kind: 'assign' | 'drive', shape: Shape, how: Walk): string {
  return functionOf(cx, kind, shape, () => `(a,b)${walkCode(shape, 'a', 'b', how, 0)}`);
}

/** The function that assigns to a list in place. */
export function assignerOf(cx: Context, shape: Shape): string {
  return copierOf(cx, 'assign', shape, {
    leaf: (target, value) => `${target}=${value};`,
    row: (target, value) => `if(Array.isArray(${value}))${cx.call(assign, target, value)};else ${target}=${value};`,
  });
}

/** The function that drives a list through a tree of drivers that have no waveforms and are not observed. */
export function plainDriverOf(cx: Context, shape: Shape): string {
  return copierOf(cx, 'drive', shape, {
    leaf: (target, value) => `{const d=${target},v=${value};if(d.next!==v)d.put(v);}`,
    row: (target, value) => `${cx.call(driveTree, target, value)};`,
  });
}

function cloneCode(cx: Context, shape: Shape, value: string): string {
  if (isLeaf(shape)) return value;
  if (shape.kind === 'record') {
    const elements = shape.elements.map((element, i) => cloneCode(cx, element, selected(shape, value, i)));
    return composed(cx, shape, elements);
  }
  if (!isList(shape)) return cx.call(copy, value);
  const [element] = partsOf(shape);
  if (!isLeaf(element)) return cx.call(cloneEach, value, clonerOf(cx, element));
  const length = lengthOf(shape);
  // V8 allocates a literal in line, where `slice` is a call.
  if (typeof length !== 'number' || length > MAX_UNROLLED_ITEMS || !/^[\w$.[\]]+$/.test(value))
    return `${value}.slice()`;
  return `[${Array.from({ length }, (_, i) => `${value}[${i}]`).join()}]`;
}

/** `map` would leave V8 unsure that the result has no holes. */
function cloneEach(list: Data[], clone: (element: Data) => Data): Data[] {
  const result = list.slice();
  for (let i = 0; i < result.length; i++) result[i] = clone(result[i]);
  return result;
}

function clonerOf(cx: Context, shape: Shape): string {
  return functionOf(cx, 'clone', shape, () => `(a){return ${cloneCode(cx, shape, 'a')};}`);
}

/** The code of a copy of a composite value. */
export function cloned(cx: Context, shape: Shape, value: string): string {
  return shape.kind === 'record' ? `${clonerOf(cx, shape)}(${value})` : cloneCode(cx, shape, value);
}

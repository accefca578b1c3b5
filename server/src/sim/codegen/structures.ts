import { Structure, type Data } from '../runtime/data';
import type { Context } from './context';
import type { RecordShape, Shape } from './shape';

/**
 * A record with an access value in it is never a signal's value nor a file's, and it is what testbenches chase pointers
 * through. So it is a `Structure`, whose fields V8 reads with fewer checks than an array's items. Our own packages'
 * records stay arrays, for the natives.
 */
export function isStructure(shape: Shape): shape is RecordShape & { readonly kind: 'record' } {
  if (shape.kind !== 'record' || !shape.elements.some(({ kind }) => kind === 'access')) return false;
  const home = shape.type.declaration?.parent;
  return home?.kind !== 'package' || !home.builtIn;
}

/** The code of one element of a record. */
export function selected(shape: Shape, record: string, position: number): string {
  return isStructure(shape) ? `${record}.e${position}` : `${record}[${position}]`;
}

type StructureClass = new (...elements: Data[]) => Structure;

const classes = new WeakMap<RecordShape, StructureClass>();

function classOf(cx: Context, shape: RecordShape): StructureClass {
  const base = shape.base ?? shape;
  let found = classes.get(base);
  if (!found) {
    const names = base.elements.map((_, position) => `e${position}`);
    // See `ANY_NUMBER`.
    const floats = base.elements.map(({ type }) => type.kind === 'floating' || type.kind === 'physical');
    const body = names.map((name, i) => `${floats[i] ? `this.${name}=NaN;` : ''}this.${name}=${name};`).join('');
    found = cx.compiler.linker.run(`return function(${names.join()}){${body}};`) as StructureClass;
    Object.setPrototypeOf(found.prototype, Structure.prototype);
    classes.set(base, found);
  }
  return found;
}

/** The code of a record or a list, from that of its elements. */
export function composed(cx: Context, shape: Shape, elements: readonly string[]): string {
  return isStructure(shape) ? `(new ${cx.ref(classOf(cx, shape))}(${elements.join()}))` : `[${elements.join()}]`;
}

export function composedData(cx: Context, shape: Shape, elements: Data[]): Data {
  return isStructure(shape) ? new (classOf(cx, shape))(...elements) : elements;
}

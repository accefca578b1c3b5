import { Structure, type Data } from '../../runtime/data';
import { ANY_NUMBER } from '../../runtime/layout';
import type { Context } from '../context/context';
import { compileHelper } from '../context/linker';
import type { RecordShape, Shape } from '../context/shape';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';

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

/** Such as `e0`. */
type StructureFields = Record<`e${number}`, Data>;

/** The code of one element of a record or a list. */
export function selected(shape: Shape, composite: Operand, position: Operand): Node {
  return isStructure(shape)
    ? js.field<StructureFields>(composite, `e${position as number}`)
    : js.item(composite, position);
}

type StructureClass = new (...elements: Data[]) => Structure;

const classes = new WeakMap<RecordShape, StructureClass>();

function structureClassOf(cx: Context, shape: RecordShape): StructureClass {
  const base = shape.base ?? shape;
  let found = classes.get(base);
  if (!found) {
    const constructor: unknown = compileHelper(cx, base.elements.length, (out, values) => {
      base.elements.forEach(({ type }, i) => {
        const field = selected(base, js.verbatim('this'), i);
        if (type.kind === 'floating' || type.kind === 'physical') out.assign(field, ANY_NUMBER);
        out.assign(field, values[i]);
      });
    });
    classes.set(base, (found = constructor as StructureClass));
    Object.setPrototypeOf(found.prototype, Structure.prototype);
  }
  return found;
}

/** The code of a record or a list, from that of its elements. */
export function composed(cx: Context, shape: Shape, elements: readonly Operand[]): Node {
  return isStructure(shape) ? js.construct(structureClassOf(cx, shape), elements) : js.list(elements);
}

export function composedData(cx: Context, shape: Shape, elements: Data[]): Data {
  return isStructure(shape) ? new (structureClassOf(cx, shape))(...elements) : elements;
}

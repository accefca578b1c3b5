import type { Connected } from '../../design';
import { classOf, isStaticName, type Expression } from '../../semantics';
import { boundsOf, contains, offsetOf, quickInteger, type ArrayShape, type Context } from '../codegen';
import { partNamed, SignalElement, type NamedArray, type SignalPart } from './sharable-port';

/** The signals and parts that port maps name. The pins of a netlist name each element many times, and share it. */
export class Actuals {
  private readonly arrays = new Map<SignalPart, NamedArray>();

  /** Nothing unless the actual is a static name of a signal. */
  of(cx: Context, { actual, inertial }: Connected): SignalPart | undefined {
    if (inertial || classOf(actual) !== 'signal') return undefined;
    return this.quicklyNamed(cx, actual) ?? (isStaticName(actual) ? partNamed(cx, actual) : undefined);
  }

  /** Nothing unless its indexes are plainly static and in range, and can be evaluated again without any effect. */
  private quicklyNamed(cx: Context, name: Expression): SignalPart | undefined {
    if (name.kind === 'object') return partNamed(cx, name);
    if (name.kind !== 'indexed' || name.indexes.length > 1) return undefined;
    const index = quickInteger(cx, name.indexes[0]);
    const array = index === undefined ? undefined : this.quicklyNamed(cx, name.prefix);
    if (index === undefined || !array) return undefined;
    const shape = array.shape as ArrayShape;
    if (contains(boundsOf(shape), index) !== true) return undefined;
    let named = this.arrays.get(array);
    if (!named) this.arrays.set(array, (named = { cx, place: cx.place(name.prefix), elements: [] }));
    const offset = Number(offsetOf(cx, shape, index));
    return (named.elements[offset] ??= new SignalElement(named, offset));
  }
}

import type { Connected } from '../../design';
import { classOf, isStaticName, type Expression } from '../../semantics';
import { quickInteger, type Context } from '../codegen';
import { partNamed, type SignalPart } from './sharable-port';

/** The signals and parts that port maps name. The pins of a netlist name each element many times, and share its place. */
export class Actuals {
  private readonly elements = new Map<SignalPart, Map<number, SignalPart>>();

  /** Nothing unless the actual is a static name of a signal. */
  of(cx: Context, { actual, inertial }: Connected): SignalPart | undefined {
    if (inertial || classOf(actual) !== 'signal') return undefined;
    return this.quicklyNamed(cx, actual) ?? (isStaticName(actual) ? partNamed(cx, actual) : undefined);
  }

  /** Nothing unless its indexes are plainly static, and can be evaluated again without any effect. */
  private quicklyNamed(cx: Context, name: Expression): SignalPart | undefined {
    if (name.kind === 'object') return partNamed(cx, name);
    if (name.kind !== 'indexed' || name.indexes.length > 1) return undefined;
    const index = quickInteger(cx, name.indexes[0]);
    const array = index === undefined ? undefined : this.quicklyNamed(cx, name.prefix);
    if (index === undefined || !array) return undefined;
    let elements = this.elements.get(array);
    if (!elements) this.elements.set(array, (elements = new Map<number, SignalPart>()));
    let element = elements.get(index);
    if (!element) elements.set(index, (element = partNamed(cx, name)));
    return element;
  }
}

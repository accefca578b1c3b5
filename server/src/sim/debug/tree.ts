import { elementOf, indexName, type Form, type Reading } from '../inspection';
import type { ProcessHandle, SignalHandle } from '../kernel/handles';
import { elementsOf, type Data, type Pointer } from '../runtime/data';
import { designatedData } from '../runtime/text';
import type { Time } from '../runtime/time';
import { timeImage, valueImage } from './values';

/** A line in the view of variables. */
export interface ValueNode {
  readonly name: string;
  readonly type?: string;
  /** The VHDL name that denotes it, if it has one. */
  readonly expression?: string;
  image(hexadecimal?: boolean): string;
  /** The elements of an array, which may be very many. */
  readonly elements?: { readonly count: number; at(index: number): ValueNode };
  readonly members?: () => ValueNode[];
}

export function textNode(name: string, text: string, members?: () => ValueNode[]): ValueNode {
  return { name, image: () => text, members };
}

/** An object or an expression. A signal also has its drivers under it. */
export function readingNode(name: string, expression: string, type: string, reading: Reading): ValueNode {
  const { form, signal } = reading;
  const node = { ...valueNode(name, expression, form, reading.read()), type };
  if (!signal) return node;
  return { ...node, members: () => [...driverNodes(form, signal), ...(node.members?.() ?? [])] };
}

function valueNode(name: string, expression: string | undefined, form: Form, value: Data, row = false): ValueNode {
  const node = {
    name,
    expression: row ? undefined : expression,
    image: (hexadecimal?: boolean) => valueImage(form, value, hexadecimal),
  };
  switch (form.kind) {
    case 'array': {
      const at = (index: number): ValueNode => {
        const label = indexName(form, index);
        // The dimensions of an array nest, but its name takes all the indexes at once.
        const indexed = expression && (row ? `${expression.slice(0, -1)}, ${label})` : `${expression}(${label})`);
        return valueNode(`(${label})`, indexed, form.element, elementOf(form, value, index), form.hasMoreDimensions);
      };
      return { ...node, elements: { count: form.length, at } };
    }
    case 'record':
      return {
        ...node,
        members: () =>
          form.fields.map((field, index) =>
            valueNode(field.name, expression && `${expression}.${field.name}`, field.form, elementsOf(value)[index]),
          ),
      };
    case 'access': {
      const pointer = value as Pointer | null;
      if (!pointer || pointer.deallocated) return node;
      return {
        ...node,
        members: () => [
          valueNode('all', expression && `${expression}.all`, form.designated(pointer), designatedData(pointer)),
        ],
      };
    }
    default:
      return node;
  }
}

/** Each with its value, and under it the values that its pending transactions will give it. */
function driverNodes(form: Form, signal: SignalHandle): ValueNode[] {
  return signal.drivers().map((driver) => {
    const { process } = driver;
    const node = (name: string, time?: Time): ValueNode => ({
      name,
      image: (hexadecimal) => valueImage(form, driver.value(time), hexadecimal),
    });
    const pending = driver
      .pending()
      .map(({ time, isNextDelta }) => node(isNextDelta ? 'next delta' : `at ${timeImage(time)}`, time));
    const name = process ? `driver ${processName(process)}` : 'driver through a port';
    return { ...node(name), members: pending.length > 0 ? (): ValueNode[] => pending : undefined };
  });
}

export function processName(process: ProcessHandle): string {
  return `${process.place.path}:${process.name}`;
}

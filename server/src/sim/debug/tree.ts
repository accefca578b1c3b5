import { elementOf, indexName, type Form, type Reading } from '../inspection';
import type { Driver } from '../kernel/driver';
import type { Leaf, Net } from '../kernel/net';
import type { Process } from '../kernel/process';
import { fromSegments } from '../kernel/taps';
import { gather, type NetTree } from '../kernel/trees';
import type { Time } from '../options';
import { elementsOf, type Data, type Pointer } from '../runtime/data';
import { designatedData } from '../runtime/text';
import { driversOf } from './drivers';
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
  const { form, nets } = reading;
  const node = { ...valueNode(name, expression, form, reading.read()), type };
  if (!nets) return node;
  return { ...node, members: () => [...driverNodes(form, nets), ...(node.members?.() ?? [])] };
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
function driverNodes(form: Form, signal: NetTree): ValueNode[] {
  return driversOf(signal).map(({ process, nets, drivers }) => {
    const byNet = new Map(drivers.map((driver) => [driver.net, driver]));
    const node = (name: string, time?: Time): ValueNode => {
      const read = (net: Net): Leaf => projected(byNet.get(net), time) ?? net.value;
      return {
        name,
        image: (hexadecimal) =>
          valueImage(
            form,
            gather(nets, (tap) => fromSegments(tap, read)),
            hexadecimal,
          ),
      };
    };
    const { now } = drivers[0].net.kernel;
    const pending = transactionTimes(drivers).map((time) =>
      node(time === now ? 'next delta' : `at ${timeImage(time)}`, time),
    );
    const name = process ? `driver ${processName(process)}` : 'driver through a port';
    return { ...node(name), members: pending.length > 0 ? (): ValueNode[] => pending : undefined };
  });
}

export function processName(process: Process): string {
  return `${process.place.path}:${process.name}`;
}

function transactionTimes(drivers: readonly Driver[]): Time[] {
  const times = new Set<Time>();
  for (const driver of drivers) {
    if (driver.pending !== 0) times.add(driver.net.kernel.now);
    for (let transaction = driver.first; transaction; transaction = transaction.later) times.add(transaction.time);
  }
  return [...times].sort((a, b) => (a < b ? -1 : 1));
}

function projected(driver: Driver | undefined, time: Time | undefined): Leaf | undefined {
  if (!driver || time === undefined) return driver?.value;
  let value = driver.next;
  for (let transaction = driver.first; transaction && transaction.time <= time; transaction = transaction.later)
    value = driver.net.merged(value, transaction.value ?? value, transaction.mask);
  return value;
}

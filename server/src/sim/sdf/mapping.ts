import type { Entry, Port } from './entries';
import type { Generics, TimedInstance, TimingGeneric } from './instance';
import { allTransitions, withRetain } from './values';

type Bounds = readonly [number, number];

/** Applies SDF entries to the generics of one instance, by VITAL's naming rules. Each method returns why it could not. */
export class Mapping {
  /** The times that an INTERCONNECT has set, as `generic index`. */
  private readonly wired = new Set<string>();

  constructor(private readonly generics: Generics) {}

  apply(entry: Entry): string | undefined {
    if (entry.prefix === 'tdevice') return this.applyToPaths(entry);
    return this.applyToFirst(genericNames(entry), entry);
  }

  /** A DEVICE entry whose instance is the label of a VITAL primitive in this one. */
  applyToPrimitive(entry: Entry): string | undefined {
    const name = `tdevice_${entry.path.at(-1)}`;
    return this.applyToFirst([...entry.ports.map((port) => `${name}_${port.name}`), name], entry);
  }

  /** A DEVICE entry of a whole cell is the delay of every path, or of those to its port. */
  private applyToPaths(entry: Entry): string | undefined {
    const output = entry.ports.at(0);
    const paths = this.generics.withPrefix('tpd').filter(({ ports }) => !output || ports[1] === output.name);
    if (paths.length === 0) return `has no generic tpd_…${output ? `_${output.name}` : ''}`;
    return paths
      .map(({ name, ports }) => this.set(name, { ...entry, ports: output ? [{ name: ports[0] }, output] : [] }))
      .find(Boolean);
  }

  private applyToFirst(names: readonly string[], entry: Entry): string | undefined {
    const name = names.find((candidate) => this.generics.instance.generics.has(candidate));
    return name ? this.set(name, entry) : `has no generic ${names[0]}`;
  }

  private set(name: string, entry: Entry): string | undefined {
    const transitions = this.generics.transitions(name);
    const elements = elementsOf(this.generics.instance, entry.ports, name);
    if (typeof elements === 'string') return `${elements}, for generic ${name}`;
    const values = this.generics.edit(name);
    const given = entry.delays.length === transitions && !entry.retain ? entry.delays : allTransitions(entry.delays);
    const delays = entry.retain ? withRetain(given, entry.retain) : given;
    for (const element of elements)
      for (let transition = 0; transition < transitions; transition++) {
        const at = element * transitions + transition;
        const delay = delays.at(transition);
        if (delay === undefined) continue;
        if (entry.increment) values[at] += delay;
        else if (entry.keyword !== 'INTERCONNECT') values[at] = delay;
        else {
          // A port has one wire delay however many sources drive it, so it takes the longest.
          if (!this.wired.has(`${name} ${at}`) || delay > values[at]) values[at] = delay;
          this.wired.add(`${name} ${at}`);
        }
      }
    return entry.retain && transitions < 12 ? `takes no RETAIN, as ${name} has no transitions to X` : undefined;
  }
}

/** The names that the entry's generic may have, the standard's first. */
function genericNames({ prefix, ports }: Entry): string[] {
  const base = [prefix, ...ports.map((port) => port.name)].join('_');
  if (ports.every(({ condition, edge }) => !condition && !edge))
    return prefix === 'tpd' || ports.length < 2 ? [base] : [base, `${base}_noedge_noedge`];
  const suffixed = (noEdge: string): string[] =>
    ports.reduce(
      (names, { condition, edge }) =>
        names.flatMap((name) =>
          (condition ?? ['']).map((spelt) => [name, spelt, edge ?? noEdge].filter(Boolean).join('_')),
        ),
      [base],
    );
  // Between the two ports of a check, `noedge` tells whose a condition or an edge is. Many models leave it out.
  if (prefix === 'tpd' || ports.length < 2) return suffixed('');
  const full = suffixed('noedge');
  return [...full, ...full.map((name) => name.replace(/_noedge$/, '')), ...suffixed('')];
}

/** Which of a generic's delays belong to the ports' bits, or what is wrong. */
function elementsOf(instance: TimedInstance, ports: readonly Port[], generic: string): number[] | string {
  const { values, transitions, bounds: range } = instance.generics.get(generic) as TimingGeneric;
  const count = values.length / transitions;
  if (ports.every(({ bits }) => !bits)) return sequence(0, count - 1);
  const buses: { width: number; offsets: number[]; bounds: Bounds; bits: Bounds }[] = [];
  for (const { name, bits } of ports) {
    const bounds = instance.ports.get(name);
    if (!bounds) {
      if (bits) return `has no vector port ${name}`;
      continue;
    }
    const [left, right] = bounds;
    const outside = bits?.find((bit) => !includes(bounds, bit));
    if (outside !== undefined) return `has no bit ${outside} in port ${name}`;
    const [from, to] = (bits ?? bounds).map((bit) => Math.abs(bit - left));
    buses.push({
      width: Math.abs(right - left) + 1,
      offsets: sequence(Math.min(from, to), Math.max(from, to)),
      bounds,
      bits: bits ?? bounds,
    });
  }
  if (count === 1) return [0];
  const [first, second = { width: 1, offsets: [0] }] = buses;
  // A model indexes the generic of one bus as it does the bus, and may declare it for the widest that it allows.
  if (buses.length === 1 && range && first.bounds.every((bit) => includes(range, bit))) {
    const offsets = first.bits.map((bit) => Math.abs(bit - range[0]));
    return sequence(Math.min(...offsets), Math.max(...offsets));
  }
  if (count === first.width * second.width)
    return first.offsets.flatMap((row) => second.offsets.map((column) => row * second.width + column));
  // Between buses of one width, a generic may have a delay for each pair of matching bits only.
  const parallel = first.offsets.filter((offset) => second.offsets.includes(offset));
  if (count === first.width && count === second.width && parallel.length > 0) return parallel;
  return `has no delay for these bits among ${count}`;
}

function includes([left, right]: Bounds, index: number): boolean {
  return index >= Math.min(left, right) && index <= Math.max(left, right);
}

function sequence(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

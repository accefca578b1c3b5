import type { Data } from '../runtime/data';
import { CODE_Z, LOGIC_BIAS, logicTable, resolvePair } from '../runtime/logic';
import { codeAt, difference, merge, spread, type Word } from '../runtime/words';
import type { Driver } from './driver';
import type { Leaf, Net } from './net';
import { gather, leaves, scatter, type NetTree } from './trees';
import type { Resolver, Wiring } from './wiring';

/** A resolution function, given one value for each connected source. It may keep the elements, but not the list. */
export type ResolutionFunction = (values: Data[]) => Data;

const held = (net: Net): Leaf => (net.wiring as Wiring).held;

/** The bits of a word whose element is 'Z'. */
function floating(value: Word): number {
  return typeof value === 'number' ? 0 : value.unknown & value.weak & ~value.level;
}

/** Most often all sources but one are 'Z', which leaves any element as it is, except '-'. */
function resolveInto(value: Word, source: Word, mask: number): Word {
  if (typeof value === 'number' && (mask & ~floating(source)) === 0) return value;
  if (typeof source === 'number' && (mask & ~floating(value)) === 0) return merge(value, source, mask);
  return merge(value, resolvePair(value, source), mask);
}

/** STD_LOGIC_1164.RESOLVED, on all elements of a word at once. */
export class LogicResolver implements Resolver {
  private readonly table = logicTable('resolve');

  constructor(private readonly register: boolean) {}

  resolve(net: Net): Leaf {
    if (net.width === 0) return this.resolveScalar(net);
    let value = held(net) as Word;
    let sourced = 0;
    let driven = 0;
    for (const source of net.sources) {
      const mask = source.mask & ~source.off;
      if (mask & driven) value = resolveInto(value, source.value as Word, mask & driven);
      if (mask & ~driven) value = net.merged(value, source.value, mask & ~driven) as Word;
      driven |= mask;
      sourced |= source.mask;
    }
    return this.register || sourced === driven ? value : merge(value, spread(CODE_Z, -1), sourced & ~driven);
  }

  private resolveScalar(net: Net): Leaf {
    let value = -1;
    for (const source of net.sources) {
      if (source.off === 0)
        value = value < 0 ? (source.value as number) : this.table[16 * value + (source.value as number)];
    }
    return value >= 0 ? value : this.register ? held(net) : CODE_Z ^ LOGIC_BIAS;
  }
}

/** The elements of a word to which each source gives just what it gives to one of them. */
function alike(sources: readonly Driver[], bit: number): number {
  const like = (bits: number): number => ((bits >> bit) & 1 ? bits : ~bits);
  let same = -1;
  for (const { mask, off, value } of sources) {
    same &= like(mask) & like(off);
    if ((mask >> bit) & 1) same &= ~difference(value as Word, spread(codeAt(value as Word, bit), -1));
  }
  return same;
}

/** A function that resolves a scalar, or each element of a word by itself. */
export class ElementResolver implements Resolver {
  private readonly values: Data[] = [];

  constructor(
    private readonly apply: ResolutionFunction,
    private readonly register: boolean,
    /** The function has no effects, so one call serves all the elements whose sources are alike. */
    private readonly groups: boolean,
  ) {}

  resolve(net: Net): Leaf {
    if (net.width === 0) return this.resolveElement(net, 0) ?? held(net);
    let result = held(net) as Word;
    for (let left = net.mask; left !== 0;) {
      const bit = 31 - Math.clz32(left);
      const group = this.groups ? left & alike(net.sources, bit) : 1 << bit;
      const value = this.resolveElement(net, bit);
      if (value !== undefined) result = merge(result, spread((value as number) ^ net.bias, group), group);
      left &= ~group;
    }
    return result;
  }

  private resolveElement({ sources, width, bias }: Net, bit: number): Leaf | undefined {
    const { values } = this;
    let sourced = 0;
    let count = 0;
    for (let i = 0; i < sources.length; i++) {
      const { mask, off, value } = sources[i];
      sourced |= mask;
      if (((mask & ~off) >> bit) & 1) values[count++] = width === 0 ? value : codeAt(value as Word, bit) ^ bias;
    }
    if (values.length !== count) values.length = count;
    return ((sourced >> bit) & 1) === 0 || (count === 0 && this.register) ? undefined : (this.apply(values) as Leaf);
  }
}

/** A function that resolves a composite value as a whole, so that all its nets are active together. */
export class CompositeResolver implements Resolver {
  readonly nets: Net[];
  private readonly results = new Map<Net, Leaf>();
  private stale = false;

  constructor(
    private readonly tree: NetTree,
    private readonly apply: ResolutionFunction,
    private readonly register: boolean,
  ) {
    this.nets = leaves(tree);
  }

  touch(): void {
    if (this.stale) return;
    this.stale = true;
    for (const net of this.nets) net.needWiring().markActive(net.mask);
  }

  resolve(net: Net): Leaf {
    if (this.stale) {
      this.stale = false;
      const values = (this.nets.find((part) => !part.segments)?.sources ?? [])
        .filter((source) => source.off === 0)
        .map(({ owner }) => gather(this.tree, (part) => part.sourceOf(owner).drivingValue()));
      if (values.length === 0 && this.register) this.results.clear();
      else scatter(this.tree, this.apply(values), (part, value) => this.results.set(part, value));
    }
    return this.results.get(net) ?? held(net);
  }
}

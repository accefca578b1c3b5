import type { Data } from '../runtime/data';
import type { Source } from './driver';
import type { Kernel } from './kernel';
import type { Leaf, Net } from './net';
import type { Propagator } from './propagation';
import { forSegments, fromSegments } from './segments';
import { gather, leaves, scatter, valueOf, type NetTree } from './trees';
import type { Wiring } from './wiring';

/** A conversion in an association, with the check of the subtype that it arrives in. */
export type Converter = (value: Data) => Data;

/** The nets that a tree stands for, seen through taps. */
export function roots(tree: NetTree): Net[] {
  const found: Net[] = [];
  for (const net of leaves(tree)) {
    if (net.segments) for (const segment of net.segments) found.push(segment.net);
    else found.push(net);
  }
  return found;
}

/** Runs a step at the start, and whenever one of the nets has a new effective value. */
export function follow(kernel: Kernel, tree: NetTree, rank: number, run: () => void): Propagator {
  const propagator = { rank, queued: false, run };
  for (const net of leaves(tree)) net.needFanout().listeners.push(propagator);
  kernel.propagators.add(propagator);
  return propagator;
}

function receive(tap: Net, value: Leaf, active = -1): void {
  forSegments(tap, value, (net, part, mask) => net.needWiring().receive(part, mask), active);
}

/** Gives a port its effective value from the actual. Without a conversion, only what is active is passed on. */
export function linkDown(kernel: Kernel, formal: NetTree, actual: NetTree, convert?: Converter): void {
  const targets = leaves(formal);
  for (const tap of targets) forSegments(tap, tap.value, (net, _, mask) => (net.needWiring().fed |= mask));
  if (convert) {
    follow(kernel, actual, kernel.nextRank(), () => scatter(formal, convert(valueOf(actual)), receive));
    return;
  }
  leaves(actual).forEach((source, i) => {
    const link = new DownLink(kernel.nextRank(), source, targets[i]);
    if (!targets[i].segments) targets[i].needWiring().actual = source;
    source.needFanout().listeners.push(link);
    kernel.propagators.add(link);
  });
}

class DownLink implements Propagator {
  queued = false;

  constructor(
    readonly rank: number,
    private readonly actual: Net,
    private readonly formal: Net,
  ) {}

  run(): void {
    const { actual, formal } = this;
    const { kernel } = actual;
    const active = kernel.observesActivity && kernel.cycle > 0 ? actual.activeMask : -1;
    if (formal.segments === undefined) (formal.wiring as Wiring).receive(actual.value, formal.mask & active);
    else receive(formal, actual.value, active);
  }
}

/** The elements of a port's net whose sources are active in this cycle. */
function activeSources({ wiring, segments }: Net): number {
  if (!segments) return wiring?.active ?? 0;
  let active = 0;
  for (const { net, from, to, mask } of segments) active |= ((activeSources(net) >>> from) << to) & mask;
  return active;
}

function drivingValueOf(tap: Net): Leaf {
  return tap.segments === undefined ? (tap.wiring as Wiring).drivingValue() : fromSegments(tap, drivingValueOf);
}

class UpLink implements Propagator {
  queued = false;
  private source: Source | undefined = undefined;

  constructor(
    readonly rank: number,
    private readonly formal: Net,
    private readonly actual: Net,
    private readonly owner: object,
  ) {}

  run(): void {
    const { formal } = this;
    const mask = formal.kernel.cycle > 0 ? activeSources(formal) : formal.mask;
    if (mask !== 0) (this.source ??= this.actual.sourceOf(this.owner)).assume(drivingValueOf(formal), mask);
  }
}

/** Owns the drivers by which a port, or a part of one, is a source of its actual. */
export class PortSource {
  /** For each net or tap of the actual that takes its value unchanged: that of the port. */
  readonly formals = new Map<Net, Net>();
}

/** Gives the driving value of a port to the drivers that `owner` has for the actual. */
export function linkUp(kernel: Kernel, formal: NetTree, actual: NetTree, owner: object, convert?: Converter): void {
  const link = (source: NetTree, propagator: Propagator): void => {
    for (const net of roots(source)) net.needWiring().upward.push(propagator);
    kernel.propagators.add(propagator);
  };
  if (convert) {
    const write = (net: Net, value: Leaf): void => net.sourceOf(owner).assume(value, net.mask);
    const run = (): void => scatter(actual, convert(gather(formal, drivingValueOf)), write);
    return link(formal, { rank: -kernel.nextRank(), queued: false, run });
  }
  const targets = leaves(actual);
  leaves(formal).forEach((source, i) => {
    if (owner instanceof PortSource) owner.formals.set(targets[i], source);
    link(source, new UpLink(-kernel.nextRank(), source, targets[i], owner));
  });
}

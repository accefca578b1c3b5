import type { Data } from '../runtime/data';
import type { Kernel } from './kernel';
import type { Leaf, Net } from './net';
import type { Propagator } from './propagation';
import { forSegments, fromSegments } from './taps';
import { gather, leaves, scatter, valueOf, type NetTree } from './trees';

/** A conversion in an association, with the check of the subtype that it arrives in. */
export type Converter = (value: Data) => Data;

/** The nets that a tree stands for, seen through taps. */
export function roots(tree: NetTree): Net[] {
  return leaves(tree).flatMap((net) => net.segments?.map((segment) => segment.net) ?? net);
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
    follow(kernel, source, kernel.nextRank(), () => {
      receive(targets[i], source.value, kernel.observesActivity && kernel.cycle > 0 ? source.activeMask : -1);
    });
  });
}

/** The elements of a port's net whose sources are active in this cycle. */
function activeSources({ wiring, segments }: Net): number {
  if (!segments) return wiring?.active ?? 0;
  return segments.reduce((all, { net, from, to, mask }) => all | (((activeSources(net) >>> from) << to) & mask), 0);
}

/** Gives the driving value of a port to the drivers that `owner` has for the actual. */
export function linkUp(kernel: Kernel, formal: NetTree, actual: NetTree, owner: object, convert?: Converter): void {
  const read = (tap: Net): Leaf => fromSegments(tap, (net) => net.needWiring().drivingValue());
  const write = (net: Net, value: Leaf, mask = net.mask): void => net.sourceOf(owner).assume(value, mask);
  const link = (source: NetTree, run: () => void): void => {
    const propagator = { rank: -kernel.nextRank(), queued: false, run };
    for (const net of roots(source)) net.needWiring().upward.push(propagator);
    kernel.propagators.add(propagator);
  };
  if (convert) return link(formal, () => scatter(actual, convert(gather(formal, read)), write));
  const targets = leaves(actual);
  leaves(formal).forEach((source, i) => {
    link(source, () => {
      const mask = kernel.cycle > 0 ? activeSources(source) : source.mask;
      if (mask !== 0) write(targets[i], read(source), mask);
    });
  });
}

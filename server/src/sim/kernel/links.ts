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

/** Without a conversion each net has a link of its own, so that only what is active is passed on. */
function pairs(formal: NetTree, actual: NetTree, convert: Converter | undefined): [NetTree, NetTree][] {
  if (convert) return [[formal, actual]];
  const actuals = leaves(actual);
  return leaves(formal).map((net, i) => [net, actuals[i]]);
}

/** Runs a step at the start, and whenever one of the nets has a new effective value. */
export function follow(kernel: Kernel, tree: NetTree, rank: number, run: () => void): Propagator {
  const propagator = { rank, queued: false, run };
  for (const net of leaves(tree)) net.needFanout().listeners.push(propagator);
  kernel.propagators.add(propagator);
  return propagator;
}

function receive(tap: Net, value: Leaf): void {
  forSegments(tap, value, (net, part, mask) => net.needWiring().receive(part, mask));
}

/** Gives a port its effective value from the actual. */
export function linkDown(kernel: Kernel, formal: NetTree, actual: NetTree, convert?: Converter): void {
  for (const tap of leaves(formal)) forSegments(tap, tap.value, (net, _, mask) => (net.needWiring().fed |= mask));
  for (const [target, source] of pairs(formal, actual, convert)) {
    follow(kernel, source, kernel.nextRank(), () => {
      scatter(target, convert ? convert(valueOf(source)) : valueOf(source), receive);
    });
  }
}

/** Gives the driving value of a port to the drivers that `owner` has for the actual. */
export function linkUp(kernel: Kernel, formal: NetTree, actual: NetTree, owner: object, convert?: Converter): void {
  const read = (tap: Net): Leaf => fromSegments(tap, (net) => net.needWiring().drivingValue());
  const write = (net: Net, value: Leaf): void => net.sourceOf(owner).assume(value, net.mask);
  for (const [source, target] of pairs(formal, actual, convert)) {
    const run = (): void => scatter(target, convert ? convert(gather(source, read)) : gather(source, read), write);
    const link = { rank: -kernel.nextRank(), queued: false, run };
    for (const net of roots(source)) net.needWiring().upward.push(link);
    kernel.propagators.add(link);
  }
}

import type { Time } from '../runtime/time';
import type { Kernel } from './kernel';
import { follow } from './links';
import { Net, type NetOwner } from './net';
import type { Timed } from './timeline';
import { hasEvent, isActive, leaves, type NetTree } from './trees';

/** Implicit signals are updated after all explicit ones. */
const IMPLICIT_RANK = 1 << 29;

function scalarNet(kernel: Kernel, signal: NetOwner, value: number): Net {
  return new Net(kernel, signal, value, 0, 0, undefined);
}

/** An implicit signal can be forced, like any other. */
function set(net: Net, value: number): void {
  if (net.wiring) net.wiring.receive(value, 1);
  else net.update(value, 1);
}

/** `'STABLE` or `'QUIET`. */
export function stillSignal(kernel: Kernel, signal: NetOwner, prefix: NetTree, time: Time, quiet: boolean): Net {
  const net = scalarNet(kernel, signal, 1);
  let due = false;
  const propagator = follow(kernel, prefix, IMPLICIT_RANK + kernel.nextRank(), () => {
    if (quiet ? isActive(prefix) : hasEvent(prefix)) {
      set(net, 0);
      const end = kernel.after(time);
      if (end === undefined) kernel.timeline.cancel(timer);
      else kernel.timeline.set(timer, end);
    } else if (due) set(net, 1);
    due = false;
  });
  const timer: Timed = {
    slot: undefined,
    expire: () => {
      due = true;
      kernel.propagators.add(propagator);
    },
  };
  return net;
}

export function transactionSignal(kernel: Kernel, signal: NetOwner, prefix: NetTree): Net {
  // The manual leaves the first value open; other simulators start at '1'.
  const net = scalarNet(kernel, signal, 1);
  follow(kernel, prefix, IMPLICIT_RANK + kernel.nextRank(), () => {
    if (isActive(prefix)) set(net, 1 - (net.value as number));
  });
  return net;
}

export function guardSignal(kernel: Kernel, signal: NetOwner, reads: NetTree, condition: () => number): Net {
  const net = scalarNet(kernel, signal, 0);
  follow(kernel, reads, IMPLICIT_RANK + kernel.nextRank(), () => {
    // A net that never had an event is stamped with cycle 0, and generated code compares just the stamps.
    const { cycle } = kernel;
    if (cycle === 0) kernel.cycle = -1;
    const value = condition();
    kernel.cycle = cycle;
    set(net, value);
  });
  return net;
}

export function delayedSignal(kernel: Kernel, signal: NetOwner, prefix: NetTree, time: Time): NetTree {
  const twin = (tree: NetTree): NetTree =>
    Array.isArray(tree) ? tree.map(twin) : new Net(kernel, signal, tree.value, tree.width, tree.bias, undefined);
  const delayed = twin(prefix);
  const sources = leaves(prefix);
  const drivers = leaves(delayed).map((net) => net.needDriver(signal));
  follow(kernel, prefix, IMPLICIT_RANK + kernel.nextRank(), () => {
    if (kernel.cycle > 0 && !hasEvent(prefix)) return;
    sources.forEach(({ value, mask }, i) => {
      if (kernel.cycle === 0) drivers[i].assume(value, mask);
      else if (kernel.after(time) !== undefined) drivers[i].schedule(value, mask, time, 0);
    });
  });
  return delayed;
}

import type { Driver } from '../kernel/driver';
import { PortSource } from '../kernel/links';
import type { Net } from '../kernel/net';
import { Process } from '../kernel/process';
import { leaves, type NetTree } from '../kernel/trees';

/** The drivers that one process or one port has for a signal. */
export interface Driving {
  /** Absent for a port behind which no one process stands. */
  readonly process: Process | undefined;
  /** The nets of the signal, or of the port of the same shape that the drivers belong to. */
  readonly nets: NetTree;
  readonly drivers: readonly Driver[];
}

function mapped(tree: NetTree, change: (net: Net) => Net): NetTree {
  return Array.isArray(tree) ? tree.map((part) => mapped(part, change)) : change(tree);
}

function outermost(net: Net): Net {
  return net.wiring?.actual ? outermost(net.wiring.actual) : net;
}

/** Who drives a signal, followed through the ports that pass its value on. */
export function driversOf(nets: NetTree): Driving[] {
  return driversBelow(mapped(nets, outermost));
}

function driversBelow(nets: NetTree): Driving[] {
  return [...byOwner(nets)].flatMap(([owner, drivers]): Driving[] => {
    if (owner instanceof Process) return [{ process: owner, nets, drivers }];
    const formals = owner instanceof PortSource ? owner.formals : new Map<Net, Net>();
    const isWhole = leaves(nets).every((net) => formals.has(net));
    const inner = isWhole ? driversBelow(mapped(nets, (net) => formals.get(net) as Net)) : [];
    if (inner.length > 0) return inner;
    const processes = new Set(driversBelow([...formals.values()]).map(({ process }) => process));
    return [{ process: processes.size === 1 ? [...processes][0] : undefined, nets, drivers }];
  });
}

function byOwner(nets: NetTree): Map<object, Driver[]> {
  const found = new Map<object, Driver[]>();
  for (const tap of leaves(nets))
    for (const { net, from, to, mask } of tap.segments ?? [{ net: tap, from: 0, to: 0, mask: tap.mask }])
      for (const driver of net.sources) {
        if ((driver.mask & ((mask >>> to) << from)) === 0) continue;
        const drivers = found.get(driver.owner);
        if (drivers) drivers.push(driver);
        else found.set(driver.owner, [driver]);
      }
  return found;
}

import type { Data } from '../runtime/data';
import type { Time } from '../runtime/time';
import type { Driver } from './driver';
import { PortSource } from './links';
import type { Leaf, Net } from './net';
import { Process } from './process';
import { fromSegments } from './segments';
import { gather, leaves, type NetTree } from './trees';

/** What one process or one port drives a signal with. */
export interface Driving {
  /** Absent for a port behind which no one process stands. */
  readonly process: Pick<Process, 'name' | 'place'> | undefined;
  /** Its present value, or the one that its pending transactions will have given it by a time. */
  value(time?: Time): Data;
  /** Of its pending transactions, in order. */
  pending(): { readonly time: Time; readonly isNextDelta: boolean }[];
}

/** `nets` are those of the signal, or of the port of the same shape that the drivers belong to. */
function driving(process: Driving['process'], nets: NetTree, drivers: readonly Driver[]): Driving {
  const byNet = new Map(drivers.map((driver) => [driver.net, driver]));
  const { kernel } = drivers[0].net;
  return {
    process,
    value: (time) => gather(nets, (tap) => fromSegments(tap, (net) => projected(byNet.get(net), time) ?? net.value)),
    pending: () => transactionTimes(drivers).map((time) => ({ time, isNextDelta: time === kernel.now })),
  };
}

function mapped(tree: NetTree, change: (net: Net) => Net): NetTree {
  return Array.isArray(tree) ? tree.map((part) => mapped(part, change)) : change(tree);
}

function outermost(net: Net): Net {
  return net.wiring?.actual ? outermost(net.wiring.actual) : net;
}

/** Who drives a signal, followed through the ports that pass its value on. */
export function drivingsOf(nets: NetTree): Driving[] {
  return driversBelow(mapped(nets, outermost));
}

function driversBelow(nets: NetTree): Driving[] {
  return [...byOwner(nets)].flatMap(([owner, drivers]): Driving[] => {
    if (owner instanceof Process) return [driving(owner, nets, drivers)];
    const formals = owner instanceof PortSource ? owner.formals : new Map<Net, Net>();
    const isWhole = leaves(nets).every((net) => formals.has(net));
    const inner = isWhole ? driversBelow(mapped(nets, (net) => formals.get(net) as Net)) : [];
    if (inner.length > 0) return inner;
    const processes = new Set(driversBelow([...formals.values()]).map(({ process }) => process));
    return [driving(processes.size === 1 ? [...processes][0] : undefined, nets, drivers)];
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

function transactionTimes(drivers: readonly Driver[]): Time[] {
  const times = new Set<Time>();
  for (const driver of drivers) {
    if (driver.pending !== 0) times.add(driver.net.kernel.now);
    for (let transaction = driver.waveform; transaction; transaction = transaction.later) times.add(transaction.time);
  }
  return [...times].sort((a, b) => (a < b ? -1 : 1));
}

function projected(driver: Driver | undefined, time: Time | undefined): Leaf | undefined {
  if (!driver || time === undefined) return driver?.value;
  let value = driver.next;
  for (let transaction = driver.waveform; transaction && transaction.time <= time; transaction = transaction.later)
    value = driver.net.merged(value, transaction.value ?? value, transaction.mask);
  return value;
}

import type { Data } from '../runtime/data';
import { LONG_HIGH, subtractLong } from '../runtime/scalars';
import type { Time } from '../runtime/time';
import { extract, field, pack, type Vector } from '../runtime/vectors';
import { maskOf, move } from '../runtime/words';
import type { Drivable } from './driver';
import type { Leaf, Net } from './net';
import { forSegments } from './segments';
import { elementTap, type PackedNets } from './taps';

/** The nets of a signal, nested as its value is. */
export type NetTree = Net | NetTree[];

export function leaves(tree: NetTree, found: Net[] = []): Net[] {
  if (!Array.isArray(tree)) found.push(tree);
  else for (const part of tree) leaves(part, found);
  return found;
}

export function gather(tree: NetTree, read: (net: Net) => Leaf): Data {
  return Array.isArray(tree) ? tree.map((part) => gather(part, read)) : read(tree);
}

export function scatter(tree: NetTree, value: Data, write: (net: Net, value: Leaf) => void): void {
  if (!Array.isArray(tree)) write(tree, value as Leaf);
  else for (let i = 0; i < tree.length; i++) scatter(tree[i], (value as Data[])[i], write);
}

export function valueOf(tree: NetTree): Data {
  if (!Array.isArray(tree)) return tree.value;
  // A copy is the quickest way to a list of the right length.
  const values: (NetTree | Data)[] = tree.slice();
  for (let i = 0; i < tree.length; i++) {
    const part = tree[i];
    values[i] = Array.isArray(part) ? valueOf(part) : part.value;
  }
  return values as Data[];
}

/** The value of `width` elements of a packed signal from bit `offset` on. */
export function sliceValue(nets: PackedNets, offset: number, width: number): Vector {
  if (width <= 0) return 0;
  const first = offset >>> 5;
  const inOneWord = (offset & 31) + width <= 32;
  const words = Array.isArray(nets) ? (inOneWord ? nets[first] : nets.slice(first, (offset + width + 31) >>> 5)) : nets;
  return extract(valueOf(words) as Vector, offset & 31, width);
}

/** The nets of a signal, or the drivers that a process has for them. */
export type DrivableTree = Drivable | DrivableTree[];

export function driveTree(tree: DrivableTree, value: Data): void {
  if (!Array.isArray(tree)) return tree.drive(value as Leaf);
  for (let i = 0; i < tree.length; i++) {
    const part = tree[i];
    if (Array.isArray(part)) driveTree(part, (value as Data[])[i]);
    else part.drive((value as Leaf[])[i]);
  }
}

export function scheduleTree(tree: NetTree, value: Data | undefined, delay: Time, reject: Time): void {
  if (!Array.isArray(tree)) tree.schedule(value as Leaf | undefined, tree.mask, delay, reject);
  else for (let i = 0; i < tree.length; i++) scheduleTree(tree[i], (value as Data[] | undefined)?.[i], delay, reject);
}

/** Assigns to `width` elements of a packed signal from bit `offset` on. */
export function scheduleSlice(
  nets: PackedNets,
  offset: number,
  width: number,
  value: Vector | undefined,
  delay: Time,
  reject: Time,
): void {
  for (let done = 0; done < width;) {
    const net = Array.isArray(nets) ? nets[(offset + done) >>> 5] : nets;
    const shift = (offset + done) & 31;
    const count = Math.min(32 - shift, width - done);
    const part = value === undefined ? undefined : move(field(value, done, count), 0, shift, -1);
    if (delay === 0 && part !== undefined) net.drivePart(part, maskOf(count) << shift);
    else net.schedule(part, maskOf(count) << shift, delay, reject);
    done += count;
  }
}

/** Takes effect in the next delta cycle. Without a value it is a release. */
export function forceTree(tree: NetTree, value: Data | undefined, mode: 'in' | 'out'): void {
  if (Array.isArray(tree)) return tree.forEach((part, i) => forceTree(part, (value as Data[] | undefined)?.[i], mode));
  forSegments(tree, (value as Leaf | undefined) ?? tree.value, (net, part, mask) => {
    const wiring = net.needWiring();
    const expire = (): void => wiring.force(value === undefined ? undefined : part, mask, mode);
    net.kernel.timeline.set({ slot: undefined, expire }, net.kernel.now);
  });
}

export function hasEvent(tree: NetTree): boolean {
  return Array.isArray(tree) ? tree.some(hasEvent) : tree.eventCycle === tree.kernel.cycle && tree.eventCycle > 0;
}

export function isActive(tree: NetTree): boolean {
  return Array.isArray(tree) ? tree.some(isActive) : tree.activeCycle === tree.kernel.cycle && tree.activeCycle > 0;
}

function latest(tree: NetTree, stamp: 'eventCycle' | 'activeCycle'): Net | undefined {
  if (!Array.isArray(tree)) return tree[stamp] > 0 ? tree : undefined;
  let found: Net | undefined;
  for (const net of leaves(tree)) if (net[stamp] > (found?.[stamp] ?? 0)) found = net;
  return found;
}

export function lastEvent(tree: NetTree): Time {
  const net = latest(tree, 'eventCycle');
  return net ? subtractLong(net.kernel.now, net.eventTime ?? 0) : LONG_HIGH;
}

export function lastActive(tree: NetTree): Time {
  const net = latest(tree, 'activeCycle');
  return net ? subtractLong(net.kernel.now, net.activeTime ?? 0) : LONG_HIGH;
}

/** The whole value before the last event on any part. */
export function lastValue(tree: NetTree): Data {
  if (!Array.isArray(tree)) return tree.eventCycle > 0 ? tree.last : tree.value;
  const cycle = latest(tree, 'eventCycle')?.eventCycle;
  return gather(tree, (net) => (net.eventCycle === cycle ? net.last : net.value));
}

/** As VHDL-87 has it: each scalar has the value before its own last event. A word needs the taps of all its elements. */
export function lastValueOfEach(tree: NetTree): Data {
  if (Array.isArray(tree)) return tree.map(lastValueOfEach);
  if (tree.width === 0) return lastValue(tree);
  const positions = Array.from(
    { length: tree.width },
    (_, i) => lastValue(elementTap(tree, tree.width - 1 - i)) as number,
  );
  return pack(positions, tree.bias);
}

export function isDriving(tree: NetTree): boolean {
  return leaves(tree).every((net) => net.sourceOf(net.kernel.current).isConnected());
}

export function drivingValue(tree: NetTree): Data {
  return gather(tree, (net) => net.sourceOf(net.kernel.current).drivingValue());
}

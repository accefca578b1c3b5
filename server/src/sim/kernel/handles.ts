// All that is known of the kernel to whoever looks at a run or steers it: the debugger, waves, coverage and verdicts.
import type { Data } from '../runtime/data';
import type { Time } from '../runtime/time';
import { BlockPart, cellsHolding, netsIn, type Storage } from './blocks/block';
import { itemLayout, itemStart } from './blocks/layout';
import { drivingsOf, type Driving } from './driving';
import { Process } from './process';
import { forceTree, hasEvent, leaves, valueOf, type NetTree } from './trees';

export type ProcessHandle = Pick<Process, 'name' | 'place'>;

export interface KernelHandle {
  readonly now: Time;
  readonly delta: number;
  /** In the order of elaboration. */
  readonly processes: readonly ProcessHandle[];
  /** The process that is running. */
  readonly current: ProcessHandle | undefined;
  /** The time after a delay; nothing if that is past TIME'HIGH. */
  after(delay: Time): Time | undefined;
  /** At the end of a time step: the time of the next, if there is one. */
  nextTime(): Time | undefined;
  /** At the end of a time step: lets time pass, to before the next. */
  skipTo(time: Time): void;
}

/** A signal, or a part of one. */
export class SignalHandle {
  private readonly storage: Storage;

  constructor(storage: Storage) {
    this.storage = cellsHolding(storage) ?? netsIn(storage);
  }

  private get nets(): NetTree {
    return netsIn(this.storage);
  }

  read(): Data {
    const { storage } = this;
    return storage instanceof BlockPart ? storage.block.value.load(storage.layout, storage.start) : valueOf(storage);
  }

  /** An element of a record, or of an array that is not packed, by its place from the left. */
  part(index: number): SignalHandle {
    const { storage } = this;
    if (!(storage instanceof BlockPart)) return new SignalHandle((storage as NetTree[])[index]);
    const { block } = storage;
    const [start, layout] = [storage.start + itemStart(storage.layout, index), itemLayout(storage.layout, index)];
    return new SignalHandle(layout.kind === 'leaf' ? block.netsAt(start, layout) : new BlockPart(block, start, layout));
  }

  /** In the present cycle. */
  hasEvent(): boolean {
    return hasEvent(this.nets);
  }

  /**
   * Sets the effective value from the next delta cycle on. A port that shares the nets of its actual forces that too,
   * which is why a debug run shares none, and keeps no block.
   */
  force(value: Data): void {
    forceTree(this.nets, value, 'in');
  }

  release(): void {
    forceTree(this.nets, undefined, 'in');
  }

  /** Calls `changed` at the end of each time step in which it has had an event. */
  watch(changed: () => void): void {
    const nets = leaves(this.nets);
    if (nets.length === 0) return;
    const [{ kernel, signal }] = nets;
    // A postponed process wakes once in a time step, however many events there are.
    const watcher = new Process(kernel, true, { label: undefined, path: '', location: signal.location });
    watcher.run = changed;
    for (const net of nets) net.addReader(watcher);
  }

  drivers(): Driving[] {
    return drivingsOf(this.nets);
  }

  /** Whether the two always have one value, as a port that shares the nets of its actual does. */
  isSameAs(other: SignalHandle): boolean {
    const [own, others] = [leaves(this.nets), leaves(other.nets)];
    return own.length === others.length && own.every((net, index) => net === others[index]);
  }

  /** For a map. Handles that are the same have one key, and few others have it. */
  get key(): object | undefined {
    let first: NetTree | undefined = this.nets;
    while (Array.isArray(first)) first = first.at(0);
    return first;
  }
}

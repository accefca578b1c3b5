import type { Location } from '../../syntax';
import { fail } from '../runtime/errors';
import type { Time } from '../runtime/time';
import type { CallStack } from './call-stack';
import type { ClockEdge } from './clock';
import type { Kernel } from './kernel';
import type { Slot, Timed } from './timeline';
import { leaves, type NetTree } from './trees';

/** What a process has waited on. It counts only while the process is in the wait of that `turn`. */
export interface Subscription {
  readonly process: Process;
  readonly tree: NetTree;
  /** The nets of the tree have it in their fanouts. */
  listed: boolean;
  turn: number;
  /** Of a clock: the lowest bit of the position that an event must leave it at. */
  level: number;
}

export interface ProcessPlace {
  readonly label: string | undefined;
  /** The instance path of the block that holds it. */
  readonly path: string;
  readonly location: Location;
}

export const ANY_LEVEL = -1;
export const WATCHDOG_TRIALS = 100;

function list(subscription: Subscription): void {
  subscription.listed = true;
  for (const net of leaves(subscription.tree)) net.needFanout().subscriptions.push(subscription);
}

const doNothing = (): void => undefined;

export class Process implements Timed {
  /** Runs it up to its next wait. */
  run: () => void = doNothing;
  /** Of one that waits by itself. What is thrown into it after the run gathers the frames of the statement that it is in. */
  stack: CallStack | undefined = undefined;
  /** Its place in the order of elaboration. */
  rank = 0;
  /** Orders the wait statements that processes are in by their starts. */
  waitingSince = 0;
  /** It waits by itself, but runs in the turn of those with sensitivity lists. */
  keepsRank = false;
  /** `RunQueue` has it among its waiters. */
  queued = false;
  /** Of a clocked process that runs only while it is armed. Any other always counts as armed. */
  edge: ClockEdge | undefined = undefined;
  armed = true;
  /** Of a clocked process with asynchronous branches: the edge that does not wake it. */
  otherEdge: ClockEdge | undefined = undefined;
  /** Counts the wait statements that it has left. */
  turn = 0;
  timedOut = false;
  slot: Slot | undefined = undefined;
  /** Of its wait, if `Deadlines` has held that back. */
  deadline = Infinity;
  /** Counts its timeouts since one ran out. After enough of them they are taken for watchdogs. */
  private trials = 0;
  private trialTurn = -1;
  /** `Deadlines` has it in its list. */
  listed = false;
  private subscriptions: Map<NetTree, Subscription> | undefined = undefined;
  private lastTree: NetTree | undefined = undefined;
  private lastSubscription: Subscription | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    readonly postponed: boolean,
    readonly place: ProcessPlace,
  ) {}

  /** Its label, or else a name made of its line. */
  get name(): string {
    const { label, location } = this.place;
    return label ?? `line_${location.source.positionAt(location.start).line + 1}`;
  }

  arm(): void {
    if (this.armed === true) return;
    this.armed = true;
    (this.edge as ClockEdge).add(this);
  }

  /** It has done more than drive signals, and would do so again. */
  noteEffect(): void {
    this.arm();
    this.otherEdge?.once.add(this);
  }

  waitOn(tree: NetTree): void {
    if (!Array.isArray(tree)) this.waitOnWhole(tree, ANY_LEVEL);
    else for (let i = 0; i < tree.length; i++) this.waitOn(tree[i]);
  }

  /** For a tree that lasts. All its nets share one subscription, so a wait on a memory costs no more than one on a bit. */
  waitOnWhole(tree: NetTree, level: number): void {
    if (tree !== this.lastTree) {
      this.lastTree = tree;
      this.lastSubscription = this.subscribe(tree);
    }
    const subscription = this.lastSubscription as Subscription;
    if (subscription.listed === false) list(subscription);
    subscription.turn = this.turn;
    subscription.level = level;
  }

  waitFor(timeout: Time): void {
    if (timeout < 0) fail('the timeout of a wait statement is negative');
    const time = this.kernel.after(timeout);
    if (time !== undefined) this.kernel.timeline.set(this, time);
  }

  /** As `waitFor`, where an event may come first. */
  waitAtMost(timeout: Time): void {
    this.trialTurn = this.turn;
    const isWatchdog = this.trials === this.kernel.watchdogTrials;
    if (!isWatchdog) this.trials++;
    const time = isWatchdog && timeout > 0 ? this.kernel.after(timeout) : undefined;
    if (typeof time === 'number') this.kernel.deadlines.hold(this, time);
    else this.waitFor(timeout);
  }

  /** Leaves a wait statement. */
  resume(): void {
    this.turn = (this.turn + 1) | 0;
    // No other process runs before its next wait starts.
    this.waitingSince = this.kernel.waitsBegun++;
    this.timedOut = false;
    this.deadline = Infinity;
    if (this.slot !== undefined) this.kernel.timeline.cancel(this);
  }

  expire(): void {
    if (this.trialTurn === this.turn) this.trials = 0;
    this.timedOut = true;
    this.kernel.wakeWaiter(this);
  }

  private subscribe(tree: NetTree): Subscription {
    let subscription = (this.subscriptions ??= new Map<NetTree, Subscription>()).get(tree);
    if (!subscription) {
      subscription = { process: this, tree, listed: false, turn: this.turn, level: ANY_LEVEL };
      this.subscriptions.set(tree, subscription);
    }
    return subscription;
  }
}

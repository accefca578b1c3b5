import type { Location } from '../../syntax';
import type { Time } from '../options';
import { fail } from '../runtime/errors';
import type { ClockEdge } from './clock';
import type { Kernel } from './kernel';
import type { Net } from './net';
import type { Slot, Timed } from './timeline';
import type { NetTree } from './trees';

/** A net that a process has waited on. It counts only while the process is in the wait of that `turn`. */
export interface Subscription {
  readonly process: Process;
  turn: number;
  /** Of a clock: the lowest bit of the position that an event must leave it at. */
  level: number;
}

export const ANY_LEVEL = -1;

export class Process implements Timed {
  /** Runs it up to its next wait. */
  run: () => void = () => undefined;
  queued = false;
  /** Of a clocked process that runs only while it is armed. Any other always counts as armed. */
  edge: ClockEdge | undefined = undefined;
  armed = true;
  /** Counts the wait statements that it has left. */
  turn = 0;
  timedOut = false;
  slot: Slot | undefined = undefined;
  private subscriptions: Map<Net, Subscription> | undefined = undefined;
  private lastNet: Net | undefined = undefined;
  private lastSubscription: Subscription | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    readonly postponed: boolean,
    /** Its label, if it has one, and the instance path of the block that holds it. */
    readonly place: { readonly label: string | undefined; readonly path: string; readonly location: Location },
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

  waitOn(tree: NetTree): void {
    if (!Array.isArray(tree)) this.waitOnNet(tree, ANY_LEVEL);
    else for (let i = 0; i < tree.length; i++) this.waitOn(tree[i]);
  }

  waitOnNet(net: Net, level: number): void {
    if (net !== this.lastNet) {
      this.lastNet = net;
      this.lastSubscription = this.subscribe(net);
    }
    const subscription = this.lastSubscription as Subscription;
    subscription.turn = this.turn;
    subscription.level = level;
  }

  waitFor(timeout: Time): void {
    if (timeout < 0) fail('the timeout of a wait statement is negative');
    const time = this.kernel.after(timeout);
    if (time !== undefined) this.kernel.timeline.set(this, time);
  }

  /** Leaves a wait statement. */
  resume(): void {
    this.turn = (this.turn + 1) | 0;
    this.timedOut = false;
    if (this.slot !== undefined) this.kernel.timeline.cancel(this);
  }

  expire(): void {
    this.timedOut = true;
    this.kernel.wake(this);
  }

  private subscribe(net: Net): Subscription {
    let subscription = (this.subscriptions ??= new Map()).get(net) as Subscription | undefined;
    if (!subscription) {
      subscription = { process: this, turn: this.turn, level: ANY_LEVEL };
      this.subscriptions.set(net, subscription);
      net.needFanout().subscriptions.push(subscription);
    }
    return subscription;
  }
}

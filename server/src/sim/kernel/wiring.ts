import { ANY_VALUE } from '../runtime/layout';
import type { Driver } from './driver';
import type { Leaf, Net } from './net';
import type { Propagator } from './propagation';

export interface Resolver {
  /** One of the net's sources is active. */
  touch?(): void;
  resolve(net: Net): Leaf;
}

/** A value that overrides some elements of a net. */
class Force {
  mask = 0;

  constructor(public value: Leaf) {}
}

/** How a net gets its value where that takes more than one driver for each element: resolution, ports and forces. */
export class Wiring {
  resolver: Resolver | undefined = undefined;
  /** Of a port: the elements whose effective value comes from its actual. */
  fed = 0;
  /** Of a port that takes all its value unchanged from one net or tap: that. */
  actual: Net | undefined = undefined;
  /** The ports that pass the driving value on. */
  readonly upward: Propagator[] = [];
  /** The values without any force. */
  private driving: Leaf = ANY_VALUE;
  private effective: Leaf = ANY_VALUE;
  private stale = false;
  /** The elements whose sources are active, until it is settled. */
  active = 0;
  private drivingForce: Force | undefined = undefined;
  private effectiveForce: Force | undefined = undefined;

  constructor(private readonly net: Net) {
    this.driving = this.effective = net.value;
  }

  /** The driving value as it was last worked out, which a register keeps when all its sources are disconnected. */
  get held(): Leaf {
    return this.driving;
  }

  sourceActive(driver: Driver, mask: number): void {
    if (this.resolver === undefined) this.driving = this.net.merged(this.driving, driver.value, mask);
    else this.resolver.touch?.();
    this.markActive(mask);
  }

  markActive(mask: number): void {
    const kernel = this.net.kernel;
    this.stale = this.resolver !== undefined;
    if (this.active === 0) kernel.settleLater(this);
    this.active |= mask;
    for (let i = 0; i < this.upward.length; i++) kernel.propagators.add(this.upward[i]);
  }

  drivingValue(): Leaf {
    if (this.stale === true) {
      this.stale = false;
      this.driving = (this.resolver as Resolver).resolve(this.net);
    }
    return this.forced(this.driving, this.drivingForce);
  }

  settle(): void {
    const mask = this.active & ~this.fed;
    this.active = 0;
    if (mask !== 0) this.receive(this.drivingValue(), mask);
  }

  /** Takes the effective value of some elements. */
  receive(value: Leaf, mask: number): void {
    this.effective = this.net.merged(this.effective, value, mask);
    this.net.update(this.forced(this.effective, this.effectiveForce), mask);
  }

  /** Without a value it is a release. Called within the update of signals. */
  force(value: Leaf | undefined, mask: number, mode: 'in' | 'out'): void {
    const net = this.net;
    const force =
      mode === 'in' ? (this.effectiveForce ??= new Force(net.value)) : (this.drivingForce ??= new Force(net.value));
    if (value !== undefined) force.value = net.merged(force.value, value, mask);
    force.mask = value === undefined ? force.mask & ~mask : force.mask | mask;
    if (mode === 'out' || this.fed === 0) this.markActive(mask);
    else {
      // The actual may be active in this cycle too, and then goes first.
      const run = (): void => this.receive(this.effective, mask);
      net.kernel.propagators.add({ rank: net.kernel.nextRank(), queued: false, run });
    }
  }

  private forced(value: Leaf, force: Force | undefined): Leaf {
    return force === undefined || force.mask === 0 ? value : this.net.merged(value, force.value, force.mask);
  }
}

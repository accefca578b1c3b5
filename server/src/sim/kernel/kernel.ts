import { RuntimeError } from '../runtime/errors';
import { ANY_NUMBER } from '../runtime/layout';
import { LONG_HIGH, narrow } from '../runtime/scalars';
import type { Time } from '../runtime/time';
import type { BlockDriver } from './blocks/block-driver';
import type { ClockEdge } from './clock';
import { Deadlines } from './deadlines';
import type { Driver } from './driver';
import type { KernelHandle } from './handles';
import type { Process } from './process';
import { PropagatorQueue } from './propagation';
import { NO_READER, Readers } from './readers';
import { RunQueue } from './run-queue';
import { Timeline, type Slot } from './timeline';
import type { Wiring } from './wiring';

const MAX_DELTA_CYCLES = 10_000;

/** There are too many delta cycles at one time. The kernel knows only nets, so its caller names the signals. */
export class Oscillation extends Error {}

/** Why no further cycle is run: nothing is left to do, or the next is past the limit, which time has then reached. */
export type Halt = 'idle' | 'limit';

export interface CycleObserver {
  /** Signals have been updated, and the processes are about to run. */
  cycleBegun?(): void;
  /** The last delta cycle of a time is over, unless the observer causes another. */
  timeStepEnded?(): void;
}

/**
 * The simulation cycle. Its lists keep their storage and a count, so that a steady cycle allocates nothing. Hot flags
 * are compared with `true`, as V8 otherwise tests a field for every kind of value that counts as false.
 */
export class Kernel implements KernelHandle {
  now: Time = ANY_NUMBER;
  delta = 0;
  /** Counts all cycles. Signals get their initial values in cycle 0, where there are no events. */
  cycle = -1;
  /** Some code asks whether a signal is active, or when its last event was. */
  observesActivity = false;
  observesEventTimes = false;
  /** So many timeouts of a process in a row must not have run out, for `Deadlines` to hold the next ones back. */
  watchdogTrials = 0;
  waitsBegun = 0;
  /** The process that is running. */
  current: Process | undefined = undefined;
  /** By their ranks. */
  readonly processes: Process[] = [];
  readonly readers = new Readers();
  readonly timeline = new Timeline();
  readonly deadlines = new Deadlines(this.timeline);
  /** Those that have had a transaction which they kept off the timeline. */
  readonly idleDrivers: Driver[] = [];
  readonly propagators = new PropagatorQueue();
  private readonly drivers: Driver[] = [];
  private driverCount = 0;
  private readonly blocks: BlockDriver[] = [];
  private blockCount = 0;
  private readonly wirings: Wiring[] = [];
  private wiringCount = 0;
  private readonly edges: ClockEdge[] = [];
  private edgeCount = 0;
  /** Of the observers that have each hook. */
  private atCycles: readonly (() => void)[] = [];
  private atTimeSteps: readonly (() => void)[] = [];
  private runnable = new RunQueue([]);
  private readonly postponed = new Set<Process>();
  /** They need no rank, and may come at any time, as those that watch a signal do. */
  private readonly postponedReaders: Process[] = [];
  private serial = 0;
  /** The last call has ended the time step, and found no next one to run. */
  private resting = false;

  constructor(readonly maxDeltas = MAX_DELTA_CYCLES) {
    this.now = 0;
  }

  /** Elaboration goes from the top down, so what is made later depends only on what was made before. */
  nextRank(): number {
    return ++this.serial;
  }

  observeBy(observers: readonly CycleObserver[]): void {
    this.atCycles = observers.flatMap((each) => each.cycleBegun?.bind(each) ?? []);
    this.atTimeSteps = observers.flatMap((each) => each.timeStepEnded?.bind(each) ?? []);
  }

  addProcess(process: Process): void {
    process.rank = this.processes.push(process) - 1;
  }

  /** Among `readers`: its rank, or a negative number for one that is postponed. Its nets are given at one go. */
  numberOf(process: Process): number {
    if (!process.postponed) return process.rank;
    if (this.postponedReaders.at(-1) !== process) this.postponedReaders.push(process);
    return -this.postponedReaders.length;
  }

  /** The time after a delay; nothing if that is past TIME'HIGH, and so never comes. */
  after(delay: Time): Time | undefined {
    const now = this.now;
    if (typeof now === 'number' && typeof delay === 'number' && now + delay <= Number.MAX_SAFE_INTEGER) {
      return now + delay;
    }
    const time = BigInt(now) + BigInt(delay);
    return time > LONG_HIGH ? undefined : narrow(time);
  }

  /** The driver has a transaction for the next delta cycle. */
  activate(driver: Driver): void {
    this.drivers[this.driverCount++] = driver;
  }

  activateBlock(block: BlockDriver): void {
    this.blocks[this.blockCount++] = block;
  }

  /** The net's driving value is to be worked out once all its sources are known. */
  settleLater(wiring: Wiring): void {
    this.wirings[this.wiringCount++] = wiring;
  }

  fireLater(edge: ClockEdge): void {
    this.edges[this.edgeCount++] = edge;
  }

  /** One with a sensitivity list that is not postponed. */
  wake(rank: number): void {
    this.runnable.addSensitive(rank);
  }

  wakeReaders(list: number): void {
    const { runnable } = this;
    const { pairs } = this.readers;
    for (let at = list; at !== NO_READER; at = pairs[at + 1]) {
      const reader = pairs[at];
      if (reader >= 0) runnable.addSensitive(reader);
      else this.postponed.add(this.postponedReaders[~reader]);
    }
  }

  /** One that is in a wait statement. */
  wakeWaiter(process: Process): void {
    if (process.postponed === true) this.postponed.add(process);
    else if (process.keepsRank === true) this.wake(process.rank);
    else this.runnable.addWaiter(process);
  }

  /** Runs the next cycle, unless that is past the limit. The first is the initialisation. */
  runCycle(limit: Time | undefined): Halt | undefined {
    return this.cycle < 0 ? void this.initialise() : this.advance(limit, true);
  }

  /** Runs until nothing is left to do, or until all of the limit's time step is done. */
  runUntil(limit: Time | undefined): Halt {
    if (this.cycle < 0) this.initialise();
    return this.advance(limit, false) as Halt;
  }

  nextTime(): Time | undefined {
    if (this.deadlines.earliest !== Infinity) this.deadlines.enterIfNear();
    return this.timeline.earliest?.time;
  }

  skipTo(time: Time): void {
    if (time <= this.now) return;
    this.now = time;
    this.delta = 0;
  }

  private advance(limit: Time | undefined, once: boolean): Halt | undefined {
    const { atCycles } = this;
    // A time step is ended only once, unless the caller has since given it another cycle by a force.
    let isEnded = this.resting;
    this.resting = false;
    do {
      if (this.hasDelta() || (!isEnded && !this.endTimeStep())) {
        if (++this.delta > this.maxDeltas) throw new Oscillation();
      } else {
        if (this.deadlines.earliest !== Infinity) this.deadlines.enterIfNear();
        const next = this.timeline.earliest ?? this.enterIdleTransactions();
        if (next === undefined) return this.rest(undefined);
        if (limit !== undefined && next.time > limit) return this.rest(limit);
        this.now = next.time;
        this.delta = 0;
      }
      isEnded = false;
      this.cycle++;
      this.updateSignals();
      for (let i = 0; i < atCycles.length; i++) atCycles[i]();
      this.runnable.run(this);
    } while (!once);
    return undefined;
  }

  private rest(limit: Time | undefined): Halt {
    this.resting = true;
    if (limit === undefined) return 'idle';
    this.skipTo(limit);
    return 'limit';
  }

  private initialise(): void {
    this.cycle = 0;
    this.updateSignals();
    this.cycle++;
    for (const process of this.processes) {
      process.waitingSince = this.waitsBegun++;
      if (process.postponed) this.postponed.add(process);
      else (this.current = process).run();
    }
    // It forgets any that the first update of signals has woken, as all have run.
    this.runnable = new RunQueue(this.processes);
    this.runPostponed();
  }

  private enterIdleTransactions(): Slot | undefined {
    for (const driver of this.idleDrivers) driver.spellOut();
    return this.timeline.earliest;
  }

  private hasDelta(): boolean {
    return this.driverCount > 0 || this.blockCount > 0 || this.timeline.isDue(this.now);
  }

  private updateSignals(): void {
    const count = this.driverCount;
    this.driverCount = 0;
    for (let i = 0; i < count; i++) this.drivers[i].matureDelta();
    for (let i = 0; i < this.blockCount; i++) this.blocks[i].matureDelta();
    this.blockCount = 0;
    if (this.timeline.isDue(this.now)) this.timeline.expireNext();
    if (this.wiringCount > 0 || !this.propagators.isEmpty) this.propagate();
    for (let i = 0; i < this.edgeCount; i++) this.edges[i].fire();
    this.edgeCount = 0;
  }

  /** Driving values go up the hierarchy, and then effective values go down. */
  private propagate(): void {
    this.propagators.runBelow(0);
    for (let i = 0; i < this.wiringCount; i++) this.wirings[i].settle();
    this.wiringCount = 0;
    this.propagators.runBelow(Infinity);
  }

  private runPostponed(after?: (process: Process) => void): void {
    const processes = [...this.postponed].sort((a, b) => a.rank - b.rank);
    this.postponed.clear();
    for (const process of processes) {
      this.current = process;
      process.run();
      after?.(process);
    }
    this.current = undefined;
  }

  /** Gives false if an observer has caused another delta cycle. */
  private endTimeStep(): boolean {
    const { atTimeSteps } = this;
    if (this.postponed.size > 0) this.runLastProcesses();
    for (let i = 0; i < atTimeSteps.length; i++) atTimeSteps[i]();
    return atTimeSteps.length === 0 || !this.hasDelta();
  }

  private runLastProcesses(): void {
    this.runPostponed((process) => {
      if (this.hasDelta()) throw new RuntimeError('a postponed process causes a delta cycle', process.place.location);
    });
  }
}

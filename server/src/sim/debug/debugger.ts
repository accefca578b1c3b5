import type { Location } from '../../syntax';
import type { DebugHooks } from '../codegen';
import type { Observer, RunningDesign } from '../inspection';
import type { SignalHandle } from '../kernel/handles';
import type { Surroundings } from '../runtime/outside';
import { SEVERITY_LEVELS, type Report, type SeverityLevel } from '../runtime/reports';
import type { Time } from '../runtime/time';
import type { Breakpoint } from './breakpoints';
import { EffectLog } from './effects/log';
import { loggedSurroundings } from './effects/logged-surroundings';
import { Rollback } from './effects/rollback';
import { EvaluationError, HasEffects } from './errors';
import type { AssignmentKind, Evaluation } from './evaluation';
import { Tracker, type Frame, type Site } from './frames';
import { isReplay, Rewind, type Goal, type Moment, type Pause } from './goals';
import { MAX_EVALUATION_STEPS, Run, type FrameAddress } from './run';
import { Sites } from './sites';
import type { ValueNode } from './tree';

/** How many steps run between two looks for requests. */
const POLL_STEPS = 100_000;

export interface DebugHost {
  /** Blocks until the user lets the run go on. */
  paused(pause: Pause): Goal;
  /** Takes the requests that have come while the design runs. */
  poll(): void;
  log(text: string, location?: Location): void;
}

/** A breakpoint on the events of a signal. */
export interface SignalBreakpoint {
  readonly breakpoint: Breakpoint;
  readonly name: string;
  /** The process in which the name is looked up. */
  readonly thread: number;
}

/** What the user did to the design at a pause. A replay does it again at the same step. */
interface Edit {
  readonly kind: 'action' | 'time';
  readonly step: number;
  apply(run: Run): void;
}

/** Decides where a run pauses. It outlives its runs: going back is running again from the start. */
export class Debugger implements Observer, DebugHooks {
  goal: Goal = { kind: 'run' };
  /** Reports of this severity or worse pause the run. */
  reportLevel: SeverityLevel | undefined;
  /** What ends the run with a failure pauses it first. */
  pausesOnFailure = true;
  readonly sites = new Sites();
  readonly effects: EffectLog;
  /** Every run must have these, which answer a replay from the log of effects. */
  readonly surroundings: Surroundings;
  tracker = new Tracker((frame) => this.statement(frame));
  /** Absent until the design is elaborated. */
  run: Run | undefined;
  private signalBreakpoints: readonly SignalBreakpoint[] = [];
  private readonly watched = new Map<SignalBreakpoint, SignalHandle | undefined>();
  private edits: Edit[] = [];
  private editsDone = 0;
  private thread = 0;
  private nextPoll = 0;
  private stopTime: Time | undefined;

  constructor(
    private readonly host: DebugHost,
    real: Surroundings,
  ) {
    const rollback = new Rollback(real.files);
    this.effects = new EffectLog({
      isReplaying: (): boolean => this.isReplaying,
      tookBack: (): void => host.log(tookBackText(rollback.stalePaths())),
    });
    this.surroundings = loggedSurroundings(real, this.effects, rollback);
  }

  /** The run repeats what the user has already seen. */
  get isReplaying(): boolean {
    return isReplay(this.goal);
  }

  /** The user has set a variable, forced a signal or called a function with effects. */
  get isEdited(): boolean {
    return this.edits.some(({ kind }) => kind === 'action');
  }

  /** Call before each run. */
  reset(stopTime: Time | undefined): void {
    this.stopTime = stopTime;
    this.tracker = new Tracker((frame) => this.statement(frame));
    this.run = undefined;
    this.editsDone = this.nextPoll = 0;
    this.effects.restart();
    this.sites.forgetHits();
    this.watched.clear();
    for (const { breakpoint } of this.signalBreakpoints) breakpoint.hits = 0;
  }

  setSignalBreakpoints(breakpoints: readonly SignalBreakpoint[]): void {
    this.signalBreakpoints = breakpoints;
    this.watched.clear();
  }

  /** Sets a variable, or forces or releases a signal. */
  assign(address: FrameAddress, name: string, value: string): AssignmentKind {
    return this.act(address, (evaluation) => evaluation.assign(name, value));
  }

  /** Evaluates an expression that may change the run. */
  execute(address: FrameAddress, text: string): ValueNode {
    return this.act(address, (evaluation) => evaluation.read(text));
  }

  /** What only looks at the run must make none. */
  withholds(severity: SeverityLevel, message: string): boolean {
    if (this.run?.evaluating !== 'look') return false;
    // A note or a warning leaves the value good. A condition meets those of TO_INTEGER until the design is reset.
    if (severity === 'note' || severity === 'warning') return true;
    throw new HasEffects(`it would report the ${severity} "${message}"`);
  }

  /** The user's expressions do not count as a first use. */
  beforeElaborating(part: string): void {
    if (this.run?.evaluating) throw new EvaluationError(`${part} is no part of the running design`);
  }

  elaborated(design: RunningDesign): void {
    this.run = new Run(design, this.tracker, this.effects);
    this.tracker.steps = this.tracker.limit = 0;
  }

  cycleBegun(): void {
    const { goal, tracker } = this;
    if (++tracker.steps < tracker.limit && goal.kind !== 'delta' && this.signalBreakpoints.length === 0) return;
    this.arrive(this.changedSignal(), goal.kind === 'delta');
  }

  timeStepEnded(): void {
    if (++this.tracker.steps >= this.tracker.limit) this.arrive(undefined, false);
    // Each pause here may be followed by a request for another time before the next event.
    for (let { goal } = this; goal.kind === 'time'; goal = this.goal) {
      const { time } = goal;
      const next = this.run?.kernel.nextTime();
      if (next !== undefined && next <= time) return;
      // Nothing happens until the next event, so the time can be moved on to the very one that was asked for.
      if (next !== undefined && time <= (this.stopTime ?? time)) this.edit('time', ({ kernel }) => kernel.skipTo(time));
      this.arrive(undefined, true);
    }
  }

  /** Takes every report but the one that ends the run. */
  reported({ severity, message }: Report): void {
    if (!this.run || this.tracker.isAside) return;
    this.tracker.steps++;
    const due = this.reportLevel && SEVERITY_LEVELS.indexOf(severity) >= SEVERITY_LEVELS.indexOf(this.reportLevel);
    this.arrive(
      due ? { reason: 'exception', thread: this.runningThread(), text: `${severity}: ${message}` } : undefined,
      false,
    );
  }

  /** The frames are still as the failure left them. */
  failed({ kind, severity, message }: Report): void {
    if (!this.run) return;
    this.tracker.steps++;
    const pause = {
      reason: 'exception',
      thread: this.runningThread(),
      text: `${kind} ${severity}: ${message}`,
    } as const;
    this.arrive(this.pausesOnFailure ? pause : undefined, false);
  }

  private statement(frame: Frame): void {
    const { goal, run, tracker } = this;
    if (!run) return;
    if (tracker.isAside) {
      if (tracker.steps < tracker.limit) return;
      throw new EvaluationError(`the expression takes more than ${MAX_EVALUATION_STEPS} statements`);
    }
    // A resolution or conversion function runs outside any process, where no thread could show it.
    if (!run.kernel.current) return this.arrive(undefined, false);
    const { breakpoint } = frame.site as Site;
    const hit = breakpoint && this.isHit(breakpoint, frame);
    const stepped =
      goal.kind === 'step' && run.kernel.current === run.kernel.processes[goal.thread] && frame.depth <= goal.depth;
    const pause = hit
      ? ({ reason: 'breakpoint', thread: this.runningThread(), breakpoint: breakpoint.id } as const)
      : undefined;
    this.arrive(pause, stepped || goal.kind === 'statement');
  }

  /** At a step of the run, with the breakpoint that is hit there and whether the goal is met. */
  private arrive(hit: Pause | undefined, met: boolean): void {
    const { goal, tracker } = this;
    if (goal.kind === 'scan' && tracker.steps >= goal.before)
      this.rewind({ kind: 'seek', moment: goal.last ?? { step: 1, reason: 'entry', thread: 0 } });
    if (goal.kind === 'scan' && hit) goal.last = { ...hit, step: tracker.steps };
    this.redoEdits();
    if (goal.kind === 'seek' && tracker.steps >= goal.moment.step) this.pause(goal.moment);
    else if (hit && !isReplay(goal)) this.pause(hit);
    else if (met)
      this.pause({ reason: goal.kind === 'statement' ? goal.reason : 'step', thread: this.runningThread() });
    else if (tracker.steps >= this.nextPoll) {
      this.nextPoll = tracker.steps + POLL_STEPS;
      this.host.poll();
    }
    tracker.limit = Math.min(this.nextPoll, this.edits.at(this.editsDone)?.step ?? Infinity, limitOf(this.goal));
  }

  private pause(pause: Pause | Moment): void {
    // What was done later than this belongs to a future that is given up.
    this.edits.length = this.editsDone;
    this.thread = pause.thread;
    this.goal = { kind: 'run' };
    const goal = this.host.paused(pause);
    if (isReplay(goal)) this.rewind(goal);
    this.goal = goal;
  }

  private rewind(goal: Goal): never {
    this.goal = goal;
    this.effects.abandon();
    throw new Rewind();
  }

  private act<T>(address: FrameAddress, work: (evaluation: Evaluation) => T): T {
    return this.edit('action', (run) => run.act(run.frameAt(address), work));
  }

  private edit<T>(kind: Edit['kind'], apply: (run: Run) => T): T {
    const { run } = this;
    if (!run) throw new EvaluationError('the design is not running');
    const record = (): unknown =>
      this.edits.splice(this.editsDone++, Infinity, { kind, step: this.tracker.steps, apply });
    const { effectfulCalls } = run;
    const { position } = this.effects;
    try {
      const result = apply(run);
      record();
      return result;
    } catch (error) {
      // A function may have changed the run, or asked the outside, before it failed.
      if (run.effectfulCalls > effectfulCalls || this.effects.position > position) record();
      throw error;
    }
  }

  private redoEdits(): void {
    while (this.run && (this.edits.at(this.editsDone)?.step ?? Infinity) <= this.tracker.steps)
      try {
        this.edits[this.editsDone++].apply(this.run);
      } catch (error) {
        if (!(error instanceof EvaluationError)) throw error;
      }
  }

  private runningThread(): number {
    const kernel = this.run?.kernel;
    return kernel?.current ? kernel.processes.indexOf(kernel.current) : this.thread;
  }

  /** A condition that cannot be evaluated pauses the run, so that the mistake is seen. */
  private isHit(breakpoint: Breakpoint, frame: Frame): boolean {
    const { condition, logMessage } = breakpoint.request;
    const run = this.run as Run;
    const log = (text: string): void => void (this.isReplaying || this.host.log(text, frame.location));
    try {
      if (condition?.trim() && !run.within(frame, (evaluation) => evaluation.holds(condition))) return false;
      if (!breakpoint.hit()) return false;
      if (!logMessage) return true;
      const image = (_: string, text: string): string =>
        run.within(frame, (evaluation) => evaluation.read(text).image());
      if (!this.isReplaying) log(logMessage.replace(/\{([^{}]+)\}/g, image));
      return false;
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      log(`The breakpoint cannot be evaluated: ${error.message}`);
      return true;
    }
  }

  /** A client keeps its breakpoints over a restart, after which the design may no longer have the signal. */
  private watch(watch: SignalBreakpoint): SignalHandle | undefined {
    const run = this.run as Run;
    let signal: SignalHandle | undefined;
    try {
      signal = run.within(run.frameAt({ thread: watch.thread, depth: 0 }), (evaluation) =>
        evaluation.signal(watch.name),
      );
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      this.host.log(`The breakpoint on ${watch.name} is ignored: ${error.message}`);
    }
    this.watched.set(watch, signal);
    return signal;
  }

  /** The first watched signal that has an event in this cycle, shown in the process that drives it. */
  private changedSignal(): Pause | undefined {
    const run = this.run as Run;
    let found: Pause | undefined;
    for (const watch of this.signalBreakpoints) {
      const { breakpoint, name, thread } = watch;
      const signal = this.watched.has(watch) ? this.watched.get(watch) : this.watch(watch);
      if (!signal?.hasEvent()) continue;
      const frame = run.frameAt({ thread, depth: 0 });
      if (!this.isHit(breakpoint, frame)) continue;
      const driver = signal.drivers().find(({ process }) => process)?.process;
      const value = run.within(frame, (evaluation) => evaluation.read(name).image());
      found ??= {
        reason: 'data breakpoint',
        thread: driver ? run.kernel.processes.indexOf(driver) : thread,
        text: `${name} changed to ${value}`,
        breakpoint: breakpoint.id,
      };
    }
    return found;
  }
}

function tookBackText(stale: readonly string[]): string {
  const left = stale.length > 0 ? ` These could not be put back: ${stale.join(', ')}` : '';
  return `The run has taken another way than before you went back, so what the old one added to files is taken out.${left}`;
}

/** The first step that can matter to a goal. */
function limitOf(goal: Goal): number {
  if (goal.kind === 'seek') return goal.moment.step;
  if (goal.kind === 'scan') return goal.before;
  return goal.kind === 'step' || goal.kind === 'statement' ? 0 : Infinity;
}

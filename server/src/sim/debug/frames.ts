import type { Scalar } from '../../semantics';
import type { Location } from '../../syntax';
import type { FrameHooks, CompiledRoutine, SiteHooks } from '../codegen';
import type { ProcessHandle } from '../kernel/handles';
import type { Breakpoint } from './breakpoints';

export interface Site extends SiteHooks {
  breakpoint: Breakpoint | undefined;
}

/** The calls of one process. */
interface Stack {
  top: Frame | undefined;
}

/** What generated code tells of its progress. A run is deterministic, so the count of steps names a moment of it. */
export class Tracker {
  /** Counts statements, and the points of the simulation cycle at which a run can pause. */
  steps = 0;
  /** From this step on, each one is shown to `reached`. */
  limit = Infinity;
  /** The code that is running is no part of the run. */
  isAside = false;
  private readonly stacks = new Map<ProcessHandle | undefined, Stack>();
  private lastProcess: ProcessHandle | undefined = undefined;
  private lastStack: Stack = this.stackOf(undefined);

  constructor(readonly reached: (frame: Frame) => void) {}

  /** Outermost first. */
  frames(process: ProcessHandle): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.stacks.get(process)?.top; frame; frame = frame.caller) frames.push(frame);
    return frames.reverse();
  }

  start(process: ProcessHandle, routine: CompiledRoutine): Frame {
    return new Frame(this, this.stackOf(process), routine, undefined);
  }

  enter(routine: CompiledRoutine, evaluate: Frame['evaluate']): Frame {
    const { current } = routine.compiler.kernel;
    if (current !== this.lastProcess) this.lastStack = this.stackOf((this.lastProcess = current));
    return new Frame(this, this.lastStack, routine, evaluate);
  }

  aside<T>(process: ProcessHandle | undefined, maxSteps: number, work: () => T): T {
    const { steps, limit, isAside } = this;
    const stack = this.stackOf(process);
    const { top } = stack;
    this.isAside = true;
    this.limit = steps + maxSteps;
    try {
      return work();
    } finally {
      Object.assign(this, { steps, limit, isAside });
      stack.top = top;
    }
  }

  private stackOf(process: ProcessHandle | undefined): Stack {
    let stack = this.stacks.get(process);
    if (!stack) this.stacks.set(process, (stack = { top: undefined }));
    return stack;
  }
}

const NO_INDEXES: Scalar[] = [];

/** One call of a subprogram, or a process. */
export class Frame implements FrameHooks {
  site: Site | undefined = undefined;
  /** The steps of its present statement and of the one before. */
  step = 0;
  previousStep = 0;
  readonly caller: Frame | undefined;
  readonly depth: number;
  /** The values of its scope's loop parameters. */
  readonly indexes: Scalar[];

  constructor(
    private readonly tracker: Tracker,
    private readonly stack: Stack,
    readonly routine: CompiledRoutine,
    /** Runs JavaScript among the variables of a subprogram. */
    readonly evaluate: ((code: string) => unknown) | undefined,
  ) {
    this.caller = stack.top;
    this.depth = stack.top === undefined ? 0 : stack.top.depth + 1;
    this.indexes = evaluate !== undefined && routine.scope.rarities?.loopParameters === undefined ? NO_INDEXES : [];
    stack.top = this;
  }

  get location(): Location {
    return (this.site ?? this.routine).location;
  }

  at(site: Site): void {
    const tracker = this.tracker;
    this.site = site;
    this.previousStep = this.step;
    if ((this.step = ++tracker.steps) >= tracker.limit || site.breakpoint !== undefined) tracker.reached(this);
  }

  leave(): void {
    this.stack.top = this.caller;
  }
}

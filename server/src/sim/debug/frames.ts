import type { Location } from '../../syntax';
import type { Process } from '../kernel/process';
import type { Evaluator } from '../inspection';
import type { Breakpoint } from './breakpoints';

/** A statement in generated code. */
export interface Site {
  readonly location: Location;
  breakpoint: Breakpoint | undefined;
  evaluator(frame: Frame): Evaluator;
}

/** A process or a subprogram, as compiled. */
export interface Routine extends Omit<Site, 'breakpoint'> {
  /** Such as `function parity`. */
  readonly name: string;
}

/** What generated code tells of its progress. A run is deterministic, so the count of steps names a moment of it. */
export class Tracker {
  /** Counts statements, and the points of the simulation cycle at which a run can pause. */
  steps = 0;
  /** From this step on, each one is shown to `reached`. */
  limit = 0;
  /** The innermost frame of the running process. */
  top: Frame | undefined = undefined;
  /** The outermost frame of each process. */
  readonly roots = new Map<Process, Frame>();

  constructor(readonly reached: (frame: Frame) => void) {}
}

/** One call of a subprogram, or a process. */
export class Frame {
  site: Site | undefined = undefined;
  /** The steps of its present statement and of the one before. */
  step = 0;
  previousStep = 0;
  callee: Frame | undefined = undefined;
  readonly depth: number;

  constructor(
    private readonly tracker: Tracker,
    readonly routine: Routine,
    readonly caller: Frame | undefined,
    /** Runs JavaScript among the routine's variables. */
    public evaluate: (code: string) => unknown,
  ) {
    this.depth = caller === undefined ? 0 : caller.depth + 1;
  }

  get location(): Location {
    return (this.site ?? this.routine).location;
  }

  evaluator(): Evaluator {
    return (this.site ?? this.routine).evaluator(this);
  }

  /** Generated code calls this before each statement. */
  at(site: Site): void {
    const tracker = this.tracker;
    this.site = site;
    this.previousStep = this.step;
    if ((this.step = ++tracker.steps) >= tracker.limit || site.breakpoint !== undefined) tracker.reached(this);
  }
}

import type { AnalysedUnit } from '../../semantics';
import type { Location } from '../../syntax';
import type { Evaluator, RunningDesign } from '../inspection';
import type { Kernel } from '../kernel/kernel';
import { Interruption } from '../runtime/errors';
import { Evaluation, EvaluationError } from './evaluation';
import type { Frame, Tracker } from './frames';

/** An expression that calls a function which never returns must not hang the debugger. */
export const MAX_EVALUATION_STEPS = 10_000_000;

/** A frame, named so that it can be found again in a replay. */
export interface FrameAddress {
  readonly thread: number;
  /** 0 for the process itself. */
  readonly depth: number;
}

/** One run of the design from its start, as far as it can be looked into. */
export class Run {
  /** Statements that run for an expression of the user's are no part of the run. */
  evaluating = false;
  readonly kernel: Kernel;
  private readonly evaluations = new Map<Location, Evaluation>();

  constructor(
    private readonly design: RunningDesign,
    private readonly tracker: Tracker,
  ) {
    this.kernel = design.kernel;
  }

  /** Outermost first. A process that has not started has none. */
  frames(thread: number): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.tracker.roots.get(this.kernel.processes[thread]); frame; frame = frame.callee)
      frames.push(frame);
    return frames;
  }

  frameAt({ thread, depth }: FrameAddress): Frame {
    const frame = this.frames(thread).at(depth);
    if (!frame) throw new EvaluationError('the process is not at that place');
    return frame;
  }

  /** The step at which a process was at its previous statement, leaving out the calls that it has made since. */
  stepBefore(thread: number): number {
    const frames = this.frames(thread);
    const frame = frames.at(-1);
    // Where the run has paused elsewhere, the process's own last statement is already in the past.
    if (frame && frame.step > 0 && frame.step < this.tracker.steps) return frame.step;
    return frame?.previousStep || (frames.findLast((caller) => caller !== frame && caller.step > 0)?.step ?? 1);
  }

  /** Evaluates in a frame, and leaves the run as it was. Throws an `EvaluationError` for any fault of the user's. */
  within<T>(frame: Frame, work: (evaluation: Evaluation, evaluator: Evaluator) => T): T {
    const { tracker } = this;
    const { steps, limit, top } = tracker;
    const { location } = frame;
    const evaluation = this.evaluations.get(location) ?? new Evaluation(this.unitAt(location), location);
    this.evaluations.set(location, evaluation);
    this.evaluating = true;
    tracker.top = undefined;
    tracker.limit = steps + MAX_EVALUATION_STEPS;
    try {
      return work(evaluation, frame.evaluator());
    } catch (error) {
      throw error instanceof Interruption ? new EvaluationError(error.message) : error;
    } finally {
      Object.assign(tracker, { steps, limit, top });
      this.evaluating = false;
    }
  }

  private unitAt({ source, start }: Location): AnalysedUnit {
    const unit = this.design
      .units()
      .find((each) => each.source.path === source.path && each.syntax.start <= start && start < each.syntax.end);
    if (!unit) throw new EvaluationError('the source of this code is not known');
    return unit;
  }
}

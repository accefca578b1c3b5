import type { AnalysedUnit, Call } from '../../semantics';
import type { Location } from '../../syntax';
import type { RunningDesign } from '../inspection';
import type { KernelHandle } from '../kernel/handles';
import { Interruption } from '../runtime/errors';
import { OutOfStep, type EffectLog } from './effects/log';
import { EvaluationError, HasEffects } from './errors';
import { Evaluation } from './evaluation';
import type { Frame, Tracker } from './frames';
import { Resolver } from './resolver';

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
  readonly kernel: KernelHandle;
  /** While an expression of the user's is evaluated: whether it must leave the run as it is, as a watch must. */
  evaluating: 'look' | 'act' | undefined;
  /** Counts the expressions with effects that the user has had evaluated. */
  effectfulCalls = 0;
  private readonly resolvers = new Map<Location, Resolver>();

  constructor(
    private readonly design: RunningDesign,
    private readonly tracker: Tracker,
    private readonly effects: EffectLog,
  ) {
    this.kernel = design.kernel;
  }

  /** Outermost first. A process that has not started has none. */
  frames(thread: number): Frame[] {
    const process = this.kernel.processes.at(thread);
    return process ? this.tracker.frames(process) : [];
  }

  frameAt({ thread, depth }: FrameAddress): Frame {
    const frame = this.frames(thread).at(depth);
    if (!frame) throw new EvaluationError('the process has not started');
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
  within<T>(frame: Frame, work: (evaluation: Evaluation) => T): T {
    const resetFiles = this.design.markFiles();
    try {
      return this.effects.looking(() => this.evaluate('look', frame, work));
    } finally {
      resetFiles();
    }
  }

  /** As `within`, for what the user does on purpose, which may have any effect. */
  act<T>(frame: Frame, work: (evaluation: Evaluation) => T): T {
    return this.evaluate('act', frame, work);
  }

  private evaluate<T>(purpose: 'look' | 'act', frame: Frame, work: (evaluation: Evaluation) => T): T {
    const onEffect = ({ callee }: Call): void => {
      if (purpose === 'look')
        throw new HasEffects(`${callee.name} can change the run, so only the debug console calls it`);
      this.effectfulCalls++;
    };
    const { reporter } = frame.routine.compiler;
    const { site } = reporter;
    const { location } = frame;
    const resolver = this.resolvers.get(location) ?? new Resolver(this.unitAt(location), location.start);
    this.resolvers.set(location, resolver);
    this.evaluating = purpose;
    try {
      return this.tracker.aside(this.kernel.current, MAX_EVALUATION_STEPS, () =>
        work(new Evaluation(resolver, frame, onEffect)),
      );
    } catch (error) {
      throw error instanceof Interruption || error instanceof OutOfStep ? new EvaluationError(error.message) : error;
    } finally {
      this.evaluating = undefined;
      reporter.site = site;
    }
  }

  private unitAt({ source, start }: Location): AnalysedUnit {
    const holds = (unit: AnalysedUnit): boolean =>
      unit.source.path === source.path && unit.syntax.start <= start && start < unit.syntax.end;
    const unit = this.design.units().find(holds);
    if (!unit) throw new EvaluationError('the source of this code is not known');
    return unit;
  }
}

import type { InterfaceObject } from '../semantics';
import type { Location } from '../syntax';
import { Elaboration } from './elaborate/elaboration';
import { viewOf } from './elaborate/views';
import type { Outcome, Report, SimulationOptions } from './options';
import { formatTime } from './report';
import { explain } from './reporter';
import {
  AnalysisErrors,
  BadOption,
  BlackBox,
  Failure,
  Finish,
  Interruption,
  LimitError,
  RuntimeError,
} from './runtime/errors';

/** Elaborates and runs a design to its end. */
export function simulate(given: SimulationOptions): Outcome {
  const { observers = [] } = given;
  const options: SimulationOptions = {
    ...given,
    report(report) {
      given.report(report);
      for (const observer of observers) observer[report.stack ? 'failed' : 'reported']?.(report);
    },
  };
  const separate = new Set<InterfaceObject>();
  for (;;) {
    const held = new HeldOutput(options);
    const elaboration = new Elaboration(held.options, separate);
    const { kernel, files } = elaboration.compiler;
    const known = separate.size;
    let running = false;
    try {
      try {
        elaboration.elaborate();
        // Only the whole design shows which ports must not be collapsed. That is rare, and costs a second elaboration.
        if (separate.size > known) continue;
        held.release();
        options.started?.({ now: () => kernel.now, closeFiles: () => files.closeAll() });
        for (const observer of observers) observer.elaborated?.(viewOf(elaboration));
        kernel.observers = observers;
        running = true;
        const cause = kernel.run(options.stopTime);
        return { kind: cause === 'idle' ? 'finished' : 'stopped', time: kernel.now, cause };
      } finally {
        files.closeAll();
      }
    } catch (thrown) {
      held.release();
      const error = explain(thrown);
      if (!(error instanceof Interruption)) throw error;
      return outcomeOf(error, elaboration, options, running);
    }
  }
}

/** Holds back what elaboration prints, as it may be done again. */
class HeldOutput {
  readonly options: SimulationOptions;
  private pending: (() => void)[] | undefined = [];

  constructor(options: SimulationOptions) {
    const hold =
      <T>(sink: ((item: T) => void) | undefined) =>
      (item: T): void => {
        if (this.pending) this.pending.push(() => sink?.(item));
        else sink?.(item);
      };
    this.options = { ...options, output: hold(options.output), report: hold(options.report), warn: hold(options.warn) };
  }

  release(): void {
    const pending = this.pending ?? [];
    this.pending = undefined;
    for (const print of pending) print();
  }
}

function outcomeOf(
  error: Interruption,
  { compiler }: Elaboration,
  options: SimulationOptions,
  running: boolean,
): Outcome {
  const { now: time, current } = compiler.kernel;
  if (error instanceof Finish) return { kind: error.kind, time, cause: 'design', status: error.status };
  if (error instanceof AnalysisErrors) return { kind: 'analysis-errors', diagnostics: error.diagnostics };
  if (error instanceof BadOption) return { kind: 'bad-option', message: error.message };
  const { message, frames: stack } = error;
  const location: Location = error.location ?? stack.find((frame) => !frame.builtIn)?.location ?? options.top;
  if (error instanceof Failure || (running && error instanceof RuntimeError)) {
    const path = current?.place.path;
    const report: Report =
      error instanceof Failure
        ? { ...error.report, stack }
        : { kind: 'runtime', severity: 'error', time, location, message, path, stack };
    options.report(report);
    return { kind: 'failed', time, report };
  }
  const problem = (rule: string, text: string): Pick<Outcome & { kind: 'limit' }, 'diagnostic' | 'stack'> => {
    return { diagnostic: { location, severity: 'error', rule, message: text }, stack };
  };
  if (error instanceof RuntimeError) return { kind: 'elaboration-error', ...problem('elaboration', message) };
  const when = running ? ` (at ${formatTime(time)})` : '';
  if (error instanceof LimitError) return { kind: 'limit', ...problem('limit', message + when) };
  return {
    kind: 'unsupported',
    blackBox: error instanceof BlackBox,
    ...problem('unsupported', `Delta VHDL cannot simulate ${message}${when}`),
  };
}

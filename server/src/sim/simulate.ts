import type { Diagnostic, Location } from '../syntax';
import { Elaboration } from './build/elaboration';
import { oscillationError } from './build/oscillation';
import { viewOf } from './build/views';
import type { RunningDesign } from './inspection';
import { Oscillation, type Halt } from './kernel/kernel';
import type { Outcome, SimulationOptions } from './options';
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
import type { Report } from './runtime/reports';
import type { Time } from './runtime/time';

/** Gives a simulation that is ready for its first cycle, or else what keeps the design from running. */
export function elaborate(given: SimulationOptions): Simulation | Outcome {
  const refusals: Diagnostic[] = [];
  const elaboration = new Elaboration(observed(given, refusals));
  try {
    const design = viewOf(elaboration, elaboration.elaborate());
    if (refusals.length > 0) throw new AnalysisErrors(refusals);
    return new Simulation(elaboration, design);
  } catch (thrown) {
    return outcomeOf(afterClosingFiles(elaboration, thrown), elaboration, false);
  }
}

/** Lets the observers hear all that is printed, and gathers the findings that keep the design from running. */
function observed(given: SimulationOptions, refusals: Diagnostic[]): SimulationOptions {
  const { observers = [], outside } = given;
  return {
    ...given,
    warn(finding) {
      const refused = finding.severity === 'error' || (given.refuseUnbound && finding.rule === 'unbound-instance');
      if (refused) return void refusals.push({ ...finding, severity: 'error' });
      given.warn?.(finding);
      for (const observer of observers) observer.warned?.(finding);
    },
    outside: {
      ...outside,
      output(text) {
        outside.output(text);
        for (const observer of observers) observer.written?.(text);
      },
    },
    report(report) {
      given.report(report);
      for (const observer of observers) observer[report.stack ? 'failed' : 'reported']?.(report);
    },
  };
}

/**
 * An elaborated design, which runs as far as it is asked to. Each method that runs it gives the outcome if the run is
 * over, and else nothing. In between, its signals can be read and forced through `design`.
 */
export class Simulation {
  private outcome: Outcome | undefined;

  constructor(
    private readonly elaboration: Elaboration,
    readonly design: RunningDesign,
  ) {
    const { observers = [] } = elaboration.options;
    for (const observer of observers) observer.elaborated?.(design);
    elaboration.compiler.kernel.observeBy(observers);
  }

  /** Runs to the end. */
  run(): Outcome {
    const { compiler, options } = this.elaboration;
    return this.advance(() => compiler.kernel.runUntil(options.stopTime)) as Outcome;
  }

  /** Updates the signals once, and runs the processes that this wakes. The first cycle is the initialisation. */
  runCycle(): Outcome | undefined {
    const { compiler, options } = this.elaboration;
    return this.advance(() => compiler.kernel.runCycle(options.stopTime));
  }

  /** Runs all the cycles up to a time, and those at it. Time gets there even if nothing is left to do, as a force may follow. */
  runUntil(time: Time): Outcome | undefined {
    const { compiler, options } = this.elaboration;
    if (time > (options.stopTime ?? time)) return this.run();
    return this.advance(() => {
      compiler.kernel.runUntil(time);
      compiler.kernel.skipTo(time);
      return undefined;
    });
  }

  /** Writes out what the design's files still hold, for a run that is cut off from outside. */
  closeFiles(): void {
    this.elaboration.compiler.files.closeAll();
  }

  private advance(run: () => Halt | undefined): Outcome | undefined {
    const { elaboration } = this;
    try {
      return (this.outcome ??= this.conclude(run));
    } catch (thrown) {
      return (this.outcome = outcomeOf(afterClosingFiles(elaboration, thrown), elaboration, true));
    }
  }

  private conclude(run: () => Halt | undefined): Outcome | undefined {
    const { compiler, directives } = this.elaboration;
    try {
      const halt = run();
      if (!halt) return undefined;
      // A run that is cut short leaves the strong properties of PSL undecided.
      if (halt === 'idle') directives.finish();
      this.closeFiles();
      const time = compiler.kernel.now;
      return halt === 'idle'
        ? { kind: 'finished', time, cause: 'idle' }
        : { kind: 'stopped', time, cause: 'stop-time' };
    } catch (error) {
      if (error instanceof Finish) directives.finish();
      throw error instanceof Oscillation ? oscillationError(compiler) : error;
    }
  }
}

/** Gives what has ended the run: what was thrown, unless its files cannot be written out either. */
function afterClosingFiles({ compiler }: Elaboration, thrown: unknown): unknown {
  try {
    compiler.files.closeAll();
    return thrown;
  } catch (error) {
    return error;
  }
}

function outcomeOf(thrown: unknown, { compiler, options }: Elaboration, running: boolean): Outcome {
  const error = explain(thrown);
  if (!(error instanceof Interruption)) throw error;
  const { now: time, current } = compiler.kernel;
  if (error instanceof Finish) return { kind: error.kind, time, cause: 'design', status: error.status };
  if (error instanceof AnalysisErrors) return { kind: 'analysis-errors', diagnostics: error.diagnostics };
  if (error instanceof BadOption) return { kind: 'bad-option', message: error.message };
  const { message } = error;
  // Which functions of our own packages are called at all depends on the optimisations.
  const stack = error.frames.filter((frame) => !frame.builtIn);
  const location: Location = error.location ?? stack.at(0)?.location ?? options.top;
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

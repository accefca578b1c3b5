import type { InterfaceObject } from '../semantics';
import type { Diagnostic, Location } from '../syntax';
import { Attempts } from './attempts';
import { Elaboration } from './build/elaboration';
import { oscillationError } from './build/oscillation';
import { viewOf } from './build/views';
import { Oscillation } from './kernel/kernel';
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
  const refusals: Diagnostic[] = [];
  const options: SimulationOptions = {
    ...given,
    warn(finding) {
      const refused = finding.severity === 'error' || (given.refuseUnbound && finding.rule === 'unbound-instance');
      if (refused) return void refusals.push({ ...finding, severity: 'error' });
      given.warn?.(finding);
      for (const observer of observers) observer.warned?.();
    },
    output(text) {
      given.output(text);
      for (const observer of observers) observer.written?.(text);
    },
    report(report) {
      given.report(report);
      for (const observer of observers) observer[report.stack ? 'failed' : 'reported']?.(report);
    },
  };
  const portPlan = new Map<InterfaceObject, 'separate' | 'shared'>();
  const attempts = new Attempts(options);
  for (; ; attempts.startOver()) {
    const elaboration = new Elaboration(attempts.options, portPlan);
    const { kernel, files } = elaboration.compiler;
    let stands = true;
    let running = false;
    try {
      try {
        stands = elaboration.elaborate();
        if (!stands) continue;
        attempts.stand();
        if (refusals.length > 0) return { kind: 'analysis-errors', diagnostics: refusals };
        options.started?.({ now: () => kernel.now, closeFiles: () => files.closeAll() });
        for (const observer of observers) observer.elaborated?.(viewOf(elaboration));
        kernel.observers = observers;
        running = true;
        const cause = run(elaboration);
        return { kind: cause === 'idle' ? 'finished' : 'stopped', time: kernel.now, cause };
      } finally {
        if (stands) files.closeAll();
      }
    } catch (thrown) {
      attempts.stand();
      const error = explain(thrown);
      if (!(error instanceof Interruption)) throw error;
      return outcomeOf(error, elaboration, options, running);
    }
  }
}

function run({ compiler, directives, options }: Elaboration): 'idle' | 'stop-time' {
  try {
    const cause = compiler.kernel.run(options.stopTime);
    // A run that is cut short leaves the strong properties of PSL undecided.
    if (cause === 'idle') directives.finish();
    return cause;
  } catch (error) {
    if (error instanceof Finish) directives.finish();
    throw error instanceof Oscillation ? oscillationError(compiler) : error;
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

import type { Project } from '../project';
import { formatTime, type StackFrame } from '../sim';
import type { Location } from '../syntax';
import type { Job } from './jobs';
import type { TestFailure, TestResult } from './protocol';
import type { RunOutcome } from './run';
import { placeOf } from './tests';
import type { Transcript } from './transcript';

export interface Evidence {
  readonly outcome: RunOutcome;
  readonly transcript: Transcript;
  /** The lines of the file `vunit_results`. */
  readonly vunitResults: readonly string[];
}

export type Judgement = Pick<TestResult, 'id' | 'verdict' | 'failure'>;
type Cause = Partial<TestFailure> & { readonly message: string };

export const INTERRUPTED = 'the run was interrupted';
const FRAMEWORK_LIBRARY = /^(vunit_lib|osvvm\w*|uvvm_\w+|bitvis_vip_\w+)$/;
const MISSING_VERDICT = {
  osvvm: "without OSVVM's verdict, which EndOfTestReports or ReportAlerts prints",
  uvvm: "without UVVM's verdict, which report_alert_counters(FINAL) prints",
  vunit: 'before test_runner_cleanup',
};

/** Gives each test of a simulation its verdict. How the simulation ended never passes a framework's test by itself. */
export function judge(project: Project, job: Job, evidence: Evidence): Judgement[] {
  const { outcome, vunitResults } = evidence;
  const started = vunitResults
    .filter((line) => line.startsWith('test_start:'))
    .map((line) => line.replace('test_start:', ''));
  const suiteDone = vunitResults.includes('test_suite_done');
  const cause = abnormalEnd(project, job, evidence) ?? frameworkFailure(job, evidence, suiteDone);
  return job.tests.map(({ id, vunitCase, place }): Judgement => {
    const failing = (verdict: TestResult['verdict'], why: Cause): Judgement => ({
      id,
      verdict,
      failure: { place, stack: [], ...why },
    });
    if (cause && outcome.kind === 'interrupted') return failing('skipped', cause);
    const turn = vunitCase === undefined ? undefined : started.indexOf(vunitCase);
    if (turn === -1 && started.length > 0 && cause) {
      return failing('skipped', { message: `the simulation ended in the earlier test "${started.at(-1)}"` });
    }
    if (turn === -1 && !cause) return failing('failed', { message: `run("${vunitCase}") was never reached` });
    const overtaken = turn !== undefined && turn >= 0 && turn < started.length - 1;
    if (!cause || overtaken) return { id, verdict: 'passed' };
    return failing(outcome.kind === 'unsupported' ? 'error' : 'failed', cause);
  });
}

function abnormalEnd(project: Project, job: Job, { outcome, transcript }: Evidence): Cause | undefined {
  const located = (location: Location, frames: readonly StackFrame[] = []): Pick<TestFailure, 'place' | 'stack'> => {
    const own = frames.find((frame) => {
      const file = project.file(frame.location.source.path);
      return file && !file.thirdParty && !FRAMEWORK_LIBRARY.test(file.library);
    });
    const stack = frames.map((frame) => ({ name: frame.name, ...placeOf(frame.location) }));
    return { place: placeOf(own?.location ?? location), stack };
  };
  switch (outcome.kind) {
    case 'finished':
    case 'stopped':
      return undefined;
    case 'failed': {
      const { message, location, stack, time } = outcome.report;
      // VUnit logs what went wrong, and then stops with a report that says only that.
      const logged = /^Stop(ping)? simulation|^Final log check/.test(message) ? transcript.lastAlert : undefined;
      return {
        message: logged?.replace(/^.*? - +(ERROR|FAILURE) - /, '') ?? message,
        time: String(time),
        ...located(location, stack),
      };
    }
    case 'analysis-errors': {
      const [{ message, location }] = outcome.diagnostics;
      return { message, ...located(location) };
    }
    case 'elaboration-error':
    case 'limit':
    case 'unsupported': {
      const python = job.framework === 'vunit' ? ", since VUnit's run.py is not read" : '';
      const advice = `give it one in a [[test]] table of dvhdl.toml${python}`;
      const message = outcome.diagnostic.message.replace(/give it one with -g .*/, advice);
      return { message, ...located(outcome.diagnostic.location, outcome.stack) };
    }
    case 'bad-option':
      return { message: outcome.message };
    case 'interrupted':
      return { message: INTERRUPTED, time: String(outcome.time) };
    case 'timed-out': {
      const seconds = (job.settings.timeoutMilliseconds ?? 0) / 1000;
      const advice = 'stop its clocks, call std.env.finish, or give it a stop time or a longer timeout';
      const message = `it was still running after ${seconds} s, at ${formatTime(outcome.time)}: ${advice}`;
      return { message, time: String(outcome.time) };
    }
  }
}

function frameworkFailure(
  { framework }: Job,
  { outcome, transcript }: Evidence,
  suiteDone: boolean,
): Cause | undefined {
  if (outcome.kind !== 'finished' && outcome.kind !== 'stopped') return undefined;
  const { verdict, firstAlert } = transcript;
  const time = String(outcome.time);
  const withAlert = (message: string): Cause => ({ message: firstAlert ? `${firstAlert}\n${message}` : message, time });
  if (framework !== 'vunit' && verdict?.passed === false) return withAlert(verdict.line);
  if (outcome.status) return withAlert(`it ${outcome.kind} with status ${outcome.status}`);
  if (framework === 'plain' || (framework === 'vunit' ? suiteDone : verdict)) return undefined;
  const how = {
    idle: 'nothing was left to happen',
    design: 'it ended itself',
    'stop-time': 'it reached the stop time',
  };
  return withAlert(`${how[outcome.cause]} at ${formatTime(outcome.time)}, ${MISSING_VERDICT[framework]}`);
}

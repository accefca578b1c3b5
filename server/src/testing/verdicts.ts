import type { Project } from '../project';
import type { RunOutcome } from '../run';
import { formatTime, type Report, type StackFrame } from '../sim';
import type { Location } from '../syntax';
import { isFrameworkFile, type Finding, type Vunit } from './frameworks';
import type { Job } from './jobs';
import type { PassOn } from './pass-on';
import type { TestFailure, TestResult } from './protocol';
import { placeOf } from './tests';
import { unfinishedProcess } from './unfinished-process';
import type { Witness } from './witness';

export interface Evidence {
  readonly outcome: RunOutcome;
  readonly witness: Witness;
  readonly vunit: Vunit;
  readonly passOn?: PassOn;
  readonly timeoutMilliseconds: number;
}

export type Judgement = Pick<TestResult, 'id' | 'verdict' | 'failure' | 'cutOffAt'>;
type Cause = Partial<TestFailure> & { readonly message: string };
type Ending = Extract<RunOutcome, { kind: 'finished' | 'stopped' }>;

/** Of a whole simulation. */
type Conclusion =
  | { readonly kind: 'passed'; readonly cutOffAt?: string }
  /** What `ends` the run is the fault of the case that was running. Anything else may be that of any case. */
  | { readonly kind: 'failed'; readonly cause: Cause; readonly ends: boolean };

export const INTERRUPTED = 'the run was interrupted';
const HOW = { idle: 'nothing was left to happen', design: 'it ended itself', 'stop-time': 'it reached the stop time' };

/** Gives each test of a simulation its verdict. One passes only on evidence that it ran to its end with no error. */
export function judge(project: Project, job: Job, evidence: Evidence): Judgement[] {
  const { outcome } = evidence;
  const conclusion = conclude(project, job, evidence);
  const started = evidence.vunit.started();
  return job.tests.map(({ id, vunitCase, place }): Judgement => {
    const failing = (verdict: TestResult['verdict'], why: Cause): Judgement => ({
      id,
      verdict,
      failure: { place, stack: [], ...why },
    });
    const turn = vunitCase && started.indexOf(vunitCase.bytes);
    if (conclusion.kind === 'passed') {
      if (turn === -1) return failing('failed', { message: `run("${vunitCase?.name}") was never reached` });
      return { id, verdict: 'passed', cutOffAt: conclusion.cutOffAt };
    }
    const { cause, ends } = conclusion;
    if (outcome.kind === 'interrupted') return failing('skipped', cause);
    // Only where the case that ended the run gets the failure may the others go without it.
    const culprit = ends
      ? job.tests.find((test) => test.vunitCase && test.vunitCase.bytes === started.at(-1))
      : undefined;
    if (culprit && turn === -1)
      return failing('skipped', { message: `the simulation ended in the earlier test "${culprit.vunitCase?.name}"` });
    if (culprit && culprit.id !== id) return { id, verdict: 'passed' };
    return failing(outcome.kind === 'unsupported' ? 'error' : 'failed', cause);
  });
}

function conclude(project: Project, job: Job, evidence: Evidence): Conclusion {
  const { outcome, passOn } = evidence;
  if ('cause' in outcome) return concludeEnded(job, evidence, outcome, evidence.witness.saidPass);
  if (outcome.kind === 'failed' && outcome.report.kind !== 'runtime' && passOn?.begins(outcome.report.message))
    return concludeEnded(job, evidence, { kind: 'finished', cause: 'design', time: outcome.time }, true);
  if (job.vunit && outcome.kind === 'failed' && isCleanStop(project, outcome.report))
    return concludeEnded(
      job,
      evidence,
      { kind: 'stopped', cause: 'design', time: outcome.time },
      evidence.witness.saidPass,
    );
  return { kind: 'failed', cause: abnormalEnd(project, job, evidence, outcome), ends: true };
}

/** Before VHDL-2008 there is no STD.ENV, so VUnit ends even a good run with a failure. */
function isCleanStop(project: Project, { message, location }: Report): boolean {
  return message === 'Stopping simulation with status 0' && isFrameworkFile(project, location.source.path);
}

function concludeEnded(job: Job, { witness, passOn }: Evidence, ending: Ending, saidPass: boolean): Conclusion {
  const { design, adapters } = witness;
  const { cause, status } = ending;
  const time = String(ending.time);
  const failed = (message: string, more?: Partial<Cause>): Conclusion => ({
    kind: 'failed',
    cause: { message, time, ...more },
    ends: true,
  });
  const ended = `${HOW[cause]} at ${formatTime(ending.time)}`;
  if (!design) return failed('it ended itself while it was being elaborated');

  const findings = adapters.map((adapter) => adapter.assess({ design, library: job.library }));
  const alert = findings.find((finding) => finding.kind === 'failed');
  if (alert) return { kind: 'failed', cause: { message: alert.message, time }, ends: false };
  if (status) return failed(`it ${ending.kind} with status ${status}`);
  if (passOn && !saidPass) return failed(`${ended}, without having said "${passOn.text}"`);
  if (passOn && !job.vunit) return { kind: 'passed' };

  // VUnit's runner ends its tests, whatever else they use.
  const deciding = job.vunit ? findings.slice(0, 1) : findings;
  const verdicts = deciding.filter((finding) => finding.kind === 'passed');
  const owed = deciding.find(
    (finding): finding is Finding & { kind: 'missing' } =>
      finding.kind === 'missing' && (finding.promised || verdicts.length === 0),
  );
  const unfinished = verdicts.some(({ final }) => final) ? undefined : unfinishedProcess(design, cause);
  const place = unfinished && { place: placeOf(unfinished.at) };
  if (owed) return failed(`${ended}, ${owed.message}`, place);
  if (unfinished) {
    const { label } = unfinished.process.statement;
    const how = cause === 'design' ? `a watchdog ended it at ${formatTime(ending.time)}` : ended;
    return failed(
      `${how}, while ${label ? `process ${label.name}` : 'this process'} was still waiting before its finish or stop`,
      place,
    );
  }
  return { kind: 'passed', cutOffAt: cause === 'stop-time' && verdicts.length === 0 ? time : undefined };
}

function abnormalEnd(
  project: Project,
  job: Job,
  { witness, timeoutMilliseconds }: Evidence,
  outcome: Exclude<RunOutcome, Ending>,
): Cause {
  const located = (location: Location, frames: readonly StackFrame[] = []): Pick<TestFailure, 'place' | 'stack'> => {
    const own = frames.find((frame) => {
      const file = project.file(frame.location.source.path);
      return file && !file.thirdParty && !isFrameworkFile(project, file.path);
    });
    const stack = frames.map((frame) => ({ name: frame.name, ...placeOf(frame.location) }));
    return { place: placeOf(own?.location ?? location), stack };
  };
  switch (outcome.kind) {
    case 'failed': {
      const { message, location, stack, time } = outcome.report;
      // VUnit and UVVM log what went wrong, and then stop with a report that says only that.
      const isStop = /^Stop(ping)? simulation|^Final log check|^This single Failure line/.test(message);
      return {
        message: (isStop ? witness.adapters.find(({ lastError }) => lastError)?.lastError : undefined) ?? message,
        time: String(time),
        ...located(location, stack),
      };
    }
    case 'analysis-errors': {
      const [{ message, location, rule }] = outcome.diagnostics;
      const advice =
        rule === 'unbound-instance' ? '; bind it, leave it open with "use open", or set allow_unbound' : '';
      return { message: message + advice, ...located(location) };
    }
    case 'elaboration-error':
    case 'limit':
    case 'unsupported': {
      const python = job.vunit && !job.suite ? ", or name VUnit's run.py" : '';
      const advice = `give it one in a [[test]] table of dvhdl.toml${python}`;
      const message = outcome.diagnostic.message.replace(/give it one with -g .*/, advice);
      return { message, ...located(outcome.diagnostic.location, outcome.stack) };
    }
    case 'bad-option':
      return { message: outcome.message };
    case 'interrupted':
      return { message: INTERRUPTED, time: String(outcome.time) };
    case 'timed-out': {
      const seconds = timeoutMilliseconds / 1000;
      const advice = 'stop its clocks, call std.env.finish, or give it a stop time or a longer timeout';
      const message = `it was still running after ${seconds} s, at ${formatTime(outcome.time)}: ${advice}`;
      return { message, time: String(outcome.time) };
    }
  }
}

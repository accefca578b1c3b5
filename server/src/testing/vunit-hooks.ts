import { FileError, now, paths, scriptSeconds, type Script } from '../host';
import {
  closeScripts,
  GRACE_SECONDS,
  type Project,
  type ScriptRun,
  type VunitAnswer,
  type VunitHook,
  type VunitRequest,
} from '../project';
import { timeoutOf, type Job } from './jobs';
import type { JobReport } from './pool';
import type { Place, TestFailure, TestResult } from './protocol';
import { OUTPUT_FILE } from './run-job';
import { mergeSettings } from './settings';
import type { Test } from './test';
import { INTERRUPTED } from './verdicts';
import { seedOf } from './vunit-settings';

interface Outcome extends Pick<VunitAnswer, 'left'> {
  readonly printed: string;
  readonly failure?: TestFailure;
}

/** Runs tasks one after the other. */
class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    this.last = result.catch(() => undefined);
    return result;
  }
}

/** Calls `pre_config`, `post_check` and `post_run` in the processes that listed the tests, one call at a time. */
export class VunitHooks {
  private readonly calls = new Turns();
  private readonly sharers = new Turns();
  /** Each has failed a test by ending. */
  private readonly lost = new Set<Script>();

  constructor(
    private readonly project: Project,
    private readonly scripts: readonly ScriptRun[],
    private readonly onOutput?: (job: Job, text: string) => void,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener('abort', () => closeScripts(scripts));
  }

  around(job: Job, simulate: (job: Job) => Promise<JobReport>): Promise<JobReport> {
    if (!job.suite?.hooks.length) return simulate(job);
    const whole = async (): Promise<JobReport> => {
      const prepared = await this.prepare(job);
      if ('results' in prepared) return prepared;
      const report = await simulate(prepared);
      return { ...report, results: await this.check(prepared, report.results) };
    };
    return job.suite.sharesFiles ? this.sharers.take(whole) : whole();
  }

  /** Gives the job as `pre_config` has left it, or its results if it is not to be simulated. */
  private async prepare(job: Job): Promise<Job | JobReport> {
    const { suite, folder } = job;
    if (!suite?.hooks.includes('pre_config')) return job;
    const started = now();
    const { failure, left = { generics: {}, directory: suite.directory } } = await this.call(job, 'pre_config');
    if (!failure) {
      const changed = Object.entries(left.generics).filter(([name, value]) => suite.options.generics[name] !== value);
      const settings = mergeSettings(job.settings, { generics: new Map(changed) });
      return { ...job, prepared: true, settings, suite: { ...suite, directory: paths.normalize(left.directory) } };
    }
    const milliseconds = Math.round((now() - started) / job.tests.length);
    return { results: job.tests.map(({ id }) => this.failed({ id, milliseconds, folder }, failure)) };
  }

  /** As under VUnit, `post_check` is called only if no test of the simulation has failed, and then decides for all. */
  private async check(job: Job, results: readonly TestResult[]): Promise<readonly TestResult[]> {
    if (!job.suite?.hooks.includes('post_check') || results.every(({ verdict }) => verdict !== 'passed'))
      return results;
    if (results.some(({ verdict }) => verdict === 'failed' || verdict === 'error')) return results;
    const { failure } = await this.call(job, 'post_check');
    return failure ? results.map((result) => this.failed(result, failure)) : results;
  }

  /** Lets each script call its `post_run`, and run to its end. */
  async finish(tests: readonly Test[], results: readonly TestResult[]): Promise<Outcome[]> {
    const endings: Outcome[] = [];
    for (const { build, process } of this.scripts) {
      const ids = new Set(
        tests.flatMap(({ id, scripted }) => (scripted?.vunit?.suite.script === build.path ? id : [])),
      );
      const own = results
        .filter(({ id }) => ids.has(id))
        .map(({ id, verdict, milliseconds, folder = this.project.root }) => ({
          name: id,
          status: verdict === 'error' ? ('failed' as const) : verdict,
          seconds: milliseconds / 1000,
          output: `${folder}/${OUTPUT_FILE}`,
        }));
      if (!process || this.lost.has(process) || own.length === 0 || this.signal?.aborted) continue;
      const request = { kind: 'finish', results: own, seconds: scriptSeconds() } as const;
      const place = { file: build.path, line: 1, column: 1 };
      endings.push(await this.ask(process, request, 'after the tests, the script', place));
    }
    return endings;
  }

  private failed(result: Omit<TestResult, 'verdict'>, failure: TestFailure): TestResult {
    return this.signal?.aborted
      ? { ...result, verdict: 'skipped', failure: { ...failure, message: INTERRUPTED } }
      : { ...result, verdict: 'failed', failure };
  }

  /** What a hook prints joins the test's output. */
  private async call(job: Job, hook: VunitHook): Promise<Outcome> {
    const { suite, folder, tests } = job;
    const [{ place }] = tests;
    const process = this.scripts.find(({ build }) => build.path === suite?.script)?.process;
    if (!suite || !process) throw new Error(`the script of ${tests[0].id} is not running`);
    const files = this.project.fileSystem;
    const note = (text: string): void => {
      const handle = files.open(`${folder}/${OUTPUT_FILE}`, 'append');
      handle.write(new TextEncoder().encode(text));
      handle.close();
      if (text) this.onOutput?.(job, text);
    };
    try {
      if (hook === 'pre_config') {
        files.remove(folder);
        files.makeDirectory(folder);
        note('');
      }
      const timeout = timeoutOf(this.project, job);
      const seconds = Number.isFinite(timeout) ? timeout / 1000 : null;
      const { name, directory } = suite;
      const request = { kind: 'hook', hook, suite: name, folder, directory, seed: seedOf(suite), seconds } as const;
      const outcome = await this.calls.take(() => this.ask(process, request, hook, place));
      note(outcome.printed);
      return outcome;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { printed: '', failure: { message: error.message, place, stack: [] } };
    }
  }

  /** `subject` starts the message of a failure, which is at `place` unless Python knows better. */
  private async ask(process: Script, request: VunitRequest, subject: string, place: Place): Promise<Outcome> {
    const failure = (reason: string, at = place): TestFailure => ({
      message: `${subject} ${reason}`,
      place: at,
      stack: [],
    });
    if (this.lost.has(process))
      return { printed: '', failure: failure('was not called, as Python has ended in an earlier hook') };
    process.send(request);
    const reply = await process.receive<VunitAnswer>((request.seconds ?? Infinity) + GRACE_SECONDS);
    const printed = process.takeOutput();
    if (reply.kind !== 'message') {
      this.lost.add(process);
      return {
        printed,
        failure: failure(`gave no answer: Python ${reply.kind === 'failed' ? reply.reason : 'is gone'}`),
      };
    }
    const { fault, left } = reply.message;
    if (!fault) return { printed, left };
    const { reason, file, line } = fault;
    return {
      printed,
      failure: failure(reason, file ? { file: paths.normalize(file), line: line ?? 1, column: 1 } : place),
    };
  }
}

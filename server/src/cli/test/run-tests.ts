import { now, paths, processorCount, standardError } from '../../host';
import { makeOutputFolder, type Project, type ScriptRun } from '../../project';
import { CoverageSum, toLcov } from '../../sim';
import {
  bySimulation,
  OUTPUT_FILE,
  placeOf,
  planJob,
  uncoveredUnits,
  VunitHooks,
  type Job,
  type Omission,
  type Test,
  type TestFailure,
  type TestResult,
  type TestSettings,
} from '../../testing';
import { Exit, UsageError, type ExitCode } from '../exit-codes';
import { show } from '../open-project';
import type { Choice } from './choose-tests';
import type { TestFlags } from './flags';
import type { History } from './history';
import { JunitFile } from './junit-file';
import { outputFolderOf, requireSafeTestOutputs } from './output-guards';
import { tailOf, writeReport } from './report-files';
import type { TestReporter } from './reporters';
import type { Session } from './session';
import { longestFirst, saveTimes, type Times } from './times';

export interface TestCommand {
  readonly project: Project;
  readonly scripts: readonly ScriptRun[];
  readonly flags: TestFlags;
  /** What the flags say of each simulation. */
  readonly overrides: TestSettings;
  readonly session: Session;
  readonly history: History;
}

export async function runTests(
  command: TestCommand,
  choice: Choice,
  times: Times,
  reporter: TestReporter,
): Promise<ExitCode> {
  const { project, scripts, flags, session, history } = command;
  const { abort, pool } = session;
  const { tests, omissions, existing, vanished = [] } = choice;
  requireSafeTestOutputs(project, tests, flags);
  const started = now();
  const workers = flags.jobs ?? processorCount();
  const runnable = tests.filter(({ skip }) => !skip);
  // One worker gains nothing from another order than that of the list.
  const jobs = planJobs(command, runnable, workers > 1 ? times : new Map());
  // Whatever goes wrong in reporting, such as a closed pipe, winds the run up in good order first.
  const guarded = (report: () => void): void => {
    try {
      report();
    } catch (error) {
      abort.abort(error);
    }
  };
  const junit = flags.junit === undefined ? undefined : new JunitFile(project, flags.junit, guarded);
  const suites = new Map(tests.map(({ id, testbench }) => [id, testbench.id]));
  const results: TestResult[] = [];
  const record = (result: TestResult): void => {
    const output = result.folder === undefined ? '' : tailOf(`${result.folder}/${OUTPUT_FILE}`);
    results.push(result);
    junit?.add({ suite: suites.get(result.id) ?? result.id, result, output });
    guarded(() => history.note(result));
    guarded(() => reporter.finished(result, output));
  };

  session.hearInterrupts();
  if (flags.output === undefined) makeOutputFolder(project);
  const isOfAll = !isNarrowed(flags);
  history.tidy(isOfAll && omissions.length === 0 ? existing : undefined);
  if ((isOfAll && flags.shard === undefined) || omissions.length > 0) history.oweUnseen();
  history.owe(runnable);
  for (const { id, location, scripted } of tests.filter(({ skip }) => skip)) {
    const failure = { message: scripted?.skip ?? 'the project file skips it', place: placeOf(location), stack: [] };
    record({ id, verdict: 'skipped', milliseconds: 0, failure });
  }
  const covered = new CoverageSum();
  const { output, progress } = reporter;
  const onOutput = output && ((job: Job, text: string): void => guarded(() => output(job.tests[0].id, text)));
  const hooks = new VunitHooks(project, scripts, onOutput, abort.signal);
  await pool.run(jobs, {
    project: project.options,
    workers,
    signal: abort.signal,
    onStart: (job) => guarded(() => job.tests.forEach(({ id }) => reporter.started(id))),
    onOutput,
    around: (job, simulate) => hooks.around(job, simulate),
    maxRepeats: flags.maxRepeats,
    onProgress: (job, time) => guarded(() => progress?.(job.tests[0].id, time)),
    onDone(_, report) {
      if (report.coverage) covered.add(report.coverage);
      report.results.forEach(record);
    },
  });

  guarded(() => saveTimes(flags.saveTimes, results, isOfAll ? existing : undefined));
  const endings = await hooks.finish(tests, results);
  for (const { printed } of endings) standardError.write(printed);
  standardError.flush();
  const faults = endings.flatMap(({ failure }) => (failure ? failedAt(failure) : []));
  // A script's `post_run` judges the tests together.
  if (faults.length > 0) history.owe(runnable);
  for (const result of [...failuresOf(omissions, results), ...vanished, ...faults]) {
    results.push(result);
    junit?.add({ suite: result.id, result, output: '' });
    guarded(() => reporter.omitted(result));
  }
  junit?.save();
  if (flags.coverage !== undefined) {
    covered.add(uncoveredUnits(project));
    const lcov = toLcov(covered.total(), show);
    writeReport(flags.coverage, lcov);
    junit?.vouchFor(lcov);
  }
  if (abort.signal.reason instanceof Error) throw abort.signal.reason;
  reporter.summary(results, now() - started);
  if (abort.signal.aborted) return Exit.interrupted;
  if (results.some(({ verdict }) => verdict === 'failed')) return Exit.failed;
  return results.some(({ verdict }) => verdict === 'error') ? Exit.ourFault : Exit.ok;
}

function planJobs({ project, flags, overrides }: TestCommand, tests: readonly Test[], times: Times): Job[] {
  const folder = outputFolderOf(project, flags);
  const simulations = longestFirst(bySimulation(tests), times);
  if (simulations.length > 1 && overrides.wave && paths.isAbsolute(overrides.wave.path))
    throw new UsageError('with several tests, --wave takes a relative name, for a file in the folder of each');
  return simulations.map((group) => ({ ...planJob(group, folder, overrides), coverage: flags.coverage !== undefined }));
}

function isNarrowed({ failed, filter, test, withAttributes, withoutAttributes }: TestFlags): boolean {
  return !!failed || [filter, test, withAttributes, withoutAttributes].some((list) => list?.length);
}

/** Each counts as a failed test with the name of its place, unless a test has failed at that very place. */
function failuresOf(omissions: readonly Omission[], results: readonly TestResult[]): TestResult[] {
  const places = results.flatMap(({ verdict, failure }) => (verdict === 'failed' && failure ? failure.place : []));
  return omissions.flatMap(({ location, message }) => {
    const place = placeOf(location);
    if (places.some(({ file, line, column }) => file === place.file && line === place.line && column === place.column))
      return [];
    return failedAt({ message, place, stack: [] });
  });
}

function failedAt(failure: TestFailure): TestResult {
  return { id: `${show(failure.place.file)}:${failure.place.line}`, verdict: 'failed', milliseconds: 0, failure };
}

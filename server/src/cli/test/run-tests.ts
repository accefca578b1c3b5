import { currentDirectory, now, onInterrupt, paths, processorCount, standardError } from '../../host';
import { makeOutputFolder, type Project, type ScriptRun } from '../../project';
import { mergeCoverage, toLcov, type Coverage } from '../../sim';
import {
  bySimulation,
  junitXml,
  OUTPUT_FILE,
  placeOf,
  planJob,
  runJobs,
  uncoveredUnits,
  VunitHooks,
  type Job,
  type JunitCase,
  type Omission,
  type TestFailure,
  type TestResult,
  type TestSettings,
} from '../../testing';
import { Exit, UsageError, type ExitCode } from '../exit-codes';
import { show } from '../open-project';
import type { Choice } from './choose-tests';
import type { TestFlags } from './flags';
import { requireSafeTestOutputs } from './output-guards';
import { tailOf, writeReport } from './report-files';
import type { TestReporter } from './reporters';

/** The JUnit file is kept this current, so that even a killed run leaves its results. */
const SAVE_MILLISECONDS = 1000;

export async function runTests(
  project: Project,
  scripts: readonly ScriptRun[],
  { tests, omissions }: Choice,
  overrides: TestSettings,
  flags: TestFlags,
  reporter: TestReporter,
): Promise<ExitCode> {
  requireSafeTestOutputs(project, tests, flags);
  const started = now();
  const suites = new Map(tests.map(({ id, testbench }) => [id, testbench.id]));
  const cases: JunitCase[] = [];
  let savedAt = started;
  const saveJunit = (): void => {
    savedAt = now();
    if (flags.junit !== undefined) writeReport(flags.junit, junitXml(cases, show));
  };
  // Whatever goes wrong in reporting, such as a closed pipe, winds the run up in good order first.
  const abort = new AbortController();
  const guarded = (report: () => void): void => {
    try {
      report();
    } catch (error) {
      abort.abort(error);
    }
  };
  const record = (result: TestResult): void => {
    const output = result.folder === undefined ? '' : tailOf(`${result.folder}/${OUTPUT_FILE}`);
    cases.push({ suite: suites.get(result.id) ?? result.id, result, output });
    guarded(() => reporter.finished(result, output));
    if (now() - savedAt > SAVE_MILLISECONDS) guarded(saveJunit);
  };

  saveJunit();
  onInterrupt(() => abort.abort('interrupted'));
  for (const { id, location, scripted } of tests.filter(({ skip }) => skip)) {
    const failure = { message: scripted?.skip ?? 'the project file skips it', place: placeOf(location), stack: [] };
    record({ id, verdict: 'skipped', milliseconds: 0, failure });
  }
  const folder =
    flags.output === undefined ? makeOutputFolder(project) : paths.resolve(currentDirectory(), flags.output);
  const jobs = bySimulation(tests.filter(({ skip }) => !skip)).map((group) => ({
    ...planJob(group, folder, overrides),
    coverage: flags.coverage !== undefined,
  }));
  if (jobs.length > 1 && overrides.wave && paths.isAbsolute(overrides.wave.path))
    throw new UsageError('with several tests, --wave takes a relative name, for a file in the folder of each');
  let merged: Coverage = new Map();
  const { output, progress } = reporter;
  const onOutput = output && ((job: Job, text: string): void => guarded(() => output(job.tests[0].id, text)));
  const hooks = new VunitHooks(project, scripts, onOutput, abort.signal);
  await runJobs(jobs, {
    project: project.options,
    workers: flags.jobs ?? processorCount(),
    signal: abort.signal,
    onStart: (job) => guarded(() => job.tests.forEach(({ id }) => reporter.started(id))),
    onOutput,
    around: (job, simulate) => hooks.around(job, simulate),
    maxRepeats: flags.maxRepeats,
    onProgress: (job, time) => guarded(() => progress?.(job.tests[0].id, time)),
    onDone(_, { results, coverage }) {
      if (coverage) merged = mergeCoverage([merged, coverage]);
      results.forEach(record);
    },
  });

  const endings = await hooks.finish(
    tests,
    cases.map(({ result }) => result),
  );
  for (const { printed } of endings) standardError.write(printed);
  standardError.flush();
  const faults = endings.flatMap(({ failure }) => (failure ? failedAt(failure) : []));
  for (const result of [...failuresOf(omissions, cases), ...faults]) {
    cases.push({ suite: result.id, result, output: '' });
    guarded(() => reporter.omitted(result));
  }
  saveJunit();
  if (flags.coverage !== undefined)
    writeReport(flags.coverage, toLcov(mergeCoverage([uncoveredUnits(project), merged]), show));
  if (abort.signal.reason instanceof Error) throw abort.signal.reason;
  const results = cases.map(({ result }) => result);
  reporter.summary(results, now() - started);
  if (abort.signal.aborted) return Exit.interrupted;
  if (results.some(({ verdict }) => verdict === 'failed')) return Exit.failed;
  return results.some(({ verdict }) => verdict === 'error') ? Exit.ourFault : Exit.ok;
}

/** Each counts as a failed test with the name of its place, unless a test has failed at that very place. */
function failuresOf(omissions: readonly Omission[], cases: readonly JunitCase[]): TestResult[] {
  const places = cases.flatMap(({ result }) =>
    result.verdict === 'failed' && result.failure ? result.failure.place : [],
  );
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

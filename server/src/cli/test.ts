import {
  currentDirectory,
  disk,
  now,
  onInterrupt,
  paths,
  processorCount,
  standardError,
  tuneForAnalysis,
} from '../host';
import { makeOutputFolder, renderDiagnostic, type Project } from '../project';
import { mergeCoverage, toLcov, type Coverage } from '../sim';
import {
  bySimulation,
  discoverTests,
  filesOfTests,
  junitXml,
  matchesTest,
  mayHide,
  omissionsIn,
  OUTPUT_FILE,
  placeOf,
  planJob,
  readTestEntries,
  runJobs,
  uncoveredUnits,
  unmatchedEntries,
  type JunitCase,
  type Omission,
  type Test,
  type TestResult,
  type TestSettings,
} from '../testing';
import { Exit, UsageError, type ExitCode } from './exit-codes';
import type { SimulationFlags } from './flags';
import { openFromFlags, renderOptions, requireValidConfig, show } from './open-project';
import { runSettings } from './run-settings';
import { requireSafeTestOutputs } from './test-output-guards';
import { eventReporter, textReporter, type TestReporter } from './test-reporters';

interface TestFlags extends SimulationFlags {
  readonly list?: boolean;
  readonly filter?: readonly string[];
  readonly test?: readonly string[];
  readonly jobs?: number;
  readonly shard?: string;
  readonly allowUnbound?: boolean;
  readonly coverage?: string;
  readonly junit?: string;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly events?: boolean;
  readonly progress?: boolean;
  readonly maxRepeats?: number;
}

const TAIL_BYTES = 16_384;
/** The JUnit file is kept this current, so that even a killed run leaves its results. */
const SAVE_MILLISECONDS = 1000;

export async function test(given: string[], flags: TestFlags): Promise<ExitCode> {
  tuneForAnalysis();
  const overrides = { ...runSettings(flags), allowUnbound: flags.allowUnbound };
  const project = await openFromFlags(given, flags);
  requireValidConfig(readTestEntries(project.config).problems);
  const { tests: chosen, omissions } = chooseTests(project, flags);
  for (const name of overrides.generics?.keys() ?? []) {
    if (chosen.length > 0 && !chosen.some(({ testbench }) => testbench.generics.includes(name.toLowerCase()))) {
      throw new UsageError(`no testbench has a generic ${name}`);
    }
  }
  const tests = shardOf(chosen, flags.shard);
  const reporter = flags.events
    ? eventReporter(flags.progress ?? false)
    : textReporter(tests.length, flags.verbose ?? false);
  if (!flags.list) return runTests(project, { tests, omissions }, overrides, flags, reporter);
  for (const each of tests) reporter.listed(each);
  return omissions.length > 0 ? Exit.failed : Exit.ok;
}

interface Choice {
  readonly tests: readonly Test[];
  /** Those that fail the run. */
  readonly omissions: readonly Omission[];
}

function chooseTests(project: Project, { filter = [], test: ids = [] }: TestFlags): Choice {
  const onlyNamed = ids.length > 0 && filter.length === 0;
  const files = onlyNamed ? filesOfTests(project, ids) : project.selectedPaths();
  const discovery = discoverTests(project, files);
  const all = discovery.tests;
  const globs = [...filter, ...ids];
  const concerns = (each: Omission): boolean =>
    globs.length === 0 || globs.some((glob) => mayHide(project, each, glob));
  const found = omissionsIn(project, discovery).filter(concerns);
  for (const each of found) standardError.write(renderDiagnostic(each, renderOptions()));
  standardError.flush();
  const omissions = found.filter(({ severity }) => severity === 'error');
  // A table's test may be one of those that are lost, which then fails the run by itself.
  if (!onlyNamed && omissions.length === 0) requireValidConfig(unmatchedEntries(project, all));

  const isNamed = (each: Test, id: string): boolean => each.id === id || each.testbench.id === id;
  const isWanted = (each: Test): boolean =>
    globs.length === 0 || ids.some((id) => isNamed(each, id)) || filter.some((glob) => matchesTest(glob, each));
  const tests = [...new Map(all.filter(isWanted).map((each) => [each.id, each])).values()];
  if (omissions.length > 0) return { tests, omissions };
  if (all.length === 0 && !onlyNamed)
    throw new UsageError('there is no testbench: an entity without ports, or a configuration of one');
  const unknown = ids.find((id) => !all.some((each) => isNamed(each, id)));
  if (unknown !== undefined) throw new UsageError(`there is no test ${unknown}; --list shows them all`);
  const idle = filter.find((glob) => !all.some((each) => matchesTest(glob, each)));
  if (tests.length === 0) throw new UsageError(`no test matches ${filter.join(' or ')}; --list shows them all`);
  if (idle !== undefined) standardError.write(`warning: no test matches ${idle}\n`);
  return { tests, omissions };
}

/** Simulations are dealt out in turn, so that each shard gets a like share of every testbench. */
function shardOf(tests: readonly Test[], shard: string | undefined): readonly Test[] {
  if (shard === undefined) return tests;
  const [index, count] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new UsageError(`--shard ${shard} is not of the form I/N, with I from 1 to N`);
  return bySimulation(tests)
    .filter((_, position) => position % count === index - 1)
    .flat();
}

async function runTests(
  project: Project,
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
  for (const { id, location } of tests.filter(({ skip }) => skip)) {
    const failure = { message: 'the project file skips it', place: placeOf(location), stack: [] };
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
  await runJobs(jobs, {
    project: project.options,
    workers: flags.jobs ?? processorCount(),
    signal: abort.signal,
    onStart: (job) => guarded(() => job.tests.forEach(({ id }) => reporter.started(id))),
    onOutput: output && ((job, text): void => guarded(() => output(job.tests[0].id, text))),
    maxRepeats: flags.maxRepeats,
    onProgress: (job, time) => guarded(() => progress?.(job.tests[0].id, time)),
    onDone(_, { results, coverage }) {
      if (coverage) merged = mergeCoverage([merged, coverage]);
      results.forEach(record);
    },
  });

  for (const result of failuresOf(omissions, cases)) {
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
  const failedAt = cases.flatMap(({ result }) =>
    result.verdict === 'failed' && result.failure ? result.failure.place : [],
  );
  return omissions.flatMap(({ location, message }) => {
    const place = placeOf(location);
    if (
      failedAt.some(({ file, line, column }) => file === place.file && line === place.line && column === place.column)
    )
      return [];
    return {
      id: `${show(place.file)}:${place.line}`,
      verdict: 'failed',
      milliseconds: 0,
      failure: { message, place, stack: [] },
    };
  });
}

function writeReport(path: string, text: string): void {
  const absolute = paths.resolve(currentDirectory(), path);
  disk.makeDirectory(paths.dirname(absolute));
  disk.writeFile(absolute, text);
}

function tailOf(path: string): string {
  const size = disk.stat(path)?.size;
  if (!size) return '';
  const bytes = new Uint8Array(Math.min(size, TAIL_BYTES));
  const handle = disk.open(path, 'read');
  handle.read(bytes, size - bytes.length);
  handle.close();
  const text = new TextDecoder().decode(bytes);
  return size > TAIL_BYTES ? text.slice(text.indexOf('\n') + 1) : text;
}

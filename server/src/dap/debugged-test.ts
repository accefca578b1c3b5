import { paths } from '../host';
import { makeOutputFolder, renderDiagnostic, type Project, type ScriptRun } from '../project';
import { timeImage } from '../sim';
import { type RunSettings } from '../run';
import {
  discoverTests,
  exactNamesOf,
  filesOfTests,
  mayHide,
  omissionsIn,
  placeOf,
  planJob,
  readTestEntries,
  remarksOn,
  VunitHooks,
  type Job,
  type JobReport,
  type Omission,
  type TestResult,
} from '../testing';
import type { Diagnostic } from '../syntax';
import { RequestError } from './messages';

export interface TestEnding {
  readonly passed: boolean;
  /** Absent where `dvhdl test` would not say the same of the test. */
  readonly result?: TestResult;
}

/** A test, found, run and judged as under `dvhdl test --test`. */
export class DebuggedTest {
  private readonly job: Job;
  private readonly skip: boolean;
  private readonly omissions: readonly Omission[];

  constructor(
    private readonly project: Project,
    id: string,
    overrides: RunSettings,
  ) {
    const problem = readTestEntries(project.config).problems.find(({ severity }) => severity === 'error');
    if (problem) throw new RequestError(this.render(problem));
    const discovery = discoverTests(project, filesOfTests(project, [id]));
    if (discovery.problems.length > 0) throw new RequestError(this.render(discovery.problems[0]));
    this.omissions = omissionsIn(project, discovery).filter(
      (each) => each.severity === 'error' && mayHide(project, each, id),
    );
    const test = discovery.tests.find((each) => exactNamesOf(each).includes(id));
    if (!test)
      throw new RequestError(this.omissions.length > 0 ? this.render(this.omissions[0]) : `there is no test ${id}`);
    this.skip = test.skip;
    this.job = planJob([test], makeOutputFolder(project), overrides);
  }

  /** `isEdited` is asked at the end: whether the user has changed the run. */
  async run(
    scripts: readonly ScriptRun[],
    simulate: (job: Job) => JobReport,
    output: (text: string) => void,
    isEdited: () => boolean,
  ): Promise<TestEnding> {
    const hooks = new VunitHooks(this.project, scripts, (_, text) => output(text));
    const [judged] = (await hooks.around(this.job, (job) => Promise.resolve(simulate(job)))).results;
    const result = this.withOmissions(judged);
    const { verdict, failure } = result;
    const remarks = [...remarksOn(result, timeImage), ...(isEdited() ? ['with the values that you changed'] : [])];
    output(
      `test ${verdict}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}${failure ? `: ${failure.message}` : ''}\n`,
    );
    return { passed: verdict === 'passed', result: this.skip || isEdited() ? undefined : result };
  }

  /** What fails the command's run beside the test has no other line to show on here. */
  private withOmissions(result: TestResult): TestResult {
    const omission = this.omissions.at(0);
    if (!omission || result.verdict !== 'passed') return result;
    const failure = { message: omission.message, place: placeOf(omission.location), stack: [] };
    return { ...result, verdict: 'failed', failure };
  }

  private render(problem: Diagnostic): string {
    return renderDiagnostic(problem, { show: (path) => paths.display(this.project.root, path) });
  }
}

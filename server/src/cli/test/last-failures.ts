import { paths, standardError } from '../../host';
import type { Project } from '../../project';
import { Globs, type TestResult } from '../../testing';
import { UsageError } from '../exit-codes';
import type { Choice } from './choose-tests';
import type { TestFlags } from './flags';
import type { History } from './history';

/** For `--failed`: narrows a choice to the tests that an earlier run asked for, and that have not passed since. */
export function lastFailures(project: Project, choice: Choice, history: History, flags: TestFlags): Choice {
  const tests = choice.tests.filter(({ id, skip }) => !skip && history.stateOf(id) === 'owed');
  const vanished = vanishedFailures(project, choice, history, flags);
  const unseen = choice.tests.filter(({ id, skip }) => !skip && history.stateOf(id) === 'unseen');
  const notRun = `no run of ${unseen.at(0)?.id}${unseen.length > 1 ? ` and ${unseen.length - 1} more` : ''} is recorded`;
  if (tests.length + vanished.length + choice.omissions.length === 0) {
    if (unseen.length > 0)
      throw new UsageError(`--failed knows of no failure, but ${notRun}; run the tests without it`);
    standardError.write('each test passed when it last ran\n');
  } else if (unseen.length > 0) standardError.write(`warning: ${notRun}, and --failed takes only failures\n`);
  standardError.flush();
  return { ...choice, tests, vanished };
}

/** A failure is not mended by the loss of its test. */
function vanishedFailures(project: Project, { existing }: Choice, history: History, flags: TestFlags): TestResult[] {
  // A name that is asked for must exist anyway.
  if (!existing) return [];
  const globs = flags.filter && new Globs(flags.filter.flatMap((glob) => [glob, `${glob}.*`]));
  const message = 'it did not pass when it last ran, and is no longer a test; a run of all tests forgets it';
  return history.vanished(existing).flatMap(({ id, file, owed }) => {
    const [library, key] = id.split('.');
    if (owed === undefined || globs?.matching({ id, testbench: { id, top: id, library, key } }).length === 0) return [];
    const place = { file: paths.resolve(project.root, file), line: 1, column: 1 };
    return { id, verdict: 'failed', milliseconds: 0, failure: { message, place, stack: [] } };
  });
}

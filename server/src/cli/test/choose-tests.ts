import { standardError } from '../../host';
import { renderDiagnostic, type Project } from '../../project';
import {
  discoverTests,
  filesOfTests,
  matchesTest,
  mayHide,
  omissionsIn,
  unmatchedEntries,
  type Omission,
  type Test,
} from '../../testing';
import { UsageError } from '../exit-codes';
import { renderOptions, requireValidConfig } from '../open-project';
import type { TestFlags } from './flags';

export interface Choice {
  readonly tests: readonly Test[];
  /** Those that fail the run. */
  readonly omissions: readonly Omission[];
}

export function chooseTests(project: Project, { filter = [], test: ids = [] }: TestFlags): Choice {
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

import { standardError } from '../../host';
import { renderDiagnostic, type Project } from '../../project';
import {
  discoverTests,
  exactNamesOf,
  filesOfTests,
  Globs,
  mayHide,
  omissionsIn,
  unmatchedEntries,
  type Omission,
  type Test,
  type TestResult,
} from '../../testing';
import { UsageError } from '../exit-codes';
import { renderOptions, requireValidConfig } from '../open-project';
import type { TestFlags } from './flags';

export interface Choice {
  readonly tests: readonly Test[];
  /** Those that fail the run. */
  readonly omissions: readonly Omission[];
  /** The ids of all tests under the command's paths, unless only some files were searched. */
  readonly existing?: ReadonlySet<string>;
  /** With `--failed`, the failures whose tests are gone. */
  readonly vanished?: readonly TestResult[];
}

export function chooseTests(
  project: Project,
  { filter = [], test: ids = [], ...attributes }: TestFlags,
  generics?: ReadonlyMap<string, string>,
): Choice {
  const onlyNamed = ids.length > 0 && filter.length === 0;
  const files = onlyNamed ? filesOfTests(project, ids) : project.selectedPaths();
  const discovery = discoverTests(project, files, generics);
  const all = discovery.tests;
  const globs = [...filter, ...ids];
  const concerns = (each: Omission): boolean =>
    globs.length === 0 || globs.some((glob) => mayHide(project, each, glob));
  const found = omissionsIn(project, discovery).filter(concerns);
  for (const each of found) standardError.write(renderDiagnostic(each, renderOptions()));
  standardError.flush();
  requireValidConfig(discovery.problems);
  const omissions = found.filter(({ severity }) => severity === 'error');
  // A table's test may be one of those that are lost, which then fails the run by itself.
  if (!onlyNamed && omissions.length === 0) requireValidConfig(unmatchedEntries(project, all));

  const [names, patterns] = [new Set(ids), new Globs(filter)];
  const isWanted = (each: Test): boolean =>
    globs.length === 0 || exactNamesOf(each).some((name) => names.has(name)) || patterns.matching(each).length > 0;
  const tests = [...new Map(all.filter(isWanted).map((each) => [each.id, each])).values()];
  const existing = onlyNamed ? undefined : new Set(all.map(({ id }) => id));
  if (omissions.length > 0) return { tests: byAttributes(tests, attributes), omissions, existing };
  if (all.length === 0 && !onlyNamed)
    throw new UsageError('there is no testbench: an entity without ports, or a configuration of one');
  const known = new Set(tests.flatMap(exactNamesOf));
  const unknown = ids.find((id) => !known.has(id));
  if (unknown !== undefined) throw new UsageError(`there is no test ${unknown}; --list shows them all`);
  const matched = new Set(tests.flatMap((each) => patterns.matching(each)));
  const idle = filter.find((_, index) => !matched.has(index));
  if (tests.length === 0) throw new UsageError(`no test matches ${filter.join(' or ')}; --list shows them all`);
  if (idle !== undefined) standardError.write(`warning: no test matches ${idle}\n`);
  return { tests: byAttributes(tests, attributes), omissions, existing };
}

/** As under VUnit, a test must have all of the one list, and none of the other. */
function byAttributes(tests: readonly Test[], { withAttributes = [], withoutAttributes = [] }: TestFlags): Test[] {
  const chosen = tests.filter(({ scripted }) => {
    const has = (name: string): boolean => scripted?.attributes?.includes(name) ?? false;
    return withAttributes.every(has) && !withoutAttributes.some(has);
  });
  if (chosen.length === 0 && tests.length > 0)
    throw new UsageError('no test is left by its attributes, which come from a VUnit script and start with a dot');
  return chosen;
}

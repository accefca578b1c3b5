import type { Project } from '../project';
import type { Location } from '../syntax';
import type { Place } from './protocol';
import type { RunSettings } from './run';
import { mergeSettings, readTestEntries, type TestEntry } from './settings';
import { testbenchesIn, type Testbench } from './testbenches';

/** What gets one verdict. */
export interface Test {
  /** The testbench's id, then the name of a `[[test]]` entry if any, then for VUnit the case or `all`. */
  readonly id: string;
  readonly testbench: Testbench;
  readonly location: Location;
  /** The name of its `run` call. */
  readonly vunitCase?: string;
  /** Tests with the same value here share one simulation. */
  readonly simulation: string;
  readonly skip: boolean;
  /** From the project file. */
  readonly settings: RunSettings;
}

export function placeOf({ source, start }: Location): Place {
  const { line, column } = source.positionAt(start);
  return { file: source.path, line: line + 1, column: column + 1 };
}

/** A glob, with `*` and `?`, may give a test's id or its testbench's, with or without the library, in any case. */
export function matchesTest(glob: string, test: Pick<Test, 'id' | 'testbench'>): boolean {
  const source = glob.replace(/[^\w\s]/g, (sign) => (sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`));
  const pattern = new RegExp(`^${source}$`, 'i');
  const { id, library } = test.testbench;
  return [test.id, id].some((name) => pattern.test(name) || pattern.test(name.slice(library.length + 1)));
}

/** The tests of the testbenches in the given files. */
export function testsIn(project: Project, files: readonly string[]): Test[] {
  const { entries } = readTestEntries(project.config);
  return files.flatMap((path) => testbenchesIn(project, path)).flatMap((testbench) => testsOf(testbench, entries));
}

/** The files that can hold the tests with these ids, which spares parsing all the others. */
export function filesOfTests(project: Project, ids: readonly string[]): string[] {
  const isInId = ({ name }: { name: string }): boolean => ids.some((id) => id.includes(`.${name}`));
  return project.selectedPaths().filter((path) => project.file(path)?.entry.index.some(isInId));
}

function testsOf(testbench: Testbench, entries: readonly TestEntry[]): Test[] {
  const together = testbench.pragmas.includes('run_all_in_same_sim');
  const cases = testbench.cases.length > 0 ? testbench.cases : [{ name: undefined, location: testbench.location }];
  return cases.flatMap(({ name: vunitCase, location }) => {
    const suffix = testbench.framework === 'vunit' ? `.${vunitCase ?? 'all'}` : '';
    const matching = entries.filter(({ match }) => matchesTest(match, { id: testbench.id + suffix, testbench }));
    const common = matching.filter(({ name }) => name === undefined);
    const named = matching.filter(({ name }) => name !== undefined);
    return (named.length > 0 ? named : [undefined]).map((variant) => {
      const prefix = variant ? `${testbench.id}.${variant.name}` : testbench.id;
      const applied = variant ? [...common, variant] : common;
      return {
        id: prefix + suffix,
        testbench,
        location,
        vunitCase,
        simulation: together ? prefix : prefix + suffix,
        skip: applied.some(({ skip }) => skip),
        settings: mergeSettings(...applied.map(({ settings }) => settings)),
      };
    });
  });
}

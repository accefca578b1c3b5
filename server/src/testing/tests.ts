import type { Project } from '../project';
import type { Diagnostic, Location } from '../syntax';
import type { VunitCase } from './frameworks';
import type { Place } from './protocol';
import { placedTests, type PlacedTest } from './scripted-tests';
import { mergeSettings, readTestEntries, type TestEntry, type TestSettings } from './settings';
import { candidatesIn, type Named, type PassedOver, type Testbench } from './testbenches';

/** What gets one verdict. */
export interface Test {
  /** The testbench's id, then the name of a `[[test]]` entry if any, then for VUnit the case or `all`. */
  readonly id: string;
  readonly testbench: Testbench;
  readonly location: Location;
  readonly vunitCase?: VunitCase;
  /** Tests with the same value here share one simulation. */
  readonly simulation: string;
  readonly skip: boolean;
  /** From the project file. */
  readonly settings: TestSettings;
  /** The `[[test]]` tables that apply to it. */
  readonly entries: readonly TestEntry[];
}

export function placeOf({ source, start }: Location): Place {
  const { line, column } = source.positionAt(start);
  return { file: source.path, line: line + 1, column: column + 1 };
}

/**
 * A glob, with `*` and `?`, may give a test's id or its testbench's, in any case. It may leave out the library, and the
 * file or the architecture that tells a testbench from its namesakes.
 */
export function matchesTest(
  glob: string,
  test: { readonly id: string; readonly testbench: Parameters<Named>[0] },
): boolean {
  const source = glob.replace(/[\\^$.*+?()[\]{}|]/g, (sign) =>
    sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`,
  );
  const pattern = new RegExp(`^${source}$`, 'isu');
  const { id, top, library, key } = test.testbench;
  const names = [id, top, `${library}.${key}`].flatMap((name) => [name, name + test.id.slice(id.length)]);
  return names.some((name) => pattern.test(name) || pattern.test(name.slice(library.length + 1)));
}

/** Whether a glob could match a test of a testbench with this name, of which nothing more is known. */
export function mayMatch(glob: string, library: string, key: string): boolean {
  const [start] = glob.toLowerCase().split(/[*?]/, 1);
  return [key, `${library}.${key}`].some(
    (name) => name.startsWith(start) || (start.startsWith(name) && '.@('.includes(start[name.length])),
  );
}

function namedIn(entries: readonly TestEntry[]): Named {
  return (testbench, generics) => {
    const matching = entries.filter(({ match }) => matchesTest(match, { id: testbench.id, testbench }));
    const given = mergeSettings(...matching.map(({ settings }) => settings)).generics;
    return matching.some(({ match }) => !/[*?]/.test(match)) || generics.every((key) => given?.has(key));
  };
}

/** What some files hold. */
export interface Discovery {
  readonly files: readonly string[];
  readonly tests: Test[];
  /** The units that have the form of a testbench, and give no test. */
  readonly passedOver: readonly PassedOver[];
}

export function discoverTests(project: Project, files: readonly string[]): Discovery {
  const { entries } = readTestEntries(project.config);
  const named = namedIn(entries);
  const scripts = project.builds.filter(({ tests }) => tests);
  const spokenFor = new Set(scripts.flatMap(({ sources }) => sources.map(({ path }) => path)));
  const asked = new Set(files);
  // One that stands at its script is in no file, and must not get lost.
  const scripted = scripts
    .flatMap((build) => placedTests(project, build))
    .filter(({ testbench: { location } }) => asked.has(location.source.path) || !project.file(location.source.path));
  const candidates = files.flatMap((path) => (spokenFor.has(path) ? [] : candidatesIn(project, path, named)));
  return {
    files,
    tests: [
      ...scripted.flatMap((each) => scriptedTestsOf(each, entries)),
      ...candidates.flatMap((each) => (each.kind === 'testbench' ? testsOf(each.testbench, entries) : [])),
    ],
    passedOver: candidates.filter((each) => each.kind !== 'testbench'),
  };
}

/** The tests of the testbenches in the given files. */
export function testsIn(project: Project, files: readonly string[]): Test[] {
  return discoverTests(project, files).tests;
}

/** The `[[test]]` tables that apply to no test of the project. Some of its tests are `known` already. */
export function unmatchedEntries(project: Project, known: readonly Test[]): Diagnostic[] {
  const { config } = project;
  const unused = (entries: readonly TestEntry[], tests: readonly Test[]): TestEntry[] =>
    entries.filter(({ index }) => !tests.some((test) => test.entries.some((entry) => entry.index === index)));
  const left = unused(readTestEntries(config).entries, known);
  if (!config || left.length === 0) return [];
  const all = testsIn(project, [...new Set(project.files().map(({ path }) => path))]);
  return unused(left, all).map(({ index, match }) =>
    config.problem(['test', index, 'match'], `no test matches ${match}, so this table applies to nothing`),
  );
}

/** The files that can hold the tests with these ids, which spares parsing all the others. */
export function filesOfTests(project: Project, ids: readonly string[]): string[] {
  const isInId = ({ name }: { name: string }): boolean => ids.some((id) => id.includes(`.${name}`));
  const scripted = new Set(
    project.builds.flatMap(({ tests, sources }) => (tests ? sources.map(({ path }) => path) : [])),
  );
  return project.selectedPaths().filter((path) => scripted.has(path) || project.file(path)?.entry.index.some(isInId));
}

function testsOf(testbench: Testbench, entries: readonly TestEntry[]): Test[] {
  const together = testbench.pragmas.includes('run_all_in_same_sim');
  return (testbench.cases.length > 0 ? testbench.cases : [undefined]).flatMap((vunitCase) => {
    const suffix = testbench.vunit ? `.${vunitCase?.name ?? 'all'}` : '';
    const matching = entries.filter(({ match }) => matchesTest(match, { id: testbench.id + suffix, testbench }));
    const common = matching.filter(({ name }) => name === undefined);
    const named = matching.filter(({ name }) => name !== undefined);
    return (named.length > 0 ? named : [undefined]).map((variant) => {
      const prefix = variant ? `${testbench.id}.${variant.name}` : testbench.id;
      const applied = variant ? [...common, variant] : common;
      return {
        id: prefix + suffix,
        testbench,
        location: (vunitCase ?? testbench).location,
        vunitCase,
        simulation: together ? prefix : prefix + suffix,
        entries: applied,
        skip: applied.some(({ skip }) => skip),
        settings: mergeSettings(...applied.map(({ settings }) => settings)),
      };
    });
  });
}

function scriptedTestsOf({ scripted, testbench }: PlacedTest, entries: readonly TestEntry[]): Test[] {
  const { id, simulation, generics } = scripted;
  const applied = entries.filter(({ match }) => matchesTest(match, { id, testbench }));
  const settings = mergeSettings(
    { generics: new Map(Object.entries(generics)) },
    ...applied.map((entry) => entry.settings),
  );
  return [
    {
      id,
      testbench,
      location: testbench.location,
      simulation,
      entries: applied,
      skip: applied.some(({ skip }) => skip),
      settings,
    },
  ];
}

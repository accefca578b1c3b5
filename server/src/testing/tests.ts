import { append, type Project } from '../project';
import type { Diagnostic, Location } from '../syntax';
import type { Place } from './protocol';
import { bareTestOf, placedTests, type PlacedTest } from './scripted-tests';
import { readTestEntries, type TestEntry } from './settings';
import { Tables } from './tables';
import type { BareTest, Test } from './test';
import { candidatesIn, type PassedOver, type Search, type Testbench } from './testbenches';

export function placeOf({ source, start }: Location): Place {
  const { line, column } = source.positionAt(start);
  return { file: source.path, line: line + 1, column: column + 1 };
}

/** What some files hold. */
export interface Discovery {
  readonly files: readonly string[];
  readonly tests: Test[];
  /** The units that have the form of a testbench, and give no test. */
  readonly passedOver: readonly PassedOver[];
  /** Where a `[[test]]` table does not fit the tests. None of them may then be run. */
  readonly problems: readonly Diagnostic[];
}

/** Finds tests file by file, and does once what all files need. It holds until the project changes. */
export class TestFinder {
  readonly passedOver: PassedOver[] = [];
  readonly tables: Tables;
  private readonly search: Search;
  private readonly spokenFor: ReadonlySet<string>;
  /** By the file of their testbench. Those that stand at their script are in none. */
  private readonly scripted = new Map<string | undefined, PlacedTest[]>();

  /** `generics` are those of the command's flags. */
  constructor(
    private readonly project: Project,
    generics?: ReadonlyMap<string, string>,
  ) {
    this.tables = new Tables(project, generics);
    this.search = { named: (...asked) => this.tables.askFor(...asked), caseless: new Set() };
    this.spokenFor = filesOfScripts(project);
    for (const placed of project.builds.flatMap((build) => placedTests(project, build)))
      append(this.scripted, project.file(placed.testbench.location.source.path)?.path, placed);
  }

  /** Without a path: the tests of scripts whose testbenches are not in the sources, which must not get lost. */
  testsOf(path: string | undefined): Test[] {
    const bare = (this.scripted.get(path) ?? []).map((placed) => bareTestOf(this.project, placed));
    const isSearched = path !== undefined && !this.spokenFor.has(path);
    for (const candidate of isSearched ? candidatesIn(this.project, path, this.search) : []) {
      if (candidate.kind === 'testbench') bare.push(...bareTestsOf(candidate.testbench));
      else this.passedOver.push(candidate);
    }
    return bare.flatMap((each) => this.tables.runsOf(each));
  }
}

export function discoverTests(
  project: Project,
  files: readonly string[],
  generics?: ReadonlyMap<string, string>,
): Discovery {
  const finder = new TestFinder(project, generics);
  const tests = [...files, undefined].flatMap((path) => finder.testsOf(path));
  return { files, tests, passedOver: finder.passedOver, problems: finder.tables.problems };
}

/** The tests of the testbenches in the given files. */
export function testsIn(project: Project, files: readonly string[]): Test[] {
  return discoverTests(project, files).tests;
}

/** The `[[test]]` tables that apply to no test of the project. Some of its tests are `known` already. */
export function unmatchedEntries(project: Project, known: readonly Test[]): Diagnostic[] {
  const { config } = project;
  const unused = (entries: readonly TestEntry[], tests: readonly Test[]): TestEntry[] => {
    const used = new Set(tests.flatMap((test) => test.entries.map(({ index }) => index)));
    return entries.filter(({ index }) => !used.has(index));
  };
  const left = unused(readTestEntries(config).entries, known);
  if (!config || left.length === 0) return [];
  const all = testsIn(project, [...new Set(project.files().map(({ path }) => path))]);
  return unused(left, all).map(({ index, match }) =>
    config.problem(['test', index, 'match'], `no test matches ${match}, so this table applies to nothing`),
  );
}

/** What could be the name of a unit after each dot of an id: an extended identifier, or all up to the next mark. */
const UNIT_IN_ID = /\.(?=(\\(?:[^\\]|\\\\)*\\|[^.(@]+))/g;

/** The files that can hold the tests with these ids, which spares parsing all the others. */
export function filesOfTests(project: Project, ids: readonly string[]): string[] {
  const names = new Set(ids.flatMap((id) => Array.from(id.matchAll(UNIT_IN_ID), ([, name]) => name)));
  const scripted = filesOfScripts(project);
  return project
    .selectedPaths()
    .filter((path) => scripted.has(path) || project.file(path)?.entry.index.some(({ name }) => names.has(name)));
}

/** Those whose tests a script lists. */
function filesOfScripts({ builds }: Project): Set<string> {
  return new Set(builds.flatMap(({ tests, sources }) => (tests ? sources.map(({ path }) => path) : [])));
}

function bareTestsOf(testbench: Testbench): BareTest[] {
  const together = testbench.pragmas.includes('run_all_in_same_sim');
  return (testbench.cases.length > 0 ? testbench.cases : [undefined]).map((vunitCase) => {
    const id = testbench.vunit ? `${testbench.id}.${vunitCase?.name ?? 'all'}` : testbench.id;
    const { location } = vunitCase ?? testbench;
    return { id, testbench, location, vunitCase, simulation: together ? testbench.id : id, settings: {} };
  });
}

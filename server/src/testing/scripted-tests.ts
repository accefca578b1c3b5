import { nameOf, readSource, type Build, type Project, type ScriptedTest } from '../project';
import { genericKeysOf, type Testbench } from './testbenches';

/** A test of a script, with its place in the sources. */
export interface PlacedTest {
  readonly scripted: ScriptedTest;
  readonly testbench: Testbench;
}

/** The tests of a build. One whose top is not there stands at the script, and fails when it is run. */
export function placedTests(project: Project, build: Build): PlacedTest[] {
  const testbenches = new Map<string, Testbench>();
  return (build.tests ?? []).map((scripted) => {
    const key = [scripted.testbench, scripted.library, scripted.unit, scripted.architecture].join('\n');
    const testbench = testbenches.get(key) ?? testbenchOf(project, build, scripted);
    testbenches.set(key, testbench);
    return { scripted, testbench };
  });
}

function testbenchOf(project: Project, build: Build, scripted: ScriptedTest): Testbench {
  const { library, unit: key, architecture } = scripted;
  const placed = project.findPrimary(library, key, build.path);
  const generics = placed ? genericKeysOf(project, placed) : [];
  return {
    id: scripted.testbench,
    top: `${library}.${key}${architecture === undefined ? '' : `(${architecture})`}`,
    library,
    key,
    location: placed ? nameOf(placed) : { source: readSource(project.fileSystem, build.path).source, start: 0, end: 0 },
    vunit: generics.includes('runner_cfg'),
    generics,
    cases: [],
    pragmas: [],
  };
}

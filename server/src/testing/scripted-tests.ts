import { nameOf, readSource, type Build, type Project, type ScriptedTest } from '../project';
import { caseIn } from './frameworks';
import { genericKeysOf, type Testbench } from './testbenches';
import type { BareTest } from './test';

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

export function bareTestOf(project: Project, { scripted, testbench }: PlacedTest): BareTest {
  const { id, simulation, generics, vunit } = scripted;
  const settings = { generics: new Map(Object.entries(generics)) };
  const vunitCase =
    vunit?.case === undefined ? undefined : caseIn(project.file(vunit.file), vunit.case, testbench.location);
  return { id, testbench, location: (vunitCase ?? testbench).location, vunitCase, simulation, settings, scripted };
}

function testbenchOf(project: Project, build: Build, scripted: ScriptedTest): Testbench {
  const { library, unit, architecture } = scripted;
  const key = scripted.vunit?.suite.entity ?? unit;
  const placed = project.findPrimary(library, key, build.path);
  const generics = placed ? genericKeysOf(project, placed) : [];
  return {
    id: scripted.testbench,
    top: `${library}.${unit}${architecture === undefined ? '' : `(${architecture})`}`,
    library,
    key,
    location: placed ? nameOf(placed) : { source: readSource(project.fileSystem, build.path).source, start: 0, end: 0 },
    vunit: generics.includes('runner_cfg'),
    generics,
    cases: [],
    pragmas: [],
  };
}

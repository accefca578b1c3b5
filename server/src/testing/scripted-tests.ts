import { nameOf, readSource, type Build, type Project, type ScriptedTest } from '../project';
import { parseTime } from '../run';
import type { Location } from '../syntax';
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
  const { id, simulation, generics, stopTime, vunit } = scripted;
  const settings = { generics: new Map(Object.entries(generics)), stopTime: parseTime(stopTime ?? '') };
  const vunitCase =
    vunit?.case === undefined ? undefined : caseIn(project.file(vunit.file), vunit.case, testbench.location);
  return { id, testbench, location: (vunitCase ?? testbench).location, vunitCase, simulation, settings, scripted };
}

function testbenchOf(project: Project, build: Build, scripted: ScriptedTest): Testbench {
  const { library, unit, architecture, moment, suite } = scripted;
  const key = scripted.vunit?.suite.entity ?? unit;
  const placed =
    moment === undefined ? project.findPrimary(library, key, build.path) : project.findPrimaryAt(library, key, moment);
  const generics = placed ? genericKeysOf(project, placed) : [];
  return {
    id: scripted.testbench,
    top: `${library}.${unit}${architecture === undefined ? '' : `(${architecture})`}`,
    library,
    key,
    location: placed ? nameOf(placed) : lineOf(project, scripted.place ?? { file: build.path }),
    suite,
    vunit: generics.includes('runner_cfg'),
    generics,
    cases: [],
    pragmas: [],
  };
}

function lineOf({ fileSystem }: Project, { file, line = 1 }: NonNullable<ScriptedTest['place']>): Location {
  const { source } = readSource(fileSystem, file);
  const start = source.offsetAt({ line: line - 1, column: 0 });
  return { source, start, end: start };
}

import { hash, paths } from '../host';
import { append, type OsvvmDemands, type Project, type VunitSuite } from '../project';
import { seedFrom, vunitGenerics } from '../run';
import { mayUseFramework, type VunitCase } from './frameworks';
import type { Place } from './protocol';
import { mergeSettings, type TestSettings } from './settings';
import type { Test } from './test';
import { placeOf } from './tests';
import { seedOf, settingsOf } from './vunit-settings';

/** One simulation, as plain data for a worker. */
export interface Job {
  readonly tests: readonly {
    readonly id: string;
    readonly vunitCase?: Omit<VunitCase, 'location'>;
    readonly place: Place;
  }[];
  readonly top: string;
  readonly topFile: string;
  readonly library: string;
  readonly vunit: boolean;
  /** Of a VUnit script's tests. */
  readonly suite?: VunitSuite;
  /** Its own, which is emptied first unless a hook has `prepared` it. */
  readonly folder: string;
  readonly prepared?: boolean;
  readonly settings: TestSettings;
  readonly coverage?: boolean;
  /** Of a sequential build. */
  readonly moment?: number;
  readonly osvvm?: OsvvmDemands;
}

/** A plain testbench with a free-running clock and no stop time would never end, so it gets little patience. */
const OPEN_ENDED_TIMEOUT = 60_000;
const DEFAULT_TIMEOUT = 600_000;

/** In milliseconds. */
export function timeoutOf(project: Project, { settings, vunit, topFile }: Job): number {
  if (settings.timeoutMilliseconds !== undefined) return settings.timeoutMilliseconds;
  const hasAnEnd =
    vunit || settings.stopTime !== undefined || settings.passOn !== undefined || mayUseFramework(project, topFile);
  return hasAnEnd ? DEFAULT_TIMEOUT : OPEN_ENDED_TIMEOUT;
}

/** The tests of each simulation. */
export function bySimulation(tests: readonly Test[]): Test[][] {
  const groups = new Map<string, Test[]>();
  for (const test of tests) append(groups, test.simulation, test);
  return [...groups.values()];
}

/** `overrides` are the command's flags. Each testbench takes those of their generics that it has. */
export function planJob(tests: readonly Test[], outputFolder: string, overrides: TestSettings): Job {
  const [{ testbench, simulation, scripted }] = tests;
  const suite = scripted?.vunit?.suite;
  const { top, library, vunit, location, generics: declared } = testbench;
  // Another run of the same script may be at the same test.
  const suffix = suite && suite.workspace > 1 ? `~${suite.workspace}` : '';
  const folder = paths.resolve(outputFolder, folderName(simulation) + suffix);
  const own = [...(overrides.generics ?? [])].filter(([name]) => declared.includes(name.toLowerCase()));
  const chosen = mergeSettings(...tests.map(({ settings }) => settings), { ...overrides, generics: new Map(own) });
  const defaults: TestSettings = {
    stopOn: testbench.pragmas.includes('fail_on_warning') ? 'warning' : undefined,
    generics: new Map(vunit ? runnerGenerics(tests, folder).filter(([name]) => declared.includes(name)) : []),
  };
  return {
    tests: tests.map(({ id, vunitCase, location: at }) => ({
      id,
      vunitCase: vunitCase && { name: vunitCase.name, bytes: vunitCase.bytes },
      place: placeOf(at),
    })),
    top,
    topFile: location.source.path,
    library,
    vunit,
    suite,
    folder,
    settings: mergeSettings(defaults, suite ? settingsOf(suite, declared) : {}, chosen),
    moment: scripted?.moment,
    osvvm: scripted?.osvvm,
  };
}

function runnerGenerics(tests: readonly Test[], outputFolder: string): [string, string][] {
  const [{ testbench, simulation, scripted }] = tests;
  const cases = tests.flatMap(({ vunitCase }) => vunitCase?.bytes ?? []);
  const suite = scripted?.vunit?.suite;
  const seed = suite ? seedOf(suite) : seedFrom(simulation);
  const testbenchFile = testbench.location.source.path;
  return vunitGenerics({ testbenchFile, outputFolder, seed, script: suite?.script, cases, judged: true });
}

/** Safe on every file system, and different for different ids even where case is ignored. */
function folderName(id: string): string {
  const safe = id
    .toLowerCase()
    .replace(/[^a-z0-9_.]+|\.$/g, '_')
    .slice(0, 100);
  return safe === id ? id : `${safe}-${hash(id)}`;
}

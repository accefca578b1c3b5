import { paths } from '../host';
import type { Place } from './protocol';
import type { RunSettings } from './run';
import { mergeSettings } from './settings';
import type { Framework } from './testbenches';
import { placeOf, type Test } from './tests';
import { vunitGenerics } from './vunit';

/** One simulation, as plain data for a worker. */
export interface Job {
  readonly tests: readonly { readonly id: string; readonly vunitCase?: string; readonly place: Place }[];
  readonly top: string;
  readonly topFile: string;
  readonly framework: Framework;
  /** Its own, which is emptied first. */
  readonly folder: string;
  readonly settings: RunSettings;
  readonly coverage?: boolean;
}

/** A plain testbench with a free-running clock and no stop time would never end, so it gets little patience. */
const OPEN_ENDED_TIMEOUT = 60_000;
const DEFAULT_TIMEOUT = 600_000;

/** The tests of each simulation. */
export function bySimulation(tests: readonly Test[]): Test[][] {
  const groups = new Map<string, Test[]>();
  for (const test of tests) groups.set(test.simulation, [...(groups.get(test.simulation) ?? []), test]);
  return [...groups.values()];
}

/** `overrides` are the command's flags. Each testbench takes those of their generics that it has. */
export function planJob(tests: readonly Test[], outputFolder: string, overrides: RunSettings): Job {
  const [{ testbench, simulation }] = tests;
  const { top, framework, location, generics: declared } = testbench;
  const folder = paths.resolve(outputFolder, folderName(simulation));
  const own = [...(overrides.generics ?? [])].filter(([name]) => declared.includes(name.toLowerCase()));
  const chosen = mergeSettings(...tests.map(({ settings }) => settings), { ...overrides, generics: new Map(own) });
  const defaults: RunSettings = {
    timeoutMilliseconds: framework === 'plain' && chosen.stopTime === undefined ? OPEN_ENDED_TIMEOUT : DEFAULT_TIMEOUT,
    stopOn: testbench.pragmas.includes('fail_on_warning') ? 'warning' : undefined,
    generics: new Map(
      framework === 'vunit' ? runnerGenerics(tests, folder).filter(([name]) => declared.includes(name)) : [],
    ),
  };
  return {
    tests: tests.map(({ id, vunitCase, location: at }) => ({ id, vunitCase, place: placeOf(at) })),
    top,
    topFile: location.source.path,
    framework,
    folder,
    settings: mergeSettings(defaults, chosen),
  };
}

/** The seed comes from the test's name, so that a run can be repeated. */
function runnerGenerics(tests: readonly Test[], folder: string): [string, string][] {
  const [{ testbench, simulation }] = tests;
  return vunitGenerics(testbench.location.source.path, folder, {
    'active python runner': 'true',
    enabled_test_cases: tests.flatMap(({ vunitCase }) => vunitCase?.replaceAll(',', ',,') ?? []).join(','),
    seed: hash(simulation) + hash(`${simulation}.`),
    use_color: 'false',
  });
}

/** Safe on every file system, and different for different ids even where case is ignored. */
function folderName(id: string): string {
  const safe = id
    .toLowerCase()
    .replace(/[^a-z0-9_.]+|\.$/g, '_')
    .slice(0, 100);
  return safe === id ? id : `${safe}-${hash(id)}`;
}

/** FNV-1a, as eight hexadecimal digits. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return (value >>> 0).toString(16).padStart(8, '0');
}

import { isTable, type Config } from '../project';
import { parseTime, parseTimeout, readSdfOptions, SDF_FORM, type RunSettings } from '../run';
import type { Diagnostic } from '../syntax';

/** How to simulate a test, and how to judge it. */
export interface TestSettings extends RunSettings {
  readonly passOn?: string;
  readonly allowUnbound?: boolean;
}

/** One `[[test]]` table of a project file. */
export interface TestEntry {
  readonly match: string;
  /** Makes the entry a further run of the tests that it matches, rather than a change to them. */
  readonly name?: string;
  readonly skip: boolean;
  readonly settings: TestSettings;
  /** Its place among the tables. */
  readonly index: number;
}

const KEYS = [
  'match',
  'name',
  'generics',
  'stop_time',
  'timeout',
  'skip',
  'sdf',
  'timing_checks',
  'pass_on',
  'allow_unbound',
];

export function readTestEntries(config: Config | undefined): { entries: TestEntry[]; problems: Diagnostic[] } {
  const problems: Diagnostic[] = [];
  if (config?.test === undefined) return { entries: [], problems };
  const tables: unknown[] = Array.isArray(config.test) ? config.test : [config.test];
  const entries = tables.flatMap((table, index): TestEntry[] => {
    const report = (key: string, message: string): undefined =>
      void problems.push(config.problem(['test', index, key], message));
    if (!isTable(table)) return report('test', 'test must be a table, under the heading [[test]]') ?? [];
    const read = <Value>(key: string, parse: (text: string) => Value | undefined, form: string): Value | undefined => {
      const value = table[key];
      if (value === undefined) return undefined;
      return (typeof value === 'object' ? undefined : parse(String(value))) ?? report(key, `${key} must be ${form}`);
    };
    for (const key of Object.keys(table)) {
      if (!KEYS.includes(key)) report(key, `unknown key ${key}; expected ${KEYS.join(', ')}`);
    }
    const given = table.generics ?? {};
    const valid = isTable(given) && Object.values(given).every((value) => typeof value !== 'object');
    if (!valid) report('generics', 'generics must be a table of values, as in { width = 8, period = "10 ns" }');
    const sdf = table.sdf === undefined ? undefined : readSdfOptions(config, table.sdf);
    if (table.sdf !== undefined && !sdf) report('sdf', `sdf must be a list of texts of the form ${SDF_FORM}`);
    const flag = (key: string): boolean | undefined =>
      read(key, (text) => ({ true: true, false: false })[text], 'true or false');
    return [
      {
        match: read('match', String, 'a pattern in quotes') ?? '*',
        name: read('name', String, 'a name in quotes'),
        index,
        skip: flag('skip') ?? false,
        settings: {
          generics: new Map(Object.entries(valid ? given : {}).map(([name, value]) => [name, String(value)])),
          sdf: sdf?.length ? sdf : undefined,
          timingChecks: flag('timing_checks'),
          allowUnbound: flag('allow_unbound'),
          passOn: read(
            'pass_on',
            (text) => (/^.*\S.*$/.test(text) && text === table.pass_on ? text : undefined),
            'a line of text in quotes',
          ),
          stopTime: read('stop_time', parseTime, 'a simulated time, such as "10 us"'),
          timeoutMilliseconds: read('timeout', parseTimeout, 'a duration, such as "90s", "10min" or "none"'),
        },
      },
    ];
  });
  return { entries, problems };
}

/** Later settings win, key by key and generic by generic. */
export function mergeSettings(...layers: readonly TestSettings[]): TestSettings {
  const defined = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  const generics = layers.flatMap((layer) => [...(layer.generics ?? [])]);
  return {
    ...(Object.fromEntries(defined) as TestSettings),
    generics: new Map(generics.map(([name, value]) => [name.toLowerCase(), value])),
  };
}

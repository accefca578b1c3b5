import type { Project, VunitSuite } from '../project';
import { parseTime, seedFrom, type RunSettings } from '../run';
import { mergeSettings, type TestSettings } from './settings';
import { genericKeysOf } from './testbenches';

const IEEE_WARNINGS = new Map<string | undefined, TestSettings['ieeeWarnings']>([
  ['enable', 'on'],
  ['on', 'on'],
  ['disable', 'off'],
  ['off', 'off'],
  ['disable-at-0', 'off-at-0'],
  ['off-at-0', 'off-at-0'],
]);

export function seedOf({ name, options }: VunitSuite): string {
  return options.seed ?? seedFrom(name);
}

/** What a script's options mean here. Of the flags for GHDL and NVC, only these can change a verdict. */
export function settingsOf({ options }: VunitSuite, declared: readonly string[]): TestSettings {
  const { generics, stopLevel, ieeeWarningsOff, flags } = options;
  const last = (pattern: RegExp): string | undefined => flags.flatMap((flag) => pattern.exec(flag)?.[1] ?? []).at(-1);
  const flagged = flags.flatMap((flag): [string, string][] => {
    const [, name, value] = /^-g(\w+)=(.*)$/s.exec(flag) ?? [];
    return name ? [[name, value]] : [];
  });
  const isTaken = (key: string): boolean => key !== 'runner_cfg' && declared.includes(key);
  return {
    generics: new Map([...flagged, ...Object.entries(generics)].filter(([name]) => isTaken(name.toLowerCase()))),
    stopOn: stopLevel,
    ieeeWarnings: ieeeWarningsOff ? 'off' : IEEE_WARNINGS.get(last(/^--ieee-(?:asserts|warnings)=(.*)/)),
    stopTime: parseTime(last(/^--stop-time=(.*)/) ?? ''),
  };
}

/** For a run of a testbench by itself: the generics on which all of its tests in a script agree, and then those given. */
export function withScriptedGenerics(project: Project, top: string, settings: RunSettings): RunSettings {
  const name = top.toLowerCase().replace(/\(.*/, '');
  const tests = project.builds
    .flatMap((build) => build.tests ?? [])
    .filter(({ library, unit }) => name === unit || name === `${library}.${unit}`);
  const suites = tests.flatMap(({ vunit }) => vunit?.suite ?? []);
  const placed = suites.length > 0 && project.findPrimary(tests[0].library, suites[0].entity, suites[0].script);
  if (!placed) return settings;
  const declared = genericKeysOf(project, placed);
  const [first, ...others] = suites.map((suite) => settingsOf(suite, declared).generics);
  const agreed = [...(first ?? [])].filter(([key, value]) => others.every((other) => other?.get(key) === value));
  return mergeSettings({ generics: new Map(agreed) }, settings);
}

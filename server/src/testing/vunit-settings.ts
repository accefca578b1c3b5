import type { VunitSuite } from '../project';
import { parseTime, seedFrom } from '../run';
import type { TestSettings } from './settings';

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

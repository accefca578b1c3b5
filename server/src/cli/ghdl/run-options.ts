// What follows the top of a run, or the name of a program.
import { currentDirectory } from '../../host';
import { parseSdfOption, parseTime, type SimulationRequest, type WaveSettings } from '../../run';
import { SEVERITY_LEVELS, type Time } from '../../sim';
import { UsageError } from '../exit-codes';

const POLICIES = ['enable', 'disable', 'disable-at-0'] as const;

/** They tune GHDL's runtime, or narrow the waves, of which we write all. */
const OF_NO_CONSEQUENCE =
  /^--(?:unbuffered|vcd-nodate|vcd-enums|checks|(?:max-stack-alloc|stack-size|stack-max-size|backtrace-severity|activity|read-wave-opt|threads)=.*)$/s;
/** They only print more, which we say that we do not. */
const TRACING = /^--(?:stats|dump-rti|psl-report-uncovered|trace-(?:signals|processes)|disp-[a-z-]+(?:=.*)?)$/s;

export interface RunOptions {
  readonly settings: Omit<SimulationRequest, 'directory'>;
  readonly expectsFailure: boolean;
  readonly asksForHelp: boolean;
  /** Where the run will not do as it is told. */
  readonly warnings: readonly string[];
}

export function parseRunOptions(words: readonly string[]): RunOptions {
  const generics = new Map<string, string>();
  const values = new Map<string, string[]>();
  const warnings: string[] = [];
  // What follows `--`, and a word such as `+seed=1`, is for foreign code.
  for (const word of words.includes('--') ? words.slice(0, words.indexOf('--')) : words) {
    const generic = /^-g([^=]+)=(.*)/s.exec(word);
    const known =
      /^--(assert-level|(?:ieee-)?asserts|stop-time|stop-delta|vcd|vcdgz|wave|fst|sdf)=(.+)/s.exec(word) ??
      /^--?(no-run|expect-failure|help|h)()$/.exec(word);
    if (generic) generics.set(generic[1], generic[2]);
    else if (known) values.set(known[1], [...(values.get(known[1]) ?? []), known[2]]);
    else if (TRACING.test(word)) warnings.push(`${word} is ignored`);
    else if (word.startsWith('-') && !OF_NO_CONSEQUENCE.test(word))
      throw new UsageError(`unknown or unsupported run option '${word}'; try --help`);
  }
  const last = (name: string): string | undefined => values.get(name)?.at(-1);
  const parsed = <Value>(name: string, parse: (text: string) => Value | undefined, form: string): Value[] =>
    (values.get(name) ?? []).map((text) => {
      const value = parse(text);
      if (value === undefined) throw new UsageError(`--${name}=${text} is not ${form}`);
      return value;
    });
  const choice = <Value extends string>(name: string, choices: readonly Value[]): Value | undefined =>
    parsed(name, (text) => choices.find((each) => each === text.toLowerCase()), `one of ${choices.join(', ')}`).at(-1);
  const design = choice('asserts', POLICIES) ?? 'enable';
  const policies = { design, ieee: choice('ieee-asserts', POLICIES) ?? design };
  return {
    settings: {
      generics,
      stopOn: choice('assert-level', [...SEVERITY_LEVELS, 'none']) ?? 'failure',
      ieeeWarnings: 'on',
      silences: (origin, time) => policies[origin] === 'disable' || (policies[origin] === 'disable-at-0' && time === 0),
      stopTime: parsed('stop-time', parseStopTime, 'a time such as 10us').at(-1),
      maxDeltas: parsed('stop-delta', (text) => (/^\d+$/.test(text) ? Number(text) : undefined), 'a number').at(-1),
      sdf: parsed('sdf', (text) => parseSdfOption(text, currentDirectory()), 'of the form [min=|typ=|max=]PATH=FILE'),
      moreWaves: chooseWaves(last, warnings),
      elaboratesOnly: values.has('no-run'),
    },
    expectsFailure: values.has('expect-failure'),
    asksForHelp: values.has('help') || values.has('h'),
    warnings,
  };
}

/** A unit alone is one of it. */
function parseStopTime(text: string): Time | undefined {
  return parseTime(/^\d/.test(text) ? text : `1${text}`);
}

function chooseWaves(last: (name: string) => string | undefined, warnings: string[]): WaveSettings[] {
  const [vcd, vcdgz, ghw, fst] = ['vcd', 'vcdgz', 'wave', 'fst'].map(last);
  const waves: WaveSettings[] = [];
  if (vcd) waves.push({ path: vcd, form: vcd === '-' ? 'printed-vcd' : undefined });
  if (vcdgz) waves.push({ path: vcdgz, form: 'gzipped-vcd' });
  if (ghw) waves.push({ path: ghw, form: 'ghw' });
  if (fst) {
    // GTKWave tells the format by the name, so that must not promise another.
    waves.push({ path: `${fst}.vcd` });
    warnings.push(`FST cannot be written; the waves are in ${fst}.vcd, as VCD`);
  }
  return waves;
}

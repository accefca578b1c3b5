import { currentDirectory } from '../host';
import { parseSdfOption, parseTime, parseTimeout, SDF_FORM, type RunSettings } from '../run';
import { UsageError } from './exit-codes';
import type { SimulationFlags } from './flags';
import { chosenOptimisations } from './chosen-optimisations';

/** Reads the flags that the simulating commands share. */
export function runSettings(flags: SimulationFlags): RunSettings {
  const parsed = <Value>(
    flag: string,
    text: string | undefined,
    parse: (text: string) => Value,
    example: string,
  ): Value | undefined => {
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined)
      throw new UsageError(`${flag} ${text} is not of the form ${example}`);
    return value;
  };
  const generics = (flags.generic ?? []).map((text): [string, string] => {
    const equals = text.indexOf('=');
    if (equals < 1) throw new UsageError(`-g ${text} is not of the form NAME=VALUE`);
    return [text.slice(0, equals).trim(), text.slice(equals + 1)];
  });
  return {
    generics: new Map(generics),
    stopTime: parsed('--stop-time', flags.stopTime, parseTime, '10us, in fs, ps, ns, us, ms, sec, min or hr'),
    stopOn: flags.stopOn,
    wave:
      flags.wave === undefined
        ? undefined
        : { path: flags.wave, variables: flags.waveVariables, arrayLimit: flags.waveArrayLimit },
    sdf: flags.sdf?.flatMap(
      (text) => parsed('--sdf', text, (spec) => parseSdfOption(spec, currentDirectory()), SDF_FORM) ?? [],
    ),
    // Without the flag the project file decides.
    timingChecks: flags.timingChecks === false ? false : undefined,
    ieeeWarnings: flags.ieeeWarnings,
    optimisations: chosenOptimisations(),
    dumpCode: flags.dumpCode,
    timeoutMilliseconds: parsed('--timeout', flags.timeout, parseTimeout, '90s or 10min'),
  };
}

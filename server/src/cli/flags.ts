import { InvalidArgumentError, Option, type Command } from 'commander';

export interface ProjectFlags {
  readonly std?: string;
  readonly relaxed?: boolean;
  readonly work?: string;
  readonly config?: string;
  readonly target?: string;
  readonly scriptArg?: readonly string[];
}

export interface DiagnosticFlags extends ProjectFlags {
  readonly format: string;
}

export interface SimulationFlags extends ProjectFlags {
  readonly generic?: readonly string[];
  readonly stopTime?: string;
  readonly stopOn?: 'note' | 'warning' | 'error' | 'failure';
  readonly ieeeWarnings?: 'on' | 'off' | 'off-at-0';
  readonly timeout?: string;
  readonly wave?: string;
  readonly waveVariables?: boolean;
  readonly waveArrayLimit?: number;
  readonly sdf?: readonly string[];
  readonly timingChecks?: boolean;
  /** Of `run` only. */
  readonly dumpCode?: string;
}

/** For a flag that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

export function withProjectFlags(command: Command): Command {
  return command
    .argument('[paths...]', 'files, folders and build files (default: the project of the current folder)')
    .option('--std <standard>', '87, 93, 2002, 2008 or 2019, strictly (default: 2008, relaxed)')
    .option('--relaxed', 'only warn of what vendor tools commonly let through')
    .option('--work <library>', 'the library of the files that nothing puts elsewhere')
    .option('--config <file>', 'the project file (default: the nearest dvhdl.toml or vhdl_ls.toml)')
    .option('--target <name>', 'a target of the project file (default: the first), or else of a .core, .ldf or .xpr')
    .option('--script-arg <word>', 'an argument for the scripts among the paths; may be repeated', collect);
}

/** Scripts pass `--jobs`, so it is accepted. */
export function withDiagnosticFlags(command: Command): Command {
  return withProjectFlags(command)
    .addOption(
      new Option('--format <format>', 'how to print diagnostics')
        .choices(['text', 'json', 'sarif', 'gitlab'])
        .default('text'),
    )
    .addOption(new Option('-j, --jobs <count>', 'has no effect').hideHelp());
}

export function withSimulationFlags(command: Command): Command {
  return withProjectFlags(command)
    .option('-g, --generic <name=value>', 'set a generic of the top; may be repeated', collect)
    .option('--stop-time <time>', 'stop at this simulated time, such as 10us')
    .addOption(
      new Option('--stop-on <severity>', 'fail at a report of this severity or worse (default: error)').choices([
        'note',
        'warning',
        'error',
        'failure',
      ]),
    )
    .addOption(
      new Option(
        '--ieee-warnings <when>',
        "the IEEE packages' warnings (default: off-at-0, without those of metavalues at time 0)",
      ).choices(['on', 'off', 'off-at-0']),
    )
    .option('--wave <file>', 'write the signals as VCD')
    .option('--wave-variables', 'with --wave, the variables of processes too')
    .option(
      '--wave-array-limit <count>',
      'with --wave, leave out arrays of more values (default: 1024)',
      positiveInteger,
    )
    .option(
      '--sdf <[min|typ|max=][instance=]file>',
      'apply an SDF file to the VITAL generics; may be repeated; after allow-unmatched= it need not fit',
      collect,
    )
    .option('--no-timing-checks', "turn VITAL's timing checks off")
    .option('--timeout <duration>', 'fail after this wall-clock time, such as 90s or 10min');
}

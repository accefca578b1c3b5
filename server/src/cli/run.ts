import {
  currentDirectory,
  disk,
  hasColour,
  Journal,
  paths,
  standardError,
  standardInput,
  standardOutput,
  resetTuning,
  startWorker,
  tuneForAnalysis,
  type FileSystem,
} from '../host';
import { isVhdlPath, renderDiagnostic, type Project } from '../project';
import type { Diagnostic } from '../syntax';
import {
  parseSdfOption,
  SDF_FORM,
  parseTime,
  parseTimeout,
  runDesign,
  type RunOutcome,
  type RunSettings,
} from '../testing';
import { Exit, exitCodeOf, UsageError, type ExitCode } from './exit';
import type { SimulationFlags } from './flags';
import { openFromFlags, renderOptions } from './open';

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
  if (flags.wave !== undefined && isVhdlPath(flags.wave))
    throw new UsageError(`--wave ${flags.wave} would overwrite a VHDL file`);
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
    timeoutMilliseconds: parsed('--timeout', flags.timeout, parseTimeout, '90s or 10min'),
  };
}

/** With fewer characters of source than this, tuning takes longer than it saves. */
const WORTH_TUNING = 30_000;

interface RunCommand {
  readonly top: string;
  readonly given: readonly string[];
  readonly flags: SimulationFlags;
}

/** What a worker needs to do a run over again. */
export interface Handover {
  readonly command: RunCommand;
  readonly streams: { readonly input: Uint8Array; readonly output: number; readonly error: number };
}

/**
 * The main thread starts soonest, but has a small stack. Runs are deterministic, so one whose calls outgrow it is done
 * over again in a worker, which prints from where the first left off.
 */
export async function run(top: string, given: string[], flags: SimulationFlags): Promise<ExitCode> {
  const command = { top, given, flags };
  const journal = new Journal(disk);
  let streams: Handover['streams'] | undefined;
  const code = await runOnce(command, journal.files, () => {
    const input = journal.complete && standardInput.handOver();
    if (input) streams = { input, output: standardOutput.handOver(), error: standardError.handOver() };
    return streams !== undefined;
  });
  if (!streams) return code;
  journal.restore();
  return repeatInWorker({ command, streams });
}

function repeatInWorker(data: Handover): Promise<ExitCode> {
  return new Promise((resolve, reject) => {
    startWorker<never, ExitCode>('run', {
      data,
      onMessage: resolve,
      onExit: (failure) =>
        reject(failure?.outOfMemory ? new UsageError('the simulation ran out of memory') : new Error(failure?.message)),
    });
  });
}

export async function runOnce(
  { top, given, flags }: RunCommand,
  files: FileSystem,
  willRepeat?: () => boolean,
): Promise<ExitCode> {
  const settings = runSettings(flags);
  const project = await openFromFlags(given, flags, { files });
  if (project.files().reduce((sum, { entry }) => sum + entry.source.text.length, 0) > WORTH_TUNING) tuneForAnalysis();
  const errors = errorsInNamedFiles(project, given);
  for (const error of errors) standardError.write(renderDiagnostic(error, renderOptions()));
  if (errors.length > 0) return analysisExit(errors);
  const outcome = runDesign(project, {
    ...settings,
    top,
    directory: currentDirectory(),
    ctrlC: true,
    willRepeat,
    onStart: resetTuning,
    colour: hasColour(),
    input: (into) => standardInput.read(into),
    output: (text) => standardOutput.write(text),
    errors: (text) => {
      standardOutput.flush();
      standardError.write(text);
    },
  });
  return exitCodeOfRun(outcome);
}

/** A file that is named must be right as a whole. Of a folder or a project, only what the top needs is analysed. */
function errorsInNamedFiles(project: Project, given: readonly string[]): Diagnostic[] {
  return [...new Set(given.map((path) => paths.resolve(project.options.folder, path)))]
    .flatMap((path) => project.diagnostics(path))
    .filter(({ severity }) => severity === 'error');
}

function analysisExit(errors: readonly Diagnostic[]): ExitCode {
  return exitCodeOf(errors) === Exit.ourFault ? Exit.ourFault : Exit.cannotStart;
}

export function exitCodeOfRun(outcome: RunOutcome): ExitCode {
  switch (outcome.kind) {
    case 'finished':
    case 'stopped':
      return outcome.status ? Exit.failed : Exit.ok;
    case 'failed':
    case 'elaboration-error':
    case 'timed-out':
      return Exit.failed;
    case 'analysis-errors':
      return analysisExit(outcome.diagnostics);
    case 'bad-option':
    case 'limit':
      return Exit.cannotStart;
    case 'unsupported':
      return Exit.ourFault;
    case 'interrupted':
      return Exit.interrupted;
  }
}

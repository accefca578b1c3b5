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
import { renderDiagnostic, type Project } from '../project';
import type { Diagnostic } from '../syntax';
import { runDesign } from '../testing';
import { exitCodeOfAnalysis, exitCodeOfRun, UsageError, type ExitCode } from './exit';
import type { SimulationFlags } from './flags';
import { openFromFlags, renderOptions } from './open';
import { requireSafeCodeDump, requireSafeOutput } from './outputs';
import { runSettings } from './run-settings';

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
  requireSafeOutput(project, '--wave', flags.wave, 'a wave file');
  requireSafeCodeDump(project, flags.dumpCode);
  if (project.files().reduce((sum, { entry }) => sum + entry.source.text.length, 0) > WORTH_TUNING) tuneForAnalysis();
  const errors = errorsInNamedFiles(project, given);
  for (const error of errors) standardError.write(renderDiagnostic(error, renderOptions()));
  if (errors.length > 0) return exitCodeOfAnalysis(errors);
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

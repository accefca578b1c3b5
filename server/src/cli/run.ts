import {
  currentDirectory,
  hasColour,
  paths,
  standardError,
  standardInputReader,
  standardOutput,
  tuneForAnalysis,
} from '../host';
import { renderDiagnostic, type Project } from '../project';
import { realSurroundings } from '../sim';
import type { Diagnostic } from '../syntax';
import { runDesign } from '../run';
import { withScriptedGenerics } from '../testing';
import { openingForSimulation } from './chosen-optimisations';
import { exitCodeOfAnalysis, exitCodeOfRun, type ExitCode } from './exit-codes';
import type { SimulationFlags } from './flags';
import { openFromFlags, renderOptions } from './open-project';
import { requireSafeCodeDump, requireSafeOutput } from './output-guards';
import { runSettings } from './run-settings';

export async function run(top: string, given: string[], flags: SimulationFlags): Promise<ExitCode> {
  tuneForAnalysis();
  const settings = runSettings(flags);
  const project = await openFromFlags(given, flags, openingForSimulation());
  requireSafeOutput(project, '--wave', flags.wave, 'a wave file');
  requireSafeCodeDump(project, flags.dumpCode);
  const errors = errorsInNamedFiles(project, given);
  for (const error of errors) standardError.write(renderDiagnostic(error, renderOptions()));
  if (errors.length > 0) return exitCodeOfAnalysis(errors);
  const outcome = runDesign(project, {
    ...withScriptedGenerics(project, top, settings),
    top,
    directory: currentDirectory(),
    ctrlC: true,
    colour: hasColour(),
    surroundings: realSurroundings(project.fileSystem, standardInputReader()),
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

import { currentDirectory, disk, hasColour, paths, standardError } from '../host';
import { readSource, renderDiagnostic } from '../project';
import { PartFinder, parseTimingFile, SdfError, writeSdf, type TimingSection } from '../sim';
import type { Diagnostic } from '../syntax';
import { runDesign } from '../run';
import { Exit, exitCodeOfRun, UsageError, type ExitCode } from './exit-codes';
import type { ProjectFlags } from './flags';
import { openFromFlags, renderOptions } from './open-project';
import { requireSafeOutput } from './output-guards';
import { runSettings } from './run-settings';

interface SdfFlags extends ProjectFlags {
  readonly generic?: readonly string[];
  readonly timing: readonly string[];
  readonly output: string;
}

export async function sdf(top: string, given: string[], flags: SdfFlags): Promise<ExitCode> {
  const directory = currentDirectory();
  const timingFiles = flags.timing.flatMap((path) => timingFilesIn(paths.resolve(directory, path)));
  if (timingFiles.length === 0) throw new UsageError(`there is no timing file (.ftm) in ${flags.timing.join(', ')}`);
  const project = await openFromFlags(given, flags);
  requireSafeOutput(project, '--output', flags.output, 'an SDF file');
  const finder = new PartFinder();
  const errors = (text: string): void => standardError.write(text);
  const outcome = runDesign(project, {
    ...runSettings(flags),
    // The project's file may be the one that is to be written.
    sdf: [],
    top,
    directory,
    colour: hasColour(),
    observer: finder,
    output: () => undefined,
    errors,
  });
  if (!finder.parts) return exitCodeOfRun(outcome);

  try {
    const { text, missing } = writeSdf(top, finder.parts, timingFiles.flatMap(sectionsOf));
    for (const { location, path, timingModel } of missing) {
      const message = `no timing file lists ${timingModel}, the TimingModel of ${path.join('/') || top}`;
      print({ location, severity: 'error', rule: 'sdf', message });
    }
    if (missing.length > 0) return Exit.failed;
    if (finder.parts.length === 0) throw new UsageError(`no instance under ${top} has a TimingModel`);
    disk.writeFile(paths.resolve(directory, flags.output), text);
    return Exit.ok;
  } catch (error) {
    if (!(error instanceof SdfError)) throw error;
    print(error.diagnostic);
    return Exit.cannotStart;
  }
}

function print(diagnostic: Diagnostic): void {
  standardError.write(renderDiagnostic(diagnostic, renderOptions()));
}

/** A faulty file in a library of them matters only if a part is then missing. */
function sectionsOf(path: string): TimingSection[] {
  const { source, problem } = readSource(disk, path);
  try {
    if (!problem) return parseTimingFile(source);
    print({ ...problem, severity: 'warning' });
  } catch (error) {
    if (!(error instanceof SdfError)) throw error;
    print({ ...error.diagnostic, severity: 'warning' });
  }
  return [];
}

function timingFilesIn(path: string): string[] {
  if (disk.stat(path)?.kind === 'file') return [path];
  return disk.readDirectory(path).flatMap(({ name, kind, link }) => {
    const wanted = kind === 'file' ? /\.ftm$/i.test(name) : !link;
    return wanted ? timingFilesIn(`${path}/${name}`) : [];
  });
}

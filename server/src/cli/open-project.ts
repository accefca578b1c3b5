import { currentDirectory, disk, FileError, hasColour, paths, standardError } from '../host';
import {
  openProject,
  parseStandard,
  renderDiagnostic,
  type Project,
  type ProjectOptions,
  type RenderOptions,
} from '../project';
import { identifierKey, type Diagnostic } from '../syntax';
import { UsageError } from './exit-codes';
import type { ProjectFlags } from './flags';

/** How the command shows a path: relative to the current folder, if it lies under it. */
export function show(path: string): string {
  return paths.display(currentDirectory(), path);
}

export function renderOptions(): RenderOptions {
  return { show, colour: hasColour() };
}

/** Prints what is wrong with the project file, and refuses to go on after an error in it. */
export function requireValidConfig(problems: readonly Diagnostic[]): void {
  for (const problem of problems) standardError.write(renderDiagnostic(problem, renderOptions()));
  if (problems.some(({ severity }) => severity === 'error')) throw new UsageError('the project file has errors');
}

/** Opens the project that a command's paths and flags describe. */
export async function openFromFlags(
  given: readonly string[],
  flags: ProjectFlags,
  { surroundings }: Pick<ProjectOptions, 'surroundings'> = {},
): Promise<Project> {
  const folder = currentDirectory();
  for (const path of flags.config === undefined ? given : [flags.config, ...given]) {
    if (!disk.stat(paths.resolve(folder, path))) throw new FileError('read', path, 'ENOENT');
  }
  const standard = flags.std === undefined ? undefined : parseStandard(flags.std);
  if (flags.std !== undefined && !standard) {
    throw new UsageError(`--std ${flags.std} is not one of 87, 93, 2002, 2008 and 2019`);
  }
  const work = flags.work === undefined ? undefined : identifierKey(flags.work);
  if (work === 'std') throw new UsageError('--work cannot be std, which the language defines');
  const { config, relaxed } = flags;
  const project = await openProject(disk, { folder, paths: given, config, standard, relaxed, work, surroundings });
  requireValidConfig(project.configProblems);
  if (project.selectedPaths().length > 0) return project;
  const place = given.length > 0 ? given.join(', ') : project.config ? show(project.config.path) : folder;
  throw new UsageError(`there is no VHDL file (.vhd, .vhdl, .vho, .vht) in ${place}`);
}

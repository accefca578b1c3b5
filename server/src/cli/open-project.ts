import { currentDirectory, disk, FileError, hasColour, paths, standardError } from '../host';
import {
  closeScripts,
  hasTargets,
  openProject,
  parseStandard,
  renderDiagnostic,
  runScripts,
  type Project,
  type ProjectOptions,
  type RenderOptions,
  type ScriptRun,
} from '../project';
import { identifierKey, type Diagnostic, type Standard } from '../syntax';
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
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new UsageError(`the ${error.rule === 'build-file' ? 'build' : 'project'} file has errors`);
}

interface Opening extends Pick<ProjectOptions, 'surroundings' | 'preprocessed' | 'lazyBodies'> {
  readonly runsScripts?: boolean;
  /** The command has the warnings of the build files among its own diagnostics, in its format and its count. */
  readonly reportsBuilds?: boolean;
  readonly signal?: AbortSignal;
  /** That of an earlier run, which is opened again. */
  readonly kept?: Project;
}

/** Opens the project that a command's paths and flags describe. Its scripts have run and ended. */
export async function openFromFlags(...request: Parameters<typeof openWithScripts>): Promise<Project> {
  const { project, scripts } = await openWithScripts(...request);
  closeScripts(scripts);
  return project;
}

/** The same for a command that needs the hooks of the scripts. It closes them. */
export async function openWithScripts(
  given: readonly string[],
  flags: ProjectFlags,
  { surroundings, preprocessed, lazyBodies, runsScripts = true, reportsBuilds, signal, kept }: Opening = {},
): Promise<{ project: Project; scripts: ScriptRun[] }> {
  const folder = currentDirectory();
  for (const path of flags.config === undefined ? given : [flags.config, ...given]) {
    if (!disk.stat(paths.resolve(folder, path))) throw new FileError('read', path, 'ENOENT');
  }
  const standard = standardOf(flags);
  const work = flags.work === undefined ? undefined : identifierKey(flags.work);
  if (work === 'std') throw new UsageError('--work cannot be std, which the language defines');
  const { config, relaxed, target, scriptArg: scriptArguments } = flags;
  const options = {
    folder,
    paths: given,
    config,
    standard,
    relaxed,
    work,
    surroundings,
    preprocessed,
    lazyBodies,
    target,
    scriptArguments,
  };
  kept?.reopen(options);
  const project = kept ?? (await openProject(disk, options));
  if (target !== undefined && !project.config && !given.some(hasTargets))
    throw new UsageError(`--target ${target} needs a project file with targets`);
  const isSound = !project.config?.problems.some(({ severity }) => severity === 'error');
  const scripts = isSound && runsScripts ? await runScripts(project, signal) : [];
  try {
    const reportsLater = !!reportsBuilds && project.selectedPaths().length > 0;
    const isReportedLater = ({ rule, severity }: Diagnostic): boolean =>
      reportsLater && rule === 'build-file' && severity === 'warning';
    requireValidConfig(project.configProblems.filter((each) => !isReportedLater(each)));
    requireSources(project, given);
  } catch (error) {
    closeScripts(scripts);
    throw error;
  }
  return { project, scripts };
}

export function standardOf({ std }: ProjectFlags): Standard | undefined {
  const standard = std === undefined ? undefined : parseStandard(std);
  if (std !== undefined && !standard) throw new UsageError(`--std ${std} is not one of 87, 93, 2002, 2008 and 2019`);
  return standard;
}

function requireSources(project: Project, given: readonly string[]): void {
  if (project.selectedPaths().length > 0) return;
  const place = given.length > 0 ? given.join(', ') : project.config ? show(project.config.path) : currentDirectory();
  throw new UsageError(`there is no VHDL file (.vhd, .vhdl, .vho, .vht) in ${place}`);
}

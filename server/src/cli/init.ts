import { currentDirectory, disk, FileError, paths, standardOutput } from '../host';
import {
  CONFIG_NAMES,
  draftConfig,
  draftImports,
  findBuildFiles,
  isBuildFile,
  prepareParser,
  type FoundBuild,
} from '../project';
import { Exit, UsageError, type ExitCode } from './exit-codes';
import type { ProjectFlags } from './flags';
import { openWithScripts, show, standardOf } from './open-project';
import { count } from './print-diagnostics';

/** Writes down the build files that are named or found, or else the libraries that are inferred. It runs no script. */
export async function init(given: string[], flags: ProjectFlags): Promise<ExitCode> {
  const folder = currentDirectory();
  const path = paths.resolve(folder, 'dvhdl.toml');
  if (disk.stat(path)) throw new UsageError(`${show(path)} exists already; delete it to have a new one written`);
  await prepareParser();
  const builds =
    given.length > 0 ? named(folder, given) : isDescribed(folder, flags) ? [] : findBuildFiles(disk, folder);
  if (builds.length > 0) {
    disk.writeFile(path, draftImports(disk, folder, builds, { standard: standardOf(flags), args: flags.scriptArg }));
    const list = builds.flatMap((each) => [...each.after, each.path]).map((each) => `  ${show(each)}\n`);
    standardOutput.write(`wrote ${show(path)}, which imports\n${[...new Set(list)].join('')}`);
    return Exit.ok;
  }
  const { project } = await openWithScripts(given.length > 0 ? given : ['.'], flags, { runsScripts: false });
  disk.writeFile(path, draftConfig(project, folder));
  standardOutput.write(`wrote ${show(path)} for ${count(project.selectedPaths().length, 'file')}\n`);
  return Exit.ok;
}

/** Another project file says how the sources are built, and is then what is written down. */
function isDescribed(folder: string, { config }: ProjectFlags): boolean {
  return config !== undefined || CONFIG_NAMES.some((name) => disk.stat(paths.resolve(folder, name)));
}

function named(folder: string, given: readonly string[]): FoundBuild[] {
  const all = given.map((each) => {
    const path = paths.resolve(folder, each);
    if (!disk.stat(path)) throw new FileError('read', each, 'ENOENT');
    return path;
  });
  const builds = all.filter((path) => isBuildFile(path) && disk.stat(path)?.kind === 'file');
  if (builds.length > 0 && builds.length < all.length)
    throw new UsageError('name either build files or sources, not both');
  return [...new Set(builds)].map((path) => ({ path, after: [] }));
}

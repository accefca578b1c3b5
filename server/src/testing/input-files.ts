import { FileError, lastChange, paths, type FileSystem } from '../host';
import { partsOf, type FileChanges, type Project } from '../project';
import type { Job } from './jobs';

/**
 * Gives the file that a test gets when it reads a path. What it reads by a name relative to `directory`, and has not
 * written, is looked for in other folders too: its stimuli are not in the fresh one that it runs in.
 */
export function inputFinder(
  project: Project,
  job: Job,
  directory: string,
  files: Pick<FileSystem, 'stat'>,
): (path: string) => string {
  const folders = inputFoldersOf(project, job);
  const changes = project.builds.find((build) => build.changes)?.changes;
  return (path) => {
    for (const candidate of [
      path,
      ...folders.map((folder) => paths.resolve(folder, paths.relative(directory, path))),
    ]) {
      const kept =
        job.osvvm && changes && earlierText(project.fileSystem.realPath(candidate), changes, job.osvvm.position);
      if (kept ?? files.stat(candidate)) return kept ?? candidate;
    }
    return path;
  };
}

function inputFoldersOf(project: Project, { suite, osvvm, topFile }: Job): string[] {
  if (suite) return [paths.dirname(suite.script)];
  // OSVVM simulates where the user is, which is often beside the script.
  const scripts = project.imports.flatMap(partsOf).map(({ path }) => paths.dirname(path));
  return [...(osvvm ? [project.directoryOfScripts, ...scripts] : []), paths.dirname(topFile), project.root];
}

/**
 * The copy of a file as it was at a test's `simulate`, if the script has changed it since. Tests run when that has ended:
 *
 *     file copy -force short.txt stimuli.txt; simulate tb     must read what short.txt holds
 *     file copy -force long.txt stimuli.txt; simulate tb
 */
function earlierText(path: string, { steps, until }: FileChanges, position: number): string | undefined {
  const next = steps.find((step) => step.testsBefore > position && (step.kind === 'program' || step.path === path));
  if (next?.kind !== 'program') return next?.kept;
  const changed = lastChange(path);
  if (changed <= next.started || changed > until) return undefined;
  const reason =
    'the script has changed it since this simulate, in a way that Delta VHDL cannot undo; give each test its own file';
  throw new FileError('read', path, 'ESTALE', reason);
}

// Every command passes the flags that write through here, before it writes anything.
import { currentDirectory, disk, paths } from '../host';
import { objectionToClearing, objectionToOutput, type OutputKind, type Project } from '../project';
import { UsageError } from './exit-codes';
import { show } from './open-project';

/** A relative `given` starts at `from`. */
export function requireSafeOutput(
  project: Project,
  flag: string,
  given: string | undefined,
  kind: OutputKind,
  from = currentDirectory(),
): void {
  if (given === undefined) return;
  const path = paths.resolve(from, given);
  const objection = objectionToOutput(project, path, kind);
  if (objection) throw new UsageError(`${flag} will not overwrite ${show(path)}: ${objection}; name another file`);
}

/** Gives the absolute path of the folder, which need not exist. */
export function requireFolder(flag: string, given: string): string {
  const folder = paths.resolve(currentDirectory(), given);
  if (disk.stat(folder)?.kind === 'file') throw new UsageError(`${flag} takes a folder, but ${given} is a file`);
  return folder;
}

export function requireSafeToClear(project: Project, flag: string, folder: string, marker: string): void {
  const objection = objectionToClearing(project, folder, marker);
  if (objection) throw new UsageError(`${flag} will not clear ${show(folder)}: ${objection}; name another folder`);
}

export function requireSafeCodeDump(project: Project, given: string | undefined): void {
  if (given === undefined) return;
  const folder = requireFolder('--dump-code', given);
  for (const { name } of disk.stat(folder) ? disk.readDirectory(folder) : []) {
    if (/^\d{4,}-\w*\.js$/.test(name)) requireSafeOutput(project, '--dump-code', name, 'generated code', folder);
  }
}

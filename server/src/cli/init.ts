import { currentDirectory, disk, paths, standardOutput } from '../host';
import { draftConfig } from '../project';
import { Exit, UsageError, type ExitCode } from './exit-codes';
import type { ProjectFlags } from './flags';
import { openFromFlags, show } from './open-project';
import { count } from './print-diagnostics';

export async function init(given: string[], flags: ProjectFlags): Promise<ExitCode> {
  const folder = currentDirectory();
  const path = paths.resolve(folder, 'dvhdl.toml');
  if (disk.stat(path)) throw new UsageError(`${show(path)} exists already; delete it to have a new one written`);
  const project = await openFromFlags(given.length > 0 ? given : ['.'], flags);
  disk.writeFile(path, draftConfig(project, folder));
  standardOutput.write(`wrote ${show(path)} for ${count(project.selectedPaths().length, 'file')}\n`);
  return Exit.ok;
}

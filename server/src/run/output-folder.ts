import { paths } from '../host';
import type { Project } from '../project';

/** Makes the folder that takes what runs write, unless the user names another. */
export function makeOutputFolder({ fileSystem, root }: Project): string {
  const folder = paths.resolve(root, 'dvhdl_out');
  fileSystem.makeDirectory(folder);
  fileSystem.writeFile(`${folder}/.gitignore`, '*\n');
  return folder;
}

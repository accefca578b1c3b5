import { paths, type FileSystem } from '../../host';
import { entriesOf } from '../discovery';

/** Whether it is one of the libraries that the frameworks ask for. */
export function isFrameworkLibrary(key: string): boolean {
  return /^(?:vunit_lib|osvvm\w*|uvvm_\w+|bitvis_vip_\w+)$/.test(key);
}

interface Framework {
  /** A file that every copy has. The group is the folder to which `folders` relates. */
  readonly mark: RegExp;
  /** Those that hold nothing but the copy. Where it lies among the user's files, that is little. */
  folders(folder: string, files: FileSystem): string[];
}

const FRAMEWORKS: readonly Framework[] = [
  // Whatever Python has installed, as in a virtual environment.
  { mark: /^(.*?\/(?:site|dist)-packages)\//, folders: (folder) => [folder] },
  {
    mark: /^(.*)\/run\/src\/run_api\.vhd$/,
    folders(folder, files) {
      if (!files.stat(`${folder}/vunit_context.vhd`)) return [];
      const checkout = paths.resolve(folder, '../..');
      return [files.stat(`${checkout}/examples/vhdl/user_guide`) ? checkout : folder];
    },
  },
  {
    mark: /^(.*)\/AlertLogPkg\.vhd$/,
    folders(folder, files) {
      const home = paths.dirname(folder);
      if (!/^osvvm$/i.test(paths.basename(folder))) return [`${folder}/demo`];
      if (files.stat(`${home}/OsvvmLibraries.pro`)) return [home];
      return entriesOf(files, home, 'directory').filter((each) => /\/(?:osvvm|OSVVM(?:-\w+)?)$/.test(each));
    },
  },
  {
    mark: /^(.*)\/(?:uvvm_util\/src|src_util)\/methods_pkg\.vhd$/,
    folders: (folder, files) =>
      files.stat(`${folder}/CHANGES.TXT`)
        ? [folder]
        : entriesOf(files, folder, 'directory').filter((each) => /\/(?:uvvm|bitvis)_\w+$/.test(each)),
  },
];

/**
 * Those of some sources that belong to a copy of VUnit, OSVVM or UVVM. They are third-party, so the framework's own tests
 * stay out of the user's. But a copy is the user's work if it holds one of the `own` places, or all the `selected` files.
 */
export function frameworkCopies(
  files: FileSystem,
  sources: readonly string[],
  selected: readonly string[],
  own: readonly string[],
): ReadonlySet<string> {
  const folders = FRAMEWORKS.flatMap((framework) =>
    [...new Set(sources.flatMap((path) => framework.mark.exec(path)?.[1] ?? []))].flatMap((folder) =>
      framework.folders(folder, files),
    ),
  ).filter((folder) => !own.some((place) => paths.contains(folder, place)));
  const copies = new Set(sources.filter((path) => folders.some((folder) => paths.contains(folder, path))));
  if (selected.every((path) => copies.has(path))) for (const path of selected) copies.delete(path);
  return copies;
}

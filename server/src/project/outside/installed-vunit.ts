import { paths } from '../../host';
import type { Standard } from '../../syntax';
import { filesUnder, isVhdlPath } from '../discovery';
import type { BuildSource } from '../imports/build';
import { suitsStandard } from '../variants/file-variants';
import type { LibraryFinder, Search } from './finder';
import { findPythonFile } from './python-packages';

/** Relative to VUnit's `vhdl` folder: the contexts, and the `src` of each part. */
const VUNIT_SOURCE = /^(?:(?!osvvm\/|JSON)[^/]+\/src\/(?:api\/)?)?[^/]+$/;
const IN_ENVIRONMENT = /^[^/.][^/]*\/(?:Lib|lib\/[^/]+)\/site-packages\/vunit\//;
const NEEDS_2008 = /^(?:array|com|random|verification_components)\/|_context\.vhd$/;
/** Stand-ins for simulators without generic packages, and what binds to one vendor's tool or to another framework. */
const OSVVM_VARIANT = /^[^/]*_(?:c|Aldec|BVUL|generated)\.vhd$|^demo\//;

/** Whether a file is of the VUnit in a project's virtual environment, which the finders take as they would any other. */
export function isInstalledVunit(root: string, path: string): boolean {
  return path.includes('/site-packages/') && IN_ENVIRONMENT.test(paths.relative(root, path));
}

/** The files under a folder of the installed VUnit's VHDL that suit the standard, and whose relative paths are wanted. */
function installedFiles(search: Search, under: string, isWanted: (relative: string) => boolean): string[] {
  const context = findPythonFile(search.files, search.root, 'vunit/vhdl/vunit_context.vhd');
  if (context === undefined) return [];
  const folder = paths.resolve(paths.dirname(context), under);
  return filesUnder(search.files, folder).filter(
    (path) => isVhdlPath(path) && isWanted(paths.relative(folder, path)) && suitsStandard(path, search.standard),
  );
}

const INSTALL = 'install VUnit (pip install vunit_hdl), or set DVHDL_PYTHON to a Python that has it';
const CLONE =
  'clone github.com/OSVVM/OsvvmLibraries with its submodules into the project, or name its OsvvmLibraries.pro before your own script';

export const vunitFinder: LibraryFinder = {
  libraries: /^vunit_lib$/,
  find: (library, search) =>
    installedFiles(
      search,
      '.',
      (path) => VUNIT_SOURCE.test(path) && (search.standard >= 2008 || !NEEDS_2008.test(path)),
    ).map((path) => ({ path, library })),
  advice: () => INSTALL,
};

export const osvvmFinder: LibraryFinder = {
  libraries: /^osvvm$/,
  find(library, search): BuildSource[] {
    const standard = Math.max(search.standard, 2008) as Standard;
    const found = installedFiles({ ...search, standard }, 'osvvm', (path) => !OSVVM_VARIANT.test(path));
    return found.map((path) => ({ path, library, standard }));
  },
  advice: () => `${CLONE}; or, for the older copy inside VUnit, ${INSTALL}`,
};

/** VUnit has none of OSVVM's verification components. */
export const osvvmComponentsFinder: LibraryFinder = {
  libraries: /^osvvm_(?:common|axi4|uart|dpram|ethernet|wishbone|cosim)$/,
  find: () => [],
  advice: () => CLONE,
};

import { environmentVariable, paths, type FileSystem } from '../../host';
import { filesUnder, isVhdlPath } from '../discovery';
import type { InstalledSource, LibraryFinder } from './finder';

/** The first folder that one of some variables leads to. */
function installation(
  files: FileSystem,
  places: readonly (readonly [variable: string, under: string])[],
): string | undefined {
  return places
    .flatMap(([variable, under]) => {
      const root = environmentVariable(variable);
      return root ? paths.resolve(root, under) : [];
    })
    .find((folder) => files.stat(folder));
}

function existing(files: FileSystem, folder: string, names: readonly string[]): string[] {
  return names.map((name) => paths.resolve(folder, name)).filter((path) => files.stat(path));
}

/** Under `vhdl/src`: the folder of each library, and those of its models. */
const XILINX_FOLDERS = new Map([
  ['unisim', { folder: 'unisims', models: ['primitive', 'retarget'] }],
  ['unimacro', { folder: 'unimacro', models: ['.'] }],
  ['unifast', { folder: 'unifast', models: ['primitive'] }],
  ['simprim', { folder: 'simprims', models: ['primitive/other'] }],
  ['xpm', { folder: '../../ip/xpm', models: [] }],
]);

export const xilinxFinder: LibraryFinder = {
  libraries: new RegExp(`^(?:${[...XILINX_FOLDERS.keys()].join('|')})$`),
  find(library, { files }): InstalledSource[] {
    const { folder: under = '', models = [] } = XILINX_FOLDERS.get(library) ?? {};
    const folder = installation(files, [
      ['XILINX_VIVADO', `data/vhdl/src/${under}`],
      ['XILINX', `vhdl/src/${under}`],
    ]);
    if (folder === undefined) return [];
    // The first has the components of the second, and those of older devices too.
    const components = existing(
      files,
      folder,
      ['retarget_VCOMP', 'VCOMP', 'Vcomponents'].map((end) => `${library}_${end}.vhd`),
    ).slice(0, 1);
    const packages = [...components, ...existing(files, folder, [`${library}_VPKG.vhd`, `${library}_Vpackage.vhd`])];
    const cells = models
      .flatMap((each) => filesUnder(files, paths.resolve(folder, each), 1))
      .filter((path) => isVhdlPath(path) && !packages.includes(path));
    return [
      ...packages.map((path) => ({ path })),
      ...cells.map((path) => ({ path, unit: paths.stem(path).toLowerCase() })),
    ].map((source) => ({ ...source, library, standard: 1993 }));
  },
  advice: () => 'set XILINX_VIVADO to the folder of Vivado',
};

/** A device family has `NAME_components.vhd` and `NAME_atoms.vhd`. */
const QUARTUS_FILES = new Map([
  ['altera_mf', ['altera_mf_components', 'altera_mf']],
  ['lpm', ['220pack', '220model']],
  ['sgate', ['sgate_pack', 'sgate']],
  ['altera_lnsim', ['altera_lnsim_components']],
  [
    'altera',
    [
      'altera_syn_attributes',
      'altera_standard_functions',
      'alt_dspbuilder_package',
      'altera_europa_support_lib',
      'altera_primitives_components',
      'altera_primitives',
    ],
  ],
]);
const FAMILIES = String.raw`(?:cyclone|arria|stratix|hardcopy|(?:fiftyfive|twenty|fourteen|ten)nm)\w*|max(?:ii|v)?`;

export const quartusFinder: LibraryFinder = {
  libraries: new RegExp(`^(?:${[...QUARTUS_FILES.keys(), FAMILIES].join('|')})$`),
  find(library, { files }): InstalledSource[] {
    const variables = ['QUARTUS_ROOTDIR_OVERRIDE', 'QUARTUS_ROOTDIR', 'QUARTUS_INSTALL_DIR'];
    const folder = installation(
      files,
      variables.map((variable) => [variable, 'eda/sim_lib']),
    );
    const stems = QUARTUS_FILES.get(library) ?? [`${library}_components`, `${library}_atoms`];
    const found =
      folder === undefined
        ? []
        : existing(
            files,
            folder,
            stems.map((stem) => `${stem}.vhd`),
          );
    return found.map((path) => ({ path, library, standard: 1993 }));
  },
  advice: () => 'set QUARTUS_ROOTDIR to the folder quartus of Quartus',
};

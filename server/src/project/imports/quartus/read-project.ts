import { paths } from '../../../host';
import { isVerilogPath, isVhdlPath } from '../../discovery';
import type { BuildReader } from '../build';
import { Listing, standardNamed, unitNamedBy, type Placement } from '../listing';
import { addWantedFiles } from '../wanted-files';
import { foldersFor, readAssignments, type Assignment } from './assignments';

const SOURCES = '(?:VHDL|VERILOG|SYSTEMVERILOG)(?:_TEST_BENCH)?_FILE';
/** These list data files and the like too. */
const SOURCES_BY_EXTENSION = '(?:SOURCE|EDA_TEST_BENCH)_FILE';
const CORES = '(?:QSYS|IP|BDF|GDF|AHDL|EDIF|VQM|QXP|SMF)_FILE';
const FOLDERS = 'SEARCH_PATH|USER_LIBRARIES';
const SETTINGS = 'TOP_LEVEL_ENTITY|VHDL_INPUT_VERSION|IP_TOOL_NAME';

function oneOf(...names: string[]): RegExp {
  return new RegExp(`^(?:${names.join('|')})$`);
}

/** Reads a `.qsf`. */
export const readQuartusProject: BuildReader = (files, { path }) => {
  const listing = new Listing(files, path);
  const all = readAssignments(listing, oneOf(SOURCES, SOURCES_BY_EXTENSION, CORES, FOLDERS, SETTINGS));
  const named = (...names: string[]): Assignment[] => {
    const pattern = oneOf(...names);
    return all.filter(({ name }) => pattern.test(name));
  };
  listing.top = named('TOP_LEVEL_ENTITY').at(-1)?.value ?? paths.stem(path);
  const standard = standardNamed(named('VHDL_INPUT_VERSION').at(-1)?.value) ?? 1993;
  const generated = new Set(named('IP_TOOL_NAME').flatMap(({ at }) => (at.file === path ? [] : at.file)));
  const folders = [
    listing.folder,
    ...named(FOLDERS).flatMap(({ value }) =>
      value.split(';').flatMap((each) => listing.locator.find(paths.resolve(listing.folder, each), 'directory') ?? []),
    ),
  ];

  const isSource = oneOf(SOURCES);
  for (const { name, value, options, at } of named(SOURCES, SOURCES_BY_EXTENSION)) {
    if (!isSource.test(name) && !isVhdlPath(value) && !isVerilogPath(value)) continue;
    const placement: Placement = {
      library: options.get('library') || 'work',
      // Testbenches go to a simulator, whose settings the project does not have.
      standard: standardNamed(options.get('hdl_version')) ?? (name.includes('TEST_BENCH') ? undefined : standard),
      thirdParty: generated.has(at.file),
    };
    const mention = { written: value, at, folders: [...foldersFor(listing, at), ...folders] };
    listing.addListed(mention, placement, name.includes('VERILOG') || isVerilogPath(value) ? 'verilog' : 'vhdl');
  }
  for (const { value, at } of named(CORES)) {
    listing.addCore({ written: value, at, folders: foldersFor(listing, at) });
  }

  // Quartus looks for an entity that it lacks in a file of that name.
  const spares = folders
    .flatMap((folder) => listing.locator.entries(folder).map(({ name }) => paths.resolve(folder, name)))
    .filter((file) => /\.(?:vhdl?|s?v|bdf|tdf|vqm|edf)$/i.test(file) && !listing.listed.has(file))
    .map((file) => ({ path: file, unit: unitNamedBy(file), placement: { library: 'work', standard } }));
  addWantedFiles(listing, spares);
  return { ...listing.finish(), isForSynthesis: true, searchesAllLibraries: true };
};

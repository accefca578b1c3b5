import { paths } from '../../host';
import { isVerilogPath, isVhdlPath } from '../discovery';
import type { BuildReader } from './build';
import { Listing, standardNamed } from './listing';
import { addWantedFiles, type Spare } from './wanted-files';
import { readXml, type Element } from './xml';

const CORE = /\.(?:xcix?|xco|bd|dcp|edn|edf|edif|ngc)$/i;
/** The variables for the folders beside a project, and their endings. */
const FOLDERS = new Map([
  ['PSRCDIR', 'srcs'],
  ['PGENDIR', 'gen'],
  ['PCACHEDIR', 'cache'],
  ['PRUNDIR', 'runs'],
  ['PIPUSERFILESDIR', 'ip_user_files'],
]);

/** Reads an `.xpr`: a simulation set, the design sources that it tests, and the cores that have sets of their own. */
export const readVivadoProject: BuildReader = (files, imported) => {
  const listing = new Listing(files, imported.path);
  const project = readXml(listing, imported.path, 'Project', 'a Vivado project');
  if (!project) return listing.finish();
  const option = (name: string): string | undefined => valueOf(project.all('Configuration', 'Option'), name);
  const sets = project.all('FileSets', 'FileSet');
  const ofType = (type: string): Element[] => sets.filter((set) => set.get('Type') === type);
  const byName = (all: Element[]): Map<string, Element> => new Map(all.map((set) => [set.get('Name') ?? '', set]));
  const simulation = listing.choose(byName(ofType('SimulationSrcs')), imported, [option('ActiveSimSet')]);
  const designs = ofType('DesignSrcs');
  const setting = (set: Element | undefined, name: string): string | undefined =>
    set && valueOf(set.all('Config', 'Option'), name);
  const design = byName(designs).get(setting(simulation, 'SrcSet') ?? '') ?? designs.at(0);
  listing.top = setting(design, 'TopModule') ?? setting(simulation, 'TopModule');

  const defaultLibrary = option('DefaultLib') ?? 'xil_defaultlib';
  // A project whose file was renamed still has its folders under the old name.
  const names = [imported.path, project.get('Path') ?? imported.path].map((each) => paths.stem(paths.normalize(each)));
  const locate = (...written: (string | undefined)[]): string => {
    const all = written.flatMap((each) => (each === undefined ? [] : names.map((name) => expand(each, name))));
    return all.find((each) => listing.find({ written: each, folders: [listing.folder] })) ?? all.at(0) ?? '';
  };
  const spares: Spare[] = [];
  for (const set of [design ?? [], ofType('BlockSrcs'), simulation ?? []].flat()) {
    for (const file of set.all('File')) {
      const attribute = (name: string): string | undefined => valueOf(file.all('FileInfo', 'Attr'), name);
      if (attribute('UserDisabled') === '1') continue;
      // The copy that Vivado made on import is often left out of a repository that has the original.
      const written = locate(file.get('Path'), attribute('ImportPath'));
      const mention = { written, at: file.at, folders: [listing.folder] };
      const type = file.all('FileInfo').at(0)?.get('SFType');
      const isVhdl = type === undefined ? isVhdlPath(written) : type.startsWith('VHDL');
      if (CORE.test(written)) listing.addCore(mention);
      if (!isVhdl && !isVerilogPath(written)) continue;
      const library = attribute('Library')?.replace(/^work$/i, '') || defaultLibrary;
      const placement = { library, standard: standardNamed(type) ?? 1993 };
      // Vivado marks what is outside the top's hierarchy. In a simulation set, that is every other testbench.
      const isSpare = attribute('AutoDisabled') === '1' && set !== simulation;
      const path = isSpare ? listing.find(mention) : undefined;
      if (path) spares.push({ path, placement });
      else listing.addListed(mention, placement, isVhdl ? 'vhdl' : 'verilog');
    }
  }
  addWantedFiles(listing, spares);
  return { ...listing.finish(), isForSynthesis: true };
};

function valueOf(settings: readonly Element[], name: string): string | undefined {
  return settings.find((each) => each.get('Name') === name)?.get('Val');
}

function expand(written: string, project: string): string {
  return written.replace(/^\$(\w+)[\\/]/, (whole, variable: string) => {
    if (variable === 'PPRDIR') return '';
    return FOLDERS.has(variable) ? `${project}.${FOLDERS.get(variable)}/` : whole;
  });
}

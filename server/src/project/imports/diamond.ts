import { paths } from '../../host';
import type { Standard } from '../../syntax';
import { isVerilogPath, isVhdlPath } from '../discovery';
import type { BuildReader } from './build';
import { Listing, unitNamedBy, type Mention, type Placement } from './listing';
import { readXml, type Element } from './xml';

const CORE = /\.(?:sbx|lpc|ngo|edn|edf|sch)$/i;

/** Reads one implementation of an `.ldf`. */
export const readDiamondProject: BuildReader = (files, imported) => {
  const listing = new Listing(files, imported.path);
  const project = readXml(listing, imported.path, 'BaliProject', 'a Diamond project');
  const all = new Map(project?.all('Implementation').map((each) => [each.get('title') ?? '', each]));
  const implementation = project && listing.choose(all, imported, [project.get('default_implementation')]);
  if (!implementation) return listing.finish();
  listing.top = optionOf(implementation, 'top') ?? optionOf(implementation, 'def_top');
  const standard = standardOf(listing, project, implementation);
  for (const source of implementation.all('Source')) {
    if (source.get('excluded')?.toUpperCase() === 'TRUE') continue;
    const mention = { written: source.get('name') ?? '', at: source.at, folders: [listing.folder] };
    const library = optionOf(source, 'lib') ?? optionOf(implementation, 'lib') ?? 'work';
    const { written } = mention;
    if (source.get('type') === 'VHDL' || isVhdlPath(written)) listing.addListed(mention, { library, standard }, 'vhdl');
    else if (isVerilogPath(written)) listing.addListed(mention, { library }, 'verilog');
    else if (/\.ipx$/i.test(written)) addModule(listing, mention, { library, standard, thirdParty: true });
    else if (CORE.test(written)) listing.addCore(mention);
  }
  return { ...listing.finish(), isForSynthesis: true };
};

function optionOf(element: Element, name: string): string | undefined {
  const options = element.all('Options').at(0);
  const own = options?.all('Option').find((each) => each.get('name') === name);
  return (options?.get(name) ?? own?.get('value')) || undefined;
}

/** The implementation's strategy has a switch for each synthesis tool. */
function standardOf(listing: Listing, project: Element, implementation: Element): Standard | undefined {
  const strategy = project.all('Strategy').find((each) => each.get('name') === implementation.get('default_strategy'));
  const file = listing.find({ written: strategy?.get('file') ?? '', folders: [listing.folder] });
  // Diamond makes a strategy that is missing anew, so repositories leave it out, and nothing tells the standard.
  if (file === undefined) return undefined;
  const name = implementation.get('synthesis') === 'lse' ? 'PROP_LST_VHDL2008' : 'PROP_SYN_VHDL2008';
  const properties = readXml(listing, file, 'Strategy', 'a strategy')?.all('Property');
  return properties?.find((each) => each.get('name') === name)?.get('value') === 'True' ? 2008 : 1993;
}

/** IPexpress notes which files it has generated. */
function addModule(listing: Listing, mention: Mention, placement: Placement): void {
  const file = listing.require(mention, { unit: unitNamedBy(mention.written) });
  if (file === undefined) return;
  const generated = readXml(listing, file, 'DiamondModule', 'an IPexpress module')
    ?.all('Package', 'File')
    .filter((each) => each.get('type')?.startsWith('top_level_v'))
    .flatMap((each) => listing.find({ written: each.get('name') ?? '', folders: [paths.dirname(file)] }) ?? []);
  if (!generated?.length) listing.addCore(mention);
  for (const path of generated ?? []) listing.add(path, placement);
}

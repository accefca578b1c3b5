import { paths } from '../../host';
import type { BuildReader } from './build';
import { Listing, standardNamed } from './listing';
import { readXml } from './xml';

/** Reads a `.gprj`. */
export const readGowinProject: BuildReader = (files, { path }) => {
  const listing = new Listing(files, path);
  const project = readXml(listing, path, 'Project', 'a Gowin project');
  const settings = readSettings(listing);
  listing.top = settings.get('TopModule') || undefined;
  const standard = standardNamed(settings.get('VHDL_Standard')) ?? 1993;
  for (const file of project?.all('FileList', 'File') ?? []) {
    if (file.get('enable') === '0') continue;
    const mention = { written: file.get('path') ?? '', at: file.at, folders: [listing.folder] };
    const placement = { library: file.get('library') || 'work', standard };
    const type = file.get('type');
    if (type === 'file.vhdl') listing.addListed(mention, placement, 'vhdl');
    else if (type === 'file.verilog') listing.addListed(mention, placement, 'verilog');
    else if (type === 'file.netlist') listing.addCore(mention);
  }
  return { ...listing.finish(), isForSynthesis: true };
};

/** The top and the standard are kept apart, in a file that newer versions name after the project. */
function readSettings(listing: Listing): Map<string, string> {
  const file = [paths.stem(listing.path), 'project']
    .map((name) => listing.find({ written: `impl/${name}_process_config.json`, folders: [listing.folder] }))
    .find(Boolean);
  const text = file && listing.read(file);
  if (!text) return new Map();
  try {
    return new Map(Object.entries(JSON.parse(text) as object).map(([key, value]) => [key, String(value)]));
  } catch (error) {
    listing.report('error', { file }, `this is not the JSON that Gowin writes: ${(error as Error).message}`);
    return new Map();
  }
}

import { environmentVariable, homeFolder, paths } from '../../../host';
import { isVerilogPath, isVhdlPath } from '../../discovery';
import type { BuildReader } from '../build';
import { Listing, optionValues, standardNamed } from '../listing';
import { readCoreFile, type Flags, type Value } from './core-file';
import { CoreLibrary, parseCoreName, type Core } from './core-library';

/** Reads one target of a `.core`, after the default targets of the cores that it depends on. */
export const readFuseSocCore: BuildReader = (files, imported) => {
  const listing = new Listing(files, imported.path);
  const root = readCoreFile(listing, imported.path);
  if (!root) return listing.finish();
  const targets = [...root.get('targets').table()].filter(([, value]) => value.list('filesets').length > 0);
  if (targets.length === 0) listing.report('error', root.get('targets').at, 'this core has no target with filesets');
  const chosen = listing.choose(new Map(targets.map((pair) => [pair[0], pair])), imported, ['sim', 'default']);
  if (!chosen) return listing.finish();
  const [name, target] = chosen;
  const flags = flagsOf(name, target, imported.args);
  const ownFlags = new Set([...flags, 'is_toplevel']);
  listing.top = target
    .list('toplevel')
    .flatMap((top) => top.under(ownFlags)?.split(' ') ?? [])
    .at(0);

  const library = new CoreLibrary(listing);
  const seen = new Set([parseCoreName(root.get('name').text ?? '').name]);
  const addDependency = (dependency: string, { at }: Value): void => {
    const wanted = parseCoreName(dependency).name;
    // `!name` only says that the two do not go together.
    if (seen.has(wanted) || dependency.startsWith('!')) return;
    seen.add(wanted);
    const core = library.find(dependency);
    if (core) {
      listing.watch(core.path);
      return addTarget(core, core.root.get('targets').get('default'), flags);
    }
    listing.report('warning', at, `the core ${dependency} was not found nearby, or in a library of fusesoc.conf`);
    listing.addAbsent({ description: `the core ${dependency}, which was not found`, isOpen: true, ...at });
  };
  const addTarget = (core: Core, target: Value, flags: Flags): void => {
    const all = core.root.get('filesets').table();
    const filesets = wordsOf(target.list('filesets'), flags).flatMap(([name, { at }]) => {
      if (!all.has(name)) listing.report('error', at, `this core has no fileset ${name}`);
      return all.get(name) ?? [];
    });
    for (const set of filesets)
      for (const dependency of wordsOf(set.list('depend'), flags)) addDependency(...dependency);
    if (isFetched(listing, core, filesets)) for (const set of filesets) addFiles(listing, core, set, flags);
    const generators = target.list('generate').map(keyOf);
    for (const [name, { at }] of wordsOf(generators, flags))
      listing.addAbsent({ description: `what the generator ${name} writes, which is not run`, isOpen: true, ...at });
  };
  addTarget({ path: imported.path, root }, target, ownFlags);
  return listing.finish();
};

function wordsOf(values: readonly Value[], flags: Flags): [word: string, from: Value][] {
  return values.flatMap(
    (value) =>
      value
        .under(flags)
        ?.split(' ')
        .map((word): [string, Value] => [word, value]) ?? [],
  );
}

/** A target's own, and those of FuseSoC's `--tool` and `--flag`. Where no tool is named, we stand in for GHDL. */
function flagsOf(name: string, target: Value, args: readonly string[]): Flags {
  const tool =
    optionValues(args, 'tool').at(-1) ?? target.get('default_tool').text ?? target.get('flow_options').get('tool').text;
  const flags = new Set([`target_${name}`, `tool_${tool ?? 'ghdl'}`]);
  for (const [flag, { text = 'false' }] of target.get('flags').table()) {
    if (!/^(?:false|no|off)$/i.test(text)) flags.add(/^(?:true|yes|on)$/i.test(text) ? flag : `${flag}_${text}`);
  }
  for (const flag of optionValues(args, 'flag')) {
    if (flag.startsWith('-')) flags.delete(flag.slice(1));
    else flags.add(flag.replace(/^\+/, ''));
  }
  return flags;
}

function addFiles(listing: Listing, { path, root }: Core, fileset: Value, flags: Flags): void {
  const folders = [paths.dirname(path)];
  // FuseSoC downloads the files of a core that has a provider.
  if (root.table().has('provider')) folders.push(cacheFolderOf(root));
  const common = fileset.table();
  for (const item of fileset.list('files')) {
    const [name, attributes] = item.pairs().at(0) ?? [item, item];
    const own = attributes.table();
    const attribute = (key: string): string | undefined => (own.get(key) ?? common.get(key))?.under(flags);
    const written = name.under(flags);
    if (written === undefined) continue;
    const mention = { written, at: name.at, folders };
    const type = attribute('file_type');
    const placement = { library: attribute('logical_name') || 'work', standard: standardNamed(type) };
    if (type ? type.startsWith('vhdlSource') : isVhdlPath(written)) listing.addListed(mention, placement, 'vhdl');
    else if (isVerilogPath(written)) listing.addListed(mention, placement, 'verilog');
    else if (/^(?:xci|bd|QSYS|QIP|IP|edif)$/.test(type ?? '')) listing.addCore(mention);
  }
}

/** One warning stands for all the files of a core that FuseSoC has yet to download. */
function isFetched(listing: Listing, { path, root }: Core, filesets: readonly Value[]): boolean {
  const provider = root.table().get('provider');
  if (!provider || listing.files.stat(cacheFolderOf(root))) return true;
  const names = filesets.flatMap((set) => set.list('files')).map((item) => keyOf(item).text ?? '');
  if (names.some((written) => listing.find({ written, folders: [paths.dirname(path)] }))) return true;
  const name = root.get('name').text;
  listing.report('warning', provider.at, `the files of this core are not here yet: run fusesoc fetch ${name}`);
  listing.addAbsent({ description: `the core ${name}, which is not fetched`, isOpen: true, ...provider.at });
  return false;
}

/** An item of a list is a name, or a table of one name with its attributes. */
function keyOf(item: Value): Value {
  return item.pairs().at(0)?.[0] ?? item;
}

function cacheFolderOf(root: Value): string {
  const cache = environmentVariable('XDG_CACHE_HOME') ?? `${homeFolder()}/.cache`;
  return paths.resolve(cache, 'fusesoc', (root.get('name').text ?? '').replace(/^:+/, '').replaceAll(':', '_'));
}

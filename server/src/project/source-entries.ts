import { paths, type FileSystem } from '../host';
import type { Standard } from '../syntax';
import { BlackBoxes, encryptedSourceOf } from './black-boxes';
import { Catalogue } from './catalogue';
import type { AbsentSource } from './imports/build';
import { append } from './declarers';
import { neededFiles } from './needed-files';
import type { InstalledSource } from './outside/finder';
import { finderOf } from './outside/finders';
import type { ReadSource } from './read-source';
import type { Setup } from './setup';
import { SourceEntry } from './source-entry';
import { filesAround, type Sources } from './sources';

/** The entry of each of a project's paths, under the standard of its library. They outlast its catalogues and setups. */
export class SourceEntries {
  private readonly entries = new Map<string, SourceEntry>();
  /** By library. */
  private readonly installed = new Map<string, readonly InstalledSource[]>();
  /** The paths that were installed under the last setup, and are likely to be found again. */
  private formerlyInstalled = new Set<string>();
  /** Those that are read again when they are next asked for. */
  private unverified = new Set<string>();

  constructor(
    private readonly files: FileSystem,
    private setup: Setup,
    private readonly read: (path: string) => ReadSource,
    /** Gives an entry that another project has made of the same text. */
    private readonly shared: (path: string) => SourceEntry | undefined,
  ) {}

  get(path: string): SourceEntry | undefined {
    // A changed entry would keep its leading units with their older source, and a run must see only the present text.
    if (this.unverified.delete(path) && this.entries.get(path)?.refresh()) this.entries.delete(path);
    return this.entries.get(path);
  }

  /** Any file may have changed too. One that has the same text keeps its parse, and with that its analysis. */
  takeSetup(setup: Setup): void {
    this.setup = setup;
    this.unverified = new Set(this.entries.keys());
    if (this.installed.size > 0) this.formerlyInstalled = this.installedPaths();
    this.installed.clear();
  }

  /** The `open` documents that are no sources join the loose ones. A library that they lack may be installed outside. */
  catalogueOf(sources: Sources, open: Iterable<string>): Catalogue {
    const outside = this.installedPaths();
    const strays = [...open].filter((path) => !outside.has(path));
    const loose = new Set([...sources.loose, ...strays].filter((path) => !sources.mapped.has(path)));
    const kept = [sources.mapped, loose, outside, this.formerlyInstalled];
    for (const path of this.entries.keys()) if (!kept.some((each) => each.has(path))) this.entries.delete(path);
    const own = this.settledCatalogue(sources, loose);
    const found = this.installedFor(own);
    if (found.length === 0) return own;
    const mapped = new Map(sources.mapped);
    for (const { path, library, standard } of found) {
      mapped.set(path, [...(mapped.get(path) ?? []), { library, standard, thirdParty: true }]);
      loose.delete(path);
    }
    const absent = [...sources.absent, ...found.flatMap((source) => this.modelsOf(source))];
    return this.settledCatalogue({ ...sources, mapped, absent }, loose);
  }

  private installedPaths(): Set<string> {
    return new Set([...this.installed.values()].flat().map(({ path }) => path));
  }

  /** The sources of the libraries that a catalogue's files name and lack, and of those that these need in turn. */
  private installedFor(catalogue: Catalogue): InstalledSource[] {
    const { files, setup } = this;
    const namedIn = ({ index }: SourceEntry): string[] => index.flatMap(({ libraries }) => libraries);
    const users = catalogue.files.flatMap(({ entry, active }) => (active ? entry : []));
    const named = new Set(users.flatMap(namedIn));
    const found: InstalledSource[] = [];
    const take = (source: InstalledSource): SourceEntry => {
      found.push(source);
      const entry = this.entryAt(source.path, setup.standardIn(source.library, source.standard));
      for (const next of namedIn(entry)) named.add(next);
      return entry;
    };
    const unmentioned = new Map<string, InstalledSource[]>();
    for (const library of named) {
      if (catalogue.hasLibrary(library)) continue;
      const search = { files, root: setup.root, standard: setup.standardIn(library) };
      const sources = this.installed.get(library) ?? finderOf(library)?.find(library, search) ?? [];
      // One that is missing is looked for again, as the user may be installing it.
      if (sources.length > 0) this.installed.set(library, sources);
      for (const source of sources) {
        if (source.unit === undefined) take(source);
        else append(unmentioned, source.unit, source);
      }
      if (sources.every(({ unit }) => unit === undefined)) continue;
      for (const { source } of users) {
        for (const word of new Set(source.text.toLowerCase().match(/\w+/g))) {
          users.push(...(unmentioned.get(word)?.map(take) ?? []));
          unmentioned.delete(word);
        }
      }
    }
    return found;
  }

  /** Some of a vendor's components have models only in Verilog. Left unbound, they would simulate as nothing. */
  private modelsOf({ path, library }: InstalledSource): AbsentSource[] {
    const description = `library ${library}, which has no VHDL model of it`;
    const components = this.get(path)?.index.flatMap((unit) => unit.components) ?? [];
    return components.map((unit) => ({ description, unit, library, file: path }));
  }

  private settledCatalogue(sources: Sources, loose: ReadonlySet<string>): Catalogue {
    const first = this.catalogueUnder(sources, loose, (path) => this.get(path)?.standard);
    // An inferred library shows only in the catalogue, which is made again if such a one has a standard of its own.
    const inferred = first.files.filter(({ path }) => loose.has(path));
    if (inferred.every(({ library, entry }) => entry.standard === this.setup.standardIn(library))) return first;
    const standards = new Map(inferred.map(({ path, library }) => [path, this.setup.standardIn(library)]));
    return this.catalogueUnder(sources, loose, (path) => standards.get(path));
  }

  private catalogueUnder(
    sources: Sources,
    loose: ReadonlySet<string>,
    standardOfLoose: (path: string) => Standard | undefined,
  ): Catalogue {
    const { setup } = this;
    const mapped = new Map(
      [...sources.mapped].map(([path, libraries]) => {
        const [{ library, standard }] = libraries;
        return [this.entryAt(path, setup.standardIn(library, standard)), libraries];
      }),
    );
    const members = [...loose].map((path) => this.entryAt(path, standardOfLoose(path)));
    const standards = new Set([...mapped.keys(), ...members].map(({ standard }) => standard));
    // Libraries pass each other the types of STD and IEEE, so there is one version of those: the latest that any needs.
    const standard = standards.size > 0 ? (Math.max(...standards) as Standard) : setup.standard;
    const absent = [...sources.absent, ...[...mapped.keys(), ...members].flatMap(encryptedSourceOf)];
    return new Catalogue({
      standard,
      config: setup.config,
      sequence: setup.sequence,
      blackBoxes: new BlackBoxes(this.files, sources.verilog, absent, standard),
      isForSynthesis: setup.builds.some((build) => build.isForSynthesis),
      // A file that is named must be right as a whole.
      defersBodiesOf: (file) => !!setup.options.lazyBodies && file.thirdParty && !setup.given.includes(file.path),
      searchesAllLibraries: setup.builds.some((build) => build.searchesAllLibraries),
      work: setup.options.work ?? 'work',
      mapped,
      guests: new Set(sources.guests),
      copies: sources.copies,
      loose: new Set([...members, ...this.neighboursOf(members)]),
    });
  }

  private entryAt(path: string, standard = this.setup.standard): SourceEntry {
    const known = this.get(path) ?? this.shared(path);
    const entry = known?.standard === standard ? known : new SourceEntry(path, standard, () => this.read(path));
    this.entries.set(path, entry);
    return entry;
  }

  private neighboursOf(members: readonly SourceEntry[]): SourceEntry[] {
    const { options, given, config, imports } = this.setup;
    const folder = paths.normalize(options.folder);
    if (!options.surroundings || config || imports.length > 0 || given.length === 0) return [];
    if (given.length === 1 && given[0] === folder) return [];
    const inFolder = ({ path }: SourceEntry): boolean =>
      given.some((each) => each !== path && paths.contains(each, path));
    return neededFiles(members, inFolder, () =>
      filesAround(this.files, folder, given).map((path) => this.entryAt(path)),
    );
  }
}

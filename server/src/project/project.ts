import { disk, paths, readAsset, tablesPath, type FileSystem } from '../host';
import type { AnalysedUnit, Design } from '../semantics';
import { initParser, loadTables, SourceFile, type Diagnostic, type ParsedFile, type Standard } from '../syntax';
import { Analysis, AnalysisFault } from './analysis-cache';
import { builtInFileAt } from './built-in';
import { Catalogue } from './catalogue';
import { Config, CONFIG_NAMES, findConfig } from './config/config';
import { duplicateUnits } from './duplicate-units';
import { failedBuild, type Build, type Import } from './imports/build';
import { isBuildFile, isScript, readBuild } from './imports/kinds';
import { buildDiagnostics } from './imports/problems';
import { neededFiles } from './needed-files';
import type { PlacedUnit, ProjectFile } from './project-file';
import { readSource, type ReadSource } from './read-source';
import { SourceEntry } from './source-entry';
import { filesAround, findSources, type Sources } from './sources';
import { isWithin, syntaxDiagnostics, templateError } from './syntax-errors';
import { VerilogModules } from './verilog-modules';

/** Plain data, so that a worker can open the same project. */
export interface ProjectOptions {
  /** The workspace or the current folder. The other paths may be relative to it. */
  readonly folder: string;
  /** Files, folders and build files. Without a project file they are the whole project; with one they select from it or add to it. */
  readonly paths?: readonly string[];
  /** What the `paths` use and lack is looked for in the files around them, where no project file lists the sources. */
  readonly surroundings?: boolean;
  /** By default the nearest one at or above the first path, or else the folder. */
  readonly config?: string;
  /** Wins over the project file's, and is strict unless `relaxed` is set. */
  readonly standard?: Standard;
  readonly relaxed?: boolean;
  /** The library of the files that nothing puts elsewhere. */
  readonly work?: string;
  /** Of the project file; by default its first. */
  readonly target?: string;
  /** For the scripts among the `paths`. */
  readonly scriptArguments?: readonly string[];
  /** What scripts have said. A project runs none itself. */
  readonly scriptBuilds?: readonly Build[];
}

/** What a change to the project file replaces. */
interface Setup {
  readonly config?: Config;
  readonly root: string;
  readonly standard: Standard;
  readonly relaxed: boolean;
  /** The build files among the paths, or else those of the project file. */
  readonly imports: readonly Import[];
  /** Without those of the scripts that have not run. */
  readonly builds: readonly Build[];
  readonly entries: Map<string, SourceEntry>;
  readonly analysis: Analysis;
}

/** The sources of a workspace, with their libraries and their analysis. Everything is computed on demand. */
export class Project {
  private setup: Setup;
  private currentSources?: Sources;
  private currentCatalogue?: Catalogue;
  /** The files that were read again since the catalogue was last asked for, each with its outline in that. */
  private readonly edited = new Map<SourceEntry, string>();
  private readonly overlays = new Map<string, string>();
  private readonly lastDiagnostics = new WeakMap<SourceEntry, { inputs: unknown[]; all: readonly Diagnostic[] }>();

  /** The parser must be ready: `openProject` sees to that. */
  constructor(
    readonly fileSystem: FileSystem,
    private currentOptions: ProjectOptions,
  ) {
    this.setup = this.load();
  }

  get options(): ProjectOptions {
    return this.currentOptions;
  }

  get builds(): readonly Build[] {
    return this.setup.builds;
  }

  /** The project file's, or else that of a build file. */
  get top(): string | undefined {
    const own = this.givenBuildFiles.length > 0 ? undefined : this.config?.top;
    return own ?? this.builds.find(({ top }) => top !== undefined)?.top;
  }

  /** Those that are imported, and of which nothing is known until `takeBuild`. */
  awaitedScripts(): Import[] {
    return this.setup.imports.filter(({ path }) => !this.builds.some((build) => build.path === path));
  }

  /** Takes what a script has said, in place of what it said before. */
  takeBuild(build: Build): void {
    const others = this.options.scriptBuilds?.filter(({ path }) => path !== build.path) ?? [];
    this.currentOptions = { ...this.options, scriptBuilds: [...others, build] };
    this.reload();
  }

  get config(): Config | undefined {
    return this.setup.config;
  }

  /** The folder of the project file, or else the folder that was opened. */
  get root(): string {
    return this.setup.root;
  }

  get standard(): Standard {
    return this.setup.standard;
  }

  get relaxed(): boolean {
    return this.setup.relaxed;
  }

  /** The mistakes in the project file, apart from its `style` and `test` tables, and those in the build files. */
  get configProblems(): Diagnostic[] {
    return [
      ...(this.config?.problems ?? []),
      ...this.sources.problems,
      ...this.emptyLibraries(),
      ...buildDiagnostics(this.fileSystem, this.builds),
    ];
  }

  /** Its calls throw an `AnalysisFault` where analysis breaks down. */
  get design(): Design {
    return this.setup.analysis.design();
  }

  /** The design in which a name with several units means the one nearest to a file. */
  designSeenFrom(path: string): Design {
    return this.setup.analysis.design(path);
  }

  /** Without the built-in ones, by path. A file that is in two libraries comes twice. */
  files(): readonly ProjectFile[] {
    return this.catalogue.files;
  }

  /** The paths of the files that `options.paths` name, or of all. */
  selectedPaths(): string[] {
    return this.sources.selected.filter((path) => this.file(path));
  }

  /** The paths of all VHDL files, selected or not, without reading any. */
  sourcePaths(): string[] {
    return [...this.sources.mapped.keys(), ...this.sources.loose];
  }

  /** Built-in files too. Of a file that is in several libraries, the first. */
  file(path: string): ProjectFile | undefined {
    const { catalogue } = this;
    const entry = this.setup.entries.get(path);
    return builtInFileAt(path, this.standard) ?? (entry && catalogue.membersOf(entry).at(0));
  }

  /** The files, of any library, that declare a primary unit. */
  filesDeclaring(key: string): ProjectFile[] {
    return this.catalogue.filesDeclaring(key);
  }

  /** The files, of any library, with an architecture or a body of the named unit. */
  filesCompleting(key: string): ProjectFile[] {
    return this.catalogue.filesCompleting(key);
  }

  /** The files, of any library, with a configuration of the named entity. */
  filesConfiguring(key: string): ProjectFile[] {
    return this.catalogue.filesConfiguring(key);
  }

  /** The primary unit that a name in a file stands for, unanalysed. */
  findPrimary(library: string, key: string, viewer: string): PlacedUnit | undefined {
    return this.catalogue.primary(library, key, viewer);
  }

  /** The architectures or bodies of a primary unit, unanalysed. */
  secondariesOf(primary: PlacedUnit): PlacedUnit[] {
    return this.catalogue.secondaries(primary);
  }

  libraryNames(): string[] {
    return this.catalogue.libraryNames();
  }

  unitNames(library: string): string[] {
    return this.catalogue.unitNames(library);
  }

  parsed(path: string): ParsedFile | undefined {
    return this.file(path)?.entry.parsed;
  }

  /**
   * A file's units, without those whose analysis broke down. A unit above the last edit is kept with its older `source`,
   * whose text is the same up to that unit's end: so compare sources by path.
   */
  units(path: string): AnalysedUnit[] {
    return this.analyseFile(this.file(path)).filter((unit): unit is AnalysedUnit => !(unit instanceof AnalysisFault));
  }

  /** All that `check` says about a file, by position. It is the same array for as long as nothing in it can differ. */
  diagnostics(path: string): readonly Diagnostic[] {
    const file = this.file(path);
    if (!file?.active) return NONE;
    const { entry } = file;
    const units = this.analyseFile(file);
    const duplicates = duplicateUnits(file, this.catalogue, (each) => this.sources.mapped.has(each.path));
    const inputs = [entry.parsed, file.thirdParty, ...units, ...duplicates.map(({ message }) => message)];
    const last = this.lastDiagnostics.get(entry);
    if (last?.inputs.length === inputs.length && last.inputs.every((input, i) => input === inputs[i])) return last.all;
    const isOutsideUnits = (each: Diagnostic): boolean =>
      units.every((unit) => unit instanceof AnalysisFault || !isWithin(each, unit.syntax));
    const template = templateError(entry.parsed);
    const all = template
      ? [template]
      : [
          ...(entry.problem ? [entry.problem] : syntaxDiagnostics(entry.parsed, this.relaxed).filter(isOutsideUnits)),
          ...duplicates,
          ...new Set(
            units.flatMap((unit) => (unit instanceof AnalysisFault ? faultIn(entry, unit) : unit.diagnostics)),
          ),
        ]
          .filter(({ severity }) => severity === 'error' || !file.thirdParty)
          .sort((a, b) => a.location.start - b.location.start);
    this.lastDiagnostics.set(entry, { inputs, all });
    return all;
  }

  /** Lays an open document over the disk, or takes it away. A document outside the project joins it meanwhile. */
  setText(path: string, text: string | undefined): void {
    if (builtInFileAt(path, this.standard)) return;
    const opensOrCloses = this.overlays.has(path) === (text === undefined);
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
    if (opensOrCloses && !this.isOnDisk(path)) this.forgetCatalogue();
    this.refresh(path);
  }

  /** Takes note that a source, a folder or a project file was created, changed or deleted. */
  fileChanged(path: string): void {
    const isRead = (build: Build): boolean => !isScript(build.path) && [build.path, ...build.inputs].includes(path);
    if (path === this.config?.path || CONFIG_NAMES.includes(paths.basename(path)) || this.builds.some(isRead))
      return this.reload();
    const isKnown = this.isOnDisk(path) && this.fileSystem.stat(path);
    this.refresh(path);
    if (isKnown) return;
    this.currentSources = undefined;
    this.forgetCatalogue();
  }

  /** A table without files is about a library that is imported or inferred. */
  private emptyLibraries(): Diagnostic[] {
    const { config } = this;
    if (!config || config.problems.some(({ severity }) => severity === 'error') || this.awaitedScripts().length > 0)
      return [];
    // Another target or build file may have it.
    const severity = this.builds.length > 0 || config.targets.length > 0 ? 'warning' : 'error';
    return config.libraries
      .filter(({ name, files }) => !files && !this.files().some(({ library }) => library === name))
      .map(({ at }) =>
        config.problem(at, 'this library needs its files, as in my_lib.files = ["src/*.vhd"]', severity),
      );
  }

  private reload(): void {
    this.setup = this.load();
    this.currentSources = undefined;
    this.forgetCatalogue();
  }

  private load(): Setup {
    const { fileSystem, options } = this;
    const folder = paths.normalize(options.folder);
    const path =
      options.config === undefined
        ? ((options.paths?.length ? findConfig(fileSystem, paths.resolve(folder, options.paths[0])) : undefined) ??
          findConfig(fileSystem, folder))
        : paths.resolve(folder, options.config);
    const config = path === undefined ? undefined : new Config(fileSystem, path, options.target);
    const named = this.givenBuildFiles.map((each) => ({ path: each, args: options.scriptArguments ?? [] }));
    const imports = named.length > 0 ? named : (config?.imports ?? []);
    const builds = imports.flatMap((each) => {
      if (!fileSystem.stat(each.path)) return failedBuild(each.path, 'this build file does not exist');
      return isScript(each.path)
        ? (options.scriptBuilds?.find((build) => build.path === each.path) ?? [])
        : readBuild(fileSystem, each);
    });
    const relaxed = options.relaxed ?? (options.standard === undefined && (config?.relaxed ?? true));
    return {
      config,
      root: path === undefined ? folder : paths.dirname(path),
      standard: options.standard ?? config?.standard ?? 2008,
      relaxed,
      imports,
      builds,
      entries: new Map(),
      analysis: new Analysis(() => this.catalogue, relaxed),
    };
  }

  private get givenBuildFiles(): string[] {
    const all = (this.options.paths ?? []).map((path) => paths.resolve(this.options.folder, path));
    return all.filter((path) => isBuildFile(path) && this.fileSystem.stat(path)?.kind === 'file');
  }

  /** Without the build files. */
  private get given(): string[] {
    const { givenBuildFiles } = this;
    const all = (this.options.paths ?? []).map((path) => paths.resolve(this.options.folder, path));
    return all.filter((path) => !givenBuildFiles.includes(path));
  }

  private get sources(): Sources {
    return (this.currentSources ??= findSources(this.fileSystem, {
      root: this.root,
      given: this.given,
      config: this.config,
      builds: this.setup.imports.length > 0 ? this.builds : undefined,
      buildsAreGiven: this.givenBuildFiles.length > 0,
    }));
  }

  private get catalogue(): Catalogue {
    for (const [entry, before] of this.edited) {
      this.edited.delete(entry);
      if (outline(entry) !== before) this.currentCatalogue = undefined;
    }
    if (this.currentCatalogue) return this.currentCatalogue;
    const { mapped, loose, verilog } = this.sources;
    const { entries, standard, config } = this.setup;
    const unmapped = new Set([...loose, ...this.overlays.keys()].filter((path) => !mapped.has(path)));
    for (const path of entries.keys()) if (!mapped.has(path) && !unmapped.has(path)) entries.delete(path);
    const entryAt = (path: string): SourceEntry => {
      const entry = entries.get(path) ?? new SourceEntry(path, standard, () => this.read(path));
      entries.set(path, entry);
      return entry;
    };
    const members = [...unmapped].map(entryAt);
    return (this.currentCatalogue = new Catalogue({
      standard,
      config,
      verilog: new VerilogModules(this.fileSystem, verilog, standard),
      work: this.options.work ?? 'work',
      mapped: new Map([...mapped].map(([path, libraries]) => [entryAt(path), libraries])),
      loose: new Set([...members, ...this.neighboursOf(members, entryAt)]),
    }));
  }

  private neighboursOf(members: readonly SourceEntry[], entryAt: (path: string) => SourceEntry): SourceEntry[] {
    const { folder, surroundings } = this.options;
    const { given } = this;
    if (!surroundings || this.config || this.builds.length > 0 || given.length === 0) return [];
    if (given.length === 1 && given[0] === paths.normalize(folder)) return [];
    const inFolder = ({ path }: SourceEntry): boolean =>
      given.some((each) => each !== path && paths.contains(each, path));
    return neededFiles(members, inFolder, () =>
      filesAround(this.fileSystem, paths.normalize(folder), given).map(entryAt),
    );
  }

  private isOnDisk(path: string): boolean {
    return this.sources.mapped.has(path) || this.sources.loose.includes(path);
  }

  private read(path: string): ReadSource {
    const text = this.overlays.get(path);
    const saved = readSource(this.fileSystem, path);
    if (text === undefined || saved.problem?.rule === 'limit') return saved;
    // The encoding on disk decides the length of a string literal, so the editor and the command agree.
    return { source: new SourceFile(path, text, saved.source.encoding) };
  }

  private refresh(path: string): void {
    const entry = this.setup.entries.get(path);
    if (!entry) return;
    // The new text is not indexed yet, since the next keystroke may come before anything is asked.
    if (this.currentCatalogue && !this.edited.has(entry)) this.edited.set(entry, outline(entry));
    if (entry.refresh()) this.setup.analysis.noteChange();
  }

  private forgetCatalogue(): void {
    this.currentCatalogue = undefined;
    this.edited.clear();
    this.setup.analysis.noteChange();
  }

  private analyseFile(file: ProjectFile | undefined): (AnalysedUnit | AnalysisFault)[] {
    if (!file) return [];
    const units = file.entry.parsed.units.filter(({ unit }) => unit.kind !== 'verification-unit');
    return units.map((syntax) => {
      try {
        return this.setup.analysis.of({ file, syntax });
      } catch (error) {
        if (error instanceof AnalysisFault) return error;
        throw error;
      }
    });
  }
}

const NONE: readonly Diagnostic[] = [];

/** What the catalogue depends on. */
function outline(entry: SourceEntry): string {
  return JSON.stringify(entry.index.map((unit) => ({ ...unit, offset: 0, end: 0 })));
}

/** A fault may lie in another file, which this one uses. */
function faultIn(entry: SourceEntry, { diagnostic }: AnalysisFault): Diagnostic {
  if (diagnostic.location.source.path === entry.path) return diagnostic;
  const related = [{ location: diagnostic.location, message: 'the unit that failed' }];
  return { ...diagnostic, location: { source: entry.source, start: 0, end: 0 }, related };
}

export async function openProject(fileSystem: FileSystem, options: ProjectOptions): Promise<Project> {
  const tables = tablesPath;
  if (tables) loadTables(() => disk.readFile(tables));
  else await initParser(readAsset);
  return new Project(fileSystem, options);
}

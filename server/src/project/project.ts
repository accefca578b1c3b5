import { disk, paths, readAsset, tablesPath, type FileSystem } from '../host';
import type { AnalysedUnit, Design } from '../semantics';
import {
  IGNORED_TEXT,
  ignoredRegions,
  initParser,
  isInRegions,
  loadTables,
  SourceFile,
  type Diagnostic,
  type ParsedFile,
  type Standard,
} from '../syntax';
import { Analysis, AnalysisFault } from './analysis-cache';
import { builtInFileAt } from './built-in';
import type { Catalogue } from './catalogue';
import { CONFIG_NAMES, type Config } from './config/config';
import type { Build, Import } from './imports/build';
import { isScript } from './imports/kinds';
import { buildDiagnostics } from './imports/problems';
import { readPreprocessed } from './preprocessed-source';
import { ProjectDesign } from './project-design';
import type { PlacedUnit, ProjectFile } from './project-file';
import { readSource, type ReadSource } from './read-source';
import { Setup, type ProjectOptions } from './setup';
import { SourceEntries } from './source-entries';
import type { SourceEntry } from './source-entry';
import { findSources, type Sources } from './sources';
import { isWithin, syntaxDiagnostics, templateError } from './syntax-errors';
import { asSynthesisSees } from './synthesis-view';
import { duplicateUnits } from './variants/duplicate-units';
import { hasSameChoices } from './variants/same-choices';
import { Trials } from './variants/trials';
import { View } from './variants/view';

/** The sources of a workspace, with their libraries and their analysis. Everything is computed on demand. */
export class Project {
  private setup: Setup;
  private readonly entries: SourceEntries;
  private analysis: Analysis;
  private trials: Trials;
  /** For the last top that settled a choice among variants. */
  private underTop?: Analysis;
  private currentSources?: Sources;
  private currentCatalogue?: Catalogue;
  /** The files that were read again since the catalogue was last asked for, each with its outline in that. */
  private readonly edited = new Map<SourceEntry, string>();
  private readonly overlays = new Map<string, string>();
  private lastDiagnostics = new WeakMap<SourceEntry, { inputs: unknown[]; all: readonly Diagnostic[] }>();

  /** The parser must be ready: `openProject` sees to that. */
  constructor(
    readonly fileSystem: FileSystem,
    options: ProjectOptions,
    private readonly forked?: { readonly base: Project; readonly texts: ReadonlyMap<string, string> },
  ) {
    this.setup = new Setup(fileSystem, options);
    this.entries = new SourceEntries(
      fileSystem,
      this.setup,
      (path) => this.read(path),
      (path) => this.entryOfBase(path),
    );
    this.analysis = new Analysis(new View(() => this.catalogue), this.relaxed);
    this.trials = new Trials(this.analysis);
  }

  /** Makes it what a new project with these options would be, but for the open documents. What is unchanged is not redone. */
  reopen(options: ProjectOptions): void {
    this.setup = new Setup(this.fileSystem, options);
    this.entries.takeSetup(this.setup);
    if (this.analysis.relaxed !== this.relaxed) this.analysis = new Analysis(this.analysis.view, this.relaxed);
    this.trials = new Trials(this.analysis);
    this.lastDiagnostics = new WeakMap();
    this.underTop = this.currentSources = undefined;
    this.forgetCatalogue();
  }

  /**
   * The project as it would be with other `texts` for some paths, or under another target. It has this one's parse of
   * the other files, and so lasts only until this one changes.
   */
  fork(texts: ReadonlyMap<string, string>, target = this.options.target): Project {
    const all = new Map([...this.overlays, ...(this.forked?.texts ?? []), ...texts]);
    const fork = new Project(this.fileSystem, { ...this.options, target }, { base: this, texts: all });
    if (target === this.options.target) for (const [path, text] of this.overlays) fork.overlays.set(path, text);
    return fork;
  }

  get options(): ProjectOptions {
    return this.setup.options;
  }

  get imports(): readonly Import[] {
    return this.setup.imports;
  }

  get builds(): readonly Build[] {
    return this.setup.builds;
  }

  get top(): string | undefined {
    return this.setup.top;
  }

  /** Where its scripts are started. */
  get directoryOfScripts(): string {
    return this.setup.buildsAreGiven ? paths.normalize(this.options.folder) : this.root;
  }

  /** Those that are imported, and of which nothing is known until `takeBuild`. */
  awaitedScripts(): Import[] {
    return this.setup.awaitedScripts();
  }

  /** It has every file under its root, as no build file has said which belong to it. What it finds missing may well exist. */
  get isProvisional(): boolean {
    return !!this.options.provisional || this.awaitedScripts().length > 0;
  }

  /** Takes what a script has said, in place of what it said before. */
  takeBuild(build: Build): void {
    const others = this.options.scriptBuilds?.filter(({ path }) => path !== build.path) ?? [];
    this.reopen({ ...this.options, scriptBuilds: [...others, build] });
  }

  get config(): Config | undefined {
    return this.setup.config;
  }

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
      ...this.buildProblems,
    ];
  }

  get buildProblems(): Diagnostic[] {
    return buildDiagnostics(this.fileSystem, this.builds);
  }

  /** Its calls throw an `AnalysisFault` where analysis breaks down. */
  get design(): Design {
    return new ProjectDesign(this.analysis, this.trials);
  }

  /** The design in which a name with several units means the one nearest to a file. */
  designSeenFrom(path: string): Design {
    return new ProjectDesign(this.analysis, this.trials, path);
  }

  /** As `designSeenFrom`, and the top also settles what is equally near to the units below. Those may differ from `units`. */
  designUnder(top: ProjectFile): Design {
    // In a sequence nothing is left to choose.
    if (this.setup.sequence.has(top) || hasSameChoices(this.catalogue, top, undefined))
      return this.designSeenFrom(top.path);
    const last = this.underTop?.view.preference.top ?? '';
    const isAlike = paths.dirname(last) === paths.dirname(top.path) && hasSameChoices(this.catalogue, top, last);
    if (!this.underTop || !isAlike) this.underTop = this.analysis.under(top.path);
    return new ProjectDesign(this.underTop, new Trials(this.underTop), top.path);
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
    const entry = this.entries.get(path);
    return builtInFileAt(path, catalogue.input.standard) ?? (entry && catalogue.membersOf(entry).at(0));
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

  /** The files that a name in a file could stand for just as well. */
  filesMeant(library: string, key: string, viewer: string): ProjectFile[] {
    const { finalists, gaveWay } = this.catalogue.choice(library, key, viewer);
    return [...finalists, ...gaveWay];
  }

  /** The same at a moment of a sequential build. */
  findPrimaryAt(library: string, key: string, moment: number): PlacedUnit | undefined {
    const files = this.filesDeclaring(key).filter((file) => file.library === library);
    const { sequence } = this.setup;
    const file = sequence.latest(files, moment) ?? files.find((each) => !sequence.has(each));
    return file && this.findPrimary(library, key, file.path);
  }

  /** Lets the libraries of a sequential build hold what they do at a moment of it, until the next call. */
  setMoment(moment: number | undefined): void {
    if (this.setup.sequence.moment === moment) return;
    this.setup.sequence.moment = moment;
    this.analysis.noteChange();
  }

  /** The architectures or bodies of a primary unit, unanalysed. */
  secondariesOf(primary: PlacedUnit): PlacedUnit[] {
    return this.catalogue.secondaries(primary);
  }

  libraryNames(): string[] {
    return this.catalogue.libraryNames();
  }

  /** Whether a unit that no file declares may be in what a build has and we lack. */
  mayLack(library: string, key: string): boolean {
    return !this.libraryNames().includes(library) || !!this.catalogue.absentSourceOf(library, key);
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
  units(path: string, file = this.file(path)): AnalysedUnit[] {
    return this.analyseFile(file).filter((unit): unit is AnalysedUnit => !(unit instanceof AnalysisFault));
  }

  /**
   * All that is wrong with a file, by position. It is the same array for as long as nothing in it can differ. What is
   * wrong with a unit only in its design is for a higher layer to `add`.
   */
  diagnostics(path: string, add?: (unit: AnalysedUnit) => readonly Diagnostic[]): readonly Diagnostic[] {
    const file = this.file(path);
    if (!file?.active) return NONE;
    // A framework's checkout has tests and examples that only its own scripts can build.
    if (this.sources.copies.has(path) && !this.sources.mapped.has(path)) return NONE;
    const { entry } = file;
    const units = this.analyseFile(file);
    const duplicates = duplicateUnits(file, this.catalogue, (each) => this.sources.mapped.has(each.path));
    const judged = units.map((unit) => (unit instanceof AnalysisFault ? unit : (this.trials.verdictOn(unit) ?? unit)));
    const added = units.flatMap((unit) => (unit instanceof AnalysisFault ? [] : (add?.(unit) ?? [])));
    const inputs = [entry.parsed, file.thirdParty, ...judged, ...added, ...duplicates.map(({ message }) => message)];
    const last = this.lastDiagnostics.get(entry);
    if (last?.inputs.length === inputs.length && last.inputs.every((input, i) => input === inputs[i])) return last.all;
    const isOutsideUnits = (each: Diagnostic): boolean =>
      units.every((unit) => unit instanceof AnalysisFault || !isWithin(each, unit.syntax));
    const template = templateError(entry.parsed);
    const found = template
      ? [template]
      : [
          ...(entry.problem ? [entry.problem] : syntaxDiagnostics(entry.parsed, this.relaxed).filter(isOutsideUnits)),
          ...duplicates,
          ...added,
          ...new Set(
            judged.flatMap((unit) => (unit instanceof AnalysisFault ? faultIn(entry, unit) : unit.diagnostics)),
          ),
        ]
          .filter(({ severity }) => severity === 'error' || !file.thirdParty)
          .sort((a, b) => a.location.start - b.location.start);
    const all = this.catalogue.input.isForSynthesis ? asSynthesisSees(found, file, this.catalogue, this.top) : found;
    this.lastDiagnostics.set(entry, { inputs, all });
    return all;
  }

  /** A file's diagnostics as the user has asked to see them: by `-- vhdl_ls off`, and by the `[lint]` of a `vhdl_ls.toml`. */
  shown(path: string, diagnostics = this.diagnostics(path)): readonly Diagnostic[] {
    const entry = diagnostics.length > 0 ? this.file(path)?.entry : undefined;
    const regions = entry ? ignoredRegions(entry.source, entry.standard) : [];
    const lint = this.config?.lint;
    return diagnostics
      .filter(({ rule, location }) => rule !== IGNORED_TEXT && !isInRegions(regions, location.start))
      .flatMap((each) => (lint ? (lint.graded(each) ?? []) : each));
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
    if (
      path === this.config?.path ||
      this.config?.inheritedPaths.includes(path) ||
      CONFIG_NAMES.includes(paths.basename(path)) ||
      this.builds.some(isRead)
    )
      return this.reopen(this.options);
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

  private get sources(): Sources {
    return (this.currentSources ??= findSources(this.fileSystem, this.setup, this.isProvisional));
  }

  private get catalogue(): Catalogue {
    for (const [entry, before] of this.edited) {
      this.edited.delete(entry);
      if (outline(entry) !== before) this.currentCatalogue = undefined;
    }
    return (this.currentCatalogue ??= this.entries.catalogueOf(this.sources, this.overlays.keys()));
  }

  private isOnDisk(path: string): boolean {
    return this.sources.mapped.has(path) || this.sources.loose.includes(path);
  }

  private entryOfBase(path: string): SourceEntry | undefined {
    const entry = this.forked?.base.entries.get(path);
    const text = this.forked?.texts.get(path);
    return text === undefined || text === entry?.source.text ? entry : undefined;
  }

  private read(path: string): ReadSource {
    const preprocessed = this.setup.preprocessed.get(path);
    if (preprocessed) return readPreprocessed(this.fileSystem, path, preprocessed);
    const text = this.forked?.texts.get(path) ?? this.overlays.get(path);
    const saved = readSource(this.fileSystem, path);
    if (text === undefined || saved.problem?.rule === 'limit') return saved;
    // The encoding on disk decides the length of a string literal, so the editor and the command agree.
    return { source: new SourceFile(path, text, saved.source.encoding) };
  }

  private refresh(path: string): void {
    const entry = this.entries.get(path);
    if (!entry) return;
    // The new text is not indexed yet, since the next keystroke may come before anything is asked.
    if (this.currentCatalogue && !this.edited.has(entry)) this.edited.set(entry, outline(entry));
    if (entry.refresh()) this.analysis.noteChange();
  }

  private forgetCatalogue(): void {
    this.currentCatalogue = undefined;
    this.edited.clear();
    this.analysis.noteChange();
  }

  private analyseFile(file: ProjectFile | undefined): (AnalysedUnit | AnalysisFault)[] {
    if (!file) return [];
    const units = file.entry.parsed.units.filter(({ unit }) => unit.kind !== 'verification-unit');
    return units.map((syntax) => {
      try {
        return this.analysis.of({ file, syntax });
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

/** Build files need it too, as some tools choose sources by what they declare. */
export async function prepareParser(): Promise<void> {
  const tables = tablesPath;
  if (tables) loadTables(() => disk.readFile(tables));
  else await initParser(readAsset);
}

export async function openProject(fileSystem: FileSystem, options: ProjectOptions): Promise<Project> {
  await prepareParser();
  return new Project(fileSystem, options);
}

import { paths } from '../host';
import { designatorOf, exportedKeys, type ast, type Location, type ParsedFile, type Standard } from '../syntax';
import type { BlackBoxes } from './black-boxes';
import { builtInBodyFile, builtInFile, builtInLibraries, builtInUnitNames, isBuiltIn, VITAL_LIBRARY } from './built-in';
import type { Config } from './config/config';
import { append, Declarers } from './declarers';
import type { AbsentSource } from './imports/build';
import { inferLibraries, librariesOfOthers } from './library-inference';
import { isFrameworkLibrary } from './outside/framework-copies';
import type { PlacedUnit, ProjectFile } from './project-file';
import type { Sequence } from './sequence';
import { primaryNameOf, type SourceEntry } from './source-entry';
import type { Membership } from './sources';
import { choose, substituted, type Choice, type Preference } from './variants/choice';
import { best, closeness, highest } from './variants/nearness';

/** Where its name stands. */
export function nameOf({ file, syntax }: PlacedUnit): Location {
  const { start, end } = syntax.unit.name;
  return { source: file.entry.source, start, end };
}

/** As in "package body fifo_pkg". */
export function describeUnit({ syntax: { unit } }: PlacedUnit): string {
  return `${unit.kind.replace('-', ' ')} ${unit.name.text}`;
}

export interface CatalogueInput {
  /** Of the built-in packages. */
  readonly standard: Standard;
  readonly config?: Config;
  readonly sequence: Sequence;
  /** The library of a file that nothing puts elsewhere. */
  readonly work: string;
  readonly mapped: ReadonlyMap<SourceEntry, readonly Membership[]>;
  readonly loose: ReadonlySet<SourceEntry>;
  /** The loose files that are here only to be checked. The project's own files see none that has a namesake among them. */
  readonly guests: ReadonlySet<string>;
  /** The paths of the frameworks that lie among the sources. */
  readonly copies: ReadonlySet<string>;
  readonly blackBoxes: BlackBoxes;
  readonly isForSynthesis: boolean;
  readonly defersBodiesOf: (file: ProjectFile) => boolean;
  /** A unit that its library lacks is taken from `work`, or else from any, as in Quartus. */
  readonly searchesAllLibraries: boolean;
}

export function isPrimary({ unit }: ast.DesignUnit): boolean {
  return unit.kind !== 'architecture' && unit.kind !== 'package-body' && unit.kind !== 'verification-unit';
}

/** The key of the entity of an architecture, or of the package of a body. */
function primaryKeyOf({ unit }: ast.DesignUnit): string | undefined {
  if (unit.kind !== 'architecture') return unit.kind === 'package-body' ? unit.name.key : undefined;
  return designatorOf(unit.entity)?.key;
}

const unitsByName = new WeakMap<ParsedFile, Map<string | undefined, ast.DesignUnit[]>>();

/** A file's primary units of a name, and the secondary units of those. A netlist may hold thousands of others. */
function unitsNamed(parsed: ParsedFile, key: string): readonly ast.DesignUnit[] {
  let index = unitsByName.get(parsed);
  if (!index) {
    unitsByName.set(parsed, (index = new Map<string | undefined, ast.DesignUnit[]>()));
    for (const unit of parsed.units) append(index, isPrimary(unit) ? unit.unit.name.key : primaryKeyOf(unit), unit);
  }
  return index.get(key) ?? [];
}

/** Which unit a name stands for. It holds until a file comes or goes, or its index changes. */
export class Catalogue {
  readonly files: readonly ProjectFile[];
  private readonly declarers: Declarers;
  private readonly members = new Map<SourceEntry, ProjectFile[]>();
  private packageFiles?: readonly ProjectFile[];
  private standards?: ReadonlyMap<string, Standard>;
  private readonly parts = new Map<string, Map<SourceEntry | undefined, ProjectFile[]>>();
  private readonly configured: ReadonlySet<string>;
  /** The libraries that no project file defines. As their bounds are a guess, each can see all loose files. */
  private readonly inferred: ReadonlySet<string>;
  /** The libraries that have no files, but whose units are found in others. */
  private readonly borrowing: ReadonlySet<string>;

  constructor(readonly input: CatalogueInput) {
    const { mapped, loose, work } = input;
    this.declarers = new Declarers([...mapped.keys(), ...loose].sort((a, b) => (a.path < b.path ? -1 : 1)));
    // A library whose files are all absent is a black box.
    this.configured = new Set([...mapped.values()].flatMap((libraries) => libraries.map(({ library }) => library)));
    const { libraries, libraryOf } = inferLibraries(this.declarers, loose, this.configured);
    this.inferred = new Set([...libraries, work].filter((name) => !this.configured.has(name)));
    this.borrowing = input.searchesAllLibraries ? librariesOfOthers(this.declarers) : new Set();
    const byFolder = new Map([...mapped].map(([entry, [first]]) => [paths.dirname(entry.path), first.library]));
    for (const entry of this.declarers.entries) {
      const guess = byFolder.get(paths.dirname(entry.path)) ?? libraryOf.get(entry) ?? work;
      const isSequenced = mapped.get(entry)?.some(({ library }) => input.sequence.has({ path: entry.path, library }));
      const active = isSequenced || this.declarers.isActive(entry);
      const isThirdParty = input.config?.libraries.some(
        ({ name, files, thirdParty }) => name === guess && !files && thirdParty,
      );
      for (const member of mapped.get(entry) ?? [{ library: guess, thirdParty: !!isThirdParty }]) {
        const { library } = member;
        // What the user has put into a library of their own is theirs, wherever it lies.
        const isCopy = input.copies.has(entry.path) && (!mapped.has(entry) || isFrameworkLibrary(library));
        const thirdParty = member.thirdParty || isCopy;
        if (this.isOurs(library, entry)) continue;
        append(this.members, entry, { path: entry.path, library, entry, builtIn: false, thirdParty, active });
      }
    }
    this.files = [...this.members.values()].flat();
  }

  /** STD is always ours. So are the IEEE packages that a `vhdl_ls.toml` lists only because VHDL-LS needs them. */
  private isOurs(library: string, entry: SourceEntry): boolean {
    if (library === 'std') return true;
    return !!this.input.config?.foreign && entry.index.some(({ name }) => isBuiltIn(library, name));
  }

  standardOf(path: string): Standard {
    this.standards ??= new Map(this.files.map(({ entry }) => [entry.path, entry.standard]));
    return this.standards.get(path) ?? this.input.standard;
  }

  membersOf(entry: SourceEntry): readonly ProjectFile[] {
    return this.members.get(entry) ?? [];
  }

  libraryNames(): string[] {
    return [...new Set([...builtInLibraries(), ...this.configured, ...this.inferred])];
  }

  hasLibrary(library: string): boolean {
    if (isBuiltIn(library) || library === VITAL_LIBRARY || this.input.blackBoxes.hasLibrary(library)) return true;
    return this.configured.has(library) || this.inferred.has(library) || this.borrowing.has(library);
  }

  /** What a build has and we lack, that may declare a unit which none of the files does. */
  absentSourceOf(library: string, key: string): AbsentSource | undefined {
    if (isBuiltIn(library) || this.choice(library, key, '').finalists.length > 0) return undefined;
    return this.input.blackBoxes.absentSourceOf(library, key);
  }

  unitNames(library: string): string[] {
    const units = this.files.filter((file) => file.library === library).flatMap((file) => file.entry.index);
    const own = units.filter((unit) => primaryNameOf(unit) === undefined).map(({ name }) => name);
    return [...new Set([...builtInUnitNames(library), ...own])];
  }

  packagesDeclaring(library: string, key: string): string[] {
    this.packageFiles ??= this.files.filter(({ entry }) => entry.index.some(({ kind }) => kind === 'package'));
    const units = this.packageFiles.flatMap((file) => (file.library === library ? file.entry.parsed.units : []));
    const packages = units.flatMap(({ unit }) =>
      unit.kind === 'package' && exportedKeys(unit).has(key) ? [unit] : [],
    );
    return [...new Set(packages.map(({ name }) => name.key))];
  }

  private filesOf(entries: readonly SourceEntry[]): ProjectFile[] {
    return this.input.sequence.analysed(entries.flatMap((entry) => this.membersOf(entry)));
  }

  /** The files of any library that declare a primary unit. */
  filesDeclaring(key: string): ProjectFile[] {
    return this.filesOf(this.declarers.ofPrimary(key));
  }

  /** The files of any library with an architecture or a body of the named unit. */
  filesCompleting(key: string): ProjectFile[] {
    return this.filesOf(this.declarers.ofSecondaries(key));
  }

  /** The files of any library with a configuration of the named entity. */
  filesConfiguring(key: string): ProjectFile[] {
    return this.filesOf(this.declarers.ofConfigurations(key));
  }

  /** The first library that a file names and that is nowhere to be found. */
  missingLibraryOf({ entry }: ProjectFile): string | undefined {
    return entry.index.flatMap(({ libraries }) => libraries).find((key) => key !== 'work' && !this.hasLibrary(key));
  }

  /** As `missingLibraryOf`. An entity also lacks what all of its architectures lack, and a package what its body does. */
  missingLibraryFor(file: ProjectFile, key: string): string | undefined {
    const lacked =
      this.partsByVersion(key)
        .get(file.entry)
        ?.map((part) => this.missingLibraryOf(part)) ?? [];
    return this.missingLibraryOf(file) ?? (lacked.includes(undefined) ? undefined : lacked.at(0));
  }

  /** The files that complete a name, by the nearest that declares it. */
  private partsByVersion(key: string): ReadonlyMap<SourceEntry | undefined, ProjectFile[]> {
    let parts = this.parts.get(key);
    if (parts) return parts;
    this.parts.set(key, (parts = new Map<SourceEntry | undefined, ProjectFile[]>()));
    const versions = this.declarers.ofPrimary(key);
    for (const part of this.declarers.ofSecondaries(key).flatMap((entry) => this.membersOf(entry)))
      append(
        parts,
        best(versions, ({ path }) => closeness(path, part.path)),
        part,
      );
    return parts;
  }

  /** Among the files that declare a name. */
  choice(library: string, key: string, viewer: string, top?: string): Choice {
    const { guests } = this.input;
    const declaring = this.filesDeclaring(key);
    const all =
      guests.size === 0 || guests.has(viewer) ? declaring : highest(declaring, ({ path }) => Number(!guests.has(path)));
    const own = this.inferred.has(library)
      ? all.filter((file) => this.input.loose.has(file.entry) || library === this.input.work)
      : this.input.sequence.current(
          all.filter((file) => file.library === library),
          viewer,
        );
    const looksFurther = own.length === 0 && this.input.searchesAllLibraries && !isBuiltIn(library);
    const candidates = looksFurther ? highest(all, (file) => Number(file.library === 'work')) : own;
    const rank = (file: ProjectFile): number =>
      2 * Number(file.active) + (file.library !== library ? 0 : file.path === viewer ? 4 : 1);
    // An architecture belongs to its own entity, whatever that needs.
    const isUsable = (file: ProjectFile): boolean =>
      this.declarers.ofSecondaries(key).some(({ path }) => path === viewer) || !this.missingLibraryFor(file, key);
    return choose(highest(candidates, rank), isUsable, viewer, top);
  }

  /** Of several, the one nearest to the `viewer`: in its own file, the last one above `offset`. */
  primary(
    library: string,
    key: string,
    viewer = '',
    offset = Infinity,
    preference: Preference = {},
  ): PlacedUnit | undefined {
    const nearest = this.choice(library, key, viewer, preference.top).finalists.at(0);
    const path = nearest && nearest.path !== viewer ? substituted(preference, nearest.path, key) : nearest?.path;
    const chosen = path === nearest?.path ? nearest : this.filesDeclaring(key).find((each) => each.path === path);
    const file = chosen ?? builtInFile(library, key, this.input.standard);
    if (!file)
      return isBuiltIn(library)
        ? undefined
        : this.input.blackBoxes.find(library, key, this.filesDeclaring(key).length > 0);
    const units = unitsNamed(file.entry.declaring, key).filter(isPrimary);
    const syntax = units.findLast((unit) => file.path !== viewer || unit.start < offset) ?? units.at(0);
    return syntax && { file, syntax };
  }

  /** The units of the same kind and name in other files of a unit's library, the nearest to the `viewer` first. */
  namesakes({ file: home, syntax: { unit } }: PlacedUnit, viewer: string): PlacedUnit[] {
    if (this.input.sequence.has(home)) return [];
    return this.filesDeclaring(unit.name.key)
      .filter((file) => file.active && file.library === home.library && file.path !== home.path)
      .sort((a, b) => closeness(b.path, viewer) - closeness(a.path, viewer))
      .flatMap((file) =>
        file.entry.parsed.units
          .filter((other) => other.unit.kind === unit.kind && other.unit.name.key === unit.name.key)
          .map((syntax) => ({ file, syntax })),
      );
  }

  /** The PSL verification units that bind themselves to an architecture, or to its entity. */
  verificationUnits(entity: PlacedUnit, architecture: string): PlacedUnit[] {
    const key = entity.syntax.unit.name.key;
    const isBound = ({ unit }: ast.DesignUnit): boolean =>
      unit.kind === 'verification-unit' &&
      unit.entity?.key === key &&
      (unit.architecture?.key ?? architecture) === architecture;
    return this.filesCompleting(key)
      .filter(({ entry }) => entry.index.some(({ kind }) => kind === 'verification-unit'))
      .flatMap((file) => file.entry.parsed.units.filter(isBound).map((syntax) => ({ file, syntax })))
      .filter(({ file, syntax }) => this.primary(file.library, key, file.path, syntax.start)?.syntax === entity.syntax);
  }

  /** The architectures or the bodies of a primary unit, in the order of the sources. */
  secondaries({ file: home, syntax }: PlacedUnit, preference?: Preference): PlacedUnit[] {
    const key = syntax.unit.name.key;
    const files = home.builtIn
      ? [builtInBodyFile(home.library, key, this.input.standard) ?? home]
      : this.filesCompleting(key);
    const { sequence } = this.input;
    const isSequenced = sequence.has(home);
    // A file with a namesake completes that, so hundreds of testbenches `tb` need no choice for each pair.
    const namesakes = new Set(isSequenced ? [] : this.declarers.ofPrimary(key));
    const possible = files.filter((file) => file.entry === home.entry || home.builtIn || !namesakes.has(file.entry));
    const units = possible.flatMap((file) =>
      unitsNamed(file.entry.parsed, key)
        .filter((unit) => primaryKeyOf(unit) === key)
        .filter((unit) => {
          if (isSequenced && file.entry !== home.entry) return file.library === home.library;
          const primary = this.primary(file.library, key, file.path, unit.start, preference);
          return primary?.syntax === syntax && primary.file.library === home.library;
        })
        .map((unit) => ({ file, syntax: unit })),
    );
    if (!isSequenced) return units;
    const rivals = this.filesDeclaring(key).filter(({ library }) => library === home.library);
    return sequence.secondaries(home, rivals, units);
  }
}

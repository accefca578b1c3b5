import type { ast, Diagnostic, Location, SourceFile, Span, Standard } from '../syntax';
import type { Relaxed } from './leniencies';
import type { AnalysedUnit, Architecture, Entity, Package, PackageBody, PrimaryUnit } from './model';

/** A design unit as it is handed to analysis. */
export interface UnitSource {
  /** Never a PSL verification unit, which has nothing to analyse. */
  readonly syntax: ast.DesignUnit;
  readonly source: SourceFile;
  /** The key of the library that it is analysed into, which it calls `work`. */
  readonly library: string;
  readonly standard: Standard;
  /** What vendor tools commonly let through gives a warning rather than an error. */
  readonly relaxed: Relaxed;
  /** One of our own STD and IEEE units. */
  readonly builtIn: boolean;
  /** Where the parser had to guess. What its guesses lead to is not reported. */
  readonly syntaxErrors: readonly Span[];
  readonly outline?: PackageOutline;
}

/** The declarations of a package or a package body that is known to be right, parted so that a design pays only for those that it names. */
export interface PackageOutline {
  readonly eager: readonly ast.Declaration[];
  /** By designator: subprograms and their aliases, which none of the eager declarations names. */
  readonly deferred: ReadonlyMap<string, () => readonly ast.Declaration[]>;
}

/** A file of a build that is missing, encrypted or in another language. */
export interface AbsentPart {
  readonly description: string;
  /** The key of the unit that it is named after. */
  readonly unit?: string;
  /** It may declare any units, of any kind. */
  readonly isOpen?: boolean;
}

/**
 * The design libraries, as the unit being analysed sees them. Names are keys, and `work` is already replaced by the
 * unit's own library. A lookup analyses on demand, and gives `cycle` for a unit whose analysis is under way. The result
 * depends on every lookup that it made, the failed ones too.
 */
export interface Libraries {
  /** A library that does not exist is a black box. */
  hasLibrary(library: string): boolean;
  /** How to get a missing one, if that is known. */
  adviceOn(library: string): string | undefined;
  /** What may declare a unit that none of the sources does, as a build file lists it but it is not at hand. */
  absentSourceOf(library: string, key: string): AbsentPart | undefined;
  /** Whether the sources are those of a synthesis tool's project. */
  isForSynthesis(): boolean;
  /** Whether the unit is only simulated, and is not the user's. Its subprograms may then be analysed when first needed. */
  defersBodies?(): boolean;
  primaryUnit(library: string, key: string): AnalysedUnit<PrimaryUnit> | 'cycle' | undefined;
  /** Where several files declare an entity of one name: the others that a name could have meant, nearest first. */
  namesakes(entity: Entity): readonly AnalysedUnit<Entity>[];
  /** Tells of the namesakes that are as near to a place as the entity, and differ from it. */
  guessAt(entity: Entity, place: Location): Diagnostic | undefined;
  /** For block configurations. Without a key: the default architecture. */
  architecture(entity: Entity, key?: string): AnalysedUnit<Architecture> | 'cycle' | undefined;
  /** Only for what is asked after the analysis. */
  packageBody(declaration: Package): AnalysedUnit<PackageBody> | 'cycle' | undefined;
  /** The keys of the packages of the unit's own library that declare a name, unanalysed: for suggestions. */
  packagesDeclaring(key: string): readonly string[];
  /** The primary units of a library, unanalysed: for suggestions and completion. */
  unitNames(library: string): readonly string[];
}

/** Only the bodies of our own IEEE packages use these, so they are neither offered nor made visible by `use ieee.all`. */
export function isInternalPackage(library: string, key: string): boolean {
  return library === 'ieee' && (key === 'vital_support' || key === 'vital_scheduling');
}

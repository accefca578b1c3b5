import type { ast, Diagnostic, Location, SourceFile, Standard } from '../../syntax';
import type { Relaxed } from '../leniencies';
import type { GenericAssociation, Maps } from './associations';
import type {
  Declaration,
  Generic,
  InterfaceObject,
  Named,
  NamedEntity,
  Subprogram,
  SubprogramBody,
} from './declarations';
import type { Expression, ExternalName } from './expressions';
import type { HasAnalysis, HasCounterparts } from './for-analysis';
import type { BlockBody, GenerateBody, Instantiation } from './statements';
import type { Range } from './types';

export type PrimaryUnit = Entity | Configuration | Package | Context;
export type LibraryUnit = PrimaryUnit | Architecture | PackageBody;

export interface Entity extends Named, BlockBody {
  readonly kind: 'entity';
  readonly generics: readonly Generic[];
  readonly ports: readonly InterfaceObject[];
}

export interface Architecture extends Named, BlockBody {
  readonly kind: 'architecture';
  readonly entity: Entity;
}

/** A package, a package instance or a formal package; a library unit or a declaration. */
export interface Package extends Named, HasCounterparts {
  readonly kind: 'package';
  /** With generics, but neither `genericMap` nor `uninstantiated`, it is an uninstantiated package. */
  readonly generics: readonly Generic[];
  /** In an instance the formals are those of `uninstantiated`. A formal package has none. */
  readonly genericMap?: readonly GenericAssociation[];
  /** What an instance or a formal package is made from. Its declarations are then copies, each with an `origin`. */
  readonly uninstantiated?: Package;
  readonly declarations: readonly Declaration[];
  /** One of our own packages, where a subprogram without a body is native. */
  readonly builtIn: boolean;
}

export interface PackageBody extends Location {
  readonly kind: 'package-body';
  readonly package: Package;
  readonly declarations: readonly Declaration[];
  /** Of one of ours that is analysed on demand. It finds one body, where `declarations` would analyse them all. */
  readonly bodyOf?: (subprogram: Subprogram) => SubprogramBody | undefined;
}

export interface Context extends Named {
  readonly kind: 'context';
  /** The units that it names, on which each of its users depends too. */
  readonly dependencies: readonly AnalysedUnit[];
}

export interface Configuration extends Named {
  readonly kind: 'configuration';
  readonly entity: Entity;
  readonly declarations: readonly Declaration[];
  /** Both are absent after an error. */
  readonly architecture?: Architecture;
  readonly block?: BlockConfiguration;
}

export interface BlockConfiguration extends Location {
  /** The architecture, block or generate body that it configures. */
  readonly target: BlockBody | GenerateBody;
  /** Which iterations of a for generate; all of them where absent. */
  readonly index?: Expression | Range;
  readonly blocks: readonly BlockConfiguration[];
  readonly components: readonly ComponentConfiguration[];
}

export interface ComponentConfiguration extends Location {
  /** With `all` and `others` spelled out. */
  readonly instances: readonly Instantiation[];
  readonly binding?: Binding;
  /** Its target is the architecture that the instances are bound to. */
  readonly block?: BlockConfiguration;
}

export type EntityAspect =
  | {
      readonly kind: 'entity';
      readonly entity: Entity;
      /** By key. It is looked up at elaboration. */
      readonly architecture?: string;
      /** The path of the file that names the architecture. */
      readonly namedIn?: string;
      /** Of a default binding: why a namesake may be meant. A simulation refuses it, unless that one gave way. */
      readonly guess?: Diagnostic;
    }
  | { readonly kind: 'configuration'; readonly configuration: Configuration };

/** The formals are the entity's, and the actuals may name the component's generics and ports. */
export interface Binding extends Location, Partial<Maps> {
  /** Absent from an incremental binding, and where the default entity applies. An absent map is the default map. */
  readonly aspect?: EntityAspect | { readonly kind: 'open' };
}

/** One occurrence of a designator. */
export interface Reference extends Location {
  readonly entity: NamedEntity;
  /**
   * `declaration` where it is declared; `repeat` in a body's heading or an end label; `read`, `write` and `update` where
   * an object's value is read, assigned or both (an actual takes its formal's mode); `mention` otherwise, as in `x'range`.
   */
  readonly role: 'declaration' | 'repeat' | 'read' | 'write' | 'update' | 'mention';
}

/** A generic subprogram with the default `<>` that a map leaves out, and what has its name there. */
export interface BoxDefault extends Location {
  readonly formal: Subprogram;
  readonly actual: NamedEntity;
}

/** The result of analysing one design unit. */
export interface AnalysedUnit<Unit extends LibraryUnit = LibraryUnit> extends HasAnalysis {
  readonly unit: Unit;
  readonly syntax: ast.DesignUnit;
  readonly source: SourceFile;
  readonly library: string;
  readonly standard: Standard;
  readonly relaxed: Relaxed;
  readonly builtIn: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** In source order. */
  readonly references: readonly Reference[];
  /** Their paths are not among the references: what they denote depends on the design around the unit. */
  readonly externalNames: readonly ExternalName[];
  readonly boxDefaults: readonly BoxDefault[];
  /** The library units that it names, directly or through a context. */
  readonly dependencies: readonly AnalysedUnit[];
  /** The primary unit of an architecture or a package body, unless it was not found. */
  readonly primary?: AnalysedUnit<PrimaryUnit>;
  /** The body of a subprogram that it calls. One in a package body is looked up on demand, not depended on. */
  bodyOf(subprogram: Subprogram): SubprogramBody | undefined;
}

/** The design libraries, as elaboration sees them. Each call analyses on demand. Names are keys. */
export interface Design {
  primaryUnit(library: string, key: string): AnalysedUnit<PrimaryUnit> | undefined;
  /**
   * Without a key: the default architecture, which is the last in the sources. Of several of one name, a file that names
   * it means its own.
   */
  architecture(entity: Entity, key?: string, namedIn?: string): AnalysedUnit<Architecture> | undefined;
  /** Of a package that is a library unit. */
  packageBody(declaration: Package): AnalysedUnit<PackageBody> | undefined;
  /** The same object for as long as each package has the same body, also in other designs. */
  readonly edition?: object;
  /** The names of the PSL verification units that bind themselves to it, or to its entity. */
  verificationUnits(architecture: Architecture): Location[];
  analysisOf(unit: LibraryUnit): AnalysedUnit;
  /** A library may have its own. That of our packages is the latest of them. */
  standardOf(source: SourceFile): Standard;
  /**
   * Takes a unit into a simulation. Gives its errors, and one for each guess among units of one name that it rests on:
   * checking bears those, and a simulation must not. A choice that is safe but may surprise is a warning. An architecture
   * `isMeant` where its own file names it.
   */
  admit(unit: AnalysedUnit, isMeant: boolean): Diagnostic[];
}

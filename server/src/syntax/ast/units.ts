import type { Span } from '../source';
import type { Identifier, Region } from './common';
import type { ConcurrentStatement } from './concurrent';
import type { BindingIndication, ComponentSpecification, Declaration, InterfaceList } from './declarations';
import type { AssociationList, Name } from './expressions';

/** A library unit with the context clause before it. */
export interface DesignUnit extends Span {
  readonly kind: 'design-unit';
  readonly context: readonly ContextItem[];
  readonly unit: LibraryUnit;
  /** Its first `use vunit …;`. */
  readonly verificationBinding?: Span;
  /** It has a syntax error or an encrypted part, so declarations may be absent. */
  readonly damaged: boolean;
  /** Of a black box, which has no text: where the real unit is, as in `pll.v, which is Verilog`. */
  readonly standsFor?: string;
}

export type LibraryUnit =
  | EntityDeclaration
  | ArchitectureBody
  | PackageDeclaration
  | PackageBody
  | PackageInstantiation
  | ConfigurationDeclaration
  | ContextDeclaration
  | VerificationUnit;

export type ContextItem = LibraryClause | UseClause | ContextReference;

export interface LibraryClause extends Span {
  readonly kind: 'library-clause';
  readonly names: readonly Identifier[];
}

export interface UseClause extends Span {
  readonly kind: 'use-clause';
  readonly names: readonly Name[];
}

export interface ContextReference extends Span {
  readonly kind: 'context-reference';
  readonly names: readonly Name[];
}

export interface EntityDeclaration extends Region {
  readonly kind: 'entity';
  readonly name: Identifier;
  readonly generics?: InterfaceList;
  readonly ports?: InterfaceList;
  readonly declarations: readonly Declaration[];
  /** The keyword `begin`. */
  readonly begin?: Span;
  readonly statements: readonly ConcurrentStatement[];
}

export interface ArchitectureBody extends Region {
  readonly kind: 'architecture';
  readonly name: Identifier;
  readonly entity: Name;
  readonly declarations: readonly Declaration[];
  readonly begin?: Span;
  readonly statements: readonly ConcurrentStatement[];
}

export interface PackageDeclaration extends Region {
  readonly kind: 'package';
  readonly name: Identifier;
  readonly generics?: InterfaceList;
  readonly genericMap?: AssociationList;
  readonly declarations: readonly Declaration[];
}

export interface PackageBody extends Region {
  readonly kind: 'package-body';
  readonly name: Identifier;
  readonly declarations: readonly Declaration[];
}

export interface PackageInstantiation extends Span {
  readonly kind: 'package-instantiation';
  readonly name: Identifier;
  readonly uninstantiated: Name;
  readonly genericMap?: AssociationList;
}

export interface ConfigurationDeclaration extends Region {
  readonly kind: 'configuration';
  readonly name: Identifier;
  readonly entity: Name;
  readonly declarations: readonly Declaration[];
  /** Absent only after a syntax error. */
  readonly block?: BlockConfiguration;
}

export interface BlockConfiguration extends Region {
  readonly kind: 'block-configuration';
  /** An architecture or a label; an applied name when it has a generate specification. */
  readonly block: Name;
  readonly uses: readonly UseClause[];
  readonly items: readonly (BlockConfiguration | ComponentConfiguration)[];
}

export interface ComponentConfiguration extends Region {
  readonly kind: 'component-configuration';
  readonly specification: ComponentSpecification;
  readonly binding?: BindingIndication;
  readonly block?: BlockConfiguration;
}

export interface ContextDeclaration extends Region {
  readonly kind: 'context';
  readonly name: Identifier;
  readonly items: readonly ContextItem[];
}

/** A PSL `vunit`, `vprop` or `vmode`. Its items are passed over. */
export interface VerificationUnit extends Span {
  readonly kind: 'verification-unit';
  readonly name: Identifier;
  /** What it binds itself to. */
  readonly entity?: Identifier;
  readonly architecture?: Identifier;
}

import type { ast, Diagnostic, Location } from '../../syntax';
import type { GenericAssociation } from './associations';
import type { Expression } from './expressions';
import type { HasRegion } from './for-analysis';
import type { PslDeclaration, PslFunction, PslParameter } from './psl';
import type { ConcurrentStatement, SequentialStatement } from './statements';
import type { ProtectedType, Range, Subtype, Type } from './types';
import type { Architecture, Configuration, Context, Entity, Package, PackageBody } from './units';

/** What every named entity has. Its own span is that of the designator. */
export interface Named extends Location, HasRegion {
  /** As written. */
  readonly name: string;
  /** As compared: lower case unless extended; operator symbols and character literals keep their quotes. */
  readonly key: string;
  /** The whole construct that declares it. */
  readonly extent: Location;
  /** The named construct that immediately encloses it; a library for a design unit. */
  readonly parent?: NamedEntity;
  /**
   * Set on what a package instance or a formal package declares, its generics included: the declaration of the
   * uninstantiated package that this is a copy of. Elaboration evaluates that one, in the instance.
   */
  readonly origin?: { readonly instance: Package; readonly declaration: NamedEntity };
}

/** Anything that a name can denote. */
export type NamedEntity =
  | ObjectDeclaration
  | TypeDeclaration
  | SubtypeDeclaration
  | Subprogram
  | EnumerationLiteral
  | PhysicalUnit
  | RecordElement
  | NonObjectAlias
  | Component
  | AttributeDeclaration
  | GroupTemplate
  | Group
  | ModeView
  | PslDeclaration
  | PslParameter
  | Label
  | Library
  | Entity
  | Architecture
  | Configuration
  | Context
  | Package;

/** An item of a declarative part, in source order. Implicit operations are not listed. */
export type Declaration =
  | Constant
  | Variable
  | Signal
  | FileObject
  | ObjectAlias
  | NonObjectAlias
  | TypeDeclaration
  | SubtypeDeclaration
  | ProtectedBody
  | Subprogram
  | SubprogramBody
  | Component
  | AttributeDeclaration
  | AttributeSpecification
  | DisconnectionSpecification
  | GroupTemplate
  | Group
  | ModeView
  | PslDeclaration
  | Package
  | PackageBody;

export type ObjectClass = 'constant' | 'variable' | 'signal' | 'file';
export type Mode = 'in' | 'out' | 'inout' | 'buffer' | 'linkage' | 'view';

export type ObjectDeclaration =
  Constant | Variable | Signal | FileObject | InterfaceObject | LoopParameter | ObjectAlias;

interface ObjectBase extends Named {
  readonly subtype: Subtype;
}

export interface Constant extends ObjectBase {
  readonly kind: 'constant';
  /** Absent from a deferred constant. */
  readonly value?: Expression;
  /** The deferred constant that this full declaration completes. */
  readonly completes?: Constant;
  /** Of a deferred constant: its subtype indication, which the full declaration must conform to. */
  readonly indication?: Location;
}

export interface Variable extends ObjectBase {
  readonly kind: 'variable';
  readonly shared: boolean;
  readonly value?: Expression;
  /** Set on the implicit variable that stands for a call such as `prev(x)`, which only its directive can read. */
  readonly psl?: PslFunction;
}

/** Also the implicit GUARD of a block, whose `value` is the guard condition. */
export interface Signal extends ObjectBase {
  readonly kind: 'signal';
  readonly signalKind?: 'register' | 'bus';
  readonly value?: Expression;
}

export interface FileObject extends ObjectBase {
  readonly kind: 'file';
  /** The modes of 1987 become READ_MODE and WRITE_MODE. */
  readonly openKind?: Expression;
  readonly logicalName?: Expression;
}

export interface InterfaceObject extends ObjectBase {
  readonly kind: 'interface';
  readonly list: 'generic' | 'port' | 'parameter';
  readonly class: ObjectClass;
  readonly mode: Mode;
  readonly view?: ModeViewIndication;
  readonly bus: boolean;
  /** The default. */
  readonly value?: Expression;
}

/** Of a for loop or a for generate. */
export interface LoopParameter extends ObjectBase {
  readonly kind: 'loop-parameter';
  readonly range: Range;
  readonly generate: boolean;
}

export interface ObjectAlias extends ObjectBase {
  readonly kind: 'object-alias';
  /** False where the declaration gives no subtype, so that the alias has its object's bounds. */
  readonly hasSubtype: boolean;
  readonly class: ObjectClass;
  readonly aliased: Expression;
}

/** The resolved model refers straight to what is aliased; only references name the alias. */
export interface NonObjectAlias extends Named {
  readonly kind: 'alias';
  readonly aliased: NamedEntity;
  /** Of a method: the protected object that it is bound to, and the private variables that lead on from that. */
  readonly objects?: readonly Expression[];
}

/** Also an incomplete type declaration and a generic type, by the kind of its type. */
export interface TypeDeclaration extends Named {
  readonly kind: 'type';
  /** The first named subtype. */
  readonly subtype: Subtype;
}

export interface SubtypeDeclaration extends Named {
  readonly kind: 'subtype';
  readonly subtype: Subtype;
}

export interface ProtectedBody extends Location {
  readonly kind: 'protected-body';
  readonly type: ProtectedType;
  readonly declarations: readonly Declaration[];
}

export interface EnumerationLiteral extends Named {
  readonly kind: 'enumeration-literal';
  readonly type: Type;
  readonly position: number;
}

export interface PhysicalUnit extends Named {
  readonly kind: 'unit';
  readonly type: Type;
  /** In primary units. */
  readonly value: number | bigint;
}

export interface RecordElement extends Named {
  readonly kind: 'element';
  readonly subtype: Subtype;
  readonly position: number;
}

export interface Subprogram extends Named {
  readonly kind: 'subprogram';
  readonly generics: readonly Generic[];
  /** Where it maps its own generics, and so can be called as it is. */
  readonly genericMap?: readonly GenericAssociation[];
  readonly parameters: readonly InterfaceObject[];
  /** Absent from a procedure. */
  readonly result?: Subtype;
  /** VHDL-2019: the return identifier, a subtype that each call takes from its target. */
  readonly resultName?: SubtypeDeclaration;
  /** Of a method of an instance of a generic protected type: what it is a copy of. */
  readonly genericMethod?: Subprogram;
  readonly impure: boolean;
  /** Its unit is older than VHDL-2008, and the standard packages are not: STD_LOGIC_VECTOR is a type of its own to it. */
  readonly hasTwoVectors?: true;
  readonly implementation: Implementation;
  /** Of a subprogram declaration: what the heading of its body must conform to. */
  readonly heading?: ast.SubprogramSpecification;
}

export type Implementation =
  /** Declared in the source. Its body, if any, points back to it. */
  | { readonly kind: 'explicit' }
  /** Implicitly declared with a type. The key and the parameter types say which operation it is. */
  | { readonly kind: 'predefined' }
  /**
   * A generic subprogram. Analysis turns its default into an association wherever a map leaves it out. The `"="` and
   * `"/="` of a generic type are `implicit` ones, which follow it in the list but have no position in a map.
   */
  | { readonly kind: 'formal'; readonly implicit?: true; readonly default?: Subprogram | '<>' }
  | {
      readonly kind: 'instance';
      readonly uninstantiated: Subprogram;
      /** VHDL-2019: it is made by the generic map of a call, and declared nowhere. */
      readonly anonymous?: true;
      /** The formals are those of `uninstantiated`. */
      readonly genericMap: readonly GenericAssociation[];
    };

/** Where no declaration precedes it, `specification` is the subprogram itself, and only the body is listed. */
export interface SubprogramBody extends Location {
  readonly kind: 'subprogram-body';
  /** What calls refer to. */
  readonly specification: Subprogram;
  /** What the statements refer to: they match the specification's by position, and may be the same objects. */
  readonly generics: readonly Generic[];
  readonly parameters: readonly InterfaceObject[];
  readonly resultName?: SubtypeDeclaration;
  readonly declarations: readonly Declaration[];
  readonly statements: readonly SequentialStatement[];
  /**
   * Of a body that is analysed when its declarations or statements are first read, and that names no signal. It gives the
   * errors in them, which the unit's diagnostics lack.
   */
  readonly lateErrors?: () => readonly Diagnostic[];
}

export type Generic = InterfaceObject | TypeDeclaration | Subprogram | Package;

export interface Component extends Named {
  readonly kind: 'component';
  readonly generics: readonly Generic[];
  readonly ports: readonly InterfaceObject[];
}

export interface AttributeDeclaration extends Named {
  readonly kind: 'attribute';
  readonly subtype: Subtype;
}

export interface AttributeSpecification extends Location {
  readonly kind: 'attribute-specification';
  readonly attribute: AttributeDeclaration;
  /** With `all` and `others` spelled out. */
  readonly entities: readonly NamedEntity[];
  readonly value: Expression;
}

export interface DisconnectionSpecification extends Location {
  readonly kind: 'disconnection';
  /** With `all` and `others` spelled out. */
  readonly signals: readonly Expression[];
  readonly after: Expression;
}

export interface GroupTemplate extends Named {
  readonly kind: 'group-template';
  readonly entries: readonly { readonly entityClass: string; readonly repeated: boolean }[];
}

export interface Group extends Named {
  readonly kind: 'group';
  readonly template?: GroupTemplate;
}

export interface ModeView extends Named {
  readonly kind: 'view';
  readonly subtype: Subtype;
  /** By element position. */
  readonly elements: readonly (Exclude<Mode, 'view'> | ModeViewIndication)[];
}

export interface ModeViewIndication {
  readonly view: ModeView;
  readonly converse: boolean;
  /** The view applies to each element of an array. */
  readonly array: boolean;
}

export interface Label extends Named {
  readonly kind: 'label';
  /** Labels are declared before their statements are analysed. */
  statement?: ConcurrentStatement | SequentialStatement;
}

export interface Library extends Named {
  readonly kind: 'library';
  /** Nowhere to be found, so that its names are black boxes. */
  readonly missing: boolean;
}

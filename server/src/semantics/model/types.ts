import type { ast, Location } from '../../syntax';
import type { GenericAssociation } from './associations';
import type {
  Declaration,
  EnumerationLiteral,
  Generic,
  PhysicalUnit,
  RecordElement,
  Subprogram,
  SubtypeDeclaration,
  TypeDeclaration,
} from './declarations';
import type { Expression } from './expressions';
import type { HasRegion } from './for-analysis';

/** A base type. Types are compared by identity. */
export type Type =
  | EnumerationType
  | IntegerType
  | FloatingType
  | PhysicalType
  | ArrayType
  | RecordType
  | AccessType
  | FileType
  | ProtectedType
  | FormalType
  | IncompleteType
  | ErrorType;

export type ScalarType = EnumerationType | IntegerType | FloatingType | PhysicalType;

interface TypeBase extends HasRegion {
  /** For messages. */
  readonly name: string;
  /** Absent from the universal types, the error type, range records and anonymous instances of protected types. */
  readonly declaration?: TypeDeclaration;
  /**
   * VHDL-2019: a generic type of a class, which stands for its actual and has the kind of that. A scalar or a discrete
   * one is an enumeration type without literals. An `anonymous` one is written `type is …`, and has no association.
   */
  readonly formal?: 'named' | 'anonymous';
  /** The class that the actual of a `formal` type must have. */
  readonly typeClass?: ast.IncompleteDefinition['typeClass'];
  /** Its implicit operations of a designator, or the declarations that override them. An alias of it brings them along. */
  operations?: (key: string) => readonly Subprogram[];
}

export interface EnumerationType extends TypeBase {
  readonly kind: 'enumeration';
  readonly literals: readonly EnumerationLiteral[];
}

/** The declared range is the constraint of the first named subtype, `declaration.subtype`. */
export interface IntegerType extends TypeBase {
  readonly kind: 'integer';
  readonly universal: boolean;
}

export interface FloatingType extends TypeBase {
  readonly kind: 'floating';
  readonly universal: boolean;
}

export interface PhysicalType extends TypeBase {
  readonly kind: 'physical';
  /** The primary unit comes first. */
  readonly units: readonly PhysicalUnit[];
}

/** Always unbounded: a constrained array definition puts its bounds on the first named subtype. */
export interface ArrayType extends TypeBase {
  readonly kind: 'array';
  readonly indexes: readonly Subtype[];
  readonly element: Subtype;
}

export interface RecordType extends TypeBase {
  readonly kind: 'record';
  readonly elements: readonly RecordElement[];
}

export interface AccessType extends TypeBase {
  readonly kind: 'access';
  /** Replaced when an incomplete type that it designates is completed. */
  designated: Subtype;
}

export interface FileType extends TypeBase {
  readonly kind: 'file';
  readonly element: Subtype;
}

export interface ProtectedType extends TypeBase {
  readonly kind: 'protected';
  /** VHDL-2019. Only an instance of a type that has generics can be that of an object. */
  readonly generics: readonly Generic[];
  /** Of a type that maps its own generics, or of an instance: the formals are then those of `uninstantiated`. */
  readonly genericMap?: readonly GenericAssociation[];
  /** Of an instance, whose methods are copies. One that a subtype indication makes has no declaration. */
  readonly uninstantiated?: Subtype;
  readonly declarations: readonly Declaration[];
}

/** A generic type, which elaboration replaces with its actual. */
export interface FormalType extends TypeBase {
  readonly kind: 'formal';
}

export interface IncompleteType extends TypeBase {
  readonly kind: 'incomplete';
  /** The access types that designate it, and wait for the full declaration. */
  designators?: readonly AccessType[];
}

/** The type of whatever could not be resolved. It fits everywhere, which silences follow-on errors. */
export interface ErrorType extends TypeBase {
  readonly kind: 'error';
}

/**
 * A type with what a subtype indication adds to its type mark. A bare type mark gives the very object that its
 * declaration holds; `subtype s is t;` makes a new one whose parent is `t`.
 */
export interface Subtype {
  readonly type: Type;
  /** The type mark's subtype. Absent from a first named subtype and from the subtype of a base type. */
  readonly parent?: Subtype;
  readonly constraint?: Constraint;
  readonly resolution?: Resolution;
  /** The declaration that names exactly this subtype. */
  readonly declaration?: TypeDeclaration | SubtypeDeclaration;
}

/** An array or record constraint on an access subtype applies to the designated subtype. */
export type Constraint =
  | { readonly kind: 'range'; readonly range: Range }
  /** `indexes` is absent for `(open)`. */
  | { readonly kind: 'array'; readonly indexes?: readonly Range[]; readonly element?: Constraint }
  /** By element position. */
  | { readonly kind: 'record'; readonly elements: readonly (Constraint | undefined)[] }
  /** `X'subtype`: whatever bounds the object has. */
  | { readonly kind: 'object'; readonly object: Expression }
  /** `A'element`, of an array object or subtype. */
  | { readonly kind: 'element'; readonly prefix: Prefix };

export type Resolution =
  /** A function that could not be found, or whose types could not. */
  | { readonly kind: 'unknown' }
  | { readonly kind: 'function'; readonly function: Subprogram }
  | { readonly kind: 'array'; readonly element: Resolution }
  /** By element position. */
  | { readonly kind: 'record'; readonly elements: readonly (Resolution | undefined)[] };

/** The prefix of an attribute. An access value is already dereferenced where the attribute needs an array. */
export type Prefix =
  { readonly kind: 'value'; readonly value: Expression } | { readonly kind: 'subtype'; readonly subtype: Subtype };

/** A range or a discrete range. */
export type Range = ExplicitRange | AttributeRange | SubtypeRange;

interface RangeBase extends Location {
  readonly type: Type;
}

export interface ExplicitRange extends RangeBase {
  readonly kind: 'explicit-range';
  readonly left: Expression;
  readonly right: Expression;
  readonly ascending: boolean;
  /** VHDL-2019: a RANGE_DIRECTION that is not known at analysis, and that holds instead of `ascending`. */
  readonly direction?: Expression;
}

/** `'range` or `'reverse_range` of an array, or of a scalar subtype or object. */
export interface AttributeRange extends RangeBase {
  readonly kind: 'attribute-range';
  readonly prefix: Prefix;
  /** Zero-based. */
  readonly dimension: number;
  readonly reverse: boolean;
}

export interface SubtypeRange extends RangeBase {
  readonly kind: 'subtype-range';
  readonly subtype: Subtype;
}

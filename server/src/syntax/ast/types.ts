import type { Span } from '../source';
import type { EndClause, Identifier, Keyword, Missing, Region } from './common';
import type { Declaration, InterfaceList } from './declarations';
import type { AssociationList, DiscreteRange, Expression, Name, RangeOrName } from './expressions';

export interface SubtypeIndication extends Span {
  readonly kind: 'subtype-indication';
  readonly resolution?: Resolution;
  /** Never an applied name: trailing parentheses are the constraint. */
  readonly typeMark: Name;
  readonly constraint?: Constraint;
  /** VHDL-2019: an instance of a generic protected type. */
  readonly genericMap?: AssociationList;
}

export type Resolution = Name | ArrayResolution | RecordResolution;

/** `(resolved)` */
export interface ArrayResolution extends Span {
  readonly kind: 'array-resolution';
  readonly element: Resolution;
}

/** `(a resolved, b (resolved))` */
export interface RecordResolution extends Span {
  readonly kind: 'record-resolution';
  readonly elements: readonly ElementResolution[];
}

export interface ElementResolution extends Span {
  readonly kind: 'element-resolution';
  readonly name: Identifier;
  readonly resolution: Resolution;
}

export type Constraint = RangeConstraint | CompositeConstraint;

export interface RangeConstraint extends Span {
  readonly kind: 'range-constraint';
  readonly range: RangeOrName;
}

/**
 * An array or a record constraint; only the type tells which. In a record constraint each item is an applied name,
 * such as `data(7 downto 0)`, which `toSubtypeIndication` splits into the element's name and its constraint.
 */
export interface CompositeConstraint extends Span {
  readonly kind: 'composite-constraint';
  readonly items: readonly (DiscreteRange | Keyword<'open'>)[];
  /** The parentheses that follow, which constrain an array's elements. */
  readonly element?: Constraint;
}

export type TypeDefinition =
  | EnumerationDefinition
  | RangeDefinition
  | PhysicalDefinition
  | ArrayDefinition
  | RecordDefinition
  | AccessDefinition
  | FileDefinition
  | ProtectedDefinition
  | ProtectedBody
  | ProtectedInstantiation
  | Missing;

export interface EnumerationDefinition extends Span {
  readonly kind: 'enumeration-definition';
  readonly literals: readonly Identifier[];
}

/** An integer or a floating-point type. */
export interface RangeDefinition extends Span {
  readonly kind: 'range-definition';
  readonly range: RangeOrName;
}

export interface PhysicalDefinition extends Span {
  readonly kind: 'physical-definition';
  readonly range: RangeOrName;
  /** The first is the primary unit. */
  readonly units: readonly UnitDeclaration[];
  readonly endClause: EndClause;
}

export interface UnitDeclaration extends Span {
  readonly kind: 'unit-declaration';
  readonly name: Identifier;
  /** A physical literal or a unit's name. */
  readonly value?: Expression;
}

export interface ArrayDefinition extends Span {
  readonly kind: 'array-definition';
  /** Either all unbounded or none, unless a syntax error was reported. */
  readonly indexes: readonly (UnboundedIndex | DiscreteRange)[];
  readonly element: SubtypeIndication;
}

/** `natural range <>` */
export interface UnboundedIndex extends Span {
  readonly kind: 'unbounded-index';
  readonly typeMark: Name;
}

export interface RecordDefinition extends Region {
  readonly kind: 'record-definition';
  readonly elements: readonly ElementDeclaration[];
}

export interface ElementDeclaration extends Span {
  readonly kind: 'element-declaration';
  readonly names: readonly Identifier[];
  readonly subtype: SubtypeIndication;
}

export interface AccessDefinition extends Span {
  readonly kind: 'access-definition';
  readonly designated: SubtypeIndication;
}

export interface FileDefinition extends Span {
  readonly kind: 'file-definition';
  readonly typeMark: Name;
}

export interface ProtectedDefinition extends Region {
  readonly kind: 'protected-definition';
  readonly generics?: InterfaceList;
  readonly genericMap?: AssociationList;
  readonly declarations: readonly Declaration[];
}

export interface ProtectedBody extends Region {
  readonly kind: 'protected-body';
  readonly declarations: readonly Declaration[];
}

/** VHDL-2019: `type t is new p generic map (…)`. */
export interface ProtectedInstantiation extends Span {
  readonly kind: 'protected-instantiation';
  readonly uninstantiated: Name;
  readonly genericMap?: AssociationList;
}

/** VHDL-2019: the class of a generic type (`is private`, `is (<>)`…), or an object's anonymous `type is …`. */
export interface IncompleteDefinition extends Span {
  readonly kind: 'incomplete-definition';
  readonly typeClass:
    'private' | 'scalar' | 'discrete' | 'integer' | 'physical' | 'floating' | 'array' | 'access' | 'file';
  readonly indexes: readonly (UnboundedIndex | DiscreteRange | IncompleteDefinition)[];
  /** An array's element, or what an access or a file type holds. */
  readonly element?: SubtypeIndication | IncompleteDefinition;
}

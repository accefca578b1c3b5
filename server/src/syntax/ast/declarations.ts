import type { Span } from '../source';
import type { EndClause, Identifier, Keyword, Region } from './common';
import type { AssociationList, Expression, Name, Signature } from './expressions';
import type { PslDeclaration } from './psl';
import type { SequentialStatement } from './sequential';
import type { IncompleteDefinition, SubtypeIndication, TypeDefinition } from './types';
import type { PackageBody, PackageDeclaration, PackageInstantiation, UseClause } from './units';

/** Any declaration parses in any declarative part; semantics says where each is allowed. */
export type Declaration =
  | ObjectDeclaration
  | FileDeclaration
  | TypeDeclaration
  | SubtypeDeclaration
  | AliasDeclaration
  | AttributeDeclaration
  | AttributeSpecification
  | ComponentDeclaration
  | SubprogramDeclaration
  | SubprogramBody
  | SubprogramInstantiation
  | PackageDeclaration
  | PackageBody
  | PackageInstantiation
  | ConfigurationSpecification
  | DisconnectionSpecification
  | UseClause
  | GroupTemplateDeclaration
  | GroupDeclaration
  | ViewDeclaration
  | PslDeclaration;

export type Mode = 'in' | 'out' | 'inout' | 'buffer' | 'linkage';
export type ObjectClass = 'constant' | 'signal' | 'variable' | 'file';

export interface ObjectDeclaration extends Span {
  readonly kind: 'object-declaration';
  readonly objectClass: 'constant' | 'signal' | 'variable';
  readonly shared: boolean;
  /** VHDL-2019: a `private variable` of a protected type. */
  readonly private: boolean;
  readonly names: readonly Identifier[];
  readonly subtype: SubtypeIndication;
  readonly signalKind?: 'register' | 'bus';
  readonly value?: Expression;
}

export interface FileDeclaration extends Span {
  readonly kind: 'file-declaration';
  readonly names: readonly Identifier[];
  readonly subtype: SubtypeIndication;
  readonly openKind?: Expression;
  /** VHDL-87: `is in "name"`. */
  readonly mode?: 'in' | 'out';
  readonly logicalName?: Expression;
}

export interface TypeDeclaration extends Span {
  readonly kind: 'type-declaration';
  readonly name: Identifier;
  /** Absent from an incomplete type declaration. */
  readonly definition?: TypeDefinition;
}

export interface SubtypeDeclaration extends Span {
  readonly kind: 'subtype-declaration';
  readonly name: Identifier;
  readonly subtype: SubtypeIndication;
}

export interface AliasDeclaration extends Span {
  readonly kind: 'alias-declaration';
  readonly name: Identifier;
  readonly subtype?: SubtypeIndication;
  /** A character literal or an operator symbol is an identifier here. */
  readonly target: Name;
  readonly signature?: Signature;
}

export interface AttributeDeclaration extends Span {
  readonly kind: 'attribute-declaration';
  readonly name: Identifier;
  readonly typeMark: Name;
}

export type EntityClass =
  | 'entity'
  | 'architecture'
  | 'configuration'
  | 'procedure'
  | 'function'
  | 'package'
  | 'type'
  | 'subtype'
  | 'constant'
  | 'signal'
  | 'variable'
  | 'component'
  | 'label'
  | 'literal'
  | 'units'
  | 'group'
  | 'file'
  | 'property'
  | 'sequence'
  | 'view';

export interface AttributeSpecification extends Span {
  readonly kind: 'attribute-specification';
  readonly attribute: Identifier;
  readonly entities: readonly (EntityDesignator | Keyword<'others' | 'all'>)[];
  readonly entityClass: EntityClass;
  readonly value: Expression;
}

export interface EntityDesignator extends Span {
  readonly kind: 'entity-designator';
  readonly name: Identifier;
  readonly signature?: Signature;
}

export interface ComponentDeclaration extends Region {
  readonly kind: 'component-declaration';
  readonly name: Identifier;
  readonly generics?: InterfaceList;
  readonly ports?: InterfaceList;
}

/** A generic clause or a port clause from its keyword to its semicolon, or a parameter list with its parentheses. */
export interface InterfaceList extends Span {
  readonly kind: 'interface-list';
  readonly elements: readonly InterfaceDeclaration[];
}

export type InterfaceDeclaration = InterfaceObject | InterfaceType | InterfaceSubprogram | InterfacePackage;

export interface InterfaceObject extends Span {
  readonly kind: 'interface-object';
  /** The class and the mode are as written: absent when left to the default. */
  readonly objectClass?: ObjectClass;
  readonly names: readonly Identifier[];
  readonly mode?: Mode;
  /** Its type mark is missing when `anonymousType` is given, or a `view` with no `of`. */
  readonly subtype: SubtypeIndication;
  readonly view?: ViewIndication;
  readonly anonymousType?: IncompleteDefinition;
  readonly bus: boolean;
  readonly value?: Expression;
}

export interface InterfaceType extends Span {
  readonly kind: 'interface-type';
  readonly name: Identifier;
  readonly definition?: IncompleteDefinition;
}

export interface InterfaceSubprogram extends Span {
  readonly kind: 'interface-subprogram';
  readonly specification: SubprogramSpecification;
  readonly default?: Name | Keyword<'<>'>;
}

/** `generic map (<>)` and `generic map (default)` hold one association, whose actual is that keyword. */
export interface InterfacePackage extends Span {
  readonly kind: 'interface-package';
  readonly name: Identifier;
  readonly uninstantiated: Name;
  readonly genericMap?: AssociationList;
}

export interface SubprogramSpecification extends Span {
  readonly kind: 'subprogram-specification';
  readonly subprogramKind: 'function' | 'procedure';
  readonly purity?: 'pure' | 'impure';
  readonly name: Identifier;
  readonly generics?: InterfaceList;
  readonly genericMap?: AssociationList;
  readonly parameters?: InterfaceList;
  /** VHDL-2019: `return result of t`. */
  readonly returnName?: Identifier;
  readonly returnType?: Name;
}

export interface SubprogramDeclaration extends Span {
  readonly kind: 'subprogram-declaration';
  readonly specification: SubprogramSpecification;
}

export interface SubprogramBody extends Region {
  readonly kind: 'subprogram-body';
  readonly specification: SubprogramSpecification;
  readonly declarations: readonly Declaration[];
  /** The keyword `begin`. */
  readonly begin?: Span;
  readonly statements: readonly SequentialStatement[];
}

export interface SubprogramInstantiation extends Span {
  readonly kind: 'subprogram-instantiation';
  readonly subprogramKind: 'function' | 'procedure';
  readonly name: Identifier;
  readonly uninstantiated: Name;
  readonly signature?: Signature;
  readonly genericMap?: AssociationList;
}

/** `u1, u2 : component` */
export interface ComponentSpecification extends Span {
  readonly kind: 'component-specification';
  readonly instances: readonly (Identifier | Keyword<'others' | 'all'>)[];
  readonly component: Name;
}

/** `entity work.e(rtl)`, `configuration work.c`, `[component] c` or, in a binding, `open` (which has no name). */
export interface UnitAspect extends Span {
  readonly kind: 'unit-aspect';
  readonly unitKind: 'entity' | 'configuration' | 'component' | 'open';
  readonly name?: Name;
  readonly architecture?: Identifier;
}

export interface BindingIndication extends Span {
  readonly kind: 'binding-indication';
  readonly unit?: UnitAspect;
  readonly genericMap?: AssociationList;
  readonly portMap?: AssociationList;
}

export interface ConfigurationSpecification extends Span {
  readonly kind: 'configuration-specification';
  readonly specification: ComponentSpecification;
  readonly binding: BindingIndication;
  readonly endClause?: EndClause;
}

export interface DisconnectionSpecification extends Span {
  readonly kind: 'disconnection-specification';
  readonly signals: readonly (Name | Keyword<'others' | 'all'>)[];
  readonly typeMark: Name;
  readonly after: Expression;
}

export interface GroupTemplateDeclaration extends Span {
  readonly kind: 'group-template-declaration';
  readonly name: Identifier;
  readonly entries: readonly EntityClassEntry[];
}

export interface EntityClassEntry extends Span {
  readonly kind: 'entity-class-entry';
  readonly entityClass: EntityClass;
  /** Followed by `<>`. */
  readonly repeats: boolean;
}

export interface GroupDeclaration extends Span {
  readonly kind: 'group-declaration';
  readonly name: Identifier;
  readonly template: Name;
  readonly constituents: readonly Name[];
}

export interface ViewDeclaration extends Region {
  readonly kind: 'view-declaration';
  readonly name: Identifier;
  readonly subtype: SubtypeIndication;
  readonly elements: readonly ViewElement[];
}

export interface ViewElement extends Span {
  readonly kind: 'view-element';
  readonly names: readonly Identifier[];
  readonly mode?: Mode;
  readonly view?: ViewIndication;
}

/** `view v`, or `view (v)` for an array of records. */
export interface ViewIndication extends Span {
  readonly kind: 'view-indication';
  readonly name: Name;
  readonly array: boolean;
}

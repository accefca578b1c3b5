import type * as common from './common';
import type * as concurrent from './concurrent';
import type * as declarations from './declarations';
import type * as expressions from './expressions';
import type * as psl from './psl';
import type * as sequential from './sequential';
import type * as types from './types';
import type * as units from './units';

export type * from './common';
export type * from './concurrent';
export type * from './declarations';
export type * from './expressions';
export type * from './psl';
export type * from './sequential';
export type * from './types';
export type * from './units';

export type Statement = sequential.SequentialStatement | concurrent.ConcurrentStatement;

export type Node =
  | common.Keyword
  | common.EndClause
  | expressions.Expression
  | expressions.Signature
  | expressions.PathElement
  | expressions.Association
  | expressions.AssociationList
  | expressions.ElementAssociation
  | expressions.Conditional
  | expressions.Selection
  | expressions.Waveform
  | expressions.WaveformElement
  | expressions.Range
  | types.SubtypeIndication
  | types.Resolution
  | types.ElementResolution
  | types.Constraint
  | types.TypeDefinition
  | types.UnitDeclaration
  | types.UnboundedIndex
  | types.ElementDeclaration
  | types.IncompleteDefinition
  | declarations.Declaration
  | declarations.EntityDesignator
  | declarations.InterfaceList
  | declarations.InterfaceDeclaration
  | declarations.SubprogramSpecification
  | declarations.ComponentSpecification
  | declarations.UnitAspect
  | declarations.BindingIndication
  | declarations.EntityClassEntry
  | declarations.ViewElement
  | declarations.ViewIndication
  | Statement
  | sequential.DelayMechanism
  | sequential.IfBranch
  | sequential.CaseAlternative
  | sequential.ParameterSpecification
  | concurrent.SensitivityList
  | concurrent.GenerateBody
  | concurrent.IfGenerateBranch
  | concurrent.CaseGenerateAlternative
  | psl.PslCount
  | psl.PslParameters
  | units.DesignUnit
  | units.LibraryUnit
  | units.ContextItem
  | units.BlockConfiguration
  | units.ComponentConfiguration;

/** The node type of a kind: `NodeOf<'process'>`. */
export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };

import type { Span } from '../source';
import type { EndClause, Identifier, Keyword, Labelled, Region } from './common';
import type { Declaration, InterfaceList, UnitAspect } from './declarations';
import type { AssociationList, Choice, Expression, Name } from './expressions';
import type { PslDeclarationStatement, PslDirective } from './psl';
import type {
  Assertion,
  ParameterSpecification,
  Postponable,
  ProcedureCall,
  SelectedSignalAssignment,
  SequentialStatement,
  SignalAssignment,
} from './sequential';

export type ConcurrentStatement =
  | ProcessStatement
  | BlockStatement
  | Instantiation
  | SignalAssignment
  | SelectedSignalAssignment
  | Assertion
  | ProcedureCall
  | ForGenerate
  | IfGenerate
  | CaseGenerate
  | PslDirective
  | PslDeclarationStatement;

export interface ProcessStatement extends Postponable, Region {
  readonly kind: 'process';
  readonly sensitivity?: SensitivityList;
  readonly declarations: readonly Declaration[];
  /** The keyword `begin`. */
  readonly begin?: Span;
  readonly statements: readonly SequentialStatement[];
}

/** With its parentheses. */
export interface SensitivityList extends Span {
  readonly kind: 'sensitivity-list';
  readonly all?: Keyword<'all'>;
  readonly names: readonly Name[];
}

export interface BlockStatement extends Labelled, Region {
  readonly kind: 'block';
  readonly guard?: Expression;
  readonly generics?: InterfaceList;
  readonly genericMap?: AssociationList;
  readonly ports?: InterfaceList;
  readonly portMap?: AssociationList;
  readonly declarations: readonly Declaration[];
  readonly begin?: Span;
  readonly statements: readonly ConcurrentStatement[];
}

export interface Instantiation extends Labelled {
  readonly kind: 'instantiation';
  readonly unit: UnitAspect;
  readonly genericMap?: AssociationList;
  readonly portMap?: AssociationList;
  /** A syntax error lies inside, so associations may have been dropped. */
  readonly damaged: boolean;
}

export interface GenerateBody extends Span {
  readonly kind: 'generate-body';
  readonly declarations: readonly Declaration[];
  readonly begin?: Span;
  readonly statements: readonly ConcurrentStatement[];
  /** VHDL-2008: the body's own `end [alternative_label];`. */
  readonly endClause?: EndClause;
}

export interface ForGenerate extends Labelled, Region {
  readonly kind: 'for-generate';
  readonly parameter: ParameterSpecification;
  readonly body: GenerateBody;
}

export interface IfGenerate extends Labelled, Region {
  readonly kind: 'if-generate';
  readonly branches: readonly IfGenerateBranch[];
}

/** Starts at its `if`, `elsif` or `else`; the last has no condition. */
export interface IfGenerateBranch extends Span {
  readonly kind: 'if-generate-branch';
  readonly label?: Identifier;
  readonly condition?: Expression;
  readonly body: GenerateBody;
}

export interface CaseGenerate extends Labelled, Region {
  readonly kind: 'case-generate';
  readonly selector: Expression;
  readonly alternatives: readonly CaseGenerateAlternative[];
}

export interface CaseGenerateAlternative extends Span {
  readonly kind: 'case-generate-alternative';
  readonly label?: Identifier;
  readonly choices: readonly Choice[];
  readonly body: GenerateBody;
}

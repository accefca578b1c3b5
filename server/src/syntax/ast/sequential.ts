import type { Span } from '../source';
import type { Identifier, Keyword, Labelled, Region } from './common';
import type { Declaration } from './declarations';
import type { Choice, Conditional, DiscreteRange, Expression, Name, Selection, Waveform } from './expressions';

export type SequentialStatement =
  | WaitStatement
  | Assertion
  | ReportStatement
  | SignalAssignment
  | SelectedSignalAssignment
  | ForceAssignment
  | SelectedForceAssignment
  | ReleaseAssignment
  | VariableAssignment
  | SelectedVariableAssignment
  | ProcedureCall
  | IfStatement
  | CaseStatement
  | LoopStatement
  | LoopControl
  | ReturnStatement
  | NullStatement
  | SequentialBlock;

/** A statement that is also concurrent. Only the concurrent form can be postponed. */
export interface Postponable extends Labelled {
  readonly postponed: boolean;
}

/** A name or an aggregate; semantics rejects any other expression. */
export type Target = Expression;

export interface WaitStatement extends Labelled {
  readonly kind: 'wait';
  readonly on: readonly Name[];
  readonly until?: Expression;
  readonly timeout?: Expression;
}

export interface Assertion extends Postponable {
  readonly kind: 'assertion';
  readonly condition: Expression;
  readonly report?: Expression;
  readonly severity?: Expression;
}

export interface ReportStatement extends Labelled {
  readonly kind: 'report';
  readonly report: Expression;
  readonly severity?: Expression;
}

export interface DelayMechanism extends Span {
  readonly kind: 'delay-mechanism';
  readonly transport: boolean;
  readonly reject?: Expression;
}

/** Simple or conditional: a simple assignment has one branch, with no condition. */
export interface SignalAssignment extends Postponable {
  readonly kind: 'signal-assignment';
  readonly target: Target;
  readonly guarded: boolean;
  readonly delay?: DelayMechanism;
  readonly branches: readonly Conditional<Waveform>[];
}

export interface SelectedSignalAssignment extends Postponable {
  readonly kind: 'selected-signal-assignment';
  readonly selector: Expression;
  /** `select?` */
  readonly matching: boolean;
  readonly target: Target;
  readonly guarded: boolean;
  readonly delay?: DelayMechanism;
  readonly selections: readonly Selection<Waveform>[];
}

export interface ForceAssignment extends Labelled {
  readonly kind: 'force-assignment';
  readonly target: Target;
  readonly mode?: 'in' | 'out';
  readonly branches: readonly Conditional<Expression>[];
}

export interface SelectedForceAssignment extends Labelled {
  readonly kind: 'selected-force-assignment';
  readonly selector: Expression;
  readonly matching: boolean;
  readonly target: Target;
  readonly mode?: 'in' | 'out';
  readonly selections: readonly Selection<Expression>[];
}

export interface ReleaseAssignment extends Labelled {
  readonly kind: 'release-assignment';
  readonly target: Target;
  readonly mode?: 'in' | 'out';
}

/** Simple or conditional: a simple assignment has one branch, with no condition. */
export interface VariableAssignment extends Labelled {
  readonly kind: 'variable-assignment';
  readonly target: Target;
  readonly branches: readonly Conditional<Expression | Keyword<'unaffected'>>[];
}

export interface SelectedVariableAssignment extends Labelled {
  readonly kind: 'selected-variable-assignment';
  readonly selector: Expression;
  readonly matching: boolean;
  readonly target: Target;
  readonly selections: readonly Selection<Expression>[];
}

/** Among concurrent statements, `label : name;` may turn out to instantiate a component that has no maps. */
export interface ProcedureCall extends Postponable {
  readonly kind: 'procedure-call';
  /** An applied name when there are arguments. */
  readonly call: Name;
}

export interface IfStatement extends Labelled, Region {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
}

/** Starts at its `if`, `elsif` or `else`; the last has no condition. */
export interface IfBranch extends Span {
  readonly kind: 'if-branch';
  readonly condition?: Expression;
  readonly statements: readonly SequentialStatement[];
}

export interface CaseStatement extends Labelled, Region {
  readonly kind: 'case';
  /** `case?` */
  readonly matching: boolean;
  readonly selector: Expression;
  readonly alternatives: readonly CaseAlternative[];
}

export interface CaseAlternative extends Span {
  readonly kind: 'case-alternative';
  readonly choices: readonly Choice[];
  readonly statements: readonly SequentialStatement[];
}

export interface LoopStatement extends Labelled, Region {
  readonly kind: 'loop';
  /** Of a `while` loop. */
  readonly condition?: Expression;
  /** Of a `for` loop. */
  readonly parameter?: ParameterSpecification;
  readonly statements: readonly SequentialStatement[];
}

export interface ParameterSpecification extends Span {
  readonly kind: 'parameter-specification';
  readonly name: Identifier;
  readonly range: DiscreteRange;
}

export interface LoopControl extends Labelled {
  readonly kind: 'next' | 'exit';
  readonly loop?: Identifier;
  readonly condition?: Expression;
}

export interface ReturnStatement extends Labelled {
  readonly kind: 'return';
  /** In VHDL-2019 this may be a conditional expression, and its last branch may have a condition too. */
  readonly value?: Expression;
  /** VHDL-2019: `return when condition;`, in a procedure. */
  readonly condition?: Expression;
}

export interface NullStatement extends Labelled {
  readonly kind: 'null';
}

/** VHDL-2019 */
export interface SequentialBlock extends Labelled, Region {
  readonly kind: 'sequential-block';
  readonly declarations: readonly Declaration[];
  readonly begin?: Span;
  readonly statements: readonly SequentialStatement[];
}

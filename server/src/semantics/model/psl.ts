import type { ast, Location } from '../../syntax';
import type { LoopParameter, Named } from './declarations';
import type { Expression } from './expressions';
import type { HasTemplate } from './for-analysis';
import type { Range, Subtype } from './types';

/** Each can stand where a later one is wanted. */
export type PslLayer = 'boolean' | 'sequence' | 'property';

/**
 * A resolved Boolean, sequence or property. An instance of a named one is replaced by its definition, with the actuals in
 * place, so a part may lie in another file, and may be shared.
 */
export type PslTerm = PslCondition | PslUnary | PslBinary | PslBounding | PslNext | PslRepetition | PslReplication;

interface TermBase extends Location {
  readonly layer: PslLayer;
}

/** Its type is BOOLEAN, or else BIT or STD_ULOGIC, of which `'1'` and `'H'` hold. */
export interface PslCondition extends TermBase {
  readonly kind: 'condition';
  readonly expression: Expression;
}

export interface PslUnary extends TermBase {
  readonly kind: 'unary';
  readonly operator: ast.PslUnary['operator'];
  readonly operand: PslTerm;
}

export interface PslBinary extends TermBase {
  readonly kind: 'binary';
  readonly operator: Exclude<ast.PslBinary['operator'], 'union'>;
  readonly left: PslTerm;
  readonly right: PslTerm;
}

export interface PslBounding extends TermBase, Pick<ast.PslBounding, 'operator' | 'strong' | 'inclusive'> {
  readonly kind: 'bounding';
  readonly left: PslTerm;
  readonly right: PslTerm;
}

export interface PslNext extends TermBase, Pick<ast.PslNext, 'cycles' | 'strong'> {
  readonly kind: 'next';
  readonly event?: PslTerm;
  readonly count?: PslCount;
  readonly operand: PslTerm;
}

export interface PslRepetition extends TermBase, Pick<ast.PslRepetition, 'operator'> {
  readonly kind: 'repetition';
  readonly operand?: PslTerm;
  readonly count?: PslCount;
}

/** Without `high`, it is exactly `low`. */
export interface PslCount extends Location {
  readonly low: Expression;
  readonly high?: Expression | 'inf';
}

/** The operand once for each value of the parameter, joined by the operator. */
export interface PslReplication extends TermBase, Pick<ast.PslReplication, 'operator'> {
  readonly kind: 'replication';
  readonly parameter: LoopParameter;
  readonly values: readonly Range[];
  readonly operand: PslTerm;
}

/** What PSL computes for VHDL: a call of a built-in function, or a `truth` as in `x xor (a -> b)`. */
export type PslFunction =
  | {
      readonly name: 'prev' | 'stable';
      readonly value: Expression;
      readonly cycles?: Expression;
      readonly clock?: PslTerm;
    }
  | { readonly name: 'isunknown' | 'countones' | 'onehot' | 'onehot0'; readonly value: Expression }
  | { readonly name: 'rose' | 'fell' | 'ended' | 'truth'; readonly term: PslTerm; readonly clock?: PslTerm };

export interface PslDeclaration extends Named, HasTemplate {
  readonly kind: 'psl-declaration';
  readonly declares: 'property' | 'sequence' | 'endpoint';
  readonly parameters: readonly PslParameter[];
  /** With parameters, it is resolved only as far as it can be without their actuals. */
  readonly definition: PslTerm;
}

/** It has the type of its actual, so each instance is resolved on its own. */
export interface PslParameter extends Named {
  readonly kind: 'psl-parameter';
  readonly class: ast.PslParameters['class'];
  /** After `hdltype`. */
  readonly subtype?: Subtype;
}

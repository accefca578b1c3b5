import type { Span } from '../source';
import type { Identifier, Labelled } from './common';
import type { Expression, Range } from './expressions';
import type { SubtypeIndication } from './types';

/**
 * An operator of PSL. Its operands are expressions, as only `semantics` can tell a Boolean from the name of a sequence.
 * For the same reason `p and q` is VHDL's `Binary` wherever it can be read as one.
 */
export type PslOperation = PslUnary | PslBinary | PslBounding | PslNext | PslRepetition | PslReplication | PslValueSet;

/** `{}` stands for braces, and `!` makes a sequence strong. */
export interface PslUnary extends Span {
  readonly kind: 'psl-unary';
  readonly operator: 'always' | 'never' | 'eventually!' | 'not' | '!' | '{}';
  readonly operand: Expression;
}

export type PslLogicalOperator = 'and' | 'or' | '->' | '<->';
export type PslSereOperator = ';' | ':' | '|' | '&' | '&&' | 'within';
export type PslAbortOperator = 'abort' | 'async_abort' | 'sync_abort';

export interface PslBinary extends Span {
  readonly kind: 'psl-binary';
  readonly operator: PslLogicalOperator | PslSereOperator | PslAbortOperator | '|->' | '|=>' | '@' | 'union';
  readonly left: Expression;
  readonly right: Expression;
}

/** `until` or `before`, with the `!` that makes it strong and the `_` that makes it inclusive. */
export interface PslBounding extends Span {
  readonly kind: 'psl-bounding';
  readonly operator: 'until' | 'before';
  readonly strong: boolean;
  readonly inclusive: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

/** `next` or `next_event`. Their `_e` forms ask for `some` cycle of the count, and the others for `all`. */
export interface PslNext extends Span {
  readonly kind: 'psl-next';
  readonly cycles: 'all' | 'some';
  readonly strong: boolean;
  readonly event?: Expression;
  readonly count?: PslCount;
  readonly operand: Expression;
}

/** `[*…]`, `[+]`, `[=…]` or `[->…]`. Without an operand it repeats any cycle. */
export interface PslRepetition extends Span {
  readonly kind: 'psl-repetition';
  readonly operator: '*' | '+' | '=' | '->';
  readonly operand?: Expression;
  readonly count?: PslCount;
}

/** `low`, `low to high` or `low to inf`. */
export interface PslCount extends Span {
  readonly kind: 'psl-count';
  readonly low: Expression;
  readonly high?: Expression | 'inf';
}

/** `for name in values : operator operand`. `forall` is that with `and`. */
export interface PslReplication extends Span {
  readonly kind: 'psl-replication';
  readonly operator: 'and' | 'or' | '|' | '&' | '&&';
  readonly name: Identifier;
  /** Where the parameter is an array. */
  readonly indexes?: Range | Expression;
  /** The name is `boolean`. */
  readonly values: PslValueSet | Identifier;
  readonly operand: Expression;
}

/** `{1, 4 to 7}` */
export interface PslValueSet extends Span {
  readonly kind: 'psl-value-set';
  readonly values: readonly (Range | Expression)[];
}

export type PslVerb =
  'assert' | 'assume' | 'assume_guarantee' | 'cover' | 'restrict' | 'restrict_guarantee' | 'fairness';

/** Outside a comment, an `assert` that reads as VHDL is an `Assertion`, though its names may show it to be PSL. */
export interface PslDirective extends Labelled {
  readonly kind: 'psl-directive';
  readonly verb: PslVerb;
  /** One, but `strong fairness` has two. */
  readonly operands: readonly Expression[];
  readonly report?: Expression;
  readonly severity?: Expression;
  /** It is written in a `-- psl` comment. */
  readonly inComment: boolean;
}

/** A named property, sequence or endpoint, or the `default clock`, which has no name. */
export interface PslDeclaration extends Span {
  readonly kind: 'psl-declaration';
  readonly declares: 'property' | 'sequence' | 'endpoint' | 'clock';
  readonly name?: Identifier;
  readonly parameters: readonly PslParameters[];
  readonly body: Expression;
  readonly inComment: boolean;
}

/** `boolean a, b`. The classes of VHDL's values (`const`, `bitvector`, `hdltype` and so on) are all `value`. */
export interface PslParameters extends Span {
  readonly kind: 'psl-parameters';
  readonly class: 'boolean' | 'sequence' | 'property' | 'value';
  /** After `hdltype`. */
  readonly subtype?: SubtypeIndication;
  readonly names: readonly Identifier[];
}

/** A PSL declaration among statements. */
export interface PslDeclarationStatement extends Labelled {
  readonly kind: 'psl-statement';
  readonly declaration: PslDeclaration;
  readonly inComment: boolean;
}

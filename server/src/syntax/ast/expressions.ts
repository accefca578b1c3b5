import type { Span } from '../source';
import type { Identifier, Keyword, Missing } from './common';
import type { PslOperation } from './psl';
import type { SubtypeIndication } from './types';

export type Name = Identifier | SelectedName | AppliedName | AttributeName | SignatureName | ExternalName | Missing;

export type Literal =
  AbstractLiteral | PhysicalLiteral | CharacterLiteral | StringLiteral | BitStringLiteral | NullLiteral;

/** An operator of PSL stands only within a directive or a declaration of PSL. */
export type Expression =
  | Name
  | Literal
  | Unary
  | Binary
  | Parenthesized
  | Aggregate
  | Qualified
  | Allocator
  | ConditionalExpression
  | PslOperation;

/** `prefix.suffix`. The suffix of a half-typed `a.` is an empty identifier. */
export interface SelectedName extends Span {
  readonly kind: 'selected-name';
  readonly prefix: Name;
  readonly suffix: Identifier | Keyword<'all'>;
}

/**
 * `prefix(arguments)`: a call, an index, a slice, a conversion, or the argument of an attribute (`t'image(x)`).
 * An operator called by name, `"and"(a, b)`, has an identifier as its prefix.
 */
export interface AppliedName extends Span {
  readonly kind: 'applied-name';
  readonly prefix: Name;
  readonly arguments: readonly Association[];
  /** VHDL-2019: `f generic map (…) (…)`. */
  readonly genericMap?: AssociationList;
}

/** `prefix[signature]'attribute`. `range`, `subtype` and `record` are identifiers here. */
export interface AttributeName extends Span {
  readonly kind: 'attribute-name';
  readonly prefix: Name;
  readonly signature?: Signature;
  readonly attribute: Identifier;
}

/** VHDL-2019: a formal with a signature, `f[integer return bit] => g`. */
export interface SignatureName extends Span {
  readonly kind: 'signature-name';
  readonly prefix: Name;
  readonly signature: Signature;
}

export interface Signature extends Span {
  readonly kind: 'signature';
  readonly parameters: readonly Name[];
  readonly returnType?: Name;
}

/** `<< signal .tb.dut.x : t >>` */
export interface ExternalName extends Span {
  readonly kind: 'external-name';
  readonly objectClass: 'constant' | 'signal' | 'variable';
  /** `@lib.pkg.x`, `.top.x`, or `^.^.x` and `x`. */
  readonly root: 'package' | 'absolute' | 'relative';
  /** How many `^.` lead a relative path. */
  readonly levelsUp: number;
  readonly path: readonly PathElement[];
  readonly subtype: SubtypeIndication;
}

export interface PathElement extends Span {
  readonly kind: 'path-element';
  readonly name: Identifier;
  readonly index?: Expression;
}

/** A subtype indication stands here only if it cannot be read as a name: `natural range 0 to 3`, `resolved bit`. */
export type Actual = Expression | Range | SubtypeIndication | Keyword<'open' | '<>' | 'default'>;

export interface Association extends Span {
  readonly kind: 'association';
  readonly formal?: Name;
  readonly actual: Actual;
  readonly inertial: boolean;
}

/** `generic map (…)` or `port map (…)`, from the first keyword to the closing parenthesis. */
export interface AssociationList extends Span {
  readonly kind: 'association-list';
  readonly elements: readonly Association[];
}

/** `decodeAbstractLiteral` gives the value. */
export interface AbstractLiteral extends Span {
  readonly kind: 'abstract-literal';
  readonly text: string;
}

/** A unit with no number before it is a plain name. */
export interface PhysicalLiteral extends Span {
  readonly kind: 'physical-literal';
  readonly value: AbstractLiteral;
  readonly unit: Name;
}

/** `text` and `key` both include the quotes. */
export interface CharacterLiteral extends Span {
  readonly kind: 'character-literal';
  readonly text: string;
  readonly key: string;
}

/** `decodeString` gives the value; `operatorKey` reads it as an operator symbol, as a generic's actual may need. */
export interface StringLiteral extends Span {
  readonly kind: 'string-literal';
  readonly text: string;
}

/** `decodeBitString` gives the value. */
export interface BitStringLiteral extends Span {
  readonly kind: 'bit-string-literal';
  readonly text: string;
}

export interface NullLiteral extends Span {
  readonly kind: 'null-literal';
}

/** The operator's key is its symbol, such as `"not"` or `"??"`. */
export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: Identifier;
  readonly operand: Expression;
}

/** A chain nests to the left and may be thousands deep: loop down `left` rather than recurse. */
export interface Binary extends Span {
  readonly kind: 'binary';
  readonly left: Expression;
  readonly operator: Identifier;
  readonly right: Expression;
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized';
  readonly expression: Expression;
}

export interface Aggregate extends Span {
  readonly kind: 'aggregate';
  readonly elements: readonly ElementAssociation[];
}

/** A name among choices may turn out to be a subtype, a range attribute or a record element. */
export type Choice = Expression | Range | SubtypeIndication | Keyword<'others'>;

export interface ElementAssociation extends Span {
  readonly kind: 'element-association';
  /** Empty when positional. */
  readonly choices: readonly Choice[];
  readonly value: Expression;
}

export interface Qualified extends Span {
  readonly kind: 'qualified';
  readonly typeMark: Name;
  readonly operand: Parenthesized | Aggregate | Missing;
}

export interface Allocator extends Span {
  readonly kind: 'allocator';
  readonly subject: SubtypeIndication | Qualified;
  readonly genericMap?: AssociationList;
}

/** VHDL-2019: `a when c else b` as an initial value, an actual or an attribute's value. */
export interface ConditionalExpression extends Span {
  readonly kind: 'conditional-expression';
  readonly branches: readonly Conditional<Expression>[];
}

/** `value [when condition]` */
export interface Conditional<Value = Expression | Waveform | Keyword<'unaffected'>> extends Span {
  readonly kind: 'conditional';
  readonly value: Value;
  readonly condition?: Expression;
}

/** `value when choices` */
export interface Selection<Value = Expression | Waveform> extends Span {
  readonly kind: 'selection';
  readonly value: Value;
  readonly choices: readonly Choice[];
}

export interface Waveform extends Span {
  readonly kind: 'waveform';
  /** Empty for `unaffected`. */
  readonly elements: readonly WaveformElement[];
}

/** The value of a null transaction is a null literal. */
export interface WaveformElement extends Span {
  readonly kind: 'waveform-element';
  readonly value: Expression;
  readonly after?: Expression;
}

export interface Range extends Span {
  readonly kind: 'range';
  readonly left: Expression;
  readonly direction: 'to' | 'downto';
  readonly right: Expression;
}

/** An expression here should be a range attribute (`a'range`, `a'range(2)`), which semantics checks. */
export type RangeOrName = Range | Expression;

/** An expression here should be a type mark or a range attribute; a subtype indication has a constraint. */
export type DiscreteRange = Range | SubtypeIndication | Expression;

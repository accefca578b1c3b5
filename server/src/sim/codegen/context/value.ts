import type { Scalar } from '../../../semantics';
import type { Layout } from '../../kernel/blocks/layout';
import type { Data } from '../../runtime/data';
import { unboxed } from '../../runtime/layout';
import * as js from '../js/expressions';
import { compare, isKnown } from '../js/operands';
import type { Node, Operand, Test } from '../js/tree';
import type { Shape } from './shape';

/** A compiled expression. Its code has no effects, and is used once, within its statement. */
export interface Value {
  readonly shape: Shape;
  /** Always right. `codeOf` gives the same value, by the fast form where there is one. */
  readonly code: Operand;
  /** Its data, where that is known now. */
  readonly constant?: Data;
  /** Nothing else refers to its data, so it can be kept without a copy. */
  readonly fresh?: boolean;
  /** Its data is the mirror of a signal, and changes with that. */
  readonly live?: boolean;
  readonly fast?: FastForm;
  readonly exact?: ExactForm;
  /** Where `code` is an array literal: its items, which can be used instead of it. */
  readonly parts?: readonly Value[];
  /** Of a string: code that can be used instead, and gives `Characters`; certainly text if `frozen`. */
  readonly characters?: { readonly code: Operand; readonly frozen: boolean; readonly source?: Value['source'] };
  /** Where `code` copies a slice out of a list: that list, and where in it the slice starts. */
  readonly source?: { readonly list: Operand; readonly offset: Operand };
  /** Of a list that is read from a block: where it can be copied from. */
  readonly stored?: Stored;
  /** Of a slice of a packed row in a block: the store, the row's first cell, and the bit that it starts at. */
  readonly storedBits?: readonly [store: Node, row: Operand, offset: Operand];
  /** Of a concatenation of what is stored, or of slices: its operands, which can be used instead of `code`. */
  readonly pieces?: readonly { readonly value: Value; readonly element: boolean }[];
  /** A BOOLEAN as a JavaScript condition. */
  readonly test?: Node;
}

/** Cells of a `Store`. Where the length of an array is not known, `layout` may have a greater one. */
export interface Stored {
  readonly store: Node;
  readonly at: Operand;
  readonly layout: Layout;
}

/** Integer arithmetic that stands for a value while the guards hold, which say that all elements are '0' or '1'. */
export interface FastForm {
  readonly guards: readonly Node[];
  readonly code: Operand;
}

/** The JavaScript number that a row stands for while the guards hold. */
export interface ExactForm extends FastForm {
  readonly signed: boolean;
  /** With `signed`, it must be that of a reader, as a value may be given another shape. */
  readonly length: number;
  /** The data of the row, whether they hold or not. */
  readonly general: Operand;
}

export function constant(shape: Shape, data: Data): Value {
  if (shape.kind === 'scalar') {
    const value = unboxed(data) as Scalar;
    // Delays differ between instances that are otherwise the same.
    return { shape, code: shape.type.kind === 'physical' ? js.ref(value) : value, constant: value };
  }
  return { shape, code: typeof data === 'number' ? data : data === null ? js.NULL : js.ref(data), constant: data };
}

export function fromOperand(shape: Shape, operand: Operand): Value {
  return isKnown(operand) ? constant(shape, operand) : { shape, code: operand };
}

export function fromTest(shape: Shape, test: Test): Value {
  return typeof test === 'boolean' ? constant(shape, Number(test)) : { shape, code: js.conditional(test, 1, 0), test };
}

export function withShape(value: Value, shape: Shape): Value {
  return value.shape === shape ? value : { ...value, shape };
}

export function codeOf({ code, fast }: Pick<Value, 'code' | 'fast'>): Operand {
  if (!fast) return code;
  return fast.guards.length === 0 ? fast.code : js.conditional(js.chain('&&', fast.guards), fast.code, code);
}

/** Of a scalar. */
export function operandOf(value: Value): Operand {
  return value.constant === undefined ? codeOf(value) : (value.constant as Scalar);
}

export function testOf(value: Value): Test {
  return value.test ?? compare(operandOf(value), '!==', 0);
}

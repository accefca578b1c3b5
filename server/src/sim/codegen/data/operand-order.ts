// The language leaves the order of operands open, but designs rely on that of other simulators: from left to right.
// The code of a value runs only where it is used, so in `(n, next_number)` the value of `n` is put aside before the call.
import { classOf, type Expression } from '../../../semantics';
import type { Context } from '../context/context';
import type { Value } from '../context/value';
import { fromCharacters, isString, ownedCharacters } from './strings';
import { snapshot } from './temporaries';

/** Gives what to pass the value of the operand at a position through, right after it is compiled. */
export function keeperOf(
  cx: Context,
  operands: readonly (Expression | undefined)[],
): (value: Value, position: number) => Value {
  const { effects } = cx.compiler;
  const last = operands.findLastIndex((operand, i) => i > 0 && operand && effects.ofExpression(operand).has('writes'));
  return (value, position) => {
    const operand = operands[position];
    const isSteady = operand?.kind === 'object' && (classOf(operand) === 'constant' || classOf(operand) === 'signal');
    if (position >= last || isSteady || value.constant !== undefined) return value;
    if (!isString(value.shape)) return { ...snapshot(cx, value), fresh: true };
    const code = cx.freeze(ownedCharacters(value));
    return { ...fromCharacters(value.shape, code, value.characters?.frozen ?? false), fresh: true };
  };
}

export function inOrder(
  cx: Context,
  operands: readonly Expression[],
  compile: (operand: Expression, position: number) => Value,
): Value[] {
  const keep = keeperOf(cx, operands);
  return operands.map((operand, i) => keep(compile(operand, i), i));
}

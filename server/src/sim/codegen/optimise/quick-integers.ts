// `quick-integers`: elaboration works out plain arithmetic on constants at once, and not through the compiler. A netlist has
// some for each pin:
//
//     port map (a => net((i * 5 + layer) mod width), …)
//
// It takes only literals, constants and predefined operators, and leaves to the compiler all that could fail or round.
import type { Expression } from '../../../semantics';
import { unboxed } from '../../runtime/layout';
import { modulus } from '../../runtime/scalars';
import type { Context } from '../context/context';
import { KnownConstant } from '../context/lasting-objects';

/** The compiler has a way with long chains that costs no stack. */
const MAX_DEPTH = 20;

const isShort = (value: number): boolean => value === (value | 0);

/** The value of an integer or a physical expression, if that is quickly had while elaborating. */
export function quickInteger(cx: Context, expression: Expression): number | undefined {
  return cx.isElaborating && cx.optimises('quick-integers') ? valueOf(cx, expression, 0) : undefined;
}

function valueOf(cx: Context, expression: Expression, depth: number): number | undefined {
  const { type } = expression;
  if ((type.kind !== 'integer' && type.kind !== 'physical') || type.formal) return undefined;
  if (expression.kind === 'literal') return typeof expression.value === 'number' ? expression.value : undefined;
  if (expression.kind === 'object') {
    const binding = cx.compiler.find(cx.scope, expression.object);
    return binding instanceof KnownConstant && typeof binding.data === 'number' ? binding.data : undefined;
  }
  if (expression.kind !== 'call' || expression.callee.implementation.kind !== 'predefined') return undefined;
  const [left, right] = expression.arguments;
  if (depth === MAX_DEPTH || !left || !right || left.kind === 'associations' || right.kind === 'associations')
    return undefined;
  const a = valueOf(cx, left, depth + 1);
  const b = a === undefined ? undefined : valueOf(cx, right, depth + 1);
  const result = a === undefined || b === undefined ? NaN : apply(expression.callee.key, a, b);
  // Adding 0 turns -0 into 0.
  return isShort(result) || (type.kind === 'physical' && Number.isSafeInteger(result))
    ? unboxed(result + 0)
    : undefined;
}

function apply(operator: string, a: number, b: number): number {
  if (operator === '"+"') return a + b;
  if (operator === '"-"') return a - b;
  if (operator === '"*"') return a * b;
  if (b === 0 || !isShort(a) || !isShort(b)) return NaN;
  return operator === '"/"' ? Math.trunc(a / b) : operator === '"mod"' ? (modulus(a, b) as number) : NaN;
}

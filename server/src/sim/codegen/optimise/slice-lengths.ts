// `slice-lengths`: the bounds of a slice are written as sums of multiples of expressions. Where those cancel, as in
//
//     data(8 * i + 7 downto 8 * i)
//
// the length is known, so the slice is one word with a fast form. The bounds must name the same objects, and write nothing.
import { isSameExpression, type Expression, type Range } from '../../../semantics';
import type { Context } from '../context/context';

/** A sum of multiples of expressions, and a constant. */
interface Sum {
  readonly terms: { readonly expression: Expression; factor: number }[];
  constant: number;
}

function constantOf(cx: Context, expression: Expression): number | undefined {
  const known = cx.collect(() => cx.expression(expression)).result.constant;
  return typeof known === 'number' ? known : undefined;
}

function accumulate(cx: Context, sum: Sum, expression: Expression, factor: number): void {
  const known = constantOf(cx, expression);
  if (known === undefined && expression.kind === 'call' && expression.callee.implementation.kind === 'predefined') {
    const { key } = expression.callee;
    const [left, right] = expression.arguments as (Expression | undefined)[];
    if (left && right && (key === '"+"' || key === '"-"')) {
      accumulate(cx, sum, left, factor);
      return accumulate(cx, sum, right, key === '"+"' ? factor : -factor);
    }
    if (left && right && key === '"*"') {
      const [first, second] = [constantOf(cx, left), constantOf(cx, right)];
      if (first !== undefined) return accumulate(cx, sum, right, factor * first);
      if (second !== undefined) return accumulate(cx, sum, left, factor * second);
    }
  }
  if (known === undefined && expression.kind === 'conversion' && expression.implicit) {
    return accumulate(cx, sum, expression.operand, factor);
  }
  if (known !== undefined) return void (sum.constant += factor * known);
  const term = sum.terms.find((other) => isSameExpression(other.expression, expression));
  if (term) term.factor += factor;
  else sum.terms.push({ expression, factor });
}

/** The length of a range, where that is known although its bounds are not. */
export function knownLength(cx: Context, range: Range): number | undefined {
  if (range.kind !== 'explicit-range' || range.type.kind !== 'integer' || range.direction) return undefined;
  const writes = (bound: Expression): boolean => cx.compiler.effects.ofExpression(bound).has('writes');
  if (!cx.optimises('slice-lengths') || writes(range.left) || writes(range.right)) return undefined;
  const sum: Sum = { terms: [], constant: 1 };
  accumulate(cx, sum, range.right, range.ascending ? 1 : -1);
  accumulate(cx, sum, range.left, range.ascending ? -1 : 1);
  return sum.terms.every(({ factor }) => factor === 0) ? Math.max(0, sum.constant) : undefined;
}

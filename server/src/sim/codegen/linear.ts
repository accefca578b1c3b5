import { walkExpression, type Expression, type Range } from '../../semantics';
import type { Context } from './context';
import { compileExpression } from './expressions';

/** A sum of multiples of expressions, by their text. The constant term has the empty key. */
type Sum = Map<string, number>;

/** Evaluating it twice can give two results. */
export function isVolatile(expression: Expression): boolean {
  let volatile = false;
  walkExpression(expression, (part) => {
    volatile ||= part.kind === 'allocator' || (part.kind === 'call' && part.callee.impure);
  });
  return volatile;
}

function constantOf(cx: Context, expression: Expression): number | undefined {
  const known = cx.collect(() => compileExpression(cx, expression)).result.constant;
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
  const key = known === undefined ? expression.source.slice(expression) : '';
  sum.set(key, (sum.get(key) ?? 0) + factor * (known ?? 1));
}

/** The length of a range such as `8 * i + 7 downto 8 * i`, which is known although its bounds are not. */
export function knownLength(cx: Context, range: Range): number | undefined {
  if (range.kind !== 'explicit-range' || range.type.kind !== 'integer') return undefined;
  // The bounds of a range record have the same text.
  if (range.left.start === range.right.start) return undefined;
  if (isVolatile(range.left) || isVolatile(range.right)) return undefined;
  const sum: Sum = new Map([['', 1]]);
  accumulate(cx, sum, range.right, range.ascending ? 1 : -1);
  accumulate(cx, sum, range.left, range.ascending ? -1 : 1);
  for (const [key, factor] of sum) if (key !== '' && factor !== 0) return undefined;
  return Math.max(0, sum.get('') ?? 0);
}

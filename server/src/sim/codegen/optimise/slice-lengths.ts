// `slice-lengths`: a slice whose bounds differ by a constant has a static length, wherever it lies. So
//
//     word(8 * i + 7 downto 8 * i)     is     (word >>> 8 * i) & 255
//
// and all that is done with it has the fast form of a byte. Both bounds are still evaluated and checked. They must be sums
// of multiples of the same terms, and evaluating them must change nothing. The factors also show where such a slice of a
// long row never crosses from one word into the next, and so is a part of one word.
import { isSameExpression, walkExpression, type Expression, type Range } from '../../../semantics';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { boundsOf, isPacked, type Extent } from '../context/shape';
import { isKnown } from '../js/operands';

const MAX_DEPTH = 8;

/** A constant, and terms with their factors. */
interface Sum {
  readonly constant: number;
  readonly terms: readonly (readonly [Expression, number])[];
}

function scaled({ constant, terms }: Sum, by: number): Sum {
  return { constant: constant * by, terms: terms.map(([term, factor]) => [term, factor * by]) };
}

function added(a: Sum, b: Sum): Sum {
  return { constant: a.constant + b.constant, terms: [...a.terms, ...b.terms] };
}

/** Its numbers are so small that no sum or product of two is rounded. */
function isExact({ constant, terms }: Sum): boolean {
  return [constant, ...terms.map(([, factor]) => factor)].every((number) => Math.abs(number) <= 2 ** 26);
}

function sumOfOperation(cx: Context, expression: Expression, depth: number): Sum | undefined {
  if (depth === MAX_DEPTH || expression.kind !== 'call' || expression.callee.implementation.kind !== 'predefined')
    return undefined;
  const { key } = expression.callee;
  const operands = expression.arguments as readonly Expression[];
  if (!expression.operator || operands.length !== 2 || !['"+"', '"-"', '"*"'].includes(key)) return undefined;
  const [a, b] = operands.map((operand) => sumOf(cx, operand, depth + 1));
  if (key !== '"*"') return added(a, scaled(b, key === '"+"' ? 1 : -1));
  return a.terms.length === 0 ? scaled(b, a.constant) : b.terms.length === 0 ? scaled(a, b.constant) : undefined;
}

function sumOf(cx: Context, expression: Expression, depth = 0): Sum {
  const sum = sumOfOperation(cx, expression, depth);
  if (sum && isExact(sum)) return sum;
  const { constant } = cx.collect(() => cx.expression(expression)).result;
  const known = typeof constant === 'number' && { constant, terms: [] };
  return known && isExact(known) ? known : { constant: 0, terms: [[expression, 1]] };
}

function isSteady(cx: Context, bound: Expression): boolean {
  let isPure = true;
  walkExpression(bound, (part) => void (isPure &&= part.kind !== 'call' || !part.callee.impure));
  return isPure && !cx.compiler.effects.ofExpression(bound).has('writes');
}

/** `extent` is the range as compiled. */
export function lengthOfSlice(cx: Context, range: Range, extent: Extent): number | undefined {
  if (range.kind !== 'explicit-range' || isKnown(extent.left) || isKnown(extent.right) || !isKnown(extent.ascending))
    return undefined;
  if (range.left.type.kind !== 'integer' || !cx.optimises('slice-lengths')) return undefined;
  if (!isSteady(cx, range.left) || !isSteady(cx, range.right)) return undefined;
  const [low, high] = extent.ascending ? [range.left, range.right] : [range.right, range.left];
  const { constant, terms } = added(sumOf(cx, high), scaled(sumOf(cx, low), -1));
  const cancels = (term: Expression): boolean =>
    terms.reduce((total, [other, factor]) => (isSameExpression(term, other) ? total + factor : total), 0) === 0;
  return terms.every(([term]) => cancels(term)) ? Math.max(0, constant + 1) : undefined;
}

/** Whether a slice of a packed row lies in one word, whatever its bounds. `length` is from `lengthOfSlice`. */
export function liesInOneWord(cx: Context, { shape, window }: Place, range: Range, length: number): boolean {
  if (!isPacked(shape) || range.kind !== 'explicit-range' || length === 0 || length > 32) return false;
  const { right, ascending } = boundsOf(shape);
  const start = window?.offset ?? 0;
  if (typeof right !== 'number' || typeof ascending !== 'number' || typeof start !== 'number') return false;
  const { constant, terms } = sumOf(cx, range.right);
  // The greatest power of two, up to 32, that divides all factors. The offset is known up to a multiple of it.
  const factors = terms.reduce((all, [, factor]) => all | factor, 32);
  const step = factors & -factors;
  const offset = start + (ascending ? right - constant : constant - right);
  return (offset & (step - 1)) + length <= step;
}

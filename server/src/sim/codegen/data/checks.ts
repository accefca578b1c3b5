import type { Expression, Scalar, ScalarType } from '../../../semantics';
import { image } from '../../runtime/image';
import type { Context } from '../context/context';
import {
  boundsOf,
  covers,
  extentOperands,
  highOf,
  isOpen,
  lowOf,
  partsOf,
  scalarBase,
  withBounds,
  withElements,
  type Extent,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import { operandOf, withShape, type Value } from '../context/value';
import { all, any, compare } from '../js/operands';
import type { Operand, Test } from '../js/tree';
import { rangeOfValue } from '../optimise/range-proofs';
import { rangeImage } from './bounds';
import { atomOf } from './temporaries';

/** Checks that a scalar lies in a range, on the sides where that is not known. `noun` is `value` or `index`. */
export function requireInRange(cx: Context, value: Value, range: Extent, noun: string, owner?: string): Value {
  const known = rangeOfValue(cx, value);
  if (covers(range, known)) return value;
  const { type } = value.shape as ScalarShape;
  const result = atomOf(cx, value);
  const operand = operandOf(result);
  const [low, high] = [lowOf(range), highOf(range)];
  const test = all(
    compare(lowOf(known), '>=', low) === true || compare(operand, '>=', low),
    compare(highOf(known), '<=', high) === true || compare(operand, '<=', high),
  );
  requireInRangeBy(cx, test, type, operand, range, noun, owner);
  return withShape(result, { ...scalarBase(type), range });
}

/** As `requireInRange`, given the test that decides it. */
export function requireInRangeBy(
  cx: Context,
  test: Test,
  type: ScalarType,
  operand: Operand,
  range: Extent,
  noun: string,
  owner?: string,
): void {
  cx.require(
    test,
    (actual: Scalar, ...extent: Scalar[]) =>
      `${noun} ${image(type, actual)} is outside ${rangeImage(type, extent)} of ${owner ?? `type ${type.name}`}`,
    operand,
    ...extentOperands(range),
  );
}

/** Checks that the lengths are equal, and gives `target` with the bounds that it leaves open taken from `actual`. */
export function conform(cx: Context, actual: Shape, target: Shape, owner = 'the target', absent: Test = false): Shape {
  if (actual === target || (target.kind !== 'array' && target.kind !== 'record')) return target;
  if (target.kind === 'record') {
    const parts = partsOf(actual);
    const elements = target.elements.map((element, i) => conform(cx, parts[i], element, owner, absent));
    return isOpen(target) ? withElements(target, elements) : target;
  }
  const bounds = boundsOf(actual);
  if (target.bounds) {
    cx.require(
      any(absent, compare(bounds.length, '===', target.bounds.length)),
      (has: number, needs: number) => `length mismatch: ${owner} has ${count(needs)}, the value has ${has}`,
      bounds.length,
      target.bounds.length,
    );
  }
  // The elements of a null array have no lengths to match, but its other dimensions do.
  const sameArray = target.element.type === target.type;
  const empty = sameArray ? absent : any(absent, compare(bounds.length, '===', 0));
  const element = conform(cx, partsOf(actual)[0], target.element, owner, empty);
  return target.bounds && element === target.element ? target : withBounds(target, target.bounds ?? bounds, element);
}

function count(length: number): string {
  return `${length} element${length === 1 ? '' : 's'}`;
}

/** The implicit subtype conversion. A scalar keeps the narrower range that it may be known to have. */
export function coerce(cx: Context, value: Value, target: Shape, owner?: string): Value {
  if (target.kind === 'scalar') return requireInRange(cx, value, target.range, 'value', owner);
  return withShape(value, conform(cx, value.shape, target, owner));
}

/** Compiles a value and converts it to a subtype. `owner` names what has that subtype. */
export function compileAs(cx: Context, expression: Expression, target: Shape, owner?: string): Value {
  return coerce(cx, cx.expression(expression, target), target, owner);
}

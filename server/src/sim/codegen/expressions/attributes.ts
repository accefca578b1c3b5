import { isScalar, type Expression, type PredefinedAttribute, type Scalar, type ScalarType } from '../../../semantics';
import { image, parseImage } from '../../runtime/image';
import { addLong, countOf, LONG_HIGH, LONG_LOW } from '../../runtime/scalars';
import { toText } from '../../runtime/text';
import type { Context } from '../context/context';
import {
  between,
  dimensionOf,
  extentOperands,
  highOf,
  INT_HIGH,
  isStatic,
  lowOf,
  scalarBase,
  type ArrayShape,
  type Bounds,
  type Extent,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import { fromOperand, operandOf, type Value } from '../context/value';
import { textResult } from '../data/arrays';
import { requireInRange } from '../data/checks';
import { operate } from '../data/operate';
import { atomOf } from '../data/temporaries';
import * as js from '../js/expressions';
import { choose, compare, minus } from '../js/operands';
import type { Operand } from '../js/tree';
import { rangeOfValue } from '../optimise/range-proofs';
import { compileCompositeImage, compileCompositeValue } from '../predefined/composite-image';
import { extentOf, shapeOf, shapeOfPrefix, shapeOfType } from '../subtypes';
import { compileReflect } from './reflect';

function parsed(type: ScalarType, characters: number[]): Scalar {
  return parseImage(type, toText(characters));
}

const ALL_INTEGERS: Extent = { left: LONG_LOW, right: LONG_HIGH, ascending: 1 };

export function compileAttribute(cx: Context, name: PredefinedAttribute): Value {
  if (name.attribute === 'reflect') return compileReflect(cx, name);
  const prefix = shapeOfPrefix(cx, name.prefix);
  const result = shapeOfType(cx, name.type);
  if (prefix.kind !== 'scalar' && (name.attribute === 'image' || name.attribute === 'value')) {
    const value = cx.expression(name.argument as Expression, name.attribute === 'image' ? prefix : undefined);
    return name.attribute === 'image'
      ? compileCompositeImage(cx, value, result as ArrayShape, true)
      : compileCompositeValue(cx, value, prefix);
  }
  const extent = extentOf(declaredRange(cx, name) ?? prefix, name.dimension);
  switch (name.attribute) {
    case 'left':
    case 'right':
      return bound(result, prefix, name.dimension, extent[name.attribute]);
    case 'low':
    case 'high':
      return bound(result, prefix, name.dimension, name.attribute === 'low' ? lowOf(extent) : highOf(extent));
    case 'ascending':
      return fromOperand(result, extent.ascending);
    case 'length':
      if (!('length' in extent)) return operate(cx, result, countOf, extentOperands(extent));
      return fromOperand(between(result as ScalarShape, 0, INT_HIGH), (extent as Bounds).length);
  }
  const operand = name.argument ?? (name.prefix.kind === 'value' ? name.prefix.value : undefined);
  if (!operand) throw new Error(`attribute ${name.attribute} has no argument`);
  return scalarFunction(cx, name, prefix as ScalarShape, cx.expression(operand), result);
}

/** `T'BASE` shows the range that its type was declared with, as in other simulators, not the width that it computes in. */
function declaredRange(cx: Context, { prefix }: PredefinedAttribute): Shape | undefined {
  if (prefix.kind !== 'subtype' || prefix.subtype.parent || prefix.subtype.declaration) return undefined;
  const first = prefix.subtype.type.declaration?.subtype;
  return first && isScalar(first.type) ? shapeOf(cx, first) : undefined;
}

function bound(result: Shape, prefix: Shape, dimension: number, operand: Operand): Value {
  // The bounds of a null array may be any value of the base type.
  const index = prefix.kind === 'array' ? (dimensionOf(prefix, dimension) as ArrayShape).index : prefix;
  return fromOperand(index.kind === 'scalar' ? scalarBase(index.type) : result, operand);
}

/** The same position in another type, without the short forms that hold only for the old one. */
function retyped(cx: Context, value: Value, shape: ScalarShape): Value {
  return fromOperand({ ...shape, range: rangeOfValue(cx, value) }, operandOf(value));
}

function scalarFunction(
  cx: Context,
  name: PredefinedAttribute,
  subtype: ScalarShape,
  argument: Value,
  result: Shape,
): Value {
  const { type, range } = subtype;
  const base = scalarBase(type);
  const owner = `the prefix of '${name.attribute}`;
  switch (name.attribute) {
    case 'image':
      return textResult(cx, result as ArrayShape, operate(cx, result, image, [js.ref(type), argument]));
    case 'value': {
      const any = type.kind === 'floating' ? base : { ...base, range: ALL_INTEGERS };
      return requireInRange(cx, operate(cx, any, parsed, [js.ref(type), argument]), range, 'value', owner);
    }
    case 'pos':
      return retyped(cx, argument, result as ScalarShape);
    case 'val':
      return requireInRange(cx, retyped(cx, argument, base), range, 'value', owner);
  }
  return neighbour(
    cx,
    name.attribute,
    name.attribute === 'succ' || name.attribute === 'pred' ? base : subtype,
    argument,
  );
}

/** `'SUCC` and `'PRED` are given the base type, as in VHDL-87 and in other simulators. */
function neighbour(cx: Context, attribute: string, { type, range }: ScalarShape, argument: Value): Value {
  const base = scalarBase(type);
  const value = atomOf(cx, requireInRange(cx, argument, range, 'value', `the prefix of '${attribute}`));
  const rightwards = choose(range.ascending, 1, -1);
  const step = { succ: 1, pred: -1, rightof: rightwards, leftof: minus(0, rightwards) }[attribute as 'succ'];
  const end = choose(compare(step, '>', 0), highOf(range), lowOf(range));
  cx.require(
    compare(operandOf(value), '!==', end),
    (last: Scalar) => `'${attribute} of ${image(type, last)} does not exist`,
    operandOf(value),
  );
  return operate(cx, isStatic(range) ? { ...base, range } : base, addLong, [value, step]);
}

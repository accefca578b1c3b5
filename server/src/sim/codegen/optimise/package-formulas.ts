// `package-formulas`: the central functions of FIXED_PKG, FLOAT_PKG and STD_LOGIC_ARITH are written in VHDL, for any bounds
// and any elements. Where the bounds are static, each also has a formula for the usual values: '0' and '1', and of a float
// a normal number or zero. For all others the body runs, and it is not even compiled before. With `a` and `b` of
// `sfixed(3 downto -4)`,
//
//     resize(a * b, 3, -4)
//
// becomes
//
//     typeof a === "number" && typeof b === "number"
//       ? Math.max(Math.min(nearest((a << 24 >> 24) * (b << 24 >> 24) / 16), 127), -128) & 255
//       : resize_body(product_body(a, b))
//
// The formulas are in `predefined/ieee`. `expand.ts` leads the other overloads to them.
import type { Data } from '../../runtime/data';
import { unboxed } from '../../runtime/layout';
import type { Compiler } from '../context/compiler';
import { Context } from '../context/context';
import { callableOf, type Actual, type Declared, type Variant } from '../context/definition';
import { boundsOf, isPacked, isStatic, lengthOf, lowOf, wordShape, type Shape } from '../context/shape';
import { withShape, type Value } from '../context/value';
import { flatBounds } from '../data/bounds';
import { formulaOf } from '../predefined/ieee/intrinsics';
import { signatureOf } from '../subprograms/signatures';
import { variantFor } from '../subprograms/variants';

/** The body as a function of the data of the first actuals. */
function bodyFor(compiler: Compiler, definition: Declared, values: readonly Value[]): (...operands: Data[]) => Data {
  let variant: Variant | undefined;
  const inputs: unknown[] = [];
  const positions: number[] = [];
  return (...operands) => {
    if (!variant) {
      const { formals } = (variant = variantFor(new Context(compiler, definition.scope), definition, values));
      values.forEach(({ shape, constant }, i) => {
        positions.push(inputs.length);
        inputs.push(...[constant, ...flatBounds(formals[i].shape, shape)].map(unboxed));
      });
    }
    for (let i = 0; i < operands.length; i++) inputs[positions[i]] = operands[i];
    return callableOf(variant)(...inputs);
  };
}

/** A scalar, or a row with static bounds that is not null. */
function operandFor({ value }: Actual): Value | undefined {
  const { shape } = value;
  if (shape.kind === 'scalar') return value;
  const length = isPacked(shape) && lengthOf(shape);
  if (!isPacked(shape) || typeof length !== 'number' || length === 0) return undefined;
  if (isStatic(boundsOf(shape))) return value;
  // Only the types with a binary point, and so with negative indexes, give their bounds a meaning.
  return lowOf(shape.index.range) === 0 ? withShape(value, wordShape(shape, length)) : undefined;
}

export function byFormula(cx: Context, definition: Declared, actuals: readonly Actual[]): Value | undefined {
  const formula = cx.optimises('package-formulas') && cx.optimises('fast-words') && formulaOf(definition);
  const values = formula ? actuals.map(operandFor) : [];
  if (!formula || !values.every((value) => !!value)) return undefined;
  return formula(cx, {
    key: definition.subprogram.key,
    actuals: values.map((value) => ({ value })),
    result: signatureOf(cx.compiler, definition).result as Shape,
    body: bodyFor(cx.compiler, definition, values),
  });
}

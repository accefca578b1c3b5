import type { Actual } from './arguments';
import { closeFrom, flatBounds } from './bounds';
import type { Context } from './context';
import { bodyOf, type Declared, type Signature } from './definitions';
import { compare, isKnown } from './operand';
import { Variant, type Formal } from './routines';
import { isPacked, lengthOf, partsOf, type Shape } from './shape';
import type { Value } from './value';

/** A longer subprogram, or one with more variants, is compiled once for all bounds. */
const MAX_SPECIALISED_LENGTH = 6000;
const MAX_VARIANTS = 48;
/** A longer slice of a list is passed by reference. */
const MAX_COPIED_SLICE = 8;

export function isSmall(definition: Declared): boolean {
  const body = bodyOf(definition);
  return !!body && body.end - body.start <= MAX_SPECIALISED_LENGTH;
}

/** Static bounds pay where they decide how many words a value has. */
export function hasOpenRow(shape: Shape): boolean {
  return isPacked(shape) ? !shape.bounds : partsOf(shape).some(hasOpenRow);
}

function isLongSlice({ source, shape }: Value): boolean {
  return !!source && compare(lengthOf(shape), '<=', MAX_COPIED_SLICE) !== true;
}

export function variantFor(
  cx: Context,
  definition: Declared,
  signature: Signature,
  actuals: readonly Actual[],
): Variant {
  const worthwhile = isSmall(definition);
  const sizesResult = !!signature.result && hasOpenRow(signature.result);
  const keys: string[] = [];
  const formals = signature.parameters.map((shape, i): Formal => {
    const actual = actuals.at(i)?.value;
    if (actual && isLongSlice(actual)) {
      keys.push(`${i}+`);
      return { shape, sliced: true };
    }
    const value = worthwhile ? actual : undefined;
    if (value && sizesResult && shape.type.kind === 'integer' && value.constant !== undefined) {
      keys.push(`${i}=${value.code}`);
      return { shape, value };
    }
    const bounds = value && hasOpenRow(shape) && flatBounds(shape, value.shape);
    if (!bounds || !bounds.every(isKnown)) return { shape };
    keys.push(`${i}:${bounds.join()}`);
    return { shape: closeFrom(cx, shape, (index) => bounds[index]) };
  });
  const key = keys.join(' ');
  let variant = definition.variants.get(key);
  if (variant) return variant;
  if (key !== '' && definition.variants.size >= MAX_VARIANTS) return variantFor(cx, definition, signature, []);
  definition.variants.set(key, (variant = new Variant(cx.compiler, definition, formals)));
  return variant;
}

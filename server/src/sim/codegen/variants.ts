import type { Actual } from './arguments';
import { closeFrom, flatBounds } from './bounds';
import type { Context } from './context';
import { bodyOf, type Declared, type Signature } from './definitions';
import { compare, isKnown } from './operand';
import { Variant, type Formal } from './routines';
import { isOpen, isPacked, lengthOf, partsOf, type Shape } from './shape';
import { isString } from './strings';
import type { Value } from './value';

/** A longer subprogram, or one with more variants, is compiled once for all bounds. */
const MAX_SPECIALISED_LENGTH = 6000;
const MAX_VARIANTS = 48;
/** A longer list gets no variant of its own, and a longer slice is passed by reference. */
const SHORT_LIST = 8;

export function isSmall(definition: Declared): boolean {
  const body = bodyOf(definition);
  return !!body && body.end - body.start <= MAX_SPECIALISED_LENGTH;
}

/** Static bounds pay where they decide how many words a value has. */
export function hasOpenRow(shape: Shape): boolean {
  return isPacked(shape) ? !shape.bounds : partsOf(shape).some(hasOpenRow);
}

/** Static bounds also pay where a list is so short that working them out costs more than what is done with it. */
export function isOpenList(shape: Shape): boolean {
  return shape.kind === 'array' && !shape.bounds && !isPacked(shape) && !isString(shape) && !isOpen(shape.element);
}

export function isShort(shape: Shape): boolean {
  return compare(lengthOf(shape), '<=', SHORT_LIST) === true;
}

function isLongSlice({ source, shape }: Value): boolean {
  return !!source && !isShort(shape);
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
    const pays = value && (hasOpenRow(shape) || (isOpenList(shape) && isShort(value.shape)));
    const bounds = pays && flatBounds(shape, value.shape);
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

import { actualsOf, classOf, unaliasedObject, type Call } from '../../semantics';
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

function isLongSlice(cx: Context, { source, shape }: Value): boolean {
  return !!source && cx.optimises('slice-views') && (cx.compiler.eager || !isShort(shape));
}

/** A slice is passed as a view of its list only where a copy would do the same: the list changes by no other name. */
export function withSafeViews(
  cx: Context,
  { subprogram }: Declared,
  given: Call['arguments'],
  actuals: readonly Actual[],
): readonly Actual[] {
  if (!actuals.some(({ value }) => isLongSlice(cx, value))) return actuals;
  const effects = cx.compiler.effects.ofSubprogram(subprogram);
  const isWritten = (i: number): boolean => subprogram.parameters[i].mode !== 'in';
  // A designated object has no name to tell it by.
  const objects = given.map((argument) =>
    actualsOf(argument).flatMap((actual) => (classOf(actual) === 'variable' ? [unaliasedObject(actual)] : [])),
  );
  const clashes = (i: number): boolean => {
    if (objects[i].length === 0) return false;
    if (effects.has('writes') || effects.has('waits') || (isWritten(i) && effects.has('reads'))) return true;
    return objects.some(
      (others, j) => j !== i && (isWritten(i) || isWritten(j)) && others.some((other) => objects[i].includes(other)),
    );
  };
  return actuals.map((actual, i) =>
    clashes(i) ? { ...actual, value: { ...actual.value, source: undefined } } : actual,
  );
}

export function variantFor(
  cx: Context,
  definition: Declared,
  signature: Signature,
  actuals: readonly Actual[],
): Variant {
  const worthwhile = cx.optimises('specialise') && isSmall(definition);
  const sizesResult = !!signature.result && hasOpenRow(signature.result);
  const keys: string[] = [];
  const formals = signature.parameters.map((shape, i): Formal => {
    const actual = actuals.at(i)?.value;
    if (actual && isLongSlice(cx, actual)) {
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

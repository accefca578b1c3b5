// `specialise`: a small subprogram is compiled once for each set of static bounds that its calls have. In
//
//     function parity (bits : std_logic_vector) return std_logic;      …      parity(data(7 downto 0))
//
// `bits` is then one word with constant bounds, and no bounds are passed. Where the result is a row with open bounds, a
// constant integer is taken in too, as it often is the size. So are the styles and flags of our own functions, which
// their formulas need to know (`package-formulas.ts`).
import { walkDeclarations, walkExpression, type Scalar, type SubprogramBody } from '../../../semantics';
import { Interruption } from '../../runtime/errors';
import type { Context } from '../context/context';
import { bodyOf, type Declared, type Formal, type Variant } from '../context/definition';
import { biasOf, isOpen, isPacked, lengthOf, partsOf, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { closeFrom, flatBounds } from '../data/bounds';
import { isString } from '../data/strings';
import { compare, isKnown } from '../js/operands';

/** In statements and expressions. */
const MAX_SIZE = 600;
const SHORT_LIST = 8;

const sizes = new WeakMap<SubprogramBody, number>();

function sizeOfBody(body: SubprogramBody): number {
  let size = sizes.get(body) ?? 0;
  if (size > 0) return size;
  const count = (): void => void size++;
  walkDeclarations([body], { sequential: count, expression: (root) => walkExpression(root, count) });
  sizes.set(body, size);
  return size;
}

export function isSmall(definition: Declared): boolean {
  const body = bodyOf(definition);
  return !!body && sizeOfBody(body) <= MAX_SIZE;
}

/** Static bounds pay where they decide how many words a value has. */
function hasOpenRow(shape: Shape): boolean {
  return isPacked(shape) ? !shape.bounds : partsOf(shape).some(hasOpenRow);
}

export function isOpenList(shape: Shape): boolean {
  return shape.kind === 'array' && !shape.bounds && !isPacked(shape) && !isString(shape) && !isOpen(shape.element);
}

/** Static bounds also pay where a list is so short that working them out costs more than what is done with it. */
export function isShortList(shape: Shape): boolean {
  return compare(lengthOf(shape), '<=', SHORT_LIST) === true;
}

/** A formal that knows more than its declaration, with a key that says what; nothing if that would not pay. */
export function specialised(
  cx: Context,
  definition: Declared,
  shape: Shape,
  actual: Value,
): { readonly formal: Formal; readonly key: string } | undefined {
  const result = definition.signature?.result;
  const isSize = result && hasOpenRow(result) && shape.type.kind === 'integer';
  const isSetting = result && definition.scope.builtIn && shape.type.kind === 'enumeration' && !biasOf(shape);
  if ((isSize || isSetting) && actual.constant !== undefined)
    return { formal: { shape, value: actual }, key: `=${actual.constant as Scalar}` };
  if (!hasOpenRow(shape) && !(isOpenList(shape) && isShortList(actual.shape))) return undefined;
  const bounds = flatBounds(shape, actual.shape);
  if (!bounds.every(isKnown)) return undefined;
  return { formal: { shape: closeFrom(cx, shape, (index) => bounds[index]) }, key: `:${bounds.join()}` };
}

/** Compiles a function before it is reached, as the bounds of its result may then be static. */
export function learnResult(variant: Variant, result: Shape): void {
  if (variant.run || variant.compiling || !hasOpenRow(result) || variant.formals.some(({ shape }) => isOpen(shape)))
    return;
  try {
    variant.link();
  } catch (error) {
    // It is raised again if the call is reached.
    if (!(error instanceof Interruption)) throw error;
  }
}

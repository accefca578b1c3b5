// `expand`: most functions of our packages only hand their operands on, in another type or with other bounds. Such a
// function is compiled into its caller, so that the fast forms of its operands and its result pass through. With
// NUMERIC_STD_UNSIGNED,
//
//     count + 1     becomes the code of     std_ulogic_vector(unsigned(count) + 1)
//
// Its operands must be scalars or rows of a static length, it must have no variables, and each condition on the way to
// its return statement must turn out to be known.
import type { SequentialStatement, SubprogramBody } from '../../../semantics';
import { Interruption } from '../../runtime/errors';
import type { Context } from '../context/context';
import { bodyOf, type Actual, type Declared } from '../context/definition';
import { describeObject, placeOfValue } from '../context/place';
import { isLeaf, isPacked, lengthOf, type Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import { compileAs } from '../data/checks';
import { owned } from '../data/copying';
import { atomOf } from '../data/temporaries';
import { isKnown } from '../js/operands';
import { signatureOf } from '../subprograms/signatures';
import { fromWords, unrolledLength, wordsOf } from './wide-words';

const PLAIN_DECLARATIONS: ReadonlySet<string> = new Set(['constant', 'subtype', 'object-alias']);

function isScalarOrSizedRow({ shape }: Value): boolean {
  return shape.kind === 'scalar' || (isPacked(shape) && isKnown(lengthOf(shape)));
}

function mayExpand({ parameters, declarations, statements }: SubprogramBody): boolean {
  return (
    parameters.every((parameter) => parameter.class === 'constant') &&
    declarations.every(({ kind }) => PLAIN_DECLARATIONS.has(kind)) &&
    statements.every(({ kind }) => kind === 'if' || kind === 'return')
  );
}

/** Follows the statements to the one that returns. 'ends' is for having passed them all. */
function resultOf(cx: Context, statements: readonly SequentialStatement[], shape: Shape): Value | 'ends' | 'unknown' {
  for (const statement of statements) {
    if (statement.kind === 'return' && statement.value) return compileAs(cx, statement.value, shape, 'the result');
    if (statement.kind !== 'if') return 'unknown';
    for (const { condition, statements: branch } of statement.branches) {
      const test = !condition || cx.condition(condition);
      if (test === false) continue;
      const result = test === true ? resultOf(cx, branch, shape) : 'unknown';
      if (result !== 'ends') return result;
      break;
    }
  }
  return 'ends';
}

/** The body may read a parameter more than once. */
function repeatable(cx: Context, value: Value): Value {
  return isLeaf(value.shape) || value.parts ? value : { ...atomOf(cx, value), fresh: false };
}

/** A result may be a variable of the caller, and must not change with that. */
function detached(cx: Context, value: Value): Value {
  const { shape } = value;
  if (isLeaf(shape) || value.fresh || value.constant !== undefined) return value;
  return unrolledLength(cx, shape)
    ? fromWords(shape, wordsOf(cx, value))
    : { shape, code: owned(cx, value), fresh: true };
}

export function expanded(cx: Context, definition: Declared, actuals: readonly Actual[]): Value | undefined {
  const { result } = signatureOf(cx.compiler, definition);
  if (!cx.optimises('expand') || !result || !(result.kind === 'scalar' || isPacked(result))) return undefined;
  const body = actuals.every(({ value }) => isScalarOrSizedRow(value)) && bodyOf(definition);
  if (!body || !mayExpand(body)) return undefined;
  const scope = definition.scope.child();
  // What it reports has the line of the caller, if that is the user's.
  [scope.builtIn, scope.local] = [cx.scope.builtIn, true];
  const inner = cx.in(scope);
  try {
    const { result: value, statements } = cx.collect(() => {
      body.parameters.forEach((parameter, i) => {
        const actual = repeatable(cx, actuals[i].value);
        scope.bindObject(parameter, {
          ...placeOfValue(actual, describeObject(parameter)),
          base: codeOf(actual),
          actual,
        });
      });
      for (const item of body.declarations) inner.declare(item);
      return resultOf(inner, body.statements, result);
    });
    if (typeof value === 'string') return undefined;
    cx.emitAll(statements);
    return detached(cx, value);
  } catch (error) {
    // The call then fails where it is reached.
    if (error instanceof Interruption) return undefined;
    throw error;
  }
}

// VHDL has no function that finds a character, so testbenches spell the loop out. Its iterations that find nothing are skipped.
import type { Expression, LoopStatement } from '../../semantics';
import { skipTo } from '../runtime/text';
import type { Context } from './context';
import { compileExpression } from './expressions';
import { js, minus, plus, smaller, type Operand } from './operand';
import { compilePlace } from './places';
import { boundsOf } from './shape';
import { text } from './value';

/** The condition without which an iteration does nothing. */
function guardOf({ statements }: LoopStatement): Expression | undefined {
  const [only] = statements;
  if (statements.length !== 1) return undefined;
  if (only.kind === 'if') return only.branches.length === 1 ? only.branches[0].condition : undefined;
  return only.kind === 'exit' ? only.condition : undefined;
}

/** At the start of an iteration of a loop that ascends to `last`. `index` is the JavaScript variable of its parameter. */
export function skipFruitless(cx: Context, loop: LoopStatement, index: string, last: Operand): void {
  const guard = guardOf(loop);
  if (guard?.kind !== 'call' || guard.callee.key !== '"="' || guard.callee.implementation.kind !== 'predefined') return;
  const [element, wanted] = guard.arguments;
  const isParameter = (name: Expression): boolean => name.kind === 'object' && name.object === loop.parameter;
  if (element?.kind !== 'indexed' || element.prefix.kind !== 'object' || !element.indexes.every(isParameter)) return;
  if ((wanted?.kind !== 'literal' && wanted?.kind !== 'object') || isParameter(wanted)) return;
  if (cx.compiler.longIndexes || element.indexes[0].type.kind !== 'integer') return;
  const found = cx.compiler.find(cx.scope, element.prefix.object);
  if (found?.kind !== 'object' || !found.place.characters) return;
  const { characters, window, shape } = compilePlace(cx, element.prefix);
  const { left, right, ascending } = boundsOf(shape);
  const start = window?.offset ?? 0;
  const offset = (of: Operand): Operand => plus(start, minus(of, left));
  const next = cx.call(
    skipTo,
    `${characters}`,
    offset(index),
    offset(smaller(last, right)),
    text(compileExpression(cx, wanted)),
  );
  cx.line(`if(${js(ascending)}&&${index}>=${js(left)})${index}=${js(plus(left, minus(next, start)))};`);
}

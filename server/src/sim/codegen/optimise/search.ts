// `search`: VHDL has no function that finds a character, so testbenches spell the loop out:
//
//     for i in text'range loop exit when text(i) = ','; end loop;
//
// The iterations that would do nothing are skipped, by the engine's own search.
import type { Expression, LoopStatement } from '../../../semantics';
import { skipTo } from '../../runtime/text';
import type { Context } from '../context/context';
import { boundsOf, type Extent } from '../context/shape';
import { codeOf } from '../context/value';
import * as js from '../js/expressions';
import { all, compare, minus, plus, smaller } from '../js/operands';
import type { Local, Node, Operand } from '../js/tree';

/** The condition without which an iteration does nothing. */
function guardOf({ statements }: LoopStatement): Expression | undefined {
  const [only] = statements;
  if (statements.length !== 1) return undefined;
  if (only.kind === 'if') return only.branches.length === 1 ? only.branches[0].condition : undefined;
  return only.kind === 'exit' ? only.condition : undefined;
}

/** At the start of an iteration. `index` holds the parameter of the loop. */
export function skipFruitless(cx: Context, loop: LoopStatement, index: Local, range: Extent): void {
  if (range.ascending !== 1 || !cx.optimises('search')) return;
  const guard = guardOf(loop);
  if (guard?.kind !== 'call' || guard.callee.key !== '"="' || guard.callee.implementation.kind !== 'predefined') return;
  const [element, wanted] = guard.arguments;
  const isParameter = (name: Expression): boolean => name.kind === 'object' && name.object === loop.parameter;
  if (element?.kind !== 'indexed' || element.prefix.kind !== 'object' || !element.indexes.every(isParameter)) return;
  if ((wanted?.kind !== 'literal' && wanted?.kind !== 'object') || isParameter(wanted)) return;
  if (cx.compiler.longIndexes || element.indexes[0].type.kind !== 'integer') return;
  const found = cx.compiler.find(cx.scope, element.prefix.object);
  if (found?.kind !== 'object' || !found.place.characters) return;
  const { characters, window, shape } = cx.place(element.prefix);
  const { left, right, ascending } = boundsOf(shape);
  const start = window?.offset ?? 0;
  const offset = (of: Operand): Operand => plus(start, minus(of, left));
  const next = js.call(
    skipTo,
    characters as Node,
    offset(index),
    offset(smaller(range.right, right)),
    codeOf(cx.expression(wanted)),
  );
  cx.if(all(compare(ascending, '===', 1), compare(index, '>=', left)), () =>
    cx.assign(index, plus(left, minus(next, start))),
  );
}

import type { Expression, Subprogram } from '../../../semantics';
import { deallocate } from '../../runtime/deallocation';
import { Unsupported } from '../../runtime/errors';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import type { AccessShape, ArrayShape } from '../context/shape';
import { constant, withShape, type Value } from '../context/value';
import { concatenation, type Part } from '../data/concatenation';
import { inOrder } from '../data/operand-order';
import { read } from '../data/read';
import { isStructure } from '../data/structures';
import { write } from '../data/write';
import * as js from '../js/expressions';
import { shapeOfType } from '../subtypes';
import { compileArithmetic } from './arithmetic';
import { compileEdge } from './edges';
import { compileFileOperation } from './files';
import { compileLogical, compileShortCircuit } from './logical';
import { compileExtreme, compileMatching, compileRelation } from './relational';
import { compileShift } from './shifts';
import { compileToString } from './to-string';

const SHORT_CIRCUITS = ['and', 'or', 'nand', 'nor'];

/** An operation that is implicitly declared with a type. Gives the result of a function. */
export function compilePredefined(
  cx: Context,
  callee: Subprogram,
  given: readonly (Expression | undefined)[],
): Value | undefined {
  const name = callee.key[0] === '"' ? callee.key.slice(1, -1) : callee.key;
  const operands = given.map((operand, i) => operand ?? (callee.parameters[i].value as Expression));
  if (name === 'deallocate') return void compileDeallocation(cx, cx.place(operands[0]));
  if (!callee.result || callee.parameters[0].subtype.type.kind === 'file') {
    return compileFileOperation(cx, callee, operands);
  }
  const result = shapeOfType(cx, callee.result.type);
  if (name === '&')
    return concatenation(
      cx,
      result as ArrayShape,
      concatenated(cx, callee, operands, result as ArrayShape),
      cx.compiler.standardAt(operands[0]),
    );
  if (name === 'rising_edge' || name === 'falling_edge') return compileEdge(cx, name, cx.place(operands[0]), result);
  if (SHORT_CIRCUITS.includes(name) && operands.length === 2 && result.kind === 'scalar') {
    return compileShortCircuit(cx, name, operands, result);
  }
  const values = inOrder(cx, operands, (operand) => cx.expression(operand));
  switch (name) {
    case 'and':
    case 'or':
    case 'nand':
    case 'nor':
    case 'xor':
    case 'xnor':
    case 'not':
      return compileLogical(cx, name, values, result, 'operand');
    case '??':
      return withShape(values[0], result);
    case '=':
    case '/=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compileRelation(cx, name, values[0], values[1], result);
    case '?=':
    case '?/=':
    case '?<':
    case '?<=':
    case '?>':
    case '?>=':
      return compileMatching(cx, name, values[0], values[1], result);
    case 'minimum':
    case 'maximum':
      return compileExtreme(cx, name === 'maximum', values, result);
    case 'sll':
    case 'srl':
    case 'sla':
    case 'sra':
    case 'rol':
    case 'ror':
      return compileShift(cx, name, values[0], values[1], values[0].shape as ArrayShape);
    case '+':
    case '-':
    case '*':
    case '/':
    case 'mod':
    case 'rem':
    case '**':
    case 'abs':
      return compileArithmetic(cx, name, values, result);
    case 'to_string':
    case 'to_hstring':
    case 'to_ostring':
      return compileToString(cx, name, values, result as ArrayShape);
    default:
      throw new Unsupported(`the predefined operation ${callee.name}`);
  }
}

function compileDeallocation(cx: Context, place: Place): void {
  const designated = (place.shape as AccessShape).designated();
  const elements = isStructure(designated) ? designated.elements : [];
  const links = elements.flatMap(({ kind }, position) => (kind === 'access' ? `e${position}` : []));
  cx.do(js.call(deallocate, read(cx, place).code, js.ref(links)));
  write(cx, place, constant(place.shape, null));
}

/** The operands of a chain of concatenations, which is built at one go. */
function concatenated(cx: Context, callee: Subprogram, operands: readonly Expression[], base: ArrayShape): Part[] {
  const parts: [Expression, boolean][] = [];
  const type = callee.result?.type;
  const sides = (operator: Subprogram, expressions: readonly unknown[]): [Expression, boolean][] =>
    [1, 0].map((i) => [expressions[i] as Expression, operator.parameters[i].subtype.type !== type]);
  const pending = sides(callee, operands);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [expression, element] = next;
    const inner = !element && expression.kind === 'call' && expression.callee;
    if (inner && inner.key === '"&"' && inner.implementation.kind === 'predefined' && inner.result?.type === type) {
      pending.push(...sides(inner, (expression as Expression & { kind: 'call' }).arguments));
    } else parts.push(next);
  }
  const values = inOrder(
    cx,
    parts.map(([expression]) => expression),
    (expression, i) => cx.expression(expression, parts[i][1] ? base.element : undefined),
  );
  return values.map((value, i) => ({ value, element: parts[i][1] }));
}

// Arithmetic and logic on what may be known now. Where it is, the result is known too, and no code is needed.
import type { Scalar } from '../../../semantics';
import { addLong, subtractLong } from '../../runtime/scalars';
import * as js from './expressions';
import type { Js, Operand, Relation, Test } from './tree';

export function isKnown(operand: Operand): operand is Scalar {
  return typeof operand !== 'object';
}

export function plus(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return addLong(a, b);
  return a === 0 ? b : b === 0 ? a : js.op(a, '+', b);
}

export function minus(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return subtractLong(a, b);
  return b === 0 ? a : js.op(a, '-', b);
}

export function larger(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return a > b ? a : b;
  return js.same(a, b) ? a : js.math('max', a, b);
}

export function smaller(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return a < b ? a : b;
  return js.same(a, b) ? a : js.math('min', a, b);
}

/** `a` if the condition holds, or is an operand other than 0. */
export function choose(condition: Js, a: Operand, b: Operand): Operand {
  if (typeof condition !== 'object') return condition ? a : b;
  return js.same(a, b) ? a : js.conditional(condition, a, b);
}

export function compare(a: Operand, relation: Relation, b: Operand): Test {
  if (js.same(a, b)) return relation === '===' || relation === '<=' || relation === '>=';
  if (!isKnown(a) || !isKnown(b)) return js.op(a, relation, b);
  return relation === '!==' || relation.startsWith(a < b ? '<' : '>');
}

function joined(tests: readonly Test[], decisive: boolean): Test {
  if (tests.includes(decisive)) return decisive;
  const open = tests.filter((test) => typeof test === 'object');
  return open.length === 0 ? !decisive : js.chain(decisive ? '||' : '&&', open);
}

export function all(...tests: Test[]): Test {
  return joined(tests, false);
}

export function any(...tests: Test[]): Test {
  return joined(tests, true);
}

export function not(test: Test): Test {
  return typeof test === 'object' ? js.prefix('!', test) : !test;
}

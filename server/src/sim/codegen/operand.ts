import type { Scalar } from '../../semantics';
import { addLong, subtractLong } from '../runtime/scalars';

/** A scalar that is known now, or the JavaScript that gives it. Bounds are operands, so static ones cost nothing. */
export type Operand = Scalar | string;

/** A condition that is known now, or the JavaScript that decides it. */
export type Test = boolean | string;

export function isKnown(operand: Operand): operand is Scalar {
  return typeof operand !== 'string';
}

export function js(operand: Operand): string {
  if (typeof operand === 'string') return operand;
  const digits = typeof operand === 'bigint' ? `${operand}n` : String(operand);
  return operand < 0 ? `(${digits})` : digits;
}

export function plus(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return addLong(a, b);
  return a === 0 ? b : b === 0 ? a : `(${js(a)}+${js(b)})`;
}

export function minus(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return subtractLong(a, b);
  return b === 0 ? a : `(${js(a)}-${js(b)})`;
}

export function larger(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return a > b ? a : b;
  return a === b ? a : `Math.max(${js(a)},${js(b)})`;
}

export function smaller(a: Operand, b: Operand): Operand {
  if (isKnown(a) && isKnown(b)) return a < b ? a : b;
  return a === b ? a : `Math.min(${js(a)},${js(b)})`;
}

/** `a` if the condition holds, or is an operand other than 0. */
export function choose(condition: Test | Operand, a: Operand, b: Operand): Operand {
  if (typeof condition !== 'string') return condition ? a : b;
  return a === b ? a : `(${condition}?${js(a)}:${js(b)})`;
}

export type Relation = '===' | '!==' | '<' | '<=' | '>' | '>=';

export function compare(a: Operand, relation: Relation, b: Operand): Test {
  if (a !== b && (!isKnown(a) || !isKnown(b))) return `(${js(a)}${relation}${js(b)})`;
  if (a === b) return relation === '===' || relation === '<=' || relation === '>=';
  return relation === '!==' || relation.startsWith(a < b ? '<' : '>');
}

function joined(tests: readonly Test[], decisive: boolean): Test {
  if (tests.includes(decisive)) return decisive;
  const open = tests.filter((test) => typeof test === 'string');
  return open.length === 0 ? !decisive : open.length === 1 ? open[0] : `(${open.join(decisive ? '||' : '&&')})`;
}

export function all(...tests: Test[]): Test {
  return joined(tests, false);
}

export function any(...tests: Test[]): Test {
  return joined(tests, true);
}

export function not(test: Test): Test {
  return typeof test === 'string' ? `(!${test})` : !test;
}

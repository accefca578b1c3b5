import type { NamedEntity, Type } from '../model';
import type { Operand } from './operands';
import { denoted, parameterTypes } from './region';
import { ERROR_TYPE, isUniversal } from './type-facts';

export interface Operator {
  readonly callee: NamedEntity;
  readonly types: readonly Type[];
  readonly result: Type;
}

interface OperatorIndex {
  readonly all: readonly Operator[];
  /** For the left and the right operand: the operators that take each type there. */
  readonly byType: readonly Map<Type, readonly Operator[]>[];
}

/** By the list that a lookup gives, which stays the same while the same operators are visible. */
const indexes = new WeakMap<readonly NamedEntity[], OperatorIndex>();

/** The operators worth trying. Hundreds may be visible, but an operand of a known type leaves only a few. */
export function operatorsFor(visible: readonly NamedEntity[], operands: readonly Operand[]): readonly Operator[] {
  let index = indexes.get(visible);
  if (!index)
    indexes.set(
      visible,
      (index = {
        all: visible.map(toOperator).filter((operator) => operator !== undefined),
        byType: [new Map(), new Map()],
      }),
    );
  for (let i = 0; i < operands.length; i++) {
    const type = onlyType(operands[i]);
    if (!type || isUniversal(type)) continue;
    let operators = index.byType[i].get(type);
    if (!operators) {
      operators = index.all.filter(({ types }) => types[i] === type || types[i] === ERROR_TYPE);
      index.byType[i].set(type, operators);
    }
    return operators;
  }
  return index.all;
}

function onlyType(operand: Operand): Type | undefined {
  if (operand.kind === 'resolved') return operand.expression.type;
  return operand.kind === 'overloaded' && operand.readings.length === 1 ? operand.readings[0].type : undefined;
}

function toOperator(callee: NamedEntity): Operator | undefined {
  const target = denoted(callee);
  if (target.kind !== 'subprogram' || !target.result || (target.generics.length > 0 && !target.genericMap))
    return undefined;
  return { callee, types: parameterTypes(target), result: target.result.type };
}

import type { Expression } from '../model';
import { operandsOf } from './walk-expressions';

/** What tells an expression from others of its kind with the same operands; nothing where that is not worked out. */
function markOf(expression: Expression): readonly unknown[] | undefined {
  switch (expression.kind) {
    case 'literal':
      return [expression.value];
    case 'object':
      return [expression.object];
    case 'selected':
      return [expression.element];
    case 'indexed':
    case 'dereference':
      return [];
    case 'slice': {
      const { range } = expression;
      return range.kind === 'explicit-range' && !range.direction ? [range.ascending] : undefined;
    }
    case 'conversion':
    case 'qualified':
      return [expression.subtype];
    case 'call':
      if (expression.members || expression.arguments.some((each) => each?.kind === 'associations')) return undefined;
      return [expression.callee, ...expression.arguments.map((each) => !each)];
    case 'attribute': {
      const { attribute, dimension, prefix } = expression;
      return [attribute, dimension, prefix.kind === 'subtype' && prefix.subtype];
    }
    case 'signal-attribute':
      return [expression.attribute];
    default:
      return undefined;
  }
}

/** Whether two expressions certainly apply the same operations to the same objects, however they are spelt. */
export function isSameExpression(a: Expression, b: Expression): boolean {
  const pending = [[a, b]];
  for (const [one, other] of pending) {
    if (one === other) continue;
    if (one.kind !== other.kind || one.type !== other.type) return false;
    const [mark, otherMark] = [markOf(one), markOf(other)];
    if (!mark || mark.length !== otherMark?.length || mark.some((item, i) => item !== otherMark[i])) return false;
    const [operands, others] = [operandsOf(one), operandsOf(other)];
    if (operands.length !== others.length) return false;
    operands.forEach((operand, i) => pending.push([operand, others[i]]));
  }
  return true;
}

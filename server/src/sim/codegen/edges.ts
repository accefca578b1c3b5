import type { Expression } from '../../semantics';

/** An event that leaves a signal at a level, which is the lowest bit of its position. */
export interface Edge {
  readonly clock: Expression;
  readonly level: 0 | 1;
}

function operandsOf(expression: Expression, key: string): Expression[] | undefined {
  if (expression.kind !== 'call' || expression.callee.key !== key) return undefined;
  const { implementation, parent } = expression.callee;
  const ours = implementation.kind === 'predefined' || (parent?.kind === 'package' && parent.builtIn);
  return ours ? (expression.arguments as Expression[]) : undefined;
}

function conjuncts(condition: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const operands = operandsOf(next, '"and"');
    if (operands?.length === 2) pending.push(...operands);
    else found.push(next);
  }
  return found;
}

export const textOf = (name: Expression): string => name.source.slice(name).toLowerCase();

/** The edge that a condition needs, whatever else it tests. */
export function edgeOf(condition: Expression): Edge | undefined {
  const terms = conjuncts(condition);
  for (const term of terms) {
    const [rising, falling] = [operandsOf(term, 'rising_edge'), operandsOf(term, 'falling_edge')];
    if (rising ?? falling) return { clock: (rising ?? falling ?? [])[0], level: rising ? 1 : 0 };
    if (term.kind !== 'signal-attribute' || term.attribute !== 'event') continue;
    const edge = levelIn(terms, term.prefix);
    if (edge) return edge;
  }
  return undefined;
}

/** The level that one of the terms needs a signal to be at. */
function levelIn(terms: readonly Expression[], clock: Expression): Edge | undefined {
  for (const [left, right] of terms.map((term) => operandsOf(term, '"="') ?? [])) {
    const key = right?.kind === 'literal' && textOf(left) === textOf(clock) ? right.literal?.key : undefined;
    if (key === "'0'" || key === "'1'") return { clock, level: key === "'1'" ? 1 : 0 };
  }
  return undefined;
}

/** As `edgeOf`, for the condition of a wait that is sensitive to one signal, as in `wait until clk = '1'`. */
export function levelOf(condition: Expression, sensitivity: readonly Expression[]): Edge | undefined {
  return sensitivity.length === 1 && conjuncts(condition).length === 1
    ? levelIn([condition], sensitivity[0])
    : undefined;
}

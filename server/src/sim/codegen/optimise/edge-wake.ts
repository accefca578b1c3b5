// `edge-wake`: a process or a wait whose condition needs a clock edge is woken by that edge alone. For
//
//     wait until rising_edge(clock) and ready = '1';
//
// neither `ready` nor the falling edge resumes the process. What is evaluated before the test of the edge must have no effects.
import { isSameExpression, isStaticName, walkExpression, type Expression, type FunctionCall } from '../../../semantics';

/** An event that leaves a signal at a level, which is the lowest bit of its position. */
export interface Edge {
  readonly clock: Expression;
  readonly level: 0 | 1;
}

/** The operands of a call of a predefined function, or of one of our packages', with that designator. */
export function ourOperands(expression: Expression, key: string): Expression[] | undefined {
  if (expression.kind !== 'call' || expression.callee.key !== key) return undefined;
  const { implementation, parent } = expression.callee;
  const ours = implementation.kind === 'predefined' || (parent?.kind === 'package' && parent.builtIn);
  return ours ? (expression.arguments as Expression[]) : undefined;
}

function conjuncts(condition: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const operands = ourOperands(next, '"and"');
    if (operands?.length === 2) pending.push(operands[1], operands[0]);
    else found.push(next);
  }
  return found;
}

/** Evaluating it can neither fail, nor report, nor change anything. */
function isInert(term: Expression): boolean {
  let inert = true;
  walkExpression(term, (part) => {
    if (part.kind === 'call') inert &&= isHarmless(part);
    else if (part.kind === 'indexed') inert &&= isStaticName(part);
    else inert &&= INERT_KINDS.has(part.kind);
    return inert && part.kind !== 'indexed';
  });
  return inert;
}

const INERT_KINDS: ReadonlySet<Expression['kind']> = new Set([
  'literal',
  'string',
  'object',
  'selected',
  'signal-attribute',
]);
const COMPARISONS = ['"="', '"/="', '"<"', '"<="', '">"', '">="'];
export const LOGICAL_OPERATORS = ['"and"', '"or"', '"xor"', '"nand"', '"nor"', '"xnor"', '"not"', '"??"'];

function isHarmless(call: FunctionCall): boolean {
  const { key, implementation } = call.callee;
  if (COMPARISONS.includes(key)) return implementation.kind === 'predefined';
  return LOGICAL_OPERATORS.includes(key) && !!ourOperands(call, key)?.every(({ type }) => type.kind === 'enumeration');
}

/**
 * The edge without which a condition is false and does nothing. `and` goes from left to right, so in
 * `next_number > 3 and rising_edge(clk)` the function is called on every event, and there is no such edge.
 */
export function edgeOf(condition: Expression): Edge | undefined {
  const terms = conjuncts(condition);
  const reached: Expression[] = [];
  const events: Expression[] = [];
  for (const term of terms) {
    const [rising, falling] = [ourOperands(term, 'rising_edge'), ourOperands(term, 'falling_edge')];
    if (rising ?? falling) return { clock: (rising ?? falling ?? [])[0], level: rising ? 1 : 0 };
    if (!isInert(term)) return undefined;
    reached.push(term);
    if (term.kind === 'signal-attribute' && term.attribute === 'event') events.push(term.prefix);
    const edge = events.map((clock) => levelIn(reached, clock)).find((found) => found);
    if (edge) return edge;
  }
  return undefined;
}

/** The level that one of the terms needs a signal to be at. */
function levelIn(terms: readonly Expression[], clock: Expression): Edge | undefined {
  for (const [left, right] of terms.map((term) => ourOperands(term, '"="') ?? [])) {
    const key = right?.kind === 'literal' && isSameExpression(left, clock) ? right.literal?.key : undefined;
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

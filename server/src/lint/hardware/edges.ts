// The ways to write a clock edge.
import {
  evaluateScalar,
  isBuiltInType,
  operandsOf,
  type Call,
  type Expression,
  type FunctionCall,
  type IfStatement,
  type SequentialStatement,
  type WaitStatement,
} from '../../semantics';
import { mentions, operatorOf } from '../checks/contents';
import { charactersOf, isLogic } from '../checks/literals';
import { bare, equalityIn, termsOf } from './conditions';
import { partOf, readsIn } from './parts';
import { sameName } from './wording';

export interface Edge {
  readonly clock: Expression;
  /** Absent where the level is not known before elaboration. */
  readonly direction?: 'rising' | 'falling';
  /** What else the condition asks for. */
  readonly enables: readonly Expression[];
}

/** The signal of `s'event` or `not s'stable`. */
export function eventOf(term: Expression): Expression | undefined {
  const [attribute, wanted] = operatorOf(term) === 'not' ? [operandsOf(term)[0], 'stable'] : [term, 'event'];
  return attribute.kind === 'signal-attribute' && attribute.attribute === wanted && !attribute.argument
    ? attribute.prefix
    : undefined;
}

export function isEdgeCall(term: Expression): term is FunctionCall {
  return term.kind === 'call' && /^(?:rising|falling)_edge$/.test(term.callee.key) && term.arguments.length === 1;
}

/** What a term tests for a level, as in `s = '1'`, `s` and `not s`. The level is absent where a generic decides. */
function levelIn(term: Expression): { subject: Expression; high?: boolean } | undefined {
  if (operatorOf(term) === 'not') {
    const level = levelIn(bare(operandsOf(term)[0]));
    return level && { ...level, high: level.high === undefined ? undefined : !level.high };
  }
  const test = equalityIn(term);
  if (!test) return partOf(term) && { subject: term, high: true };
  const level = charactersOf(test.value) ?? String(evaluateScalar(test.value));
  return { subject: test.subject, high: /^[01]$/.test(level) ? level === '1' : undefined };
}

/** `changed` is a signal that is known to have an event, although the condition does not ask. */
export function edgeIn(condition: Expression, changed?: Expression): Edge | undefined {
  const terms = termsOf(condition, 'and');
  const call = terms.find(isEdgeCall);
  if (call) {
    const direction = call.callee.key === 'rising_edge' ? 'rising' : 'falling';
    return { clock: operandsOf(call)[0], direction, enables: terms.filter((term) => term !== call) };
  }
  const event = terms.find(eventOf);
  const clock = event ? eventOf(event) : changed;
  if (!clock || !isTwoValued(clock)) return undefined;
  for (const term of terms) {
    const level = term === event || isLastValueTest(term) ? undefined : levelIn(term);
    if (!level || !readsIn(level.subject).some(({ name }) => sameName(name, clock))) continue;
    const enables = terms.filter((other) => other !== event && other !== term && !isLastValueTest(other));
    return { clock, direction: level.high === undefined ? undefined : level.high ? 'rising' : 'falling', enables };
  }
  return undefined;
}

export function isTwoValued({ type }: Expression): boolean {
  return type.kind !== 'array' && (isLogic(type) || isBuiltInType(type, 'bit') || isBuiltInType(type, 'boolean'));
}

/** The edge of a branch and what runs at it, also where `if clk'event` only encloses `if clk = '1'`. */
export function edgeOfBranch({
  condition,
  statements,
}: IfStatement['branches'][number]): { edge: Edge; statements: readonly SequentialStatement[] } | undefined {
  if (!condition) return undefined;
  const own = edgeIn(condition);
  if (own) return { edge: own, statements };
  const changed = eventOf(bare(condition));
  const inner = changed && statements.length === 1 && statements[0].kind === 'if' ? statements[0].branches : [];
  const edge = inner.length === 1 && inner[0].condition ? edgeIn(inner[0].condition, changed) : undefined;
  return edge && { edge, statements: inner[0].statements };
}

/** A wait that only one signal can end needs no `'event` to make a level an edge. */
export function edgeOfWait({ sensitivity, condition, timeout }: WaitStatement): Edge | undefined {
  if (!condition || timeout) return undefined;
  const awaited = sensitivity ?? readsIn(condition).map(({ name }) => name);
  return edgeIn(condition, awaited.length === 1 ? awaited[0] : undefined);
}

export function sameEdge(a: Edge, b: Edge): boolean {
  return a.direction === b.direction && sameName(a.clock, b.clock);
}

function isLastValueTest(term: Expression): boolean {
  return mentions(term, (part) => part.kind === 'signal-attribute' && part.attribute === 'last_value');
}

/** Whether an expression looks at when a signal changes, itself or in a function that is given the signal. */
export function observesEvents(expression: Expression): boolean {
  return mentions(expression, isEventTest);
}

export function isEventTest(operation: Expression): boolean {
  return operation.kind === 'signal-attribute' || (operation.kind === 'call' && takesSignals(operation));
}

export function takesSignals({ callee }: Call): boolean {
  return callee.parameters.some((formal) => formal.class === 'signal');
}

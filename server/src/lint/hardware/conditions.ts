import {
  boundsOfSubtype,
  evaluate,
  isScalar,
  lengthOf,
  lengthOfBounds,
  operandsOf,
  printSource,
  printValue,
  subtypeOf,
  type Call,
  type Choice,
  type Expression,
  type FunctionCall,
} from '../../semantics';
import { mentions, operatorOf } from '../checks/contents';
import { charactersOf, isLogic } from '../checks/literals';
import { groupBy } from '../collections';
import { isFixed, readsIn } from './parts';

export interface Edge {
  readonly clock: Expression;
  /** Absent where the level is not known before elaboration. */
  readonly direction?: 'rising' | 'falling';
  /** What else the condition asks for. */
  readonly enables: readonly Expression[];
}

/** Without an implied `??`. */
export function bare(condition: Expression): Expression {
  return condition.kind === 'call' && condition.callee.key === '"??"' ? operandsOf(condition)[0] : condition;
}

/** The operands of a chain of one operator. */
export function termsOf(condition: Expression, operator: 'and' | 'or'): Expression[] {
  const terms: Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const term = bare(next);
    const operands = operatorOf(term) === operator ? operandsOf(term) : [];
    if (operands.length === 2) pending.push(operands[1], operands[0]);
    else terms.push(term);
  }
  return terms;
}

/** `subject = value` either way round, where only the value is fixed. */
export function equalityIn(
  condition: Expression,
  operator = '=',
): { subject: Expression; value: Expression } | undefined {
  const test = bare(condition);
  if (operatorOf(test)?.replace('?', '') !== operator) return undefined;
  const [left, right] = operandsOf(test);
  if (isFixed(left) === isFixed(right)) return undefined;
  return isFixed(right) ? { subject: left, value: right } : { subject: right, value: left };
}

/** The signal of `s'event` or `not s'stable`. */
function eventOf(term: Expression): Expression | undefined {
  const [attribute, wanted] = operatorOf(term) === 'not' ? [operandsOf(term)[0], 'stable'] : [term, 'event'];
  return attribute.kind === 'signal-attribute' && attribute.attribute === wanted && !attribute.argument
    ? attribute.prefix
    : undefined;
}

export function isEdgeCall(term: Expression): term is FunctionCall {
  return term.kind === 'call' && /^(?:rising|falling)_edge$/.test(term.callee.key) && term.arguments.length === 1;
}

export function sameName(a: Expression, b: Expression): boolean {
  return printSource(a, Infinity).toLowerCase() === printSource(b, Infinity).toLowerCase();
}

/** In a wait statement, `clk = '1'` is an edge without further ado. */
export function edgeIn(condition: Expression, waited = false): Edge | undefined {
  const terms = termsOf(condition, 'and');
  const call = terms.find(isEdgeCall);
  if (call) {
    const direction = call.callee.key === 'rising_edge' ? 'rising' : 'falling';
    return { clock: operandsOf(call)[0], direction, enables: terms.filter((term) => term !== call) };
  }
  const event = terms.find(eventOf);
  const clock = event ? eventOf(event) : waited && terms.length === 1 ? equalityIn(terms[0])?.subject : undefined;
  if (!clock || !isScalar(clock.type)) return undefined;
  const levelOf = (term: Expression): Expression | undefined => {
    const test = equalityIn(term);
    return test && readsIn(test.subject).some(({ name }) => sameName(name, clock)) ? test.value : undefined;
  };
  const level = terms.find((term) => sameName(term, clock) || levelOf(term));
  if (!level) return undefined;
  const value = charactersOf(levelOf(level) ?? level) ?? (sameName(level, clock) ? '1' : undefined);
  const enables = terms.filter((term) => term !== event && term !== level && !isLastValueTest(term));
  return { clock, direction: value === '1' ? 'rising' : value === '0' ? 'falling' : undefined, enables };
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

/** How many values an expression can have in hardware, where a logic bit is `'0'` or `'1'`. */
function valueCount(subject: Expression): number | undefined {
  const { type } = subject;
  if (isLogic(type) || type.kind === 'array') return 2 ** (type.kind === 'array' ? (lengthOf(subject) ?? Infinity) : 1);
  const bounds = boundsOfSubtype(subtypeOf(subject));
  return bounds && lengthOfBounds(bounds);
}

/** Whether some values are all that an expression can have in hardware. */
export function exhausts(subject: Expression, values: readonly Expression[]): boolean {
  const distinct = new Set<string>();
  let wild = 0;
  for (const value of values) {
    const bits = isLogic(value.type) ? charactersOf(value) : undefined;
    const known = evaluate(value);
    if (bits?.includes('-')) wild += 2 ** (bits.split('-').length - 1);
    else if (!bits || /^[01]+$/.test(bits))
      distinct.add(known === undefined ? printSource(value) : printValue(known, value.type));
  }
  const width = subject.type.kind === 'array' ? values.map(lengthOf).find(Boolean) : undefined;
  return distinct.size + wild >= (width ? 2 ** width : (valueCount(subject) ?? Infinity));
}

/** Whether hardware always meets one of the conditions of an if statement. */
export function isExhaustive(conditions: readonly Expression[]): boolean {
  const tests = conditions.flatMap((condition) => termsOf(condition, 'or')).flatMap((term) => equalityIn(term) ?? []);
  const bySubject = groupBy(tests, ({ subject }) => printSource(subject, Infinity).toLowerCase());
  return [...bySubject.values()].some((group) =>
    exhausts(
      group[0].subject,
      group.map(({ value }) => value),
    ),
  );
}

export function choiceValues(choices: readonly Choice[]): Expression[] {
  return choices.flatMap((choice) => (choice.kind === 'value' ? [choice.value] : []));
}

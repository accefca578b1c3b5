import {
  boundsOfSubtype,
  evaluate,
  isBuiltInType,
  lengthOf,
  lengthOfBounds,
  operandsOf,
  printValue,
  subtypeOf,
  type Choice,
  type Expression,
} from '../../semantics';
import { operatorOf } from '../checks/contents';
import { charactersOf, isLogic } from '../checks/literals';
import { groupBy } from '../collections';
import { isFixed } from './parts';
import { textOf } from './wording';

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
      distinct.add(known === undefined ? textOf(value) : printValue(known, value.type));
  }
  const width = subject.type.kind === 'array' ? values.map(lengthOf).find(Boolean) : undefined;
  return distinct.size + wild >= (width ? 2 ** width : (valueCount(subject) ?? Infinity));
}

/** Whether hardware always meets one of the conditions of an if statement. */
export function isExhaustive(conditions: readonly Expression[]): boolean {
  const tests = conditions.flatMap((condition) => termsOf(condition, 'or')).flatMap((term) => equalityIn(term) ?? []);
  const bySubject = groupBy(tests, ({ subject }) => textOf(subject, Infinity).toLowerCase());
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

const OPPOSITES: Readonly<Record<string, string | undefined>> = {
  '=': '/=',
  '/=': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

/** The text of the opposite condition. */
export function negation(test: Expression): string {
  const condition = bare(test);
  const operator = operatorOf(condition);
  const [left, right] = operandsOf(condition).map((operand) => textOf(operand, Infinity));
  if (operator === 'not') return left;
  const opposite = OPPOSITES[operator ?? ''];
  if (!opposite) return operator ? `not (${textOf(condition, Infinity)})` : `not ${textOf(condition, Infinity)}`;
  // In hardware a bit that is not one level is the other.
  const other = { "'0'": "'1'", "'1'": "'0'" }[right];
  return operator === '=' && other && !isBuiltInType(operandsOf(condition)[1].type, 'character')
    ? `${left} = ${other}`
    : `${left} ${opposite} ${right}`;
}

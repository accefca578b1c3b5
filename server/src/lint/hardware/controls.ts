// The resets, sets and loads of a register.
import type { Expression } from '../../semantics';
import { logicValuesIn, charactersOf } from '../checks/literals';
import { equalityIn, negation } from './conditions';
import { observesEvents } from './edges';
import { isFixed, partName, readsIn } from './parts';
import { conditionOf, keepsValue, testsOf, type Guard, type Write } from './processes';
import { textOf } from './wording';

export interface Control {
  readonly kind: 'reset' | 'set' | 'load';
  readonly synchronous: boolean;
  readonly condition: string;
}

const RESET = /(?<!fi|bu|wo)rst|reset|clr|clear/i;
const SET = /(?:^|[_.])[as]?(?:set|init)n?(?:_|$)/i;
const ACTIVE_LOW = /(?:rst|reset|clr|clear)_?n|(?:^|[_.])n_?(?:rst|reset|clr|clear)/i;

function reads(condition: Expression, name: RegExp): boolean {
  return readsIn(condition).some(({ part }) => name.test(partName(part)));
}

export function isNamedReset(condition: Expression): boolean {
  return reads(condition, RESET);
}

/** In order of priority, from all the writes to a register. */
export function controlsOf(writes: readonly Write[]): Control[] {
  const active = writes.filter((write) => write.value && !keepsValue(write));
  const controls = [
    ...active.flatMap((write) => (write.clocking ? [] : (asynchronous(write) ?? []))),
    ...active.flatMap((write) => (write.clocking ? (synchronous(write) ?? []) : [])).slice(0, 1),
  ];
  // A register may be reset in several parts.
  return [...new Map(controls.map((control) => [`${control.synchronous} ${control.condition}`, control])).values()];
}

function decidingGuards({ guards, clocking }: Write): Guard[] {
  return guards.slice(clocking?.guards.length).filter((guard) => !testsOf(guard).every(isFixed));
}

function asynchronous(write: Write): Control | undefined {
  const guards = decidingGuards(write);
  const last = guards.at(-1);
  if (!last || !write.value || guards.some(({ statement }) => statement.kind !== 'if')) return undefined;
  if (guards.flatMap(testsOf).some(observesEvents)) return undefined;
  const own = guards.flatMap((guard) => conditionOf(guard) ?? []);
  const unmet = conditionOf(last) ? [] : testsOf(last).filter((test) => !isFixed(test));
  const condition = [...own.map((test) => textOf(test)), ...unmet.map(negation)].join(' and ');
  return { kind: kindOf(write.value, [...own, ...unmet]), synchronous: false, condition };
}

/** Any constant under a condition could be built as one, so the name must say that it is meant. */
function synchronous(write: Write): Control | undefined {
  const guards = decidingGuards(write);
  if (guards.length !== 1 || guards[0].statement.kind !== 'if' || !write.value || !isFixed(write.value))
    return undefined;
  const own = conditionOf(guards[0]);
  const tests = own ? [own] : testsOf(guards[0]);
  const [test] = tests;
  if (tests.length !== 1 || !(isNamedReset(test) || (own && reads(test, SET)))) return undefined;
  const level = equalityIn(test)?.value;
  if (own && level && charactersOf(level) === '1' && reads(test, ACTIVE_LOW)) return undefined;
  return { kind: kindOf(write.value, tests), synchronous: true, condition: own ? textOf(own) : negation(test) };
}

function kindOf(value: Expression, tests: readonly Expression[]): Control['kind'] {
  if (!isFixed(value)) return 'load';
  const isOnes = /^1+$/.test(logicValuesIn(value) || (charactersOf(value) ?? textOf(value).replace(/^true$/i, '1')));
  return isOnes && !tests.some((test) => reads(test, /(?<!p)reset|rst/i)) ? 'set' : 'reset';
}

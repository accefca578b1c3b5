import {
  evaluateScalar,
  expressionsRead,
  present,
  type Assertion,
  type CaseStatement,
  type Choice,
  type IfStatement,
  type SequentialStatement,
} from '../../semantics';
import { logicValuesIn } from '../checks/literals';
import { cached, groupBy } from '../collections';
import { contains } from '../text';
import { choiceValues, exhausts, isExhaustive } from './conditions';
import {
  isDynamic,
  isFixed,
  isSignal,
  mayOverlap,
  partKey,
  partName,
  partOf,
  readsIn,
  type Part,
  type Read,
} from './parts';
import { assignmentsIn, liveBranches, type ProcessHardware, type Write } from './processes';

/**
 * On which runs through some statements a part is assigned. In doubt it is `always`: an assignment to any piece of the
 * part counts, and so does one that only some generics make.
 */
export type Coverage = 'never' | 'sometimes' | 'always';

/** `visit` is given each statement that can be reached while the part is not yet sure to be assigned. */
export function coverageOf(
  statements: readonly SequentialStatement[],
  part: Part,
  visit?: (statement: SequentialStatement, before: Coverage) => void,
  before: Coverage = 'never',
): Coverage {
  let state = before;
  for (const statement of statements) {
    if (state === 'always') break;
    visit?.(statement, state);
    const through = (inner: readonly SequentialStatement[]): Coverage => coverageOf(inner, part, visit, state);
    if (statement.kind === 'if') state = throughIf(statement, state, through);
    else if (statement.kind === 'case') state = throughCase(statement, through);
    else if (statement.kind === 'loop' || statement.kind === 'sequential-block') state = through(statement.statements);
    else state = after(statement, part, state);
  }
  return state;
}

const partsAssigned = cached((statement: SequentialStatement): Part[] =>
  assignmentsIn(statement).flatMap(({ target }) => partOf(target) ?? []),
);

function after(statement: SequentialStatement, part: Part, before: Coverage): Coverage {
  // A branch that only reports is there for what cannot happen.
  if (statement.kind === 'assertion' && before === 'never' && isFatal(statement)) return 'always';
  const assigned = partsAssigned(statement).filter((other) => mayOverlap(other, part));
  if (assigned.length === 0) return before;
  return assigned.every(isDynamic) ? 'sometimes' : 'always';
}

export function isFatal({ condition, severity }: Assertion): boolean {
  return (!condition || evaluateScalar(condition) === 0) && !!severity && Number(evaluateScalar(severity)) >= 2;
}

function merged(outcomes: readonly Coverage[], fixed: boolean): Coverage {
  if (outcomes.every((outcome) => outcome === outcomes[0])) return outcomes[0];
  return fixed && !outcomes.includes('sometimes') ? 'always' : 'sometimes';
}

const isComplete = cached(({ branches }: IfStatement) =>
  isExhaustive(branches.flatMap(({ condition }) => present(condition))),
);

function throughIf(
  statement: IfStatement,
  before: Coverage,
  through: (inner: readonly SequentialStatement[]) => Coverage,
): Coverage {
  const branches = liveBranches(statement.branches).map(({ condition, statements }) => ({
    condition,
    outcome: through(statements),
  }));
  let rest = isComplete(statement) ? undefined : before;
  for (const { condition, outcome } of branches.reverse()) {
    if (!condition || rest === undefined || evaluateScalar(condition) === 1) rest = outcome;
    else if (isFixed(condition) && before === 'sometimes' && [outcome, rest].includes('always')) rest = 'always';
    else rest = merged([outcome, rest], isFixed(condition));
  }
  return rest ?? before;
}

/** The alternatives that hardware can take: not an `others` that is left with metavalues alone. */
export const liveAlternatives = cached(({ selector, alternatives }: CaseStatement): CaseStatement['alternatives'] => {
  const complete = exhausts(
    selector,
    alternatives.flatMap(({ choices }) => choiceValues(choices)),
  );
  const isMetavalue = (choice: Choice): boolean =>
    choice.kind === 'others' ? complete : choice.kind === 'value' && /[UXZW]/.test(logicValuesIn(choice.value));
  const live = alternatives.filter(({ choices }) => !choices.every(isMetavalue));
  return live.length > 0 ? live : alternatives;
});

function throughCase(statement: CaseStatement, through: (inner: readonly SequentialStatement[]) => Coverage): Coverage {
  return merged(
    liveAlternatives(statement).map(({ statements }) => through(statements)),
    isFixed(statement.selector),
  );
}

const readsOf = cached((statement: SequentialStatement): Read[] =>
  statement.kind === 'assertion' ? [] : expressionsRead(statement).flatMap((expression) => readsIn(expression)),
);

export interface EarlyRead extends Read {
  readonly statement: SequentialStatement;
  readonly assigned: Coverage;
}

/** The reads of a process's variables that may see the value of its previous run. */
export const earlyReads = cached(({ process, steps, writes }: ProcessHardware): EarlyRead[] => {
  const written = writes.filter(({ part }) => part.object.kind === 'variable' && contains(process, part.object));
  if (written.length === 0) return [];
  const candidates = steps
    .flatMap(({ statement }) => readsOf(statement))
    .filter(({ part }) => written.some((write) => mayOverlap(write.part, part)));
  return [...groupBy(candidates, ({ part }) => partKey(part)).values()].flatMap((reads) => {
    const found: EarlyRead[] = [];
    coverageOf(process.statements, reads[0].part, (statement, assigned) => {
      for (const read of readsOf(statement)) if (reads.includes(read)) found.push({ ...read, statement, assigned });
    });
    return found;
  });
});

/** One write of each signal that a combinational process leaves unassigned on some runs. */
export const latchesOf = cached(({ kind, process, writes }: ProcessHardware): Write[] => {
  if (kind !== 'combinational') return [];
  const held = [
    ...groupBy(
      writes.filter(({ part }) => isSignal(part)),
      ({ part }) => partKey(part),
    ).values(),
  ]
    .map(([first]) => first)
    .filter(({ part }) => coverageOf(process.statements, part) === 'sometimes');
  return [...groupBy(held, ({ part }) => partName(part)).values()].map(([first]) => first);
});

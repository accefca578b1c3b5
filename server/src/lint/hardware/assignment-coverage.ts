import {
  evaluateScalar,
  expressionsRead,
  isInSubprogram,
  operandsOf,
  present,
  type Assertion,
  type CaseStatement,
  type Choice,
  type Expression,
  type IfStatement,
  type LoopControl,
  type LoopStatement,
  type SequentialStatement,
} from '../../semantics';
import { operatorOf } from '../checks/contents';
import { logicValuesIn } from '../checks/literals';
import { cached, groupBy } from '../collections';
import { contains } from '../source-text';
import { choiceValues, exhausts, isExhaustive, termsOf } from './conditions';
import { isFixed, isSignal, mayOverlap, partKey, readsIn, surelyOverlap, type Part, type Read } from './parts';
import { piecesOf } from './pieces';
import { startsHidden } from './pragmas';
import { keepsValue, liveBranches, testsOf, type Clocking, type ProcessHardware, type Write } from './processes';
import { oneAlwaysHolds, oneIsAlwaysTaken } from './exhaustiveness';
import { isAddressed, varies } from './variation';

/**
 * On which runs through some statements a part is assigned. In doubt it is `always`: an assignment that may touch the
 * part counts, and so does one that only some generics make.
 */
export type Coverage = 'never' | 'sometimes' | 'always';

type Visit = (statement: SequentialStatement, before: Coverage) => void;

/** `visit` is given each statement that can be reached while the part is not yet sure to be assigned. */
function coverageOf(
  hardware: ProcessHardware,
  statements: readonly SequentialStatement[],
  part: Part,
  visit?: Visit,
): Coverage {
  return new Walk(hardware, part, visit).through(statements, 'never');
}

/** Whether each turn of the clock assigns a part. Wait statements divide the statements into several turns. */
export function isAssignedAtEachEdge(hardware: ProcessHardware, { statements }: Clocking, part: Part): boolean {
  const atEnd = coverageOf(hardware, statements, part);
  if (!hardware.steps.some(({ statement }) => statement.kind === 'wait')) return atEnd === 'always';
  let skipped = false;
  new Walk(hardware, part, ({ kind }) => void (skipped ||= kind === 'wait')).through(statements, atEnd);
  return !skipped;
}

const factsOf = cached(({ writes, steps }: ProcessHardware) => ({
  writesAt: groupBy(writes, ({ statement }) => statement),
  guardsAt: new Map(steps.map(({ statement, guards }) => [statement, guards])),
  /** What was assigned can come to count as not assigned again. */
  undoes: writes.some(keepsValue) || steps.some(({ statement }) => statement.kind === 'wait'),
}));

class Walk {
  private readonly facts: ReturnType<typeof factsOf>;
  /** The loops around the present statement, each with the coverage at the places where a turn is cut short. */
  private readonly loops: { readonly loop: LoopStatement; readonly escapes: Coverage[] }[] = [];

  constructor(
    private readonly hardware: ProcessHardware,
    private readonly part: Part,
    private readonly visit?: Visit,
  ) {
    this.facts = factsOf(hardware);
  }

  through(statements: readonly SequentialStatement[], before: Coverage): Coverage {
    let state = before;
    for (const statement of statements) {
      if (state !== 'always') this.visit?.(statement, state);
      else if (!this.facts.undoes) break;
      state = this.after(statement, state);
    }
    return state;
  }

  private after(statement: SequentialStatement, before: Coverage): Coverage {
    switch (statement.kind) {
      case 'if':
        return this.afterIf(statement, before);
      case 'case': {
        const outcomes = liveAlternatives(statement).map(({ statements }) => this.through(statements, before));
        return merged(outcomes, isFixed(statement.selector));
      }
      case 'loop': {
        const escapes: Coverage[] = [];
        this.loops.push({ loop: statement, escapes });
        const end = this.through(statement.statements, before);
        this.loops.pop();
        return merged([end, ...escapes], false);
      }
      case 'sequential-block':
        return this.through(statement.statements, before);
      case 'next':
      case 'exit':
        this.escape(statement, before);
        return before;
      // A clock edge lies between what came before and what follows.
      case 'wait':
        return 'never';
      // A branch that only reports is there for what cannot happen.
      case 'assertion':
        return before === 'never' && isFatal(statement) ? 'always' : before;
      default:
        return (this.facts.writesAt.get(statement) ?? []).reduce(
          (state, write) => this.afterWrite(write, state),
          before,
        );
    }
  }

  private afterWrite(write: Write, before: Coverage): Coverage {
    if (!mayOverlap(write.part, this.part)) return before;
    if (keepsValue(write)) return isSignal(this.part) && surelyOverlap(write.part, this.part) ? 'never' : before;
    return before !== 'always' && isAddressed(this.hardware, write) ? 'sometimes' : 'always';
  }

  private afterIf(statement: IfStatement, before: Coverage): Coverage {
    const branches = liveBranches(statement.branches).map(({ condition, statements }) => ({
      condition,
      outcome: this.through(statements, before),
    }));
    if (branches.every(({ outcome }) => outcome === before)) return before;
    let rest = isComplete(statement) ? undefined : before;
    for (const { condition, outcome } of branches.reverse()) {
      if (!condition || rest === undefined || evaluateScalar(condition) === 1) rest = outcome;
      else if (before === 'sometimes' && [outcome, rest].includes('always') && this.mayFillGaps(statement, condition))
        rest = 'always';
      else rest = merged([outcome, rest], outcome === rest || this.isSettled(statement, condition));
    }
    return rest ?? before;
  }

  /** Whether the hardware holds only one side of a condition. */
  private isSettled(statement: IfStatement, condition: Expression): boolean {
    return !varies(this.hardware, condition) || startsHidden(statement) || asksForUnknowns(condition);
  }

  /** Whether a condition may hold just where nothing was assigned, as with a flag that is set beside the assignment. */
  private mayFillGaps(statement: IfStatement, condition: Expression): boolean {
    if (this.isSettled(statement, condition)) return true;
    const { writes } = this.hardware;
    const branches = new Set(
      writes.filter(({ part }) => mayOverlap(part, this.part)).map(({ guards }) => guards.at(-1)),
    );
    const isFlag = ({ part, guards, value }: Write, tested: Part): boolean =>
      mayOverlap(part, tested) && branches.has(guards.at(-1)) && guards.length > 0 && !!value && isFixed(value);
    return readsIn(condition).some(({ part }) => !isSignal(part) && writes.some((write) => isFlag(write, part)));
  }

  private escape(statement: LoopControl, before: Coverage): void {
    const left = this.loops.findLast(({ loop }) => !statement.loop || loop.label === statement.loop);
    if (!left) return;
    const { guardsAt } = this.facts;
    const guards = guardsAt.get(statement)?.slice(guardsAt.get(left.loop)?.length) ?? [];
    const tests = [...present(statement.condition), ...guards.flatMap(testsOf)];
    if (tests.some((test) => varies(this.hardware, test))) left.escapes.push(before);
  }
}

export function isFatal({ condition, severity }: Assertion): boolean {
  return (!condition || evaluateScalar(condition) === 0) && !!severity && Number(evaluateScalar(severity)) >= 2;
}

/** Hardware has no unknown values. */
function asksForUnknowns(condition: Expression): boolean {
  if (condition.kind !== 'call') return false;
  if (/^(?:is|not?|has)_?x\w?$/.test(condition.callee.key)) return true;
  const operator = operatorOf(condition);
  if (operator === 'not') return asksForUnknowns(operandsOf(condition)[0]);
  const terms = operator === 'and' || operator === 'or' ? termsOf(condition, operator) : [];
  return terms.length > 1 && terms.every(asksForUnknowns);
}

function merged(outcomes: readonly Coverage[], fixed: boolean): Coverage {
  if (outcomes.every((outcome) => outcome === outcomes[0])) return outcomes[0];
  return fixed && !outcomes.includes('sometimes') ? 'always' : 'sometimes';
}

/** Whether hardware always takes a branch that has a condition. */
const isComplete = cached(({ branches }: IfStatement): boolean => {
  const conditions = branches.flatMap(({ condition }) => present(condition));
  return isExhaustive(conditions) || (conditions.length > 1 && oneAlwaysHolds(conditions));
});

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

/** Past this many writes, it would take too long to ask whether they complement each other. */
const MAX_COMPLEMENTARY_WRITES = 64;

/** Whether writes in separate statements leave no case out, as under `if a = '1'` and then `if a = '0'`. */
function complementEachOther(hardware: ProcessHardware, writes: readonly Write[]): boolean {
  return (
    writes.length > 1 &&
    writes.length <= MAX_COMPLEMENTARY_WRITES &&
    !writes.some((write) => keepsValue(write) || isAddressed(hardware, write)) &&
    !hardware.steps.some(({ statement }) => statement.kind === 'next' || statement.kind === 'exit') &&
    oneIsAlwaysTaken(writes.map(({ guards }) => guards))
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
export const earlyReads = cached((hardware: ProcessHardware): EarlyRead[] => {
  const { process, statements, steps, writes } = hardware;
  const written = writes.filter(
    ({ part }) => part.object.kind === 'variable' && contains(process, part.object) && !isInSubprogram(part.object),
  );
  if (written.length === 0) return [];
  const candidates = steps
    .flatMap(({ statement }) => readsOf(statement))
    .filter(({ part }) => written.some((write) => mayOverlap(write.part, part)));
  return [...groupBy(candidates, ({ part }) => partKey(part)).values()].flatMap((reads) => {
    const found: EarlyRead[] = [];
    coverageOf(hardware, statements, reads[0].part, (statement, assigned) => {
      for (const read of readsOf(statement)) if (reads.includes(read)) found.push({ ...read, statement, assigned });
    });
    return found;
  });
});

export interface Latch {
  readonly part: Part;
  /** Of its first write. */
  readonly target: Expression;
}

/** The parts of signals that a combinational process leaves unassigned on some runs. */
export const latchesOf = cached((hardware: ProcessHardware): Latch[] => {
  if (hardware.kind !== 'combinational') return [];
  const signals = groupBy(
    hardware.writes.filter(({ part }) => isSignal(part)),
    ({ part }) => part.object,
  );
  return [...signals.values()].flatMap((writes) =>
    piecesOf(writes.map(({ part }) => part)).flatMap((part) => {
      if (coverageOf(hardware, hardware.statements, part) !== 'sometimes') return [];
      const own = writes.filter((write) => mayOverlap(write.part, part));
      const first = own.find((write) => surelyOverlap(write.part, part)) ?? own[0];
      return complementEachOther(hardware, own) ? [] : [{ part, target: first.target }];
    }),
  );
});

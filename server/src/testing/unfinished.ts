// Finds the process that shows a run to have ended too soon. In
//
//   wait until done;  assert sum = 7;  std.env.finish;
//
// a process that is still at the wait when the run is over has made none of its checks.
import {
  evaluateScalar,
  isGloballyStatic,
  sequencesOf,
  walkSequential,
  type Design,
  type Expression,
  type ProcedureCall,
  type SequentialStatement,
  type SubprogramBody,
} from '../semantics';
import { SEVERITY_LEVELS, type ProcessView, type RunningDesign } from '../sim';
import type { Location } from '../syntax';
import { bodyOf, codeReached, packageOf } from './calls';

type Statements = readonly SequentialStatement[];

/** One of the statement lists that a process is in, and its statement there. */
interface Level {
  readonly statements: Statements;
  readonly index: number;
}

/** Where control can go from a statement, if every wait in it ends. */
type Way = 'next' | 'out-of-loop' | 'return' | 'finish' | 'failure';

export interface Unfinished {
  readonly process: ProcessView;
  readonly at: Location;
}

/** `cause` is what ended the run. */
export function unfinishedProcess(
  design: RunningDesign,
  cause: 'idle' | 'stop-time' | 'design',
): Unfinished | undefined {
  const { model } = design;
  const all = design
    .processes()
    .filter(({ statement }) => statement.form === 'process' || statement.form === 'procedure-call');
  const waiting = all.filter((process) => !process.isCurrent() && process.statement.statements.length > 0);
  // Where the design ends itself, the others with a FINISH are its watchdogs, unless it is a watchdog that has fired.
  const ender = all.find((process) => process.isCurrent());
  if (cause === 'design' && !(ender && isTimer(ender.statement.statements))) return undefined;
  const flow = new Flow(model);
  const someIsDone = (): boolean => waiting.some((process) => isForGood(statementAt(levelsOf(process))));
  for (const process of waiting) {
    const levels = levelsOf(process);
    const at = statementAt(levels);
    if (!at || isTurnedOff(levels)) continue;
    const ways = flow.from(levels);
    if (ways.has('next') || !(ways.has('finish') || ways.has('failure'))) continue;
    const timed = at.kind === 'wait' && at.timeout !== undefined;
    if (timed && !ways.has('finish') && someIsDone()) continue;
    if (
      cause === 'design' &&
      ((timed && at === process.statement.statements[0]) || !makesChecks(model, [at, ...statementsAhead(process)]))
    )
      continue;
    return { process, at };
  }
  return undefined;
}

/** What a process would still do after its wait, in this round. */
export function statementsAhead(process: ProcessView): Statements {
  return levelsOf(process).flatMap(({ statements, index }) =>
    statements.slice(statements[index].kind === 'loop' ? index : index + 1),
  );
}

/** Outermost first. A process that has not started is at its first statement. */
function levelsOf(process: ProcessView): Level[] {
  const place = process.waitsAt();
  const search = (statements: Statements): Level[] => {
    const index = place ? statements.findIndex(({ start, end }) => start <= place.start && place.end <= end) : -1;
    return index < 0 ? [] : [{ statements, index }, ...sequencesOf(statements[index]).flatMap(search)];
  };
  const { statements } = process.statement;
  const levels = search(statements);
  return levels.length > 0 || statements.length === 0 || process.isCurrent() ? levels : [{ statements, index: 0 }];
}

function statementAt(levels: readonly Level[]): SequentialStatement | undefined {
  const level = levels.at(-1);
  return level?.statements[level.index];
}

/** A bare `wait;`. */
function isForGood(statement: SequentialStatement | undefined): boolean {
  return statement?.kind === 'wait' && !statement.sensitivity && !statement.condition && !statement.timeout;
}

/** As by `if not enabled then wait; end if;`, where `enabled` is a generic. */
function isTurnedOff(levels: readonly Level[]): boolean {
  const around = statementAt(levels.slice(0, -1));
  if (!isForGood(statementAt(levels))) return false;
  if (around?.kind === 'case') return isGloballyStatic(around.selector);
  return around?.kind === 'if' && around.branches.every(({ condition }) => !condition || isGloballyStatic(condition));
}

/** It only lets a time pass, or counts a clock's edges, and then says so. */
function isTimer(statements: Statements, counting = false): boolean {
  return statements.every((statement) => {
    switch (statement.kind) {
      case 'wait':
        return counting || (!statement.condition && !statement.sensitivity);
      case 'loop':
        return statement.parameter !== undefined && isTimer(statement.statements, true);
      case 'assertion':
        return !statement.condition || isZero(statement.condition);
      case 'procedure-call':
        return packageOf(statement.callee)?.builtIn;
      default:
        return false;
    }
  });
}

function makesChecks(design: Design, statements: Statements): boolean {
  let found = false;
  for (const code of codeReached(design, [{ declarations: [], statements }], () => false)) {
    walkSequential(code.statements, (statement) => {
      if (statement.kind === 'assertion')
        found ||= statement.condition !== undefined || isSevere(statement.severity, false);
    });
  }
  return found;
}

function isZero(expression: Expression): boolean {
  return evaluateScalar(expression) === 0;
}

function isSevere(severity: Expression | undefined, byDefault: boolean): boolean {
  return severity ? (evaluateScalar(severity) ?? 0) >= SEVERITY_LEVELS.indexOf('error') : byDefault;
}

/** Follows control through statements, and through the procedures that they call. */
class Flow {
  private readonly ofBodies = new Map<SubprogramBody, ReadonlySet<Way>>();

  constructor(private readonly design: Design) {}

  /** From the innermost of the statements to the end of the process. */
  from(levels: readonly Level[]): ReadonlySet<Way> {
    return (
      levels.reduceRight<ReadonlySet<Way> | undefined>((inner, { statements, index }) => {
        const first = !inner
          ? this.ofStatement(statements[index])
          : statements[index].kind === 'loop'
            ? rejoined(inner, 'out-of-loop')
            : inner;
        return this.after(first, statements.slice(index + 1));
      }, undefined) ?? new Set(['next'])
    );
  }

  private ofSequence(statements: Statements): ReadonlySet<Way> {
    return this.after(new Set(['next']), statements);
  }

  private after(first: ReadonlySet<Way>, statements: Statements): ReadonlySet<Way> {
    const ways = new Set(first);
    let doomed = false;
    for (const statement of statements) {
      if (!ways.delete('next')) break;
      // A FINISH after a report that always fails is how a watchdog ends.
      doomed ||=
        statement.kind === 'assertion' &&
        (!statement.condition || isZero(statement.condition)) &&
        isSevere(statement.severity, statement.condition !== undefined);
      for (const way of this.ofStatement(statement)) ways.add(doomed && way === 'finish' ? 'failure' : way);
    }
    return ways;
  }

  private ofStatement(statement: SequentialStatement): ReadonlySet<Way> {
    const inner = new Set(sequencesOf(statement).flatMap((statements) => [...this.ofSequence(statements)]));
    switch (statement.kind) {
      case 'procedure-call':
        return this.ofCall(statement);
      case 'if':
        return statement.branches.at(-1)?.condition ? inner.add('next') : inner;
      case 'case':
      case 'sequential-block':
        return inner;
      case 'loop':
        return statement.condition || statement.parameter
          ? rejoined(inner, 'out-of-loop').add('next')
          : rejoined(inner, 'out-of-loop');
      case 'exit':
      case 'next':
        return new Set(statement.condition ? ['out-of-loop', 'next'] : ['out-of-loop']);
      case 'return':
        return new Set(['return']);
      default:
        return new Set(['next']);
    }
  }

  private ofCall({ callee, arguments: [status] }: ProcedureCall): ReadonlySet<Way> {
    const home = packageOf(callee);
    if (home?.builtIn && home.key === 'env' && (callee.key === 'finish' || callee.key === 'stop'))
      return new Set([status && status.kind !== 'associations' && evaluateScalar(status) ? 'failure' : 'finish']);
    const body = bodyOf(this.design, callee);
    if (!body) return new Set(['next']);
    let ways = this.ofBodies.get(body);
    if (!ways) {
      // This is what a recursive call finds.
      this.ofBodies.set(body, new Set(['next']));
      this.ofBodies.set(body, (ways = rejoined(this.ofSequence(body.statements), 'return')));
    }
    return ways;
  }
}

/** The ways as they are seen from outside the loop or the procedure that one of them leaves. */
function rejoined(ways: ReadonlySet<Way>, leaving: Way): Set<Way> {
  return new Set([...ways].map((way) => (way === leaving ? 'next' : way)));
}

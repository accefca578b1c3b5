// Finds the process that shows a run to have ended too soon. In
//
//   wait until done;  assert sum = 7;  std.env.finish;
//
// a process that is still at the wait when the run is over has made none of its checks.
import {
  isGloballyStatic,
  libraryPackageOf,
  walkSequential,
  type Design,
  type SequentialStatement,
} from '../semantics';
import type { ProcessView, RunningDesign } from '../sim';
import type { Location } from '../syntax';
import { codeReached } from './reached-code';
import {
  alwaysReports,
  Flow,
  isSevere,
  positionOf,
  statementsAhead,
  type Position,
  type Statements,
} from './process-flow';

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
  // Where the design ends itself, the others with a FINISH are its watchdogs, unless it is a watchdog that has fired.
  const ender = design.processes().find((process) => process.isCurrent());
  if (cause === 'design' && !(ender && isTimer(ender.statement.statements))) return undefined;
  const waiting = design
    .processes()
    .filter(({ statement }) => !statement.sensitivity || statement.form === 'procedure-call')
    .map((process) => ({ process, position: positionOf(model, process) }));
  const someIsDone = waiting.some(({ position }) => isForGood(position.at(-1)?.statement));
  const flow = new Flow(model);
  for (const { process, position } of waiting) {
    const at = position.at(-1)?.statement;
    if (!at || isTurnedOff(position)) continue;
    const ways = flow.from(position);
    if (ways.has('next') || !(ways.has('finish') || ways.has('failure'))) continue;
    // A watchdog waits for a time. That it has no good end tells it from a test, unless the test is nowhere to be seen.
    const timed = at.kind === 'wait' && at.timeout !== undefined;
    if (timed && !ways.has('finish') && someIsDone) continue;
    const atStart = at === process.statement.statements[0];
    if (cause === 'design' && ((timed && atStart) || !makesChecks(model, statementsAhead(position)))) continue;
    const own = position.findLast(({ statement }) => statement.source === process.statement.source);
    return { process, at: own?.statement ?? at };
  }
  return undefined;
}

/** A bare `wait;`. */
function isForGood(statement: SequentialStatement | undefined): boolean {
  return statement?.kind === 'wait' && !statement.sensitivity && !statement.condition && !statement.timeout;
}

/** As by `if not enabled then wait; end if;`, where `enabled` is a generic. */
function isTurnedOff(position: Position): boolean {
  const around = position.at(-2)?.statement;
  if (!isForGood(position.at(-1)?.statement)) return false;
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
        return alwaysReports(statement);
      case 'procedure-call':
        return libraryPackageOf(statement.callee)?.builtIn;
      default:
        return false;
    }
  });
}

function makesChecks(design: Design, statements: Statements): boolean {
  let found = false;
  for (const code of codeReached(design, [{ declarations: [], statements }], () => false)) {
    walkSequential(code.statements, (statement) => {
      if (statement.kind === 'assertion') found ||= statement.condition !== undefined || isSevere(statement);
    });
  }
  return found;
}

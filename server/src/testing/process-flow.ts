// Where a process stands when the run is over, and where it would have gone from there.
import {
  evaluateScalar,
  libraryPackageOf,
  sequencesOf,
  writtenBodyOf,
  type Assertion,
  type Design,
  type ProcedureCall,
  type SequentialStatement,
  type SubprogramBody,
} from '../semantics';
import { SEVERITY_LEVELS, type ProcessView } from '../sim';
import type { Location } from '../syntax';

export type Statements = readonly SequentialStatement[];

/** The statements that a process is in, outermost first and through its calls, each with the rest of its sequence. */
export type Position = readonly { readonly statement: SequentialStatement; readonly rest: Statements }[];

/** Where control can go from a statement, if every wait in it ends. */
type Way =
  | 'next'
  /** To the next statement, but after a report that always fails. */
  | 'doomed'
  | 'out-of-loop'
  | 'return'
  | 'finish'
  /** A FINISH or STOP that is doomed, or has a status other than 0. */
  | 'failure';

/** A process that has not started is at its first statement. The one that has ended the run is nowhere. */
export function positionOf(design: Design, process: ProcessView): Position {
  if (process.isCurrent()) return [];
  const { statements } = process.statement;
  const position = search(design, statements, process.callStack());
  return position.length > 0 || statements.length === 0
    ? position
    : [{ statement: statements[0], rest: statements.slice(1) }];
}

function search(design: Design, statements: Statements, stack: readonly Location[]): Position {
  const place = stack.at(0);
  const index = place ? statements.findIndex(({ start, end }) => start <= place.start && place.end <= end) : -1;
  if (index < 0) return [];
  const statement = statements[index];
  const inner =
    statement.kind === 'procedure-call'
      ? search(design, writtenBodyOf(design, statement.callee)?.statements ?? [], stack.slice(1))
      : sequencesOf(statement).flatMap((sequence) => search(design, sequence, stack));
  return [{ statement, rest: statements.slice(index + 1) }, ...inner];
}

/** What a process may still do after its wait, before it starts over. */
export function statementsAhead(position: Position): Statements {
  return position.flatMap(({ statement, rest }) => (statement.kind === 'loop' ? [statement, ...rest] : rest));
}

export function alwaysReports({ condition }: Assertion): boolean {
  return !condition || evaluateScalar(condition) === 0;
}

/** Its severity is known to be ERROR or FAILURE. */
export function isSevere({ condition, severity }: Assertion): boolean {
  return severity ? (evaluateScalar(severity) ?? 0) >= SEVERITY_LEVELS.indexOf('error') : condition !== undefined;
}

/** Follows control through statements, and through the procedures that they call. */
export class Flow {
  private readonly ofBodies = new Map<SubprogramBody, ReadonlySet<Way>>();

  constructor(private readonly design: Design) {}

  /** Up to the end of the process. */
  from([level, ...inner]: Position): ReadonlySet<Way> {
    const { statement, rest } = level;
    if (inner.length === 0) return this.after(this.ofStatement(statement), rest);
    const ways = this.from(inner);
    if (statement.kind === 'loop') return this.after(rejoined(ways, 'out-of-loop'), rest);
    return this.after(statement.kind === 'procedure-call' ? rejoined(ways, 'return') : ways, rest);
  }

  private ofSequence(statements: Statements): ReadonlySet<Way> {
    return this.after(new Set(['next']), statements);
  }

  private after(first: ReadonlySet<Way>, statements: Statements): ReadonlySet<Way> {
    const ways = new Set(first);
    for (const statement of statements) {
      const [sound, doomed] = [ways.delete('next'), ways.delete('doomed')];
      if (!sound && !doomed) break;
      for (const way of this.ofStatement(statement)) {
        if (sound) ways.add(way);
        if (doomed) ways.add(way === 'finish' || way === 'failure' ? 'failure' : 'doomed');
      }
    }
    return ways;
  }

  private ofStatement(statement: SequentialStatement): ReadonlySet<Way> {
    const inner = new Set(sequencesOf(statement).flatMap((statements) => [...this.ofSequence(statements)]));
    switch (statement.kind) {
      case 'assertion':
        return new Set([alwaysReports(statement) && isSevere(statement) ? 'doomed' : 'next']);
      case 'procedure-call':
        return this.ofCall(statement);
      case 'if':
        return statement.branches.at(-1)?.condition ? inner.add('next') : inner;
      case 'case':
      case 'sequential-block':
        return inner;
      case 'loop':
        return rejoined(statement.condition || statement.parameter ? inner.add('next') : inner, 'out-of-loop');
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
    const home = libraryPackageOf(callee);
    if (home?.builtIn && home.key === 'env' && (callee.key === 'finish' || callee.key === 'stop'))
      return new Set([status && status.kind !== 'associations' && evaluateScalar(status) ? 'failure' : 'finish']);
    const body = writtenBodyOf(this.design, callee);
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

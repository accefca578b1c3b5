import { walk, type ast, type ParsedFile } from '../../syntax';

export interface BreakpointRequest {
  readonly condition?: string;
  /** `3` for the third hit, or `> 3`, `>= 3`, `< 3`, `<= 3`, `% 3`. */
  readonly hitCondition?: string;
  /** Is printed in place of a pause, with each `{expression}` evaluated. */
  readonly logMessage?: string;
}

const HIT_TESTS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
  mod: (hits, count) => hits % count === 0,
};

export class Breakpoint {
  /** The times that it was reached with its condition true, since the run began or it was set. */
  hits = 0;
  /** What is wrong with it, if anything. */
  readonly problem: string | undefined;
  private readonly due: (hits: number) => boolean;

  constructor(
    readonly id: number,
    readonly request: BreakpointRequest,
  ) {
    const text = request.hitCondition?.trim();
    const match = text ? /^(==?|[<>]=?|%|mod|) *(\d+)$/.exec(text) : undefined;
    this.problem = match === null ? 'A hit count is written as 3, > 3, >= 3, < 3, <= 3 or % 3.' : undefined;
    this.due = match ? (hits): boolean => HIT_TESTS[match[1]](hits, Number(match[2])) : (): boolean => !text;
  }

  /** Counts a hit, and tells whether it is one to act on. */
  hit(): boolean {
    return this.due(++this.hits);
  }
}

const STATEMENT_KINDS: ReadonlySet<string> = new Set<ast.SequentialStatement['kind']>([
  'wait',
  'assertion',
  'report',
  'signal-assignment',
  'selected-signal-assignment',
  'force-assignment',
  'selected-force-assignment',
  'release-assignment',
  'variable-assignment',
  'selected-variable-assignment',
  'procedure-call',
  'if',
  'case',
  'loop',
  'next',
  'exit',
  'return',
  'null',
]);

/**
 * Gives the line, zero-based, at which a breakpoint that is asked for on a line takes effect: the start of the simple
 * statement that the line belongs to, or else of the next statement in the same unit.
 */
export function breakableLines({ units, source }: ParsedFile): (line: number) => number | undefined {
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const statements: { first: number; last: number; from: number }[] = [];
  for (const unit of units)
    walk(unit, (node) => {
      if (!STATEMENT_KINDS.has(node.kind)) return;
      const compound = node.kind === 'if' || node.kind === 'case' || node.kind === 'loop';
      statements.push({
        first: lineOf(node.start),
        last: lineOf(compound ? node.start : node.end),
        from: lineOf(unit.start),
      });
    });
  return (line) =>
    (
      statements.find(({ first }) => first === line) ??
      statements.find(({ last, from }) => from <= line && line <= last)
    )?.first;
}

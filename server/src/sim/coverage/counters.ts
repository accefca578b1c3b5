import {
  walkUnit,
  type CaseStatement,
  type IfStatement,
  type AnalysedUnit,
  type SequentialStatement,
} from '../../semantics';
import type { Location, SourceFile, Span } from '../../syntax';
import type { Counted, CoverageHooks } from '../codegen';
import type { Observer, RunningDesign } from '../inspection';
import { SEVERITY_LEVELS } from '../runtime/reports';
import {
  mergeCoverage,
  type BranchCoverage,
  type Coverage,
  type CoveredRange,
  type StatementCoverage,
} from './coverage';

interface Counter {
  count: number;
}

const PRAGMA = /--[ \t]*(?:(?:pragma[ \t]+)?coverage[ \t]+(off|on)|dvhdl:[ \t]*(off|on)[ \t]+coverage)\b/gi;

/** What generated code counts in, and the coverage that this comes to. */
export class Counters implements Observer, CoverageHooks {
  private design: RunningDesign | undefined;
  private readonly counters = new Map<Counted, Counter>();

  elaborated(design: RunningDesign): void {
    this.design = design;
  }

  counterOf(counted: Counted): Counter {
    const counter = this.counters.get(counted) ?? { count: 0 };
    this.counters.set(counted, counter);
    return counter;
  }

  /** Every statement of the design's units, also those for which no code was ever generated. */
  coverage(counts: (path: string) => boolean): Coverage {
    return this.coverageOf(this.design?.units().filter(({ builtIn, source }) => !builtIn && counts(source.path)) ?? []);
  }

  coverageOf(units: readonly AnalysedUnit[]): Coverage {
    const files = units.map((unit) => [unit.source.path, this.statementsOf(unit)] as const);
    return mergeCoverage(files.filter(([, statements]) => statements.length > 0).map((file) => new Map([file])));
  }

  private statementsOf({ unit, source }: AnalysedUnit): StatementCoverage[] {
    const found: StatementCoverage[] = [];
    const excluded = excludedSpans(source);
    const impossible = new Set<SequentialStatement>();
    const add = (place: Location, count: number, branches: BranchCoverage[] = []): void => {
      if (!excluded.some(({ start, end }) => start <= place.start && place.start < end))
        found.push({ range: firstLine(place), count, branches });
    };
    walkUnit(unit, {
      concurrent: (statement) => {
        // Any other concurrent statement that counts is the one statement of its equivalent process.
        if (statement.kind === 'process' && statement.form === 'process' && statement.statements.length > 0)
          add(statement, this.count(statement.statements[0]));
      },
      sequential: (statement) => {
        if (impossible.has(statement)) return false;
        if (statement.kind !== 'if' && statement.kind !== 'case') return add(statement, this.count(statement));
        const branches = this.branchesOf(statement);
        for (const { statements } of branches.filter(isImpossible))
          for (const inner of statements) impossible.add(inner);
        const possible = branches.filter((branch) => !isImpossible(branch));
        add(
          statement,
          this.count(statement),
          possible.map(({ label, count }) => ({ label, count })),
        );
        // A conditional or selected assignment is one statement.
        return !statement.implied;
      },
    });
    return found;
  }

  private branchesOf(statement: IfStatement | CaseStatement): Branch[] {
    const text = (place: Location): string => place.source.slice(place).replace(/\s+/g, ' ').slice(0, 60);
    const branch = (label: string, statements: readonly SequentialStatement[]): Branch => ({
      label,
      statements,
      count: this.count(statements),
    });
    if (statement.kind === 'case')
      return statement.alternatives.map(({ choices, statements }) => {
        const labels = choices.map((choice) =>
          text(choice.kind === 'value' ? choice.value : choice.kind === 'range' ? choice.range : choice),
        );
        return branch(`when ${labels.join(' | ')}`, statements);
      });
    const branches = statement.branches.map(({ condition, statements }) =>
      branch(condition ? `if ${text(condition)}` : 'else', statements),
    );
    if (!statement.branches.at(-1)?.condition) return branches;
    const rest = branches.reduce((count, taken) => count - taken.count, this.count(statement));
    return [...branches, { label: 'else', statements: [], count: rest }];
  }

  private count(counted: Counted): number {
    return this.counters.get(counted)?.count ?? 0;
  }
}

interface Branch extends BranchCoverage {
  readonly statements: readonly SequentialStatement[];
}

/** The CENELEC guidelines leave out what cannot be reached, and have it marked by an assertion of severity FAILURE. */
function isImpossible({ statements }: Branch): boolean {
  return statements.some(
    (statement) =>
      statement.kind === 'assertion' &&
      (!statement.condition || (statement.condition.kind === 'literal' && statement.condition.value === 0)) &&
      statement.severity?.kind === 'literal' &&
      statement.severity.value === SEVERITY_LEVELS.indexOf('failure'),
  );
}

function excludedSpans({ text }: SourceFile): Span[] {
  const spans: { start: number; end: number }[] = [];
  for (const match of text.matchAll(PRAGMA)) {
    const open = spans.find(({ end }) => end === Infinity);
    const off = (match.at(1) ?? match[2]).toLowerCase() === 'off';
    if (off && !open) spans.push({ start: match.index, end: Infinity });
    else if (!off && open) open.end = match.index;
  }
  return spans;
}

function firstLine({ source, start, end }: Location): CoveredRange {
  const { line, column } = source.positionAt(start);
  return { line, column, endLine: line, endColumn: Math.min(column + end - start, source.lineText(line).length) };
}

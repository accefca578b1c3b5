/** Zero-based, as in an editor. */
export interface CoveredRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface BranchCoverage {
  /** Such as `if ready = '1'`, `when idle` or `else`. */
  readonly label: string;
  readonly count: number;
}

export interface StatementCoverage {
  /** Of a compound statement, only its first line. */
  readonly range: CoveredRange;
  /** Summed over all instances. */
  readonly count: number;
  readonly branches: readonly BranchCoverage[];
}

/** The statements of each file, by its absolute path, in source order. Plain data, so that it can leave a worker. */
export type Coverage = ReadonlyMap<string, readonly StatementCoverage[]>;

/** Adds up runs, each at the cost of its own size. */
export class CoverageSum {
  private readonly files = new Map<string, Map<string, StatementCoverage>>();

  add(run: Coverage): void {
    for (const [path, statements] of run) {
      const merged = this.files.get(path) ?? new Map<string, StatementCoverage>();
      this.files.set(path, merged);
      for (const statement of statements) {
        const key = `${statement.range.line}:${statement.range.column}`;
        const other = merged.get(key);
        merged.set(key, other ? sum(statement, other) : statement);
      }
    }
  }

  total(): Coverage {
    const inOrder = (a: StatementCoverage, b: StatementCoverage): number =>
      a.range.line - b.range.line || a.range.column - b.range.column;
    return new Map([...this.files].map(([path, merged]) => [path, [...merged.values()].sort(inOrder)]));
  }
}

export function mergeCoverage(runs: Iterable<Coverage>): Coverage {
  const all = new CoverageSum();
  for (const run of runs) all.add(run);
  return all.total();
}

function sum(a: StatementCoverage, b: StatementCoverage): StatementCoverage {
  const branches = a.branches.map(({ label, count }, index) => ({
    label,
    count: count + (b.branches.at(index)?.count ?? 0),
  }));
  return { range: a.range, count: a.count + b.count, branches };
}

/** LCOV counts lines, so a line has the count of its most executed statement. */
export function toLcov(coverage: Coverage, show: (path: string) => string = (path): string => path): string {
  const records = [...coverage.keys()].sort().map((path) => {
    const lines = new Map<number, number>();
    const branches: string[] = [];
    let taken = 0;
    coverage.get(path)?.forEach(({ range: { line }, count, branches: own }, block) => {
      lines.set(line + 1, Math.max(count, lines.get(line + 1) ?? 0));
      own.forEach((branch, index) => branches.push(`BRDA:${line + 1},${block},${index},${count ? branch.count : '-'}`));
      taken += own.filter((branch) => branch.count > 0).length;
    });
    return [
      'TN:',
      `SF:${show(path)}`,
      ...branches,
      `BRF:${branches.length}`,
      `BRH:${taken}`,
      ...[...lines].map(([line, count]) => `DA:${line},${count}`),
      `LF:${lines.size}`,
      `LH:${[...lines.values()].filter(Boolean).length}`,
      'end_of_record\n',
    ].join('\n');
  });
  return records.join('');
}

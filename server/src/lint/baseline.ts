import { isTable } from '../project';
import type { Diagnostic } from '../syntax';
import { groupBy } from './collections';

/** How often each rule was violated on each line's text, by file. Line numbers are left out, so that code can move. */
type Counts = Record<string, Record<string, Record<string, number>>>;

/** The findings that a code base had when its style was first enforced. */
export class Baseline {
  private constructor(private readonly counts: ReadonlyMap<string, ReadonlyMap<string, number>>) {}

  /** Throws a `SyntaxError` at anything but what `serialise` writes. */
  static parse(text: string): Baseline {
    const entries = (value: unknown): [string, unknown][] => {
      if (!isTable(value)) throw new SyntaxError('it is not a baseline that dvhdl wrote');
      return Object.entries(value);
    };
    const files = entries(new Map(entries(JSON.parse(text))).get('findings')).map(([path, rules]) => {
      const counts = entries(rules).flatMap(([rule, lines]) =>
        entries(lines).map(([line, count]) => [`${rule} ${line}`, Number(count)] as const),
      );
      return [path, new Map(counts)] as const;
    });
    return new Baseline(new Map(files));
  }

  /** Files that were not linted this time keep the entries that they have in the `previous` text. */
  static serialise(files: ReadonlyMap<string, readonly Diagnostic[]>, previous?: string): string {
    // Whatever else the file may be must not be overwritten.
    if (previous) Baseline.parse(previous);
    const findings = new Map(Object.entries(previous ? (JSON.parse(previous) as { findings: Counts }).findings : {}));
    for (const [path, diagnostics] of files) {
      const rules = [...groupBy(diagnostics, ({ rule }) => rule)].map(([rule, own]) => {
        const lines = [...groupBy(own, fingerprint)].map(([line, same]) => [line, same.length] as const);
        return [rule, Object.fromEntries(lines)] as const;
      });
      if (rules.length > 0) findings.set(path, Object.fromEntries(rules));
      else findings.delete(path);
    }
    const sorted = [...findings].sort(([a], [b]) => (a < b ? -1 : 1));
    return `${JSON.stringify({ version: 1, findings: Object.fromEntries(sorted) }, undefined, 1)}\n`;
  }

  /** Those of a file's findings that it already had. */
  known(path: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const left = new Map(this.counts.get(path));
    return diagnostics.filter((diagnostic) => {
      const key = `${diagnostic.rule} ${fingerprint(diagnostic)}`;
      const count = left.get(key) ?? 0;
      left.set(key, count - 1);
      return count > 0;
    });
  }
}

/** The text of a finding's line, without what formatting changes. */
export function fingerprint({ location: { source, start } }: Diagnostic): string {
  return source.lineText(source.positionAt(start).line).replace(/\s+/g, '').toLowerCase();
}

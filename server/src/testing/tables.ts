import type { Project } from '../project';
import type { Diagnostic } from '../syntax';
import { combinationsOf, nameOfCombination, sizeOf, type Matrix } from './matrix';
import { mergeSettings, readTestEntries, type TestEntry } from './settings';
import type { BareTest, Test } from './test';
import { endingOf, Globs, type NamedTest } from './test-names';

/** More is surely a slip, and would bring an editor to a halt. */
const MAX_COMBINATIONS = 50_000;

/** Applies the `[[test]]` tables of a project to its tests, and notes the mistakes that show only then. */
export class Tables {
  private readonly entries: readonly TestEntry[];
  private readonly globs: Globs;
  /** By their places, so that each has one. */
  private readonly mistakes = new Map<string, Diagnostic>();
  private readonly fixed?: ReadonlyMap<string, string>;
  private combinations = 0;

  /** A generic that a flag has `fixed` has only that value in a matrix, so that no test's name is untrue. */
  constructor(
    private readonly project: Project,
    fixed?: ReadonlyMap<string, string>,
  ) {
    this.fixed = mergeSettings({ generics: fixed }).generics;
    this.entries = readTestEntries(project.config).entries;
    this.globs = new Globs(this.entries.map(({ match }) => match));
  }

  get problems(): Diagnostic[] {
    return [...this.mistakes.values()];
  }

  /** Whether a table asks for a testbench by its name, or the tables give it these generics. */
  askFor(testbench: NamedTest['testbench'], generics: readonly string[]): boolean {
    const matching = this.matching({ id: testbench.id, testbench });
    const given = new Set(matching.flatMap(genericsGivenBy));
    return matching.some(({ match }) => !/[*?]/.test(match)) || generics.every((key) => given.has(key));
  }

  /** A test runs once for each named table that matches it, and each such run once for each combination. */
  runsOf(bare: BareTest): Test[] {
    const matching = this.matching(bare);
    const common = matching.filter(({ name }) => name === undefined);
    const named = matching.filter(({ name }) => name !== undefined);
    return (named.length > 0 ? named : [undefined]).flatMap((run) => {
      const applied = run ? [...common, run] : common;
      return combinationsOf(this.matrixOf(bare, applied)).map((combination) => {
        const variant = [run?.name, nameOfCombination(combination)].filter(Boolean).join('.');
        const id = withVariant(bare.id, bare, variant);
        // A table may also match by the values in the id, to skip one combination or give it more time.
        const own = combination.length > 0 ? this.matching({ ...bare, id }).filter(isPlain) : [];
        const entries = [...applied, ...own.filter((entry) => !applied.includes(entry))];
        return {
          ...bare,
          id,
          bareId: bare.id,
          simulation: withVariant(bare.simulation, bare, variant),
          entries,
          skip: bare.scripted?.skip !== undefined || entries.some(({ skip }) => skip),
          settings: mergeSettings(bare.settings, ...entries.map(({ settings }) => settings), {
            generics: new Map(combination),
          }),
        };
      });
    });
  }

  private matching(test: NamedTest): TestEntry[] {
    return this.globs.matching(test).map((index) => this.entries[index]);
  }

  /** Later tables win, generic by generic, be it with a list or with one value. After a mistake it is empty. */
  private matrixOf({ testbench }: BareTest, applied: readonly TestEntry[]): Matrix {
    const matrix = new Map<string, readonly string[]>();
    const last = applied.findLast((entry) => entry.matrix.size > 0);
    // A script's testbench that is not in the sources has a better error when it is run.
    if (!last || !this.project.file(testbench.location.source.path)) return matrix;
    for (const entry of applied) {
      for (const name of entry.settings.generics?.keys() ?? []) matrix.delete(name.toLowerCase());
      for (const [name, values] of entry.matrix) {
        const key = name.toLowerCase();
        if (!testbench.generics.includes(key)) {
          const others = testbench.generics.filter(Boolean).join(', ') || 'none';
          return this.refuse(entry, [name], `${testbench.id} has no generic ${name}; it has ${others}`);
        }
        const fixed = this.fixed?.get(key);
        matrix.set(key, fixed === undefined ? values : [fixed]);
      }
    }
    const size = sizeOf(matrix);
    if (this.combinations + size > MAX_COMBINATIONS) {
      const sum = size > MAX_COMBINATIONS ? '' : `, after ${this.combinations} of other tests`;
      const message = `this makes ${size} tests of ${testbench.id}${sum}; the limit is ${MAX_COMBINATIONS} in all`;
      return this.refuse(last, [], message);
    }
    this.combinations += size;
    return matrix;
  }

  private refuse({ index }: TestEntry, keys: readonly string[], message: string): Matrix {
    const path = ['test', index, 'matrix', ...keys];
    const { config } = this.project;
    if (config && !this.mistakes.has(path.join())) this.mistakes.set(path.join(), config.problem(path, message));
    return new Map();
  }
}

function genericsGivenBy({ settings, matrix }: TestEntry): string[] {
  return [...(settings.generics?.keys() ?? []), ...matrix.keys()].map((name) => name.toLowerCase());
}

function isPlain({ name, matrix }: TestEntry): boolean {
  return name === undefined && matrix.size === 0;
}

/** It follows the testbench's id, where VUnit has a configuration: `lib.tb.case` becomes `lib.tb.width=8.case`. */
function withVariant(name: string, { testbench }: BareTest, variant: string): string {
  if (variant === '') return name;
  const ending = endingOf(name, testbench.id);
  return ending === undefined ? `${name}.${variant}` : `${testbench.id}.${variant}${ending}`;
}

import { append } from '../project';
import type { Testbench } from './testbenches';

/** A test, or a testbench with its own id, as far as names go. */
export interface NamedTest {
  readonly id: string;
  /** Its id before a table gave it a `name` or the values of a `matrix`. */
  readonly bareId?: string;
  readonly testbench: Pick<Testbench, 'id' | 'library' | 'suite' | 'top' | 'key'>;
}

/**
 * Globs, with `*` and `?`. One may give a test's id or its testbench's, in any case. It may leave out the library, the
 * file or the architecture that tells a testbench from its namesakes, and what a table adds to the id.
 *
 * A name is tried only against the globs whose fixed start it has: `fifo_tb.full` against `fifo_tb.*`, but not `uart*`.
 * So a project may have a table for each of its thousands of tests.
 */
export class Globs {
  private readonly byStart = new Map<string, { readonly index: number; readonly pattern: RegExp }[]>();
  private readonly startLengths: readonly number[];

  constructor(globs: readonly string[]) {
    globs.forEach((given, index) => {
      const glob = given.toLowerCase();
      const source = glob.replace(/[\\^$.*+?()[\]{}|]/g, (sign) =>
        sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`,
      );
      append(this.byStart, fixedStartOf(glob), { index, pattern: new RegExp(`^${source}$`, 'su') });
    });
    this.startLengths = [...new Set([...this.byStart.keys()].map(({ length }) => length))];
  }

  /** The places of those that match, in order. */
  matching(test: NamedTest): number[] {
    if (this.byStart.size === 0) return [];
    const found = new Set<number>();
    for (const name of namesOf(test))
      for (const length of this.startLengths)
        for (const { index, pattern } of this.byStart.get(name.slice(0, length)) ?? [])
          if (pattern.test(name)) found.add(index);
    return [...found].sort((a, b) => a - b);
  }
}

function fixedStartOf(glob: string): string {
  return glob.split(/[*?]/, 1)[0];
}

function namesOf({ id, bareId = id, testbench }: NamedTest): Set<string> {
  const { top, library, key, suite } = testbench;
  const endings = [id, bareId].map((each) => endingOf(each, testbench.id) ?? '');
  const built = [testbench.id, top, `${library}.${key}`].flatMap((name) => [name, ...endings.map((end) => name + end)]);
  const names = [id, bareId, ...built].flatMap((name) => [name, endingOf(name, library)?.slice(1) ?? name]);
  if (suite !== undefined) names.push(suite, ...[id, bareId].map((name) => name.slice(suite.length + 1)));
  return new Set(names.map((name) => name.toLowerCase()));
}

/** What follows `start` in a dotted name, with its dot. A script's test need not begin with the id of its testbench. */
export function endingOf(name: string, start: string): string | undefined {
  return name === start || name.startsWith(`${start}.`) ? name.slice(start.length) : undefined;
}

/** The names by which `--test` takes a test. */
export function exactNamesOf({ id, bareId = id, testbench }: NamedTest): string[] {
  return [id, bareId, testbench.id];
}

/** Whether a glob could match a test of a testbench with this name, of which nothing more is known. */
export function mayMatch(glob: string, library: string, key: string): boolean {
  const start = fixedStartOf(glob.toLowerCase());
  return [key, `${library}.${key}`].some(
    (name) => name.startsWith(start) || (start.startsWith(name) && '.@('.includes(start[name.length])),
  );
}

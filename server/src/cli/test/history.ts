import * as z from 'zod/mini';
import { disk, hash, paths } from '../../host';
import type { Project } from '../../project';
import type { Test, TestResult, TestSettings } from '../../testing';
import { parseJson } from './report-files';
import type { Times } from './times';

const entrySchema = z.object({
  id: z.string(),
  /** Of its testbench, from the project's root. */
  file: z.string(),
  milliseconds: z.optional(z.number()),
  /** Present from the start of a run until it passes. It names the flags of that run. */
  owed: z.optional(z.string()),
});
/** After a run that was meant for all tests under some paths, a test that has no entry is owed too. */
const claimSchema = z.object({ allUnder: z.string() });
const lineSchema = z.union([entrySchema, claimSchema]);

export type HistoryEntry = z.infer<typeof entrySchema>;
type Line = z.infer<typeof lineSchema>;

/** Stands for no paths, and for no flags. */
const NONE = '';

/**
 * What the runs in one output folder have found of each test, for one target. It is a file of JSON lines, of which a
 * later one wins. A run only adds to it, so a run that is killed, or one beside it, loses nothing.
 */
export class History {
  private readonly entries = new Map<string, HistoryEntry>();
  private readonly claims = new Set<string>();
  private readonly path: string;
  private readonly given: string;
  private readonly flags: string;
  private lines = 0;

  constructor(
    private readonly project: Project,
    folder: string,
    { generics = new Map(), stopTime, stopOn, allowUnbound, sdf, timingChecks }: TestSettings,
  ) {
    const { options, config } = project;
    const target = config?.target ?? options.target;
    this.path = `${folder}/.history${target === undefined ? '' : `-${hash(target)}`}.jsonl`;
    this.given = (options.paths ?? []).map((path) => this.nameOf(paths.resolve(options.folder, path))).join('\n');
    const flags = [...generics, stopTime?.toString(), stopOn, allowUnbound, sdf, timingChecks, options.scriptArguments];
    this.flags = flags.every((flag) => flag === undefined) ? NONE : hash(JSON.stringify(flags));
    this.read();
  }

  get times(): Times {
    return new Map(
      [...this.entries.values()].flatMap(({ id, milliseconds: time }) => (time === undefined ? [] : [[id, time]])),
    );
  }

  /** `unseen` is a test that no run has asked for. */
  stateOf(id: string): 'passed' | 'owed' | 'unseen' {
    const entry = this.entries.get(id);
    if (entry) return entry.owed === undefined ? 'passed' : 'owed';
    return this.claims.has(NONE) || this.claims.has(this.given) ? 'owed' : 'unseen';
  }

  /** The entries that the command's paths should have found, and that are not of `existing` tests. */
  vanished(existing: ReadonlySet<string>): HistoryEntry[] {
    const selected = new Set([...this.project.selectedPaths(), ...this.project.builds.map(({ path }) => path)]);
    const isElsewhere = (path: string): boolean => this.given !== NONE && !selected.has(path) && !!disk.stat(path);
    return [...this.entries.values()].filter(
      ({ id, file }) => !existing.has(id) && !isElsewhere(paths.resolve(this.project.root, file)),
    );
  }

  /** Call before a run, and before one of all tests with the `existing` ones, so that the others are forgotten. */
  tidy(existing?: ReadonlySet<string>): void {
    this.read();
    const gone = existing ? this.vanished(existing).filter((entry) => this.speaksFor(entry)) : [];
    for (const { id } of gone) this.entries.delete(id);
    if (gone.length === 0 && this.lines < 1000 + 4 * this.entries.size) return;
    const claims = [...this.claims].map((allUnder) => ({ allUnder }));
    disk.writeFile(this.path, textOf([...claims, ...this.entries.values()]));
  }

  oweUnseen(): void {
    this.add([{ allUnder: this.given }]);
  }

  owe(tests: readonly Test[]): void {
    this.add(
      tests.map(({ id, testbench }) => {
        const { milliseconds, owed = this.flags } = this.entries.get(id) ?? {};
        return { id, file: this.nameOf(testbench.location.source.path), milliseconds, owed };
      }),
    );
  }

  note({ id, verdict, milliseconds }: TestResult): void {
    const entry = this.entries.get(id);
    if (!entry || verdict === 'skipped') return;
    const isSettled = verdict === 'passed' && this.speaksFor(entry);
    this.add([{ ...entry, milliseconds, owed: isSettled ? undefined : entry.owed }]);
  }

  /** A run under other flags, such as an earlier `--stop-time`, says nothing of a failure. */
  private speaksFor({ owed }: HistoryEntry): boolean {
    return this.flags === NONE || this.flags === owed;
  }

  private nameOf(path: string): string {
    return paths.relative(this.project.root, path);
  }

  /** A line that a full disk has cut off is passed over, and the earlier one holds. */
  private read(): void {
    const lines = disk.stat(this.path)
      ? new TextDecoder().decode(disk.readFile(this.path)).split('\n').filter(Boolean)
      : [];
    this.lines = lines.length;
    for (const line of lines.flatMap((text) => parseJson(lineSchema, text) ?? [])) this.take(line);
  }

  private take(line: Line): void {
    if ('id' in line) this.entries.set(line.id, line);
    else this.claims.add(line.allUnder);
  }

  private add(lines: readonly Line[]): void {
    for (const line of lines) this.take(line);
    disk.makeDirectory(paths.dirname(this.path));
    const handle = disk.open(this.path, 'append');
    try {
      handle.write(new TextEncoder().encode(textOf(lines)));
    } finally {
      handle.close();
    }
  }
}

/** Each line starts with its break, so that none is joined to one that was cut off. */
function textOf(lines: readonly Line[]): string {
  return lines.map((line) => `\n${JSON.stringify(line)}`).join('');
}

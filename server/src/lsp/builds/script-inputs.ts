import { hash, paths, type FileSystem } from '../../host';
import { filesUnder, isVhdlPath, readSource, type Build } from '../../project';

/**
 * The lines from which a script may take its tests. A line too many only runs the script once more, while an edit of any
 * other line must not, as a script can take many seconds.
 */
const TEST_LINES =
  /^.*\b(?:run\s*\(\s*"|vunit\s*:|vunit_pragma|runner_cfg|(?:entity|architecture|configuration)\s+\w+\s+(?:is|of)\b).*/gim;

const PRESENT = 'present';

/** The files that can change what a script says, as they were at one moment. */
export class ScriptInputs {
  private readonly read: ReadonlySet<string>;
  private readonly sources: ReadonlySet<string>;
  private readonly extension: string;
  private readonly signatures = new Map<string, string>();

  /** `builds` are its last good one and any failure since. */
  constructor(
    private readonly files: FileSystem,
    private readonly root: string,
    private readonly scripts: readonly string[],
    private readonly builds: readonly Build[],
  ) {
    this.extension = scripts[0].slice(scripts[0].lastIndexOf('.'));
    const around = filesUnder(files, root).filter((path) => this.mayBeTaken(path));
    // A script that has not run, or has failed, has not told all that it reads.
    const suspects = builds.length === 0 || builds.some(hasFailed) ? around : [];
    this.read = new Set([
      ...scripts,
      ...suspects.filter((path) => !isVhdlPath(path)),
      ...builds.flatMap(({ inputs }) => inputs),
    ]);
    this.sources = new Set([...suspects, ...builds.flatMap(({ sources }) => sources.map(({ path }) => path))]);
    for (const path of new Set([...this.read, ...this.sources, ...around]))
      this.signatures.set(path, this.signatureOf(path));
  }

  /** The script, and the files that it reads. */
  readPaths(): string[] {
    return [...this.read];
  }

  /** Whether changes that were reported at these files or folders make a difference. */
  isOutdatedBy(changed: readonly string[]): boolean {
    const known = [...this.signatures.keys()];
    const comesOrGoes = (path: string): boolean =>
      !this.signatures.has(path) &&
      (this.mayBeTaken(path) ||
        this.files.stat(path)?.kind === 'directory' ||
        known.some((each) => paths.contains(path, each)));
    return (
      changed.some((path) => this.hasChanged(path)) || (changed.some(comesOrGoes) && this.isOutdated(this.again()))
    );
  }

  /** Whether something has changed by a later moment. A file that has come is no news if the script has `taken` it. */
  isOutdated(later: ScriptInputs, taken = false): boolean {
    const isNews = (path: string): boolean =>
      !this.signatures.has(path) && !(taken && (later.read.has(path) || later.sources.has(path)));
    return (
      [...later.signatures.keys()].some(isNews) || [...this.signatures.keys()].some((path) => this.hasChanged(path))
    );
  }

  private again(): ScriptInputs {
    return new ScriptInputs(this.files, this.root, this.scripts, this.builds);
  }

  private mayBeTaken(path: string): boolean {
    return isVhdlPath(path) || path.endsWith(this.extension);
  }

  private hasChanged(path: string): boolean {
    return this.signatures.has(path) && this.signatures.get(path) !== this.signatureOf(path);
  }

  private signatureOf(path: string): string {
    const info = this.files.stat(path);
    if (!info) return '';
    if (!this.read.has(path) && !this.sources.has(path)) return PRESENT;
    const { text } = readSource(this.files, path).source;
    // VUnit reads each testbench, but only for its tests.
    const countsWhole = this.read.has(path) && !(this.sources.has(path) && /\brunner_cfg\b/i.test(text));
    return countsWhole ? `${info.size} ${hash(text)}` : hash(text.match(TEST_LINES)?.join('\n') ?? '');
  }
}

export function hasFailed({ problems }: Build): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

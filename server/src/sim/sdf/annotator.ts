import type { Diagnostic, SourceFile } from '../../syntax';
import { nameKey, type Corner, type Entry } from './entries';
import { Generics, type TimedInstance } from './instance';
import { Mapping } from './mapping';
import { removeNegativeTimes } from './negative';
import { parseSdf } from './parser';
import { sdfDiagnostic } from './reader';

/** An SDF file, and how to apply it. */
export interface SdfSource {
  readonly source: SourceFile;
  readonly corner: Corner;
  /** The labels down to the instance that the file describes. They may start with the name of the top. */
  readonly instance: readonly string[];
  /** What finds no instance, generic or corner gives only a warning, although the delays are then not the file's. */
  readonly allowUnmatched?: boolean;
}

const HOW_TO_ALLOW = '; to run without it, put allow-unmatched= before the SDF file';

/** An entry on its way to its instance. */
interface Pending {
  readonly entry: Entry;
  readonly file: SdfSource;
  /** Later entries override earlier ones. */
  readonly order: number;
  /** The key of its instance; for a wildcard, of the instance that it is sought under. */
  readonly target: string;
  applied: boolean;
  problem?: string;
}

/** Gives each instance its new generics as elaboration reaches it, and tells afterwards what found no place. */
export class Annotator {
  private readonly all: Pending[] = [];
  private readonly byPath = new Map<string, Pending[]>();
  private readonly byCellType = new Map<string, Pending[]>();
  /** DEVICE entries, under the instance that would hold their primitive. */
  private readonly byParent = new Map<string, Pending[]>();
  private readonly findings: Diagnostic[] = [];

  /** Throws an `SdfError` if a file cannot be read. */
  constructor(
    files: readonly SdfSource[],
    private readonly top: string,
  ) {
    for (const file of files) {
      const { source, corner, instance } = file;
      const labels = instance.map(nameKey);
      const root = labels[0] === nameKey(top) ? labels.slice(1) : labels;
      const { entries, ignored, cornerless } = parseSdf(source, corner);
      if (cornerless) {
        const others = cornerless.count > 1 ? `, nor have ${cornerless.count - 1} more` : '';
        const message = `this value has no ${corner} corner${others}: choose another, as in max=FILE`;
        this.findings.push(unmatched(file, cornerless.start, message));
      }
      for (const { keyword, start, timing } of ignored) {
        if (timing)
          this.findings.push(unmatched(file, start, `${keyword} is not applied: VITAL has no generic for it`));
        else this.warn(source, start, `${keyword} is ignored: VITAL has no generic for it`);
      }
      for (const entry of entries) {
        const path = [...root, ...entry.path];
        const pending = { entry, file, order: this.all.length, target: pathKey(path), applied: false };
        this.all.push(pending);
        if (entry.cellType === undefined) append(this.byPath, pending.target, pending);
        else if (entry.path.length === 0) append(this.byCellType, entry.cellType, pending);
        if (entry.prefix === 'tdevice' && entry.cellType === undefined && entry.path.length > 0)
          append(this.byParent, pathKey(path.slice(0, -1)), pending);
      }
    }
  }

  /**
   * The new values of the generics that change. `path` holds the labels below the top, with a generate iteration as
   * `label(3)`; `cellTypes` names the entity and the component. `describe` is called only if the instance has entries.
   */
  annotate(
    path: readonly string[],
    cellTypes: readonly string[],
    describe: () => TimedInstance,
  ): ReadonlyMap<string, readonly bigint[]> {
    const key = pathKey(path.map(nameKey));
    const wildcards = [...new Set(cellTypes.map(nameKey))].flatMap((type) => this.byCellType.get(type) ?? []);
    const entries = [
      ...(this.byPath.get(key) ?? []).filter(({ applied }) => !applied),
      ...(this.byParent.get(key) ?? []),
      ...wildcards.filter(({ target }) => key.startsWith(target)),
    ].sort((a, b) => a.order - b.order);
    if (entries.length === 0) return new Map();

    const generics = new Generics(describe());
    const mapping = new Mapping(generics);
    for (const pending of entries) {
      const { entry, target } = pending;
      const problem =
        entry.cellType === undefined && target !== key ? mapping.applyToPrimitive(entry) : mapping.apply(entry);
      pending.applied ||= !problem;
      if (problem || entry.cellType === undefined) pending.problem = problem && `${this.nameOf(key)} ${problem}`;
    }
    const { file, entry } =
      entries.find((pending) => pending.entry.delays.some((delay) => delay && delay < 0n)) ?? entries[0];
    for (const name of removeNegativeTimes(generics))
      this.warn(
        file.source,
        entry.start,
        `generic ${name} of ${this.nameOf(key)} would be negative, and is set to zero`,
      );
    return generics.changed;
  }

  /** Call once every instance has been annotated. */
  diagnostics(): Diagnostic[] {
    const left = this.all.flatMap(({ entry, file, target, applied, problem }) => {
      if (applied && !problem) return [];
      const sought = entry.cellType === undefined ? this.nameOf(target) : `of ${entry.cellType} that it fits`;
      const reason = problem ?? `there is no instance ${sought}`;
      return unmatched(file, entry.start, `${entry.keyword} is not applied: ${reason}`);
    });
    const all = [...this.findings, ...left];
    const first = all.find(({ severity }) => severity === 'error');
    return all.map((each) => (each === first ? { ...each, message: each.message + HOW_TO_ALLOW } : each));
  }

  private nameOf(key: string): string {
    return `${this.top}\n${key}`.slice(0, -1).replaceAll('\n', '/');
  }

  private warn(source: SourceFile, start: number, message: string): void {
    this.findings.push(sdfDiagnostic(source, start, 'warning', message));
  }
}

function unmatched({ source, allowUnmatched }: SdfSource, start: number, message: string): Diagnostic {
  return sdfDiagnostic(source, start, allowUnmatched ? 'warning' : 'error', message);
}

/** No name holds a line end. */
function pathKey(path: readonly string[]): string {
  return path.map((label) => `${label}\n`).join('');
}

function append(map: Map<string, Pending[]>, key: string, pending: Pending): void {
  const list = map.get(key);
  if (list) list.push(pending);
  else map.set(key, [pending]);
}

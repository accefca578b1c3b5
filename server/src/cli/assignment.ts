// What `check` and `lint` and their helper threads tell each other.
import type { LinterOptions } from '../lint';
import type { ProjectOptions } from '../project';
import { SourceFile, type Diagnostic, type Location } from '../syntax';

export interface Assignment {
  readonly project: ProjectOptions;
  /** Absent for `check`. */
  readonly style: LinterOptions | undefined;
  readonly paths: readonly string[];
  /** Shared. For each path, the thread that has taken it: `NOBODY`, `MAIN` or the `id` of a helper. */
  readonly takers: Int32Array;
  readonly id: number;
}

export const NOBODY = 0;
export const MAIN = -1;

/** By path. On its way between threads, a `SourceFile` loses its class. */
export type Verdicts = ReadonlyMap<string, readonly Diagnostic[]>;

/** Gives whoever had taken a path before, and takes it if that is `NOBODY`. */
export function take({ takers }: Pick<Assignment, 'takers'>, index: number, id: number): number {
  return Atomics.compareExchange(takers, index, NOBODY, id);
}

/** Copies only what a diagnostic declares: a location may be a node of the model, which cannot be sent. */
function copy(verdicts: Verdicts, sourceOf: (source: SourceFile) => SourceFile): Verdicts {
  const at = ({ source, start, end }: Location): Location => ({ source: sourceOf(source), start, end });
  const plain = ({ location, severity, rule, message, related, fixes }: Diagnostic): Diagnostic => ({
    location: at(location),
    severity,
    rule,
    message,
    related: related?.map((place) => ({ location: at(place.location), message: place.message })),
    fixes: fixes?.map(({ title, edits, safe }) => ({
      title,
      edits: edits.map(({ start, end, text }) => ({ start, end, text })),
      safe,
    })),
  });
  return new Map([...verdicts].map(([path, diagnostics]) => [path, diagnostics.map(plain)]));
}

export function packed(verdicts: Verdicts): Verdicts {
  return copy(verdicts, (source) => source);
}

export function unpacked(verdicts: Verdicts): Verdicts {
  const sources = new Map<SourceFile, SourceFile>();
  return copy(verdicts, (sent) => {
    const source = sources.get(sent) ?? new SourceFile(sent.path, sent.text, sent.encoding);
    sources.set(sent, source);
    return source;
  });
}

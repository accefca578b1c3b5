import type { Project } from '../project';
import { forEachIdentifier, type SourceFile } from '../syntax';

const wordCache = new WeakMap<SourceFile, ReadonlySet<string>>();

function wordsOf(source: SourceFile): ReadonlySet<string> {
  const known = wordCache.get(source);
  if (known) return known;
  const words = new Set<string>();
  forEachIdentifier(source.text, { start: 0, end: source.text.length }, (key) => words.add(key));
  wordCache.set(source, words);
  return words;
}

/**
 * The files whose edits can affect a testbench in `path`. Any word that is a unit's name counts as a use of it: that
 * errs towards too many, but follows components to their entities and needs no analysis. The files to `skip` are not entered.
 */
export function filesUsedBy(project: Project, path: string, skip?: ReadonlySet<string>): Set<string> {
  return new Set(eachFileUsedBy(project, path, skip));
}

/** The nearest first, so that a search for one reads few. */
export function* eachFileUsedBy(project: Project, path: string, skip?: ReadonlySet<string>): Iterable<string> {
  const used = new Set([path]);
  const seen = new Set<string>();
  yield path;
  for (const user of used)
    for (const other of filesNamedIn(project, user, seen))
      if (!skip?.has(other) && used.size < used.add(other).size) yield other;
}

/** The same uses the other way round, for many testbenches at once. None that was noted is forgotten. */
export class FileUses {
  private readonly users = new Map<string, Set<string>>();

  /** Notes what these files use now, and what those do. */
  note(project: Project, paths: readonly string[]): void {
    const reached = new Set(paths);
    for (const user of reached) {
      for (const path of filesNamedIn(project, user)) {
        reached.add(path);
        this.users.set(path, (this.users.get(path) ?? new Set<string>()).add(user));
      }
    }
  }

  /** With these files themselves. */
  usersOf(paths: readonly string[]): Set<string> {
    const found = new Set(paths);
    for (const path of found) for (const user of this.users.get(path) ?? []) found.add(user);
    return found;
  }
}

/** Those that declare or complete a unit whose name is a word of this file. The words that were `seen` are passed over. */
function* filesNamedIn(project: Project, path: string, seen = new Set<string>()): Iterable<string> {
  const file = project.file(path);
  for (const word of file ? wordsOf(file.entry.source) : []) {
    if (seen.size === seen.add(word).size) continue;
    for (const other of [...project.filesDeclaring(word), ...project.filesCompleting(word)]) yield other.path;
  }
}

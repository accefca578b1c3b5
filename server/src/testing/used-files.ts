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
  const used = new Set([path]);
  const seen = new Set<string>();
  for (const user of used) {
    const file = project.file(user);
    for (const word of file ? wordsOf(file.entry.source) : []) {
      if (seen.has(word)) continue;
      seen.add(word);
      for (const other of [...project.filesDeclaring(word), ...project.filesCompleting(word)])
        if (!skip?.has(other.path)) used.add(other.path);
    }
  }
  return used;
}

import { append, best, closeness, primaryNameOf, type Declarers } from './declarers';
import type { SourceEntry } from './source-entry';

export interface Inference {
  /** The libraries that the sources name, and whose units are among them. */
  readonly libraries: ReadonlySet<string>;
  /** A file that is absent here has no evidence for any library. */
  readonly libraryOf: ReadonlyMap<SourceEntry, string>;
}

/** Whether a library, or one of its units, is already provided by a project file or by us. */
export type Provided = (library: string, unit?: string) => boolean;

/**
 * Works out the libraries of the `loose` files from how the sources name their units: `lib.unit` puts the unit's file
 * into `lib`, and `work.unit` puts two files into the same library.
 */
export function inferLibraries(declarers: Declarers, loose: ReadonlySet<SourceEntry>, provided: Provided): Inference {
  const declaring = (unit: string): SourceEntry[] => declarers.ofPrimary(unit).filter((entry) => loose.has(entry));
  const libraries = new Set<string>();
  const libraryOf = new Map<SourceEntry, string>();
  const folders = new Set([...loose].flatMap(foldersOf));

  for (const [library, units] of namedUnits(declarers.entries)) {
    if (library === 'work' || library === 'std') continue;
    const wanted = [...units].filter((unit) => !provided(library, unit));
    const found = wanted.filter((unit) => declaring(unit).length > 0);
    if (provided(library)) {
      // Such as a package that a vendor adds to IEEE.
      if (library !== 'ieee') continue;
    } else if (units.size === 0 ? folders.has(library) : 2 * found.length >= wanted.length) libraries.add(library);
    // A few names in common with a vendor's library are a coincidence.
    else continue;
    for (const unit of found) {
      const candidates = declaring(unit);
      const hinted = candidates.filter((entry) => hints(entry, library));
      for (const entry of hinted.length > 0 ? hinted : candidates) {
        const rival = libraryOf.get(entry);
        if (rival === undefined || (hints(entry, library) && !hints(entry, rival))) libraryOf.set(entry, library);
      }
    }
  }

  const neighbours = sameLibraryLinks(loose, declaring);
  // A map visits what is added to it during the loop, which makes this a breadth-first search.
  for (const [entry, library] of libraryOf) {
    if (library === 'ieee') {
      for (const { name } of entry.index)
        for (const body of declarers.ofSecondaries(name)) libraryOf.set(body, library);
      continue;
    }
    for (const other of neighbours.get(entry) ?? []) if (!libraryOf.has(other)) libraryOf.set(other, library);
  }
  for (const entry of loose) {
    const folder = libraryOf.has(entry) ? undefined : foldersOf(entry).findLast((name) => libraries.has(name));
    if (folder) libraryOf.set(entry, folder);
  }
  return { libraries, libraryOf };
}

function foldersOf(entry: SourceEntry): string[] {
  return entry.path.toLowerCase().split('/').slice(0, -1);
}

function hints(entry: SourceEntry, library: string): boolean {
  const folders = foldersOf(entry);
  return folders.includes(library) || folders.includes(library.replace(/_lib$|^lib_/, ''));
}

/** Each library of a library clause, with the units that are selected from it. */
function namedUnits(entries: readonly SourceEntry[]): Map<string, Set<string>> {
  const named = new Map<string, Set<string>>();
  for (const { libraries, references } of entries.flatMap((entry) => entry.index)) {
    for (const library of libraries) if (!named.has(library)) named.set(library, new Set());
    for (const { library, unit } of references) if (unit !== 'all') named.get(library)?.add(unit);
  }
  return named;
}

function sameLibraryLinks(
  loose: ReadonlySet<SourceEntry>,
  declaring: (unit: string) => SourceEntry[],
): Map<SourceEntry, SourceEntry[]> {
  const links = new Map<SourceEntry, SourceEntry[]>();
  for (const entry of loose) {
    for (const unit of entry.index) {
      const names = unit.references.filter(({ library }) => library === 'work').map((reference) => reference.unit);
      for (const name of [primaryNameOf(unit) ?? unit.entity ?? '', ...names]) {
        const other = best(declaring(name), (candidate) => closeness(candidate.path, entry.path));
        if (!other || other === entry) continue;
        append(links, entry, other);
        append(links, other, entry);
      }
    }
  }
  return links;
}

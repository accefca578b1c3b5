import { isBuiltIn } from './built-in';
import { append, type Declarers } from './declarers';
import { primaryNameOf, type SourceEntry } from './source-entry';
import { best, closeness, highest } from './variants/nearness';

export interface Inference {
  /** The libraries that the sources name, and whose units are among them. */
  readonly libraries: ReadonlySet<string>;
  /** A file that is absent here has no evidence for any library. */
  readonly libraryOf: ReadonlyMap<SourceEntry, string>;
}

/**
 * Works out the libraries of the `loose` files from how the sources name their units: `lib.unit` puts the unit's file
 * into `lib`, and `work.unit` puts two files into the same library.
 */
export function inferLibraries(
  declarers: Declarers,
  loose: ReadonlySet<SourceEntry>,
  configured: ReadonlySet<string>,
): Inference {
  const declaring = (unit: string): SourceEntry[] => declarers.ofPrimary(unit).filter((entry) => loose.has(entry));
  const libraries = new Set<string>();
  const libraryOf = new Map<SourceEntry, string>();
  const folders = new Set([...loose].flatMap(foldersOf));

  for (const [library, units] of namedUnits(declarers.entries)) {
    if (library === 'work' || library === 'std' || configured.has(library)) continue;
    // Our IEEE packages win over copies that happen to lie about; a vendor's additions to IEEE are taken.
    const wanted = [...units].filter((unit) => library !== 'ieee' || !isBuiltIn(library, unit));
    const found = wanted.filter((unit) => declaring(unit).length > 0);
    if (!isBuiltIn(library)) {
      // A few names in common with a vendor's library are a coincidence.
      if (units.size === 0 ? !folders.has(library) : 2 * found.length < wanted.length) continue;
      libraries.add(library);
    }
    for (const entry of chooseFiles(library, found.map(declaring))) {
      const rival = libraryOf.get(entry);
      if (rival === undefined || hintDepth(entry, library) > hintDepth(entry, rival)) libraryOf.set(entry, library);
    }
  }
  const outer = outerNamesakes(libraryOf);
  for (const entry of loose) {
    const own = foldersOf(entry);
    const isHome = (name: string, depth: number): boolean =>
      libraries.has(name) && !outer.has(own.slice(0, depth + 1).join('/'));
    const folder = libraryOf.has(entry) ? undefined : own.findLast(isHome);
    if (folder) libraryOf.set(entry, folder);
  }

  const neighbours = sameLibraryLinks(loose, declaring);
  // A map visits what is added to it during the loop, which makes this a breadth-first search.
  for (const [entry, library] of libraryOf) {
    if (isBuiltIn(library)) {
      for (const { name } of entry.index)
        for (const body of declarers.ofSecondaries(name)) libraryOf.set(body, library);
      continue;
    }
    for (const other of neighbours.get(entry) ?? []) if (!libraryOf.has(other)) libraryOf.set(other, library);
  }
  return { libraries, libraryOf };
}

/** The libraries of which the sources name units, most of which they also declare. */
export function librariesOfOthers(declarers: Declarers): Set<string> {
  const isDeclared = (unit: string): boolean => declarers.ofPrimary(unit).length > 0;
  const named = [...namedUnits(declarers.entries)];
  return new Set(
    named.flatMap(([library, units]) => (2 * [...units].filter(isDeclared).length > units.size ? library : [])),
  );
}

function foldersOf(entry: SourceEntry): string[] {
  return entry.path.toLowerCase().split('/').slice(0, -1);
}

/** The folders that are named after a library and hold its real folder, as the first of `grlib/lib/grlib`. */
function outerNamesakes(libraryOf: ReadonlyMap<SourceEntry, string>): Set<string> {
  return new Set(
    [...libraryOf].flatMap(([entry, library]) => {
      const folders = foldersOf(entry);
      const isOuter = (name: string, depth: number): boolean => name === library && depth < folders.lastIndexOf(name);
      return folders.flatMap((name, depth) => (isOuter(name, depth) ? folders.slice(0, depth + 1).join('/') : []));
    }),
  );
}

/** How far down a file's path there is a folder named after the library; -1 if there is none. */
function hintDepth(entry: SourceEntry, library: string): number {
  const short = library.replace(/_lib$|^lib_/, '');
  return foldersOf(entry).findLastIndex((name) => name === library || name === short);
}

/** Of the files that declare one unit, a library gets those in its folder, and of these the nearest to its others. */
function chooseFiles(library: string, candidatesOfUnits: readonly (readonly SourceEntry[])[]): SourceEntry[] {
  const narrowed = candidatesOfUnits.map((all) => highest(all, (entry) => Math.min(0, hintDepth(entry, library))));
  const certain = narrowed.filter((entries) => entries.length === 1).flat();
  const nearness = ({ path }: SourceEntry): number =>
    certain.reduce((most, other) => Math.max(most, Math.ceil(closeness(path, other.path))), 0);
  return narrowed.flatMap((entries) => (entries.length === 1 ? entries : highest(entries, nearness)));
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

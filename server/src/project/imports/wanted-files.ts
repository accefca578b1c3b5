import { modulesIn } from '../black-boxes';
import { isBuiltIn } from '../built-in';
import { append } from '../declarers';
import { isVhdlPath } from '../discovery';
import { readSource } from '../read-source';
import { primaryNameOf, SourceEntry } from '../source-entry';
import type { Listing, Placement } from './listing';

/** A file that a tool compiles only if the design turns out to need it. */
export interface Spare {
  readonly path: string;
  readonly placement: Placement;
  /** The one name by which it is found, where the tool does not look inside. */
  readonly unit?: string;
}

interface Outline {
  readonly declared: readonly string[];
  /** The primary units of its architectures and bodies. */
  readonly completed: readonly string[];
  readonly used: readonly string[];
}

/** Adds the spares that declare the top, or what the sources use and lack, and all that these need in turn. */
export function addWantedFiles(listing: Listing, spares: readonly Spare[]): void {
  if (spares.length === 0) return;
  const declarers = new Map<string, Spare[]>();
  const completers = new Map<string, Spare[]>();
  for (const spare of spares) {
    const { declared, completed } = spare.unit ? { declared: [spare.unit], completed: [] } : outlineOf(listing, spare);
    for (const unit of declared) append(declarers, unit, spare);
    for (const unit of completed) if (!declared.includes(unit)) append(completers, unit, spare);
  }
  const present = new Set<string>();
  const wanted = new Set(listing.top === undefined ? [] : [listing.top.toLowerCase().replace(/.*\./, '')]);
  const taken = new Set<Spare>();
  const note = ({ declared, completed, used }: Outline): void => {
    for (const unit of declared) present.add(unit);
    for (const unit of [...declared, ...completed, ...used]) wanted.add(unit);
  };
  for (const source of listing.added) note(outlineOf(listing, { path: source.path, placement: source }));
  // A set visits what is added to it during the loop.
  for (const unit of wanted) {
    const declarer = present.has(unit) ? undefined : declarers.get(unit)?.at(0);
    for (const spare of [declarer ?? [], completers.get(unit) ?? []].flat()) {
      if (taken.has(spare)) continue;
      taken.add(spare);
      note(outlineOf(listing, spare));
      listing.addFound(spare.path, spare.placement);
    }
  }
}

function outlineOf({ files }: Listing, { path, placement }: Spare): Outline {
  const entry = new SourceEntry(path, placement.standard ?? 2008, () => readSource(files, path));
  if (!isVhdlPath(path)) {
    // We parse neither Verilog nor schematics, so any word of theirs may name a unit.
    const text = entry.source.text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ').toLowerCase();
    return { declared: modulesIn(text).map(({ name }) => name), completed: [], used: [...new Set(text.match(/\w+/g))] };
  }
  const { index } = entry;
  return {
    declared: index.flatMap((unit) => (primaryNameOf(unit) === undefined ? unit.name : [])),
    completed: index.flatMap((unit) => primaryNameOf(unit) ?? []),
    used: index.flatMap(({ references, components, entity }) => [
      ...references.filter(({ library }) => !isBuiltIn(library)).map(({ unit }) => unit),
      ...components,
      ...(entity ? [entity] : []),
    ]),
  };
}

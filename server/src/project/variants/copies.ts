import { forEachIdentifier } from '../../syntax';
import type { Catalogue } from '../catalogue';
import type { PlacedUnit } from '../project-file';

/** Whether two units have one text, as have their secondary units and all units that they may name. */
export function areCopies(catalogue: Catalogue, a: PlacedUnit, b: PlacedUnit, seen = new Set<string>()): boolean {
  const pair = [a, b].map(({ file, syntax }) => `${file.path}:${syntax.start}`).join();
  if (a.syntax === b.syntax || seen.has(pair)) return true;
  seen.add(pair);
  const [text, otherText] = [a, b].map(({ file, syntax }) => file.entry.source.slice(syntax).replaceAll('\r', ''));
  if (text !== otherText) return false;
  const agree = (one?: PlacedUnit, other?: PlacedUnit): boolean =>
    one && other ? areCopies(catalogue, one, other, seen) : one === other;
  const [parts, otherParts] = [catalogue.secondaries(a), catalogue.secondaries(b)];
  if (parts.length !== otherParts.length || !parts.every((part, i) => agree(part, otherParts[i]))) return false;
  // Every identifier is taken for the name of a unit, which can only make copies differ.
  const words = new Set<string>();
  forEachIdentifier(a.file.entry.source.text, a.syntax, (key) => words.add(key));
  return [...words].every((key) =>
    catalogue
      .filesDeclaring(key)
      .every(({ library }) =>
        agree(catalogue.primary(library, key, a.file.path), catalogue.primary(library, key, b.file.path)),
      ),
  );
}

import { isNamedAsSnippet, needsLaterStandard, suitsStandard } from './variants/file-variants';
import { primaryNameOf, type SourceEntry } from './source-entry';

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (!list) map.set(key, [value]);
  else if (list.at(-1) !== value) list.push(value);
}

function isSnippet({ path, index }: SourceEntry): boolean {
  return isNamedAsSnippet(path) && index.every(({ guessed }) => guessed);
}

/** Which files declare which units, whatever their libraries. */
export class Declarers {
  private readonly primaries = new Map<string, SourceEntry[]>();
  private readonly configurations = new Map<string, SourceEntry[]>();
  private readonly secondaries = new Map<string, SourceEntry[]>();

  constructor(readonly entries: readonly SourceEntry[]) {
    for (const entry of entries) {
      for (const unit of isSnippet(entry) ? [] : entry.index) {
        const primary = primaryNameOf(unit);
        append(primary === undefined ? this.primaries : this.secondaries, primary ?? unit.name, entry);
        if (unit.kind === 'configuration' && unit.entity) append(this.configurations, unit.entity, entry);
      }
    }
  }

  ofPrimary(name: string): readonly SourceEntry[] {
    return this.primaries.get(name) ?? [];
  }

  /** The files with an architecture or a body of the named unit. */
  ofSecondaries(name: string): readonly SourceEntry[] {
    return this.secondaries.get(name) ?? [];
  }

  ofConfigurations(entity: string): readonly SourceEntry[] {
    return this.configurations.get(entity) ?? [];
  }

  /** False for a vendor's snippet, and for a variant whose every unit also has a version that suits the standard. */
  isActive(entry: SourceEntry): boolean {
    const { path, standard } = entry;
    if (isSnippet(entry)) return false;
    if (suitsStandard(path, standard)) return true;
    if (needsLaterStandard(path, standard)) return false;
    return !entry.index.every((unit) => {
      const primary = primaryNameOf(unit);
      const versions = primary === undefined ? this.ofPrimary(unit.name) : this.ofSecondaries(primary);
      return (
        versions.some(
          (other) =>
            suitsStandard(other.path, standard) &&
            other.index.some(({ kind, name }) => name === unit.name && (primary === undefined || kind === unit.kind)),
        ) || entry.index.some((own) => own.name === primary && primaryNameOf(own) === undefined)
      );
    });
  }
}

import { append, type Project, type ProjectFile } from '../project';

/** What the indexes of all files say of the uses of units. */
export interface UnitUses {
  /** By a unit's key: the files in which an architecture of another entity names it. */
  readonly naming: ReadonlyMap<string, readonly ProjectFile[]>;
  /** The keys of all components. */
  readonly components: ReadonlySet<string>;
}

/** A project keeps its list of files for as long as no index changes. */
const usesByFiles = new WeakMap<readonly ProjectFile[], UnitUses>();

export function unitUsesIn(project: Project): UnitUses {
  const files = project.files();
  const known = usesByFiles.get(files);
  if (known) return known;
  const uses = { naming: new Map<string, ProjectFile[]>(), components: new Set<string>() };
  for (const file of files) {
    for (const { kind, entity, references, components } of file.entry.index) {
      for (const key of components) uses.components.add(key);
      if (kind === 'architecture')
        for (const { unit } of references) if (unit !== entity) append(uses.naming, unit, file);
    }
  }
  usesByFiles.set(files, uses);
  return uses;
}

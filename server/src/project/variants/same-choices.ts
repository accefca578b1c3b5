import type { Catalogue } from '../catalogue';
import type { ProjectFile } from '../project-file';
import { primaryNameOf } from '../source-entry';
import { contenders, type Choice } from './choice';

/**
 * Whether the design under the file `top` has the same choices of primary units and bodies under the top `other`, or
 * under none, so that one analysis serves both. It goes by the index. What that misses is chosen as under `other`.
 */
export function hasSameChoices(catalogue: Catalogue, top: ProjectFile, other: string | undefined): boolean {
  const files = new Set([top]);
  const followed = new Set<string>();
  const isSame = (a: readonly ProjectFile[], b: readonly ProjectFile[]): boolean =>
    a.length === b.length && a.every((file, i) => file === b[i]);
  for (const user of files) {
    for (const [library, key] of namesIn(user)) {
      const choiceFor = ({ path }: ProjectFile, from: string | undefined): Choice =>
        catalogue.choice(library, key, path, from);
      const [own, others] = [choiceFor(user, top.path), choiceFor(user, other)];
      if (!isSame(own.finalists, others.finalists) || !isSame(own.gaveWay, others.gaveWay)) return false;
      const home = own.finalists.at(0);
      if (!home || followed.has(`${key} ${home.path}`)) continue;
      followed.add(`${key} ${home.path}`);
      const parts = catalogue.filesCompleting(key).filter((part) => choiceFor(part, top.path).finalists[0] === home);
      const bodies = parts.filter(({ entry }) => entry.index.some(({ kind }) => kind === 'package-body'));
      if (!isSame(contenders(bodies, home.path, top.path), contenders(bodies, home.path, other))) return false;
      for (const file of [home, ...parts]) files.add(file);
    }
  }
  return true;
}

function namesIn({ entry, library: work }: ProjectFile): [library: string, key: string][] {
  return entry.index.flatMap((unit): [string, string][] => [
    [work, unit.entity ?? primaryNameOf(unit) ?? unit.name],
    ...unit.components.map((key): [string, string] => [work, key]),
    ...unit.references.map(({ library, unit: key }): [string, string] => [library === 'work' ? work : library, key]),
  ]);
}

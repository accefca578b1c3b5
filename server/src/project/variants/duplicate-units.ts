import { paths } from '../../host';
import type { Diagnostic } from '../../syntax';
import { isPrimary, type Catalogue } from '../catalogue';
import type { ProjectFile } from '../project-file';

/**
 * Warns of a primary unit that another file declares too, in a library that a project file defines or in the same
 * folder. Elsewhere the two are taken for separate designs, and each file sees the nearer.
 */
export function duplicateUnits(
  file: ProjectFile,
  catalogue: Catalogue,
  isMapped: (file: ProjectFile) => boolean,
): Diagnostic[] {
  // There it is the way to replace a unit.
  if (catalogue.input.sequence.has(file)) return [];
  const { source, units } = file.entry.parsed;
  return units.filter(isPrimary).flatMap(({ unit: { name } }) => {
    const rivals = catalogue
      .filesDeclaring(name.key)
      .filter((other) => other.active && other.library === file.library && other.path !== file.path)
      .filter((other) => (isMapped(file) && isMapped(other)) || paths.dirname(other.path) === paths.dirname(file.path));
    if (rivals.length === 0) return [];
    const others = rivals.length > 1 ? ` and ${rivals.length - 1} more` : '';
    const first = paths.relative(paths.dirname(file.path), rivals[0].path);
    return {
      location: { source, start: name.start, end: name.end },
      severity: 'warning',
      rule: 'duplicate-unit',
      message: `${name.text} is also declared in ${first}${others}, in the same library ${file.library}`,
      related: rivals.map(({ entry }) => {
        const start = entry.index.find((unit) => unit.name === name.key)?.offset ?? 0;
        return { location: { source: entry.source, start, end: start + name.text.length }, message: 'declared here' };
      }),
    };
  });
}

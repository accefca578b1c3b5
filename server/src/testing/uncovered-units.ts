import type { Project } from '../project';
import { Counters, type Coverage } from '../sim';
import { isFrameworkFile } from './frameworks';

/** Every statement of the project's own design units, as not covered. Merged with the runs, it adds those that none elaborated. */
export function uncoveredUnits(project: Project): Coverage {
  const own = project
    .files()
    .filter(({ path, active, thirdParty }) => active && !thirdParty && !isFrameworkFile(project, path));
  return new Counters().coverageOf([...new Set(own.map(({ path }) => path))].flatMap((path) => project.units(path)));
}

import { paths } from '../../../server/src/host';
import type { ProjectOptions } from '../../../server/src/project';
import { diagnosticLines, fixtureProject, ROOT } from '../../support/project';

export type Files = Record<string, string | Uint8Array>;

/** Opens the first of the files as a build. Each source is given as `path library standard`, in the build's order. */
export async function openBuild(files: Files, options: Partial<ProjectOptions> = {}) {
  const project = await fixtureProject(files, { paths: Object.keys(files).slice(0, 1), ...options });
  const sources = project.builds[0].sources.map(({ path, library, standard }) =>
    [paths.relative(ROOT, path), library, standard ?? []].flat().join(' '),
  );
  return { project, sources, top: project.top, problems: diagnosticLines(project) };
}

export function entity(name: string, statements = '', declarations = ''): string {
  return `entity ${name} is end; architecture a of ${name} is ${declarations} begin ${statements} end;`;
}

/** A file for each path, with an entity that is named after it. */
export function entities(...names: string[]): Files {
  return Object.fromEntries(names.map((path) => [path, entity(paths.stem(path))]));
}

export async function withVariables<Result>(variables: Record<string, string>, work: () => Promise<Result>) {
  const before = process.env;
  process.env = { ...before, ...variables };
  try {
    return await work();
  } finally {
    process.env = before;
  }
}

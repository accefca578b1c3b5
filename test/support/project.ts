import { MemoryFileSystem, paths } from '../../server/src/host';
import { openProject, type Project, type ProjectOptions } from '../../server/src/project';

export const ROOT = '/project';
/** The path of the file of a fixture that is given as one text. */
export const MAIN = `${ROOT}/main.vhd`;

/** Opens a project in memory. The names of its files, which may include `dvhdl.toml`, are relative to `ROOT`. */
export function fixtureProject(
  files: string | Record<string, string | Uint8Array>,
  options: Partial<ProjectOptions> = {},
): Promise<Project> {
  const entries = Object.entries(typeof files === 'string' ? { [MAIN]: files } : files);
  const fileSystem = new MemoryFileSystem(
    Object.fromEntries(entries.map(([name, content]) => [paths.resolve(ROOT, name), content])),
  );
  return openProject(fileSystem, { folder: ROOT, ...options });
}

/** Every diagnostic of a project, as `file:line rule: message`. */
export function diagnosticLines(project: Project): string[] {
  return [...project.configProblems, ...project.selectedPaths().flatMap((path) => project.diagnostics(path))].map(
    ({ location: { source, start }, rule, message }) =>
      `${paths.relative(ROOT, source.path)}:${source.positionAt(start).line + 1} ${rule}: ${message}`,
  );
}

import { paths } from '../host';
import { append } from './declarers';
import type { Project } from './project';
import type { ProjectFile } from './project-file';

/** The text of a `dvhdl.toml` in `folder` that keeps each of a project's files in the library that it is in now. */
export function draftConfig(project: Project, folder: string): string {
  const selected = new Set(project.selectedPaths());
  const groups = new Map<string, ProjectFile[]>();
  for (const file of project.files()) {
    append(groups, `${paths.dirname(file.path)}/*${/\.[^./]*$/.exec(file.path)?.[0] ?? ''}`, file);
  }
  const libraries = new Map<string, string[]>();
  for (const [glob, files] of groups) {
    const alike = files.every(({ library, path }) => library === files[0].library && selected.has(path));
    for (const { library, path } of files.filter((file) => selected.has(file.path))) {
      append(libraries, library, JSON.stringify(paths.relative(folder, alike ? glob : path)));
    }
  }
  const tables = [...libraries].map(([name, patterns]) => {
    const key = /^\w+$/.test(name) ? name : JSON.stringify(name);
    const list = patterns.length === 1 ? patterns[0] : `\n${patterns.map((pattern) => `  ${pattern},\n`).join('')}`;
    return `${key}.files = [${list}]\n`;
  });
  return `standard = "${project.standard}"\n\n[libraries]\n${tables.sort().join('')}\n[style]\nprofiles = ["recommended"]\n`;
}

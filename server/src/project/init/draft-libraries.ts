import { paths } from '../../host';
import type { Standard } from '../../syntax';
import type { LibraryConfig } from '../config/config';
import { append } from '../declarers';
import type { Project } from '../project';
import type { ProjectFile } from '../project-file';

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
      append(libraries, library, paths.relative(folder, alike ? glob : path));
    }
  }
  const sorted = [...libraries].map(([name, files]) => ({ name, files })).sort((a, b) => (a.name < b.name ? -1 : 1));
  return `${configText(project.standard, sorted)}\n[style]\nprofiles = ["recommended"]\n`;
}

/** The start of a new project file. A string of JSON is one of TOML too. */
export function configText(
  standard: Standard | undefined,
  libraries: readonly (Pick<LibraryConfig, 'name'> & Partial<LibraryConfig>)[],
): string {
  const list = (patterns: readonly string[]): string =>
    patterns.length === 1
      ? JSON.stringify(patterns)
      : `[\n${patterns.map((each) => `  ${JSON.stringify(each)},\n`).join('')}]`;
  const lines = libraries.flatMap(({ name, files, exclude = [], thirdParty }) => {
    const key = /^\w+$/.test(name) ? name : JSON.stringify(name);
    return [
      files ? `${key}.files = ${list(files)}\n` : '',
      exclude.length > 0 ? `${key}.exclude = ${list(exclude)}\n` : '',
      thirdParty ? `${key}.is_third_party = true\n` : '',
    ];
  });
  return `${standard ? `standard = "${standard}"\n\n` : ''}[libraries]\n${lines.join('')}`;
}

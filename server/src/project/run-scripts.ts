import { hash, paths } from '../host';
import { failedBuild, type Import, type ScriptRun } from './imports/build';
import { runnerOf } from './imports/kinds';
import type { Project } from './project';

/** Makes the folder that takes what runs and scripts write, unless the user names another. */
export function makeOutputFolder({ fileSystem, root }: Project): string {
  const folder = paths.resolve(root, 'dvhdl_out');
  fileSystem.makeDirectory(folder);
  fileSystem.writeFile(`${folder}/.gitignore`, '*\n');
  return folder;
}

/** Runs one script, with the user's consent. Each `user` of it gets an output folder of its own. */
export async function runScript(
  project: Project,
  script: Import,
  { signal, user = '' }: { readonly signal?: AbortSignal; readonly user?: string },
): Promise<ScriptRun> {
  // Hidden, so that no test has this name.
  const name = `.${paths.stem(script.path)}-${hash(paths.relative(project.root, script.path) + user)}`;
  const run = runnerOf(script.path)?.(script, {
    directory: project.directoryOfScripts,
    standard: project.standard,
    libraries: project.config?.libraries.flatMap(({ name, files }) => (files ? name : [])) ?? [],
    outputFolder: `${makeOutputFolder(project)}/${name}`,
    signal,
  });
  return run ?? { build: failedBuild(script.path, 'this is no script') };
}

/**
 * Runs the scripts that a project waits for, and gives it what they say. The caller has the user's consent. One runs after
 * the other, as they may generate the same files.
 */
export async function runScripts(project: Project, signal?: AbortSignal): Promise<ScriptRun[]> {
  const runs: ScriptRun[] = [];
  for (const script of project.awaitedScripts()) {
    const run = await runScript(project, script, { signal });
    project.takeBuild(run.build);
    runs.push(run);
  }
  return runs;
}

export function closeScripts(scripts: readonly ScriptRun[]): void {
  for (const script of scripts) script.process?.close();
}

import { spawnSync } from 'node:child_process';
import { disk, paths } from '../../../server/src/host';
import { openProject, runScripts, type Project } from '../../../server/src/project';
import { discoverTests, planJob, runJob } from '../../../server/src/testing';
import { Workspace } from '../../support/command';
import { USE_OSVVM } from '../../testing/stand-ins';

export function needsTcl(): void {
  before(function () {
    if (spawnSync(process.env.DVHDL_TCLSH ?? 'tclsh', { input: '' }).status !== 0) this.skip();
  });
}

/** A project on disk whose scripts have run. */
export async function scripted(files: Record<string, string | Uint8Array>, ...given: string[]): Promise<Project> {
  const project = await openProject(disk, { folder: new Workspace(files).folder, paths: given });
  await runScripts(project);
  return project;
}

/** As `file:line severity: message`. */
export function problemsOf({ builds, root }: Project): string[] {
  return builds
    .flatMap(({ problems }) => problems)
    .map(({ file, line, severity, message }) => `${paths.relative(root, file)}:${line} ${severity}: ${message}`);
}

/** By test: what it has reported, or else why it has failed. One project runs them all, as in a worker. */
export function outcomesOf(project: Project): Record<string, string> {
  const { tests } = discoverTests(project, project.selectedPaths());
  const outcomes = tests.map((test): [string, string] => {
    if (test.skip) return [test.id, `skipped: ${test.scripted?.skip}`];
    let output = '';
    const job = planJob([test], `${project.root}/dvhdl_out`, {});
    const [{ failure }] = runJob(project, job, (text) => (output += text)).results;
    return [test.id, failure ? `failed: ${failure.message}` : (/<(.*)>/.exec(output)?.[1] ?? 'passed')];
  });
  return Object.fromEntries(outcomes);
}

/** An architecture that reports a text between angle brackets. */
export function saying(architecture: string, entity: string, text: string): string {
  return `architecture ${architecture} of ${entity} is begin assert false report "<" & ${text} & ">" severity note; end;\n`;
}

export function osvvmBench(entity: string, name = entity, checks = 'AffirmIf(true, "");'): string {
  return `${USE_OSVVM} entity ${entity} is end;
architecture a of ${entity} is begin process begin SetAlertLogName("${name}"); ${checks} EndOfTestReports; wait; end process; end;`;
}

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { VcdParser } from '../../client/src/waves/vcd';
import type { Project } from '../../server/src/project';
import { parseOptimisations, type Optimisations } from '../../server/src/sim';
import { runDesign, type RunRequest } from '../../server/src/run';
import type { Standard } from '../../server/src/syntax';
import { fixtureProject, ROOT } from '../support/project';
import { changesOf } from '../waves/simulate';

const WAVES = `${ROOT}/bench.vcd`;

/** Self-checking programs by file name. Each has the top `bench`, and reports `done` at its end. */
export function programsIn(folder: string) {
  const path = `test/sim/${folder}`;
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.vhd'));
  return new Map(files.map((name) => [basename(name), readFileSync(`${path}/${name}`, 'utf8')]));
}

export const PROGRAMS = programsIn('programs');

/** Runs the entity `bench` under one value of `DVHDL_OPTIMISE`. */
export function runIn(mode: string, project: Project, settings: Partial<RunRequest> = {}) {
  let output = '';
  const print = (more: string) => void (output += more);
  const { fileSystem } = project;
  const before = fileSystem.readDirectory(ROOT).map(({ name }) => name);
  const { kind } = runDesign(project, {
    ...{ top: 'bench', directory: ROOT, output: print, errors: print, wave: { path: WAVES } },
    optimisations: parseOptimisations(mode) as Optimisations,
    ...settings,
  });
  const parser = new VcdParser();
  if (fileSystem.stat(WAVES)) parser.push(fileSystem.readFile(WAVES));
  parser.finish();
  // The next run must not find the files of this one.
  for (const { name } of fileSystem.readDirectory(ROOT))
    if (!before.includes(name)) fileSystem.remove(`${ROOT}/${name}`);
  return { kind, output, waves: changesOf(parser.dump) };
}

/** Runs the entity `bench` of `main.vhd` with all optimisations, with none and eagerly. Reports and waves must agree. */
export async function simulated(
  text: string,
  settings: Partial<RunRequest> = {},
  standard: Standard | 'relaxed' = 2008,
) {
  const project = await fixtureProject(text, standard === 'relaxed' ? {} : { standard });
  const usual = runIn('all', project, settings);
  // Where time, memory or the stack runs out depends on the mode.
  const isCutShort = usual.kind === 'timed-out' || /too deeply|more memory/.test(usual.output);
  for (const mode of isCutShort ? [] : ['none', 'eager']) {
    const other = runIn(mode, project, settings);
    if (other.kind === 'timed-out') continue;
    assert.deepEqual({ mode, lines: other.output.split('\n') }, { mode, lines: usual.output.split('\n') });
    assert.deepEqual({ mode, waves: other.waves }, { mode, waves: usual.waves });
  }
  return usual;
}

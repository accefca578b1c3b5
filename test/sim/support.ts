import { readdirSync, readFileSync } from 'node:fs';
import { runDesign, type RunRequest } from '../../server/src/testing';
import { fixtureProject, ROOT } from '../support/project';

const FOLDER = 'test/sim/programs';

/** Self-checking programs by file name. Each has the top `bench`, and reports `done` at its end. */
export const PROGRAMS = new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(`${FOLDER}/${name}`, 'utf8')]));

/** Runs the entity `bench` of `main.vhd`. */
export async function simulated(text: string, settings: Partial<RunRequest> = {}, standard: 2008 | 2019 = 2008) {
  let output = '';
  const print = (more: string) => void (output += more);
  const request = { top: 'bench', directory: ROOT, output: print, errors: print, ...settings };
  const { kind } = runDesign(await fixtureProject(text, { standard }), request);
  return { kind, output };
}

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Standard } from '../../server/src/syntax';
import { runDesign } from '../../server/src/run';
import { fixtureProject, ROOT } from '../support/project';

type Files = Record<string, string>;

export function installed(peer: string) {
  return spawnSync(peer, ['--version']).status === 0;
}

/** All that the entity `bench` prints in our simulator. */
export async function runOurs(files: Files, standard: Standard = 2008) {
  const printed: string[] = [];
  const print = (text: string) => void printed.push(text);
  const settings = { stopOn: 'failure', ieeeWarnings: 'on', directory: ROOT, output: print, errors: print } as const;
  runDesign(await fixtureProject(files, { standard }), { top: 'bench', ...settings });
  return printed.join('');
}

/** All that it prints in a peer. The VHDL files are analysed in their order. */
export function runPeer(peer: 'ghdl' | 'nvc', files: Files, standard: Standard = 2008) {
  const folder = mkdtempSync(join(tmpdir(), 'dvhdl-peer-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const sources = Object.keys(files)
      .filter((name) => name.endsWith('.vhd'))
      .join(' ');
    const std = `--std=${String(standard).slice(2)}`;
    const command =
      peer === 'ghdl'
        ? `ghdl -c ${std} -fsynopsys -Wno-hide ${sources} -r bench`
        : `nvc --messages=compact ${std} -a ${sources} -e -O0 --jit --no-save bench -r --stop-time=1ms --exit-severity=failure`;
    return spawnSync('sh', ['-c', `${command} 2>&1`], { cwd: folder, encoding: 'latin1', maxBuffer: 1 << 28 }).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

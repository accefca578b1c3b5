import { spawnSync } from 'node:child_process';
import { bundlePath } from '../../../server/src/host';
import { Workspace } from '../../support/command';

export const OURS = [process.execPath, bundlePath('ghdl.js')];

export class GhdlWorkspace extends Workspace {
  /** A line is split at its spaces. */
  ghdl(line: string | readonly string[], program: readonly string[] = OURS) {
    const [command, ...args] = [...program, ...(typeof line === 'string' ? line.split(' ') : line)];
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: this.folder, encoding: 'utf8' });
    return { status, stdout, stderr };
  }

  /** Runs commands that must succeed in silence. */
  build(...lines: (string | readonly string[])[]): this {
    for (const line of lines) {
      const { status, stderr } = this.ghdl(line);
      if (status !== 0 || stderr !== '') throw new Error(`${String(line)} gave ${status}: ${stderr}`);
    }
    return this;
  }
}

export const constantPackage = (value: number | string): string =>
  `package p is constant c : integer := ${value}; end;\n`;

/** It reports the constant of that package. */
export const reporter = (library = 'work'): string => `library ${library}; use ${library}.p.all;
entity tb is end;
architecture a of tb is begin assert false report "c is " & integer'image(c) severity note; end;
`;

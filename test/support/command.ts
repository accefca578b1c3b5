import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundlePath } from '../../server/src/host';

/** A scratch folder in which the built command runs. It lasts until the process ends. */
export class Workspace {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'dvhdl é ')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    process.setMaxListeners(0).once('exit', () => fs.rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  path(name: string): string {
    return path.join(this.folder, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** `line` is split at its spaces. */
  dvhdl(line: string, env: Record<string, string> = {}, input = '') {
    const { status, stdout, stderr } = spawnSync(process.execPath, this.arguments(line), {
      cwd: this.folder,
      env: { ...process.env, FORCE_COLOR: '0', ...env },
      encoding: 'utf8',
      input,
    });
    return { status, stdout, stderr };
  }

  start(line: string) {
    return spawn(process.execPath, this.arguments(line), { cwd: this.folder });
  }

  arguments(line: string): string[] {
    return [bundlePath('cli.js'), ...line.split(' ')];
  }
}

/** An entity without ports whose one process runs the statements, which start on line 3, and then waits. */
export function testbench(name: string, statements: string, generics = ''): string {
  return `entity ${name} is ${generics && `generic (${generics});`} end;
architecture a of ${name} is begin process begin
${statements}
wait; end process; end;
`;
}

import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { isAbsolute, normalize } from './paths';
import { environmentVariable } from './process';

const PATIENCE_MILLISECONDS = 10_000;

/** The folders of a variable such as `PATH`, without the relative ones, which mean wherever the user happens to be. */
export function searchPath(variable: string): string[] {
  return (environmentVariable(variable) ?? '').split(delimiter).filter(isAbsolute).map(normalize);
}

/** What a program prints, if it succeeds soon. It runs in our own folder, so it reads nothing of the user's by chance. */
export function outputOf(program: string, args: readonly string[]): string | undefined {
  const options = { cwd: __dirname, encoding: 'utf8', timeout: PATIENCE_MILLISECONDS, windowsHide: true } as const;
  const { status, stdout } = spawnSync(program, args, options);
  return status === 0 ? stdout : undefined;
}

import fs from 'node:fs';
import { normalize } from './paths';

export const isWindows = process.platform === 'win32';

export function currentDirectory(): string {
  return normalize(process.cwd());
}

export function environmentVariable(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

export function homeFolder(): string {
  return normalize(environmentVariable('HOME') ?? environmentVariable('USERPROFILE') ?? '/');
}

/** The arguments, without Node's and the program's own name. */
export function commandLine(): string[] {
  return process.argv.slice(2);
}

/** Left to itself, Node would first wait for the optimising compiler and take the heap apart. */
export function exitWhenIdle(): void {
  process.once('beforeExit', () => process.exit());
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

/** Whether standard output takes colours, by the `NO_COLOR` and `FORCE_COLOR` conventions. */
export function hasColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  try {
    return TERM !== 'dumb' && fs.fstatSync(1).isCharacterDevice();
  } catch {
    // Windows cannot describe every kind of handle.
    return false;
  }
}

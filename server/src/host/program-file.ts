// A file that can be run, and that starts one of our bundles with its own path. It carries data as a line of JSON:
//
//   #!/bin/sh
//   exec '/usr/bin/node' '/opt/dvhdl/dist/ghdl.js' --run-program "$0" "$@"
//   # dvhdl {"top":…}
//
// Windows gets a batch file beside it, and its Unix shells run the script.
import fs from 'node:fs';
import { attempt, disk } from './disk';
import { isWindows } from './process';

const MARK = '\n# dvhdl ';
const BATCH_END = '"%~dpn0" %*\r\n';

/** `command` is a bundle with its first arguments. */
export function writeProgram(path: string, command: readonly string[], data: unknown): void {
  const words = [process.execPath, ...command];
  const forShell = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
  disk.writeFile(path, `#!/bin/sh\nexec ${forShell} "$0" "$@"${MARK}${JSON.stringify(data)}\n`);
  attempt('write', path, () => {
    const stats = fs.statSync(path);
    // Whoever may read it may run it.
    if (stats.isFile()) fs.chmodSync(path, stats.mode | ((stats.mode & 0o444) >> 2));
  });
  if (!isWindows || (disk.stat(`${path}.cmd`) && !hasBatchFile(path))) return;
  const forBatch = words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ');
  disk.writeFile(`${path}.cmd`, `@${forBatch} ${BATCH_END}`);
}

function hasBatchFile(path: string): boolean {
  return !!disk.stat(`${path}.cmd`) && new TextDecoder().decode(disk.readFile(`${path}.cmd`)).endsWith(BATCH_END);
}

/** Nothing if the file is no such program. */
export function programData(path: string): unknown {
  const info = disk.stat(path);
  if (info?.kind !== 'file' || info.size === 0) return undefined;
  const text = new TextDecoder().decode(disk.readFile(path));
  if (!text.startsWith('#!/bin/sh\nexec ') || !text.includes(MARK)) return undefined;
  try {
    return JSON.parse(text.slice(text.lastIndexOf(MARK) + MARK.length));
  } catch {
    return undefined;
  }
}

/** Any other file of that name stays. */
export function removeProgram(path: string): void {
  if (programData(path) === undefined) return;
  disk.remove(path);
  if (hasBatchFile(path)) disk.remove(`${path}.cmd`);
}

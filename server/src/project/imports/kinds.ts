import type { FileSystem } from '../../host';
import { failedBuild, type Build, type BuildReader, type Import, type ScriptRunner } from './build';
import { readDiamondProject } from './diamond';
import { readFileList } from './file-list';
import { readFuseSocCore } from './fusesoc/read-core';
import { readGowinProject } from './gowin';
import { runOsvvmScripts } from './osvvm/run';
import { readQuartusProject } from './quartus/read-project';
import { readVivadoProject } from './vivado';
import { runVunitScript } from './vunit/run-script';

/** By extension. */
const READERS = new Map<string, BuildReader>([
  ['.qsf', readQuartusProject],
  ['.xpr', readVivadoProject],
  ['.gprj', readGowinProject],
  ['.ldf', readDiamondProject],
  ['.core', readFuseSocCore],
  ['.f', readFileList],
]);

/** By extension. */
const RUNNERS = new Map<string, ScriptRunner>([
  ['.py', runVunitScript],
  ['.pro', runOsvvmScripts],
]);

function extensionOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? '';
}

export function isBuildFile(path: string): boolean {
  return READERS.has(extensionOf(path)) || isScript(path);
}

/** A script is code, so nothing runs it unasked. */
export function isScript(path: string): boolean {
  return RUNNERS.has(extensionOf(path));
}

/** Whether its reader takes `--target`. */
export function hasTargets(path: string): boolean {
  return ['.core', '.ldf', '.xpr'].includes(extensionOf(path));
}

/** OSVVM's scripts build on each other, so they make one import, under the first. */
export function withFollowers(files: FileSystem, imports: readonly Import[]): readonly Import[] {
  const [first, ...followers] = imports.filter(({ path }) => extensionOf(path) === '.pro' && files.stat(path));
  if (followers.length === 0) return imports;
  return imports.flatMap((each) => (each === first ? { ...first, followers } : followers.includes(each) ? [] : each));
}

export function runnerOf(path: string): ScriptRunner | undefined {
  return RUNNERS.get(extensionOf(path));
}

/** Of a build file that is no script. */
export function readBuild(files: FileSystem, imported: Import): Build {
  const reader = READERS.get(extensionOf(imported.path));
  const known = [...RUNNERS.keys(), ...READERS.keys()].join(', ');
  return (
    reader?.(files, imported) ?? failedBuild(imported.path, `this is no build file, which ends in one of ${known}`)
  );
}

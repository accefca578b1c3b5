import { currentDirectory, disk, paths } from '../../host';
import type { Project } from '../../project';
import { bySimulation, OUTPUT_FILE, planJob, type Test } from '../../testing';
import { UsageError } from '../exit-codes';
import { requireFolder, requireSafeOutput, requireSafeToClear } from '../output-guards';
import type { TestFlags } from './flags';
import { timesSoFar } from './times';

/** It may not exist yet. */
export function outputFolderOf(project: Project, { output }: TestFlags): string {
  return output === undefined ? paths.resolve(project.root, 'dvhdl_out') : requireFolder('--output', output);
}

/** Refuses flags with which running the tests would cost the user a file. */
export function requireSafeTestOutputs(project: Project, tests: readonly Test[], flags: TestFlags): void {
  requireSafeOutput(project, '--junit', flags.junit, 'a JUnit report');
  requireSafeOutput(project, '--coverage', flags.coverage, 'a coverage report');
  requireSafeTimes(project, flags);
  const { output, wave } = flags;
  if (output === undefined && wave === undefined) return;
  const parent = outputFolderOf(project, flags);
  for (const group of bySimulation(tests)) {
    const { folder } = planJob(group, parent, {});
    if (output !== undefined) requireSafeToClear(project, '--output', folder, OUTPUT_FILE);
    requireSafeOutput(project, '--wave', wave, 'a wave file', folder);
  }
}

function requireSafeTimes(project: Project, { saveTimes, times = [], shard }: TestFlags): void {
  if (saveTimes === undefined) return;
  requireSafeOutput(project, '--save-times', saveTimes, 'times of tests');
  timesSoFar(saveTimes);
  const real = (path: string): string => disk.realPath(paths.resolve(currentDirectory(), path));
  if (shard !== undefined && times.map(real).includes(real(saveTimes))) {
    throw new UsageError(
      `all shards must read the same times, or tests are lost, so --save-times must not name ${saveTimes} too`,
    );
  }
}

import { paths } from '../../host';
import type { Project } from '../../project';
import { bySimulation, OUTPUT_FILE, planJob, type Test } from '../../testing';
import { requireFolder, requireSafeOutput, requireSafeToClear } from '../output-guards';

type OutputFlags = Readonly<Partial<Record<'junit' | 'coverage' | 'wave' | 'output', string>>>;

/** Refuses flags with which running the tests would cost the user a file. */
export function requireSafeTestOutputs(project: Project, tests: readonly Test[], flags: OutputFlags): void {
  requireSafeOutput(project, '--junit', flags.junit, 'a JUnit report');
  requireSafeOutput(project, '--coverage', flags.coverage, 'a coverage report');
  const { output, wave } = flags;
  if (output === undefined && wave === undefined) return;
  const parent = output === undefined ? paths.resolve(project.root, 'dvhdl_out') : requireFolder('--output', output);
  for (const group of bySimulation(tests)) {
    const { folder } = planJob(group, parent, {});
    if (output !== undefined) requireSafeToClear(project, '--output', folder, OUTPUT_FILE);
    requireSafeOutput(project, '--wave', wave, 'a wave file', folder);
  }
}

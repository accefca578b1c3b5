import { setExitCode } from '../host';
import { baseProgram, declareRun } from './base-program';
import { conclude } from './conclude-command';
import { run } from './run';

/** The worker of `dvhdl run`, which is given the whole command line. */
export function runCommandLine(): Promise<void> {
  const program = baseProgram();
  declareRun(program).action(async (...inputs: Parameters<typeof run>) => setExitCode(await run(...inputs)));
  return conclude(() => program.parseAsync());
}

// `main.ts` with only `run`: a small simulation is over in the time that it would take to load the other commands.
import { baseProgram, declareRun } from './base-program';
import { conclude } from './conclude';
import { run } from './run';

void conclude(() => {
  const program = baseProgram();
  declareRun(program).action(async (...inputs: Parameters<typeof run>) => {
    process.exitCode = await run(...inputs);
  });
  return program.parseAsync();
});

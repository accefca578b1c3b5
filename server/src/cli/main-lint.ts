// `main.ts` with only `check` and `lint`, which is quicker to load.
import { baseProgram, declareCheck, declareLint } from './base-program';
import { check } from './check';
import { conclude } from './conclude';
import { lint } from './lint';

function command(): Promise<unknown> {
  const program = baseProgram();
  declareCheck(program).action(async (...inputs: Parameters<typeof check>) => {
    process.exitCode = await check(...inputs);
  });
  declareLint(program).action(async (...inputs: Parameters<typeof lint>) => {
    process.exitCode = await lint(...inputs);
  });
  return program.parseAsync();
}

void conclude(command);

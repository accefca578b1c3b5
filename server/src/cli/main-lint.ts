// `main.ts` with only `lint`, which is quicker to load.
import { baseProgram, declareLint } from './base-program';
import { conclude } from './conclude';
import { lint } from './lint';

void conclude(() => {
  const program = baseProgram();
  declareLint(program).action(async (...inputs: Parameters<typeof lint>) => {
    process.exitCode = await lint(...inputs);
  });
  return program.parseAsync();
});

import { Option, type Command } from 'commander';
import { setExitCode, superviseRun } from '../host';
import { baseProgram, declareRun } from './base-program';
import type { ExitCode } from './exit-codes';
import { collect, withDiagnosticFlags, withProjectFlags } from './flags';
import { declareTest } from './test/flags';

/** Declares the commands. Each one's code is loaded only when it runs, to keep start-up short. */
export function createProgram(): Command {
  const program = baseProgram();
  const command = (name: string, summary: string): Command => program.command(name).description(summary);
  /** Commander passes a command's arguments, and then its flags. */
  const lazily =
    <Inputs extends unknown[]>(load: () => Promise<(...inputs: Inputs) => Promise<ExitCode>>) =>
    async (...inputs: Inputs): Promise<void> =>
      setExitCode(await (await load())(...inputs));

  withDiagnosticFlags(command('check', 'report syntax and semantic errors')).action(
    lazily(async () => (await import('./check')).check),
  );

  withDiagnosticFlags(command('lint', 'report errors, and what breaks the rules of the style profiles'))
    .option('--profile <name>', 'recommended, cenelec, synthesis, fmf or vital; may be repeated', collect)
    .option('--all', 'also list the hints, such as unused signals, and each occurrence of an idiom')
    .option('--fix', 'apply the safe fixes to the files')
    .option('--report <file>', 'write a CENELEC compliance report (.html or .md)')
    .option('--results <file>', 'include this JUnit or LCOV file of dvhdl test in the report; may be repeated', collect)
    .option('--baseline <file>', 'leave out the findings that this file records')
    .option('--no-baseline', "ignore the project's baseline")
    .option('--update-baseline', 'record the present findings in the baseline')
    .option('--strict', 'fail on warnings too')
    .action(lazily(async () => (await import('./lint')).lint));

  withProjectFlags(command('review', 'record a verdict for the compliance report, or list the clauses that need one'))
    .option('--clause <id>', 'such as 2.1e, or several with commas; may be repeated', collect)
    .addOption(
      new Option('--verdict <verdict>', 'what the reviewer decides').choices(['met', 'violated', 'not-applicable']),
    )
    .option('--reason <text>', 'what was looked at, and what was found')
    .option('--by <name>', "the reviewer (default: git's user.name)")
    .action(lazily(async () => (await import('./compliance/review')).review));

  withProjectFlags(command('fmt', 'format files in place'))
    .option('--profile <name>', 'follow the layout rules of this profile; may be repeated', collect)
    .option('--check', 'only list the files that would change')
    .option('--since <revision>', 'only format the lines that have changed since this git revision')
    .action(lazily(async () => (await import('./fmt')).fmt));

  declareRun(program).action(() => superviseRun('run'));

  declareTest(program).action(lazily(async () => (await import('./test')).test));

  withProjectFlags(
    command('sdf', 'write the SDF file of a netlist from FMF timing files').argument('<top>', 'the netlist'),
  )
    .requiredOption('--timing <folder>', 'where the .ftm files are; may be repeated', collect)
    .requiredOption('-o, --output <file>', 'the SDF file to write')
    .option('-g, --generic <name=value>', 'set a generic of the top; may be repeated', collect)
    .action(lazily(async () => (await import('./sdf')).sdf));

  withProjectFlags(command('init', 'write a dvhdl.toml for the build files or the sources in this folder'))
    .option('--vsg <file>', 'take over this configuration of VSG (default: the one found); may be repeated', collect)
    .action(lazily(async () => (await import('./init')).init));

  // The launcher passes it on before it gets here.
  command('ghdl', "take GHDL's command line, as dvhdl-ghdl does");

  command('lsp', 'serve an editor by the Language Server Protocol')
    .option('--stdio', 'use standard input and output, which is the default')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(lazily(async () => (await import('./lsp')).lsp));

  command('dap', 'serve an editor by the Debug Adapter Protocol, on standard input and output').action(
    lazily(async () => (await import('./dap')).dap),
  );

  return program;
}

import { Command } from 'commander';
import { description, version } from '../../../package.json';
import { standardError, standardOutput } from '../host';
import { collect, withDiagnosticFlags, withSimulationFlags } from './flags';

/** The program without its commands. */
export function baseProgram(): Command {
  return new Command('dvhdl')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => standardOutput.write(text),
      writeErr: (text) => standardError.write(text),
    });
}

export function declareRun(program: Command): Command {
  return withSimulationFlags(
    program
      .command('run')
      .description('simulate a design')
      .argument('<top>', '[library.]entity, entity(architecture) or a configuration'),
  ).option('--dump-code <folder>', 'write the JavaScript that the design is compiled to');
}

export function declareCheck(program: Command): Command {
  return withDiagnosticFlags(program.command('check').description('report syntax and semantic errors'));
}

export function declareLint(program: Command): Command {
  const summary = 'report errors, and what breaks the rules of the style profiles';
  return withDiagnosticFlags(program.command('lint').description(summary))
    .option('--profile <name>', 'recommended, cenelec, synthesis, fmf or vital; may be repeated', collect)
    .option('--fix', 'apply the safe fixes to the files')
    .option('--report <file>', 'write a CENELEC compliance report (.html or .md)')
    .option('--baseline <file>', 'leave out the findings that this file records')
    .option('--no-baseline', "ignore the project's baseline")
    .option('--update-baseline', 'record the present findings in the baseline')
    .option('--strict', 'fail on warnings too');
}

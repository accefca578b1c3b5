// What `main.js` and the worker of `run` share of the command line.
import { Command } from 'commander';
import { description, version } from '../../../package.json';
import { standardError, standardOutput } from '../host';
import { withSimulationFlags } from './flags';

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

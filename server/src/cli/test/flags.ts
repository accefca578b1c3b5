import type { Command } from 'commander';
import { collect, positiveInteger, withSimulationFlags, type SimulationFlags } from '../flags';

export interface TestFlags extends SimulationFlags {
  readonly list?: boolean;
  readonly filter?: readonly string[];
  readonly test?: readonly string[];
  readonly withAttributes?: readonly string[];
  readonly withoutAttributes?: readonly string[];
  readonly failed?: boolean;
  readonly jobs?: number;
  readonly shard?: string;
  readonly times?: readonly string[];
  readonly saveTimes?: string;
  readonly allowUnbound?: boolean;
  readonly coverage?: string;
  readonly junit?: string;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly events?: boolean;
  readonly controlled?: boolean;
  readonly progress?: boolean;
  readonly maxRepeats?: number;
}

export function declareTest(program: Command): Command {
  return withSimulationFlags(program.command('test').description('find and run every testbench'))
    .option('--list', 'only list the tests')
    .option('--filter <glob>', 'run the tests whose name matches; may be repeated', collect)
    .option('--test <name>', 'run the test or testbench with exactly this name; may be repeated', collect)
    .option('--with-attributes <name>', "only a script's tests that have this attribute; may be repeated", collect)
    .option('--without-attributes <name>', 'leave out the tests that have this attribute; may be repeated', collect)
    .option('--failed', 'run the tests that failed or did not finish when they last ran')
    .option('-j, --jobs <count>', 'simulations at a time (default: one for each processor)', positiveInteger)
    .option('--shard <i/n>', 'run only the i-th of n shares, counting from 1')
    .option('--times <file>', 'balance the shards by the times in this file; may be repeated', collect)
    .option('--save-times <file>', 'write how long each test took, for --times')
    .option('--allow-unbound', 'run tests in which no entity is bound to an instance')
    .option('--junit <file>', 'write the results as JUnit XML')
    .option('--coverage <file>', 'write the coverage of statements and branches as LCOV')
    .option('--output <folder>', 'where each test gets its folder (default: dvhdl_out)')
    .option('-v, --verbose', "print the tests' output as it comes")
    .option('--events', 'print one JSON event a line, for other programs')
    .option('--controlled', 'take orders to run tests, and to cancel, as JSON lines on standard input')
    .option('--progress', 'with --events, tell the simulated time of running tests')
    .option('--max-repeats <count>', 'with --verbose or --events, print a warning at most so often', positiveInteger);
}

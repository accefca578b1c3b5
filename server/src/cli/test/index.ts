import { processorCount, standardError, tuneForAnalysis } from '../../host';
import { closeScripts } from '../../project';
import { readTestEntries } from '../../testing';
import { openingForSimulation } from '../chosen-optimisations';
import { Exit, UsageError, type ExitCode } from '../exit-codes';
import { openWithScripts, requireValidConfig } from '../open-project';
import { runSettings } from '../run-settings';
import { chooseTests } from './choose-tests';
import { obeyOrders } from './control';
import type { TestFlags } from './flags';
import { History } from './history';
import { lastFailures } from './last-failures';
import { outputFolderOf } from './output-guards';
import { eventReporter, textReporter } from './reporters';
import { runTests, type TestCommand } from './run-tests';
import { Session } from './session';
import { shardOf } from './shards';
import { readTimes } from './times';

export async function test(given: string[], flags: TestFlags): Promise<ExitCode> {
  tuneForAnalysis();
  const session = new Session();
  try {
    if (!flags.controlled) return await testOnce(session, given, flags);
    return await obeyOrders(session, (...ordered) => testOnce(session, ...ordered));
  } finally {
    await session.pool.end();
  }
}

async function testOnce(session: Session, given: string[], flags: TestFlags): Promise<ExitCode> {
  const overrides = { ...runSettings(flags), allowUnbound: flags.allowUnbound };
  if (!flags.list) session.pool.prepare(flags.jobs ?? processorCount());
  const opening = { ...openingForSimulation(), signal: session.abort.signal, kept: session.project };
  const { project, scripts } = await openWithScripts(given, flags, opening);
  session.project = project;
  try {
    const history = new History(project, outputFolderOf(project, flags), overrides);
    return await listOrRun({ project, scripts, flags, overrides, session, history });
  } finally {
    closeScripts(scripts);
  }
}

async function listOrRun(command: TestCommand): Promise<ExitCode> {
  const { project, flags, overrides, history } = command;
  requireValidConfig(readTestEntries(project.config).problems);
  const whole = chooseTests(project, flags, overrides.generics);
  const chosen = whole.tests;
  for (const name of overrides.generics?.keys() ?? []) {
    if (chosen.length > 0 && !chosen.some(({ testbench }) => testbench.generics.includes(name.toLowerCase()))) {
      throw new UsageError(`no testbench has a generic ${name}`);
    }
  }
  const times = readTimes(flags.times ?? []);
  // The shards are dealt before the failures are picked, as those differ from one machine to the next.
  const share = { ...whole, tests: shardOf(chosen, flags.shard, times) };
  const choice = flags.failed ? lastFailures(project, share, history, flags) : share;
  const { tests, omissions, vanished = [] } = choice;
  const reporter = flags.events
    ? eventReporter(flags.progress ?? false)
    : textReporter(tests.length, flags.verbose ?? false);
  if (!flags.list) return runTests(command, choice, new Map([...times, ...history.times]), reporter);
  for (const each of tests) reporter.listed(each);
  for (const { id, failure } of vanished) standardError.write(`error: ${id}: ${failure?.message}\n`);
  return omissions.length + vanished.length > 0 ? Exit.failed : Exit.ok;
}

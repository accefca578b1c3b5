import { tuneForAnalysis } from '../../host';
import type { Project, ScriptRun } from '../../project';
import { readTestEntries, type TestSettings } from '../../testing';
import { Exit, UsageError, type ExitCode } from '../exit-codes';
import { closeScripts, openWithScripts, requireValidConfig } from '../open-project';
import { runSettings } from '../run-settings';
import { chooseTests } from './choose-tests';
import type { TestFlags } from './flags';
import { eventReporter, textReporter } from './reporters';
import { runTests } from './run-tests';
import { shardOf } from './shards';

export async function test(given: string[], flags: TestFlags): Promise<ExitCode> {
  tuneForAnalysis();
  const overrides = { ...runSettings(flags), allowUnbound: flags.allowUnbound };
  const { project, scripts } = await openWithScripts(given, flags, { preprocessed: true });
  try {
    return await listOrRun(project, scripts, overrides, flags);
  } finally {
    closeScripts(scripts);
  }
}

async function listOrRun(
  project: Project,
  scripts: readonly ScriptRun[],
  overrides: TestSettings,
  flags: TestFlags,
): Promise<ExitCode> {
  requireValidConfig(readTestEntries(project.config).problems);
  const { tests: chosen, omissions } = chooseTests(project, flags, overrides.generics);
  for (const name of overrides.generics?.keys() ?? []) {
    if (chosen.length > 0 && !chosen.some(({ testbench }) => testbench.generics.includes(name.toLowerCase()))) {
      throw new UsageError(`no testbench has a generic ${name}`);
    }
  }
  const tests = shardOf(chosen, flags.shard);
  const reporter = flags.events
    ? eventReporter(flags.progress ?? false)
    : textReporter(tests.length, flags.verbose ?? false);
  if (!flags.list) return runTests(project, scripts, { tests, omissions }, overrides, flags, reporter);
  for (const each of tests) reporter.listed(each);
  return omissions.length > 0 ? Exit.failed : Exit.ok;
}

import { randomUUID } from 'node:crypto';
import * as path from 'node:path';
import * as vscode from 'vscode';
import type { TestFailure, TestResult } from '../../../server/src/testing/protocol';
import type { Server } from '../language-client';
import { saveInputs } from '../save-inputs';
import { formatTime } from '../waves/vcd';
import { readLcov } from './coverage';
import type { OutdatedMarks } from './outdated-marks';
import { cappedOutput, coloured } from './format-output';
import { TestCommands, type Command } from './run-command';
import { RunningTests } from './running-tests';
import { groupBy, type TestTree } from './tree';

/** The name under which a failure of the command itself is shown. */
const COMMAND = 'dvhdl test';

export interface RunOptions {
  readonly flags?: readonly string[];
  /** The run is cut short on purpose, so its end says nothing of the tests. */
  readonly withoutVerdict?: boolean;
  /** Gets the output too, with CRLF and colours. */
  readonly write?: (text: string) => void;
  /** Gets the simulated time now and then, as a user reads it. */
  readonly progress?: (time: string) => void;
}

export interface RunResult extends TestResult {
  /** How far a test got that the user stopped, in femtoseconds. */
  readonly stoppedAt?: string;
}

export function requireTrust(): void {
  if (!vscode.workspace.isTrusted)
    throw new Error('A simulation can read and write files, so it runs only in a trusted workspace.');
}

/** Runs tests through the command, and reports to the Testing view. */
export class Runner implements vscode.Disposable {
  private readonly commands: TestCommands;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly controller: vscode.TestController,
    private readonly tree: TestTree,
    private readonly marks: OutdatedMarks,
  ) {
    this.commands = new TestCommands(context.asAbsolutePath('dist/cli.js'));
  }

  dispose(): void {
    this.commands.dispose();
  }

  async run(
    request: vscode.TestRunRequest,
    token: vscode.CancellationToken,
    options: RunOptions = {},
  ): Promise<RunResult[]> {
    requireTrust();
    const run = this.controller.createTestRun(request);
    const cancellation = new vscode.CancellationTokenSource();
    const listeners = [token, run.token].map((source) => source.onCancellationRequested(() => cancellation.cancel()));
    if (token.isCancellationRequested) cancellation.cancel();
    const results: RunResult[][] = [];
    // VS Code shows the last mark of a test that a run says nothing of, so each must get a new one.
    let waiting = this.tree.resolve(request).tests;
    let ended: (() => void) | undefined;
    try {
      // A continuous run follows the user's saves, and makes none.
      if (!request.continuous) await saveInputs();
      ended = this.marks.track();
      const cwdOf = (test: vscode.TestItem): string | undefined => this.tree.targetOf(test)?.cwd;
      // A script that an edit has outdated runs first, as it may list other tests now.
      for (const cwd of new Set(waiting.flatMap((test) => cwdOf(test) ?? [])))
        await this.prepare(cwd, cancellation.token);
      await this.tree.refresh();
      const { tests, gone, projects } = this.tree.resolve(request);
      refuse(run, gone, 'This is no longer a test.', options);
      waiting = tests;
      for (const test of tests) {
        this.tree.setRemarks(test, []);
        run.enqueued(test);
      }
      const [chosen, listed] = [tests, this.tree.tests()].map((some) => groupBy(some, cwdOf));
      for (const cwd of new Set([...chosen.keys(), ...projects])) {
        if (cwd === undefined) continue;
        const own = chosen.get(cwd) ?? [];
        const isAll = own.length === (listed.get(cwd)?.length ?? 0) && (own.length > 1 || projects.has(cwd));
        if (!isAll && own.length === 0) continue;
        const flags = [...(options.flags ?? [])];
        const { target } = await this.prepare(cwd, cancellation.token);
        if (cancellation.token.isCancellationRequested) break;
        if (isAll) this.tree.dropExtras(cwd);
        if (target !== undefined) flags.push(`--target=${target}`);
        const lcov =
          request.profile?.kind === vscode.TestRunProfileKind.Coverage ? await this.scratchFile() : undefined;
        if (lcov) flags.push(`--coverage=${lcov.fsPath}`);
        const command = { cwd, flags, tests: isAll ? undefined : own.map(({ id }) => id) };
        results.push(await this.runIn(command, own, run, cancellation.token, options));
        waiting = waiting.filter((test) => cwdOf(test) !== cwd);
        if (lcov) await addCoverage(run, lcov, cwd);
      }
      for (const test of waiting) run.skipped(test);
    } catch (error) {
      refuse(run, waiting, error instanceof Error ? error.message : String(error), options);
      throw error;
    } finally {
      ended?.();
      run.end();
      for (const listener of listeners) listener.dispose();
    }
    return results.flat();
  }

  /** Shows the verdict that a test got outside a run, as in the debugger. */
  show(test: vscode.TestItem, result: TestResult): void {
    const run = this.controller.createTestRun(new vscode.TestRunRequest([test], [], undefined, false, true));
    this.tree.setRemarks(test, remarksOn(result));
    report(run, test, result);
    run.end();
  }

  /** It waits for the user's consent and for scripts, which a cancelled run does not. */
  private prepare(cwd: string, token: vscode.CancellationToken): Promise<{ target?: string }> {
    return new Promise((resolve, reject) => {
      if (token.isCancellationRequested) return resolve({});
      token.onCancellationRequested(() => resolve({}));
      this.server.request('dvhdl/prepareRun', { cwd }).then(resolve, reject);
    });
  }

  private async scratchFile(): Promise<vscode.Uri> {
    const folder = vscode.Uri.file(this.context.globalStorageUri.fsPath);
    await vscode.workspace.fs.createDirectory(folder);
    return vscode.Uri.joinPath(folder, `${randomUUID()}.lcov`);
  }

  private async runIn(
    command: Command,
    tests: readonly vscode.TestItem[],
    run: vscode.TestRun,
    token: vscode.CancellationToken,
    { write, progress, withoutVerdict }: RunOptions,
  ): Promise<RunResult[]> {
    const { cwd } = command;
    const pending = new Map(tests.map((test) => [test.id, test]));
    const results: RunResult[] = [];
    const running = new RunningTests(run);
    const print = (text: string, test?: vscode.TestItem): void => {
      if (!text) return;
      const lines = text.replace(/\r?\n/g, '\r\n');
      running.print(lines, test);
      write?.(lines);
    };
    const filters = new Map<string, (text: string) => string>();
    const reached = new Map<string, string>();
    const unlisted: TestResult[] = [];
    const finish = (test: vscode.TestItem, result: TestResult): void => {
      const stopped = token.isCancellationRequested && result.verdict === 'skipped';
      results.push(stopped ? { ...result, stoppedAt: result.failure?.time ?? reached.get(result.id) } : result);
      running.ended(test);
      if (withoutVerdict) return run.skipped(test);
      this.tree.setRemarks(test, remarksOn(result));
      report(run, test, result);
      if (!stopped) print(verdictLine(result), test);
    };
    const { ok, errors } = await this.commands.run(
      command,
      (event) => {
        const { id } = event;
        const test = this.tree.test({ cwd, id }) ?? pending.get(id);
        if (event.event === 'start' && test) {
          pending.set(id, test);
          running.started(test);
        } else if (event.event === 'output') {
          const filter = filters.get(id) ?? cappedOutput();
          filters.set(id, filter);
          print(coloured(filter(event.text)), test);
        } else if (event.event === 'progress') {
          reached.set(id, event.time);
          progress?.(roughly(event.time));
        } else if (event.event === 'result') {
          pending.delete(id);
          if (test) finish(test, event);
          else unlisted.push(event);
        }
      },
      token,
    );
    running.flush();
    // The command may have found a new file before the server heard of it.
    if (unlisted.length > 0) await this.tree.refresh().catch(() => undefined);
    for (const result of unlisted) {
      const target = { cwd, id: result.id };
      finish(this.tree.test(target) ?? this.tree.extra(target, result), result);
    }
    if (errors && !token.isCancellationRequested) print(`${coloured(errors)}\n`);
    // The view must not be all green after a command that has failed.
    const isExplained = pending.size > 0 || results.some(({ verdict }) => verdict === 'failed' || verdict === 'error');
    if (!ok && !isExplained && !token.isCancellationRequested)
      pending.set(COMMAND, this.tree.extra({ cwd, id: COMMAND }));
    for (const [id, test] of pending) {
      if (token.isCancellationRequested) finish(test, { id, verdict: 'skipped', milliseconds: 0 });
      else run.errored(test, new vscode.TestMessage(errors || 'The simulator ended without a verdict.'));
    }
    const time = results.findLast(({ stoppedAt }) => stoppedAt)?.stoppedAt;
    if (token.isCancellationRequested) print(time ? `Stopped at ${roughly(time)}.\n` : 'Stopped.\n');
    running.flush();
    return results;
  }
}

function refuse(run: vscode.TestRun, tests: readonly vscode.TestItem[], reason: string, { write }: RunOptions): void {
  if (tests.length === 0) return;
  for (const test of tests) run.errored(test, new vscode.TestMessage(reason));
  run.appendOutput(`${coloured(reason)}\r\n`);
  write?.(`${coloured(reason)}\r\n`);
}

/** Femtoseconds, to three digits. */
function roughly(time: string): string {
  return formatTime(Number(Number(time).toPrecision(3)));
}

/** What stands beside a verdict. */
function remarksOn({ cutOffAt, warnings }: TestResult): string[] {
  return [
    ...(cutOffAt === undefined ? [] : [`stopped at ${formatTime(Number(cutOffAt))}`]),
    ...(warnings ? [`${warnings} warning${warnings === 1 ? '' : 's'}`] : []),
  ];
}

function verdictLine(result: TestResult): string {
  const { id, verdict, milliseconds, failure } = result;
  const remarks = [`${(milliseconds / 1000).toFixed(1)} s`, ...remarksOn(result)].join(', ');
  const colour = { passed: 32, failed: 31, error: 31, skipped: 33 }[verdict];
  const reason = failure ? `: ${coloured(failure.message.split('\n')[0])}` : '';
  return `\x1b[1;${colour}m${verdict}\x1b[0m ${coloured(id)} in ${remarks}${reason}\n`;
}

function messageOf({ message, place, stack }: TestFailure): vscode.TestMessage {
  const frames = stack.map(
    ({ name, file, line, column }) => `\n  in ${name} at ${vscode.workspace.asRelativePath(file)}:${line}:${column}`,
  );
  const result = new vscode.TestMessage(message + frames.join(''));
  result.location = new vscode.Location(
    vscode.Uri.file(place.file),
    new vscode.Position(place.line - 1, place.column - 1),
  );
  result.contextValue = 'dvhdl.failure';
  return result;
}

function report(run: vscode.TestRun, test: vscode.TestItem, { verdict, milliseconds, failure }: TestResult): void {
  const messages = failure ? [messageOf(failure)] : [];
  if (verdict === 'passed') run.passed(test, milliseconds);
  else if (verdict === 'skipped') run.skipped(test);
  else if (verdict === 'failed') run.failed(test, messages, milliseconds);
  else run.errored(test, messages, milliseconds);
}

async function addCoverage(run: vscode.TestRun, lcov: vscode.Uri, cwd: string): Promise<void> {
  // A run that could not start leaves no file.
  const bytes = await Promise.resolve(vscode.workspace.fs.readFile(lcov)).catch(() => undefined);
  if (!bytes) return;
  await vscode.workspace.fs.delete(lcov);
  for (const file of readLcov(new TextDecoder().decode(bytes), (name) => vscode.Uri.file(path.resolve(cwd, name)))) {
    run.addCoverage(file);
  }
}

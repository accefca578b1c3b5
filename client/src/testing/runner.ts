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
import { runCommand } from './run-command';
import type { TestTree } from './tree';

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
export class Runner {
  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly controller: vscode.TestController,
    private readonly tree: TestTree,
    private readonly marks: OutdatedMarks,
  ) {}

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
    const results: RunResult[] = [];
    // VS Code shows the last mark of a test that a run says nothing of, so each must get a new one.
    let waiting = this.tree.resolve(request).tests;
    let ended: (() => void) | undefined;
    try {
      // A continuous run follows the user's saves, and makes none.
      if (!request.continuous) await saveInputs();
      ended = this.marks.track();
      await this.tree.refresh();
      const { tests, gone, projects } = this.tree.resolve(request);
      refuse(run, gone, 'This is no longer a test.', options);
      waiting = tests;
      for (const test of tests) {
        this.tree.setRemarks(test, []);
        run.enqueued(test);
      }
      const cwdOf = (test: vscode.TestItem): string | undefined => this.tree.targetOf(test)?.cwd;
      for (const cwd of new Set([...tests.map(cwdOf), ...projects])) {
        if (cwd === undefined || cancellation.token.isCancellationRequested) continue;
        const own = tests.filter((test) => cwdOf(test) === cwd);
        const listed = this.tree.tests().filter((test) => cwdOf(test) === cwd);
        const isAll = own.length === listed.length && (own.length > 1 || projects.has(cwd));
        if (isAll) this.tree.dropExtras(cwd);
        else if (own.length === 0) continue;
        const flags = [...(isAll ? [] : own.map(({ id }) => `--test=${id}`)), ...(options.flags ?? [])];
        const { target } = await this.server.request('dvhdl/prepareRun', { cwd });
        if (target !== undefined) flags.push(`--target=${target}`);
        const lcov =
          request.profile?.kind === vscode.TestRunProfileKind.Coverage ? await this.scratchFile() : undefined;
        if (lcov) flags.push(`--coverage=${lcov.fsPath}`);
        results.push(...(await this.runIn(cwd, own, run, cancellation.token, { ...options, flags })));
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
    return results;
  }

  /** Shows the verdict that a test got outside a run, in the debugger. */
  show(test: vscode.TestItem, result: TestResult): void {
    const run = this.controller.createTestRun(new vscode.TestRunRequest([test], [], undefined, false, true));
    this.tree.setRemarks(test, remarksOn(result));
    report(run, test, result);
    run.end();
  }

  private async scratchFile(): Promise<vscode.Uri> {
    const folder = vscode.Uri.file(this.context.globalStorageUri.fsPath);
    await vscode.workspace.fs.createDirectory(folder);
    return vscode.Uri.joinPath(folder, `${randomUUID()}.lcov`);
  }

  private async runIn(
    cwd: string,
    tests: readonly vscode.TestItem[],
    run: vscode.TestRun,
    token: vscode.CancellationToken,
    { flags = [], write, progress, withoutVerdict }: RunOptions,
  ): Promise<RunResult[]> {
    const pending = new Map(tests.map((test) => [test.id, test]));
    const results: RunResult[] = [];
    const print = (text: string, test?: vscode.TestItem): void => {
      if (!text) return;
      const lines = text.replace(/\r?\n/g, '\r\n');
      run.appendOutput(lines, undefined, test);
      write?.(lines);
    };
    const filters = new Map<vscode.TestItem, (text: string) => string>();
    const reached = new Map<vscode.TestItem, string>();
    const finish = (test: vscode.TestItem, result: TestResult): void => {
      const stopped = token.isCancellationRequested && result.verdict === 'skipped';
      results.push(stopped ? { ...result, stoppedAt: result.failure?.time ?? reached.get(test) } : result);
      if (withoutVerdict) return run.skipped(test);
      this.tree.setRemarks(test, remarksOn(result));
      report(run, test, result);
      if (!stopped) print(verdictLine(result), test);
    };
    const { ok, errors } = await runCommand(
      this.context.asAbsolutePath('dist/cli.js'),
      cwd,
      flags,
      (event) => {
        const place = event.event === 'result' ? event.failure?.place : undefined;
        const test = pending.get(event.id) ?? this.tree.extra({ cwd, id: event.id }, place);
        pending.set(event.id, test);
        if (!filters.has(test)) filters.set(test, cappedOutput());
        if (event.event === 'start') run.started(test);
        else if (event.event === 'output') print(coloured(filters.get(test)?.(event.text) ?? ''), test);
        else if (event.event === 'progress') {
          reached.set(test, event.time);
          progress?.(roughly(event.time));
        } else if (event.event === 'result') {
          pending.delete(event.id);
          finish(test, event);
        }
      },
      token,
    );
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

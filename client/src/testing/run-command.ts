import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import type * as vscode from 'vscode';
import type { EndOfRun, TestEvent, TestOrder } from '../../../server/src/testing/protocol';
import { commandEnvironment } from '../command-environment';
import { MAX_REPEATS } from './format-output';

/** How long a cancelled run gets to close its files. */
const GRACE_MILLISECONDS = 5000;
/** How long a process that has no run keeps its memory. */
const IDLE_MILLISECONDS = 15 * 60_000;
/** How the `EndOfRun` on standard error starts. A script's output before it may lack its line feed. */
const END_MARK = '{"event":"end"';

export interface Exit {
  readonly ok: boolean;
  /** What the command wrote to standard error. */
  readonly errors: string;
}

export interface Command {
  readonly cwd: string;
  readonly flags: readonly string[];
  /** By default all. They go by a pipe, as Windows' command line holds only about 500. */
  readonly tests?: readonly string[];
}

/**
 * Runs `dvhdl test` in a process of its own, so that no simulation can hold up or take down the editor. The last one stays
 * for the next run in its folder, which then redoes only what has changed.
 */
export class TestCommands implements vscode.Disposable {
  private idle?: { readonly key: string; readonly command: TestProcess; readonly timer: NodeJS.Timeout };

  constructor(private readonly cli: string) {}

  async run(order: Command, onEvent: (event: TestEvent) => void, token: vscode.CancellationToken): Promise<Exit> {
    const env = { ...process.env, ...commandEnvironment() };
    const key = JSON.stringify([order.cwd, env]);
    const kept = this.idle?.key === key ? this.takeIdle() : undefined;
    const command = kept?.isFit ? kept : new TestProcess(this.cli, order.cwd, env);
    const exit = await command.run(order, onEvent, token);
    if (command.isFit) {
      this.dispose();
      this.idle = { key, command, timer: setTimeout(() => this.dispose(), IDLE_MILLISECONDS) };
    }
    return exit;
  }

  dispose(): void {
    this.takeIdle()?.end();
  }

  private takeIdle(): TestProcess | undefined {
    const { idle } = this;
    this.idle = undefined;
    clearTimeout(idle?.timer);
    return idle?.command;
  }
}

interface Run {
  errors: string;
  /** Of the two pipes, those that have more of this run. */
  openPipes: number;
  ok: boolean;
  onEvent(event: TestEvent): void;
  finish(exit: Exit): void;
}

/** It has one run at a time. */
class TestProcess {
  /** Whether it can take another run. */
  isFit = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private current?: Run;

  constructor(cli: string, cwd: string, env: NodeJS.ProcessEnv) {
    const flags = ['--controlled', '--events', '--progress', `--max-repeats=${MAX_REPEATS}`];
    const child = (this.child = spawn(process.execPath, [cli, 'test', ...flags], { cwd, env }));
    // That it no longer listens shows as its end.
    child.stdin.on('error', () => undefined);
    createInterface(child.stdout).on('line', (line) => this.hearOutput(line));
    createInterface(child.stderr).on('line', (line) => this.hearError(line));
    child.on('error', ({ message }) => this.exited({ ok: false, errors: message }));
    child.on('close', (code) => this.exited({ ok: code === 0, errors: this.current?.errors.trim() ?? '' }));
  }

  async run({ flags, tests }: Command, onEvent: Run['onEvent'], token: vscode.CancellationToken): Promise<Exit> {
    const exit = new Promise<Exit>(
      (finish) => (this.current = { errors: '', openPipes: 2, ok: false, onEvent, finish }),
    );
    this.tell({ order: 'run', tests, flags, stay: true });
    let timer: NodeJS.Timeout | undefined;
    const cancellation = token.onCancellationRequested(() => {
      this.end();
      timer = setTimeout(() => this.child.kill('SIGKILL'), GRACE_MILLISECONDS);
    });
    try {
      return await exit;
    } finally {
      this.current = undefined;
      clearTimeout(timer);
      cancellation.dispose();
    }
  }

  end(): void {
    this.isFit = false;
    this.tell({ order: 'cancel' });
  }

  private tell(order: TestOrder): void {
    this.child.stdin.write(`${JSON.stringify(order)}\n`);
  }

  private hearOutput(line: string): void {
    const run = this.current;
    // A killed process may leave half a line.
    if (!run || !line.endsWith('}')) return;
    const event = JSON.parse(line) as TestEvent | EndOfRun;
    if (event.event !== 'end') return run.onEvent(event);
    run.ok = event.status === 0;
    endPipe(run);
  }

  private hearError(line: string): void {
    const run = this.current;
    if (!run) return;
    const [text, end] = line.split(END_MARK) as [string, string?];
    run.errors = `${run.errors}${text}\n`.slice(-10_000);
    if (end !== undefined) endPipe(run);
  }

  private exited(exit: Exit): void {
    this.isFit = false;
    this.current?.finish(exit);
  }
}

function endPipe(run: Run): void {
  if (--run.openPipes === 0) run.finish({ ok: run.ok, errors: run.errors.trim() });
}

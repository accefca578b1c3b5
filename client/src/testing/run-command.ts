import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type * as vscode from 'vscode';
import type { TestEvent, TestOrder } from '../../../server/src/testing/protocol';
import { commandEnvironment } from '../command-environment';
import { MAX_REPEATS } from './format-output';

/** How long a cancelled run gets to close its files. */
const GRACE_MILLISECONDS = 5000;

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

/** Runs `dvhdl test` in a process of its own, so that no simulation can hold up or take down the editor. */
export function runCommand(
  cli: string,
  { cwd, flags, tests }: Command,
  onEvent: (event: TestEvent) => void,
  token: vscode.CancellationToken,
): Promise<Exit> {
  const env = { ...process.env, ...commandEnvironment() };
  const child = spawn(
    process.execPath,
    [cli, 'test', '--controlled', '--events', '--progress', `--max-repeats=${MAX_REPEATS}`, ...flags],
    { cwd, env },
  );
  const tell = (order: TestOrder): void => void child.stdin.write(`${JSON.stringify(order)}\n`);
  // That it no longer listens shows as its end.
  child.stdin.on('error', () => undefined);
  tell({ order: 'run', tests });
  let errors = '';
  child.stderr.on('data', (data: Buffer) => (errors = (errors + data.toString()).slice(-10_000)));
  createInterface({ input: child.stdout }).on('line', (line) => {
    // A killed process may leave half a line.
    if (line.endsWith('}')) onEvent(JSON.parse(line) as TestEvent);
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancellation = token.onCancellationRequested(() => {
    tell({ order: 'cancel' });
    timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MILLISECONDS);
  });
  return new Promise<Exit>((resolve) => {
    child.on('error', (error) => resolve({ ok: false, errors: error.message }));
    child.on('close', (code) => resolve({ ok: code === 0, errors: errors.trim() }));
  }).finally(() => {
    clearTimeout(timer);
    cancellation.dispose();
  });
}

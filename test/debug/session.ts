import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { VerdictEvent } from '../../server/src/dap/protocol';

type Breakpoint = Omit<DebugProtocol.SourceBreakpoint, 'line'>;

/** A debug session on one file, whose lines are named by their closing comments, such as `-- @loop`. */
export class Session extends DebugClient {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'dvhdl-debug-')));
  readonly file = path.join(this.folder, 'tb.vhd');
  output = '';
  verdicts: string[] = [];
  stopped!: DebugProtocol.StoppedEvent['body'];
  private readonly adapter: ChildProcess;
  private readonly marks: (string | undefined)[];

  constructor(source: string, shownWave?: string) {
    super('node', 'dist/cli.js', 'vhdl');
    this.defaultTimeout = 60_000;
    fs.writeFileSync(this.file, source);
    this.marks = source.split('\n').map((line) => /-- @(\w+)$/.exec(line)?.[1]);
    const env = { ...process.env, DVHDL_SHOWN_WAVES: shownWave && path.join(this.folder, shownWave) };
    this.adapter = spawn(process.execPath, ['dist/cli.js', 'dap'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.connect(this.adapter.stdout!, this.adapter.stdin!);
    this.on('dvhdl/verdict', ({ body }: VerdictEvent) => this.verdicts.push(body.result.verdict));
    this.on('output', ({ body }) => (this.output += body.output));
  }

  get thread() {
    return { threadId: this.stopped.threadId! };
  }

  lineOf(mark: string): number {
    assert.ok(this.marks.includes(mark), mark);
    return this.marks.indexOf(mark) + 1;
  }

  async breakAt(breakpoints: Record<string, Breakpoint>) {
    const list = Object.entries(breakpoints).map(([mark, rest]) => ({ line: this.lineOf(mark), ...rest }));
    return (await this.setBreakpointsRequest({ source: { path: this.file }, breakpoints: list })).body.breakpoints;
  }

  /** Gives where the run pauses first. */
  async begin(breakpoints: Record<string, Breakpoint>, launch: object = {}): Promise<string> {
    await this.initializeRequest();
    await this.launchRequest({ top: 'tb', cwd: this.folder, ...launch } as object);
    await this.breakAt(breakpoints);
    return this.go('configurationDone', {});
  }

  /** Sends a request that lets the design run. Gives `reason mark @time`, or `exit N`. */
  async go(command: string, parameters: object = this.thread): Promise<string> {
    const abort = new AbortController();
    const next = Promise.race(['stopped', 'exited'].map((name) => once(this, name, { signal: abort.signal })));
    next.catch(() => undefined);
    try {
      await this.send(command, parameters);
      const [{ event, body }] = await next;
      if (event === 'exited') return `exit ${body.exitCode}`;
      this.stopped = body;
    } finally {
      abort.abort();
    }
    const [{ line }] = await this.stack();
    return `${this.stopped.reason} ${this.marks[line - 1] ?? line} @${this.stopped.description!.replace('Paused at ', '')}`;
  }

  async stack(threadId = this.thread.threadId) {
    return (await this.stackTraceRequest({ threadId })).body.stackFrames;
  }

  async value(expression: string, context = 'watch', level = 0): Promise<string> {
    const frameId = (await this.stack())[level].id;
    return (await this.evaluateRequest({ expression, frameId, context })).body.result;
  }

  /** The reference of what a path of names leads to, from the scopes of the innermost frame. */
  async reference(...names: string[]): Promise<number> {
    const { scopes } = (await this.scopesRequest({ frameId: (await this.stack())[0].id })).body;
    let reference = scopes.find(({ name }) => name === names[0])!.variablesReference;
    for (const name of names.slice(1)) {
      const { variables } = (await this.variablesRequest({ variablesReference: reference })).body;
      reference = variables.find((variable) => variable.name === name)!.variablesReference;
    }
    return reference;
  }

  async children(...names: string[]): Promise<Record<string, string>> {
    const { variables } = (await this.variablesRequest({ variablesReference: await this.reference(...names) })).body;
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async close(): Promise<void> {
    const ended = once(this.adapter, 'exit');
    await this.disconnectRequest();
    await ended;
    fs.rmSync(this.folder, { recursive: true });
  }
}

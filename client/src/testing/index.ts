import * as vscode from 'vscode';
import type { VerdictEvent } from '../../../server/src/dap/protocol';
import type { TestTarget } from '../../../server/src/lsp/protocol';
import { isSource, saveInputs } from '../save-inputs';
import { activeVhdlEditor, type Server } from '../language-client';
import { LineCoverage } from './coverage';
import { OutdatedMarks } from './outdated-marks';
import { requireTrust, Runner } from './runner';
import { RunTerminal, SHOW_WAVES } from './terminal';
import { TestTree } from './tree';

/** What a lens, a menu of the Testing view, a failure's button or the palette passes to a command. */
type Subject = TestTarget | vscode.TestItem | { readonly test?: vscode.TestItem } | undefined;

/** The Testing view, and the commands behind the testbench lenses. */
class Testing implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('dvhdl', 'VHDL');
  private readonly marks = new OutdatedMarks(this.controller);
  readonly tree: TestTree;
  readonly terminal = new RunTerminal();
  private readonly runner: Runner;
  private readonly runProfile: vscode.TestRunProfile;
  /** The chosen one of each project that has any. */
  private targets: readonly string[] = [];
  private inTerminal?: { readonly cancellation: vscode.CancellationTokenSource; readonly done: Promise<unknown> };

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    const { controller } = this;
    this.tree = new TestTree(controller, server, (test, result) => this.runner.show(test, result));
    this.runner = new Runner(context, server, controller, this.tree, this.marks);
    controller.refreshHandler = async (): Promise<void> => {
      await vscode.commands.executeCommand('dvhdl.runScripts');
      await this.tree.refresh();
    };

    const { Run, Debug, Coverage } = vscode.TestRunProfileKind;
    const run = async (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> => {
      if (request.continuous) await this.watch(request, token);
      else await this.runner.run(request, token);
    };
    this.runProfile = controller.createRunProfile('Run', Run, run, true, undefined, true);
    const debug = async (request: vscode.TestRunRequest): Promise<void> => {
      await this.catchUp();
      const { tests } = this.tree.resolve(request);
      if (tests.length === 0) throw new Error('This is no longer a test.');
      await this.debug(tests);
    };
    controller.createRunProfile('Debug', Debug, debug, true);
    controller.createRunProfile('Coverage', Coverage, run, true).loadDetailedCoverage = (_, file) =>
      Promise.resolve(file instanceof LineCoverage ? file.statements : []);
  }

  async runInTerminal(tests: readonly vscode.TestItem[]): Promise<void> {
    const target = tests.length > 0 && this.tree.targetOf(tests[0]);
    if (!target) return;
    this.stop();
    const cancellation = new vscode.CancellationTokenSource();
    const work = async (previous?: Promise<unknown>): Promise<void> => {
      await previous;
      let shown = tests;
      let stopTime: string | undefined;
      await this.terminal.begin({
        cwd: target.cwd,
        stop: () => cancellation.cancel(),
        showWaves: () => this.showWaves(shown, stopTime),
      });
      this.terminal.write(
        `\x1b[2mRunning ${tests.length > 1 ? `${tests.length} tests` : target.id}. Ctrl+C stops.\x1b[0m\r\n`,
      );
      await vscode.commands.executeCommand('setContext', 'dvhdl.running', true);
      const results = await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Window, title: 'Simulating' },
        (progress) =>
          this.runner.run(this.requestFor(tests), cancellation.token, {
            flags: ['--timeout=none', '--jobs=1'],
            write: (text) => this.terminal.write(text),
            progress: (message) => progress.report({ message }),
          }),
      );
      const unfinished = results.filter(({ failure, stoppedAt }) => stoppedAt ?? failure?.time);
      const ids = new Set(unfinished.map(({ id }) => id));
      if (ids.size > 0) shown = tests.filter(({ id }) => ids.has(id));
      if (unfinished.length === 1) stopTime = unfinished[0].stoppedAt;
      if (unfinished.length > 0 || results.some(({ verdict }) => verdict === 'passed'))
        this.terminal.write(`\x1b[4m${SHOW_WAVES}\x1b[0m\r\n`);
    };
    const done = work(this.inTerminal?.done).finally(() =>
      vscode.commands.executeCommand('setContext', 'dvhdl.running', false),
    );
    this.inTerminal = { cancellation, done: done.catch(() => undefined) };
    await done;
  }

  stop(): void {
    this.inTerminal?.cancellation.cancel();
  }

  async debug(tests: readonly vscode.TestItem[]): Promise<void> {
    const test = await chooseOne(tests, 'The test to debug');
    const target = test && this.tree.targetOf(test);
    if (!target) return;
    const folder = test.uri && vscode.workspace.getWorkspaceFolder(test.uri);
    await vscode.debug.startDebugging(folder, {
      type: 'vhdl',
      request: 'launch',
      name: target.id,
      cwd: target.cwd,
      test: target.id,
    });
  }

  /** A test may keep its name under another target, but not its verdict. */
  async followTargets(): Promise<void> {
    const targets = (await this.server.request('dvhdl/projects', {})).flatMap(({ target }) => target ?? []);
    if (this.targets.some((target) => !targets.includes(target))) this.marks.dim();
    this.targets = targets;
  }

  /** A test that fails in the debugger must not keep the green mark of an earlier run. */
  followDebugger({ configuration }: vscode.DebugSession): vscode.DebugAdapterTracker {
    const { target } = configuration as { target?: string };
    const ended = this.marks.track();
    return {
      onDidSendMessage: (message: VerdictEvent | { readonly event?: undefined }): void => {
        if (message.event !== 'dvhdl/verdict' || (target !== undefined && !this.targets.includes(target))) return;
        const { cwd, result } = message.body;
        const test = this.tree.test({ cwd, id: result.id });
        if (test) this.runner.show(test, result);
        ended();
      },
    };
  }

  /** Runs are repeatable, so waves are recorded only when they are asked for, by running again. */
  async showWaves(tests: readonly vscode.TestItem[], stopTime?: string): Promise<void> {
    const test = await chooseOne(tests, 'The test to show the waves of');
    if (!test) return;
    const options = { location: vscode.ProgressLocation.Notification, title: 'Recording the waves', cancellable: true };
    const results = await vscode.window.withProgress(options, (progress, token) =>
      this.runner.run(this.requestFor([test]), token, {
        flags: ['--wave=waves.vcd', ...(stopTime ? [`--stop-time=${stopTime}fs`, '--timeout=none'] : [])],
        progress: (time) => progress.report({ message: `${time}. Cancel shows them up to here.` }),
        withoutVerdict: stopTime !== undefined,
      }),
    );
    for (const { wave, failure, verdict } of results.filter(({ id }) => id === test.id)) {
      if (wave) await vscode.commands.executeCommand('dvhdl.openWaves', vscode.Uri.file(wave), failure?.time);
      else if (verdict !== 'skipped')
        void vscode.window.showErrorMessage(`There are no waves: ${failure?.message ?? 'the test did not run'}`);
    }
  }

  /** Without a subject: the testbench of the active file, or else one that the user picks. */
  async testsOf(subject: Subject): Promise<vscode.TestItem[]> {
    await this.catchUp();
    if (subject && 'cwd' in subject) {
      const tests = [subject.id, ...(subject.others ?? [])].flatMap((id) => this.tree.find({ cwd: subject.cwd, id }));
      if (tests.length === 0) throw new Error(`${subject.id} is no longer a test.`);
      return tests;
    }
    const item = subject && ('children' in subject ? subject : subject.test);
    if (item) return this.tree.resolve(this.requestFor([item])).tests;
    const all = this.tree.tests();
    if (all.length === 0) throw new Error(await this.whyThereAreNone());
    const here = all.filter(({ uri }) => uri?.toString() === activeVhdlEditor()?.document.uri.toString());
    const picked = here.length > 0 ? undefined : await chooseOne(all, 'The test');
    return picked ? [picked] : here;
  }

  dispose(): void {
    this.stop();
    this.runner.dispose();
    this.terminal.dispose();
    this.marks.dispose();
    this.controller.dispose();
  }

  private async whyThereAreNone(): Promise<string> {
    const scripts = (await this.server.request('dvhdl/projects', {})).flatMap((project) => project.scripts);
    return scripts.some(({ state }) => state !== 'current')
      ? 'No test is known until the build script has run. The status bar shows its state.'
      : 'There is no testbench: an entity without ports, or a configuration of one.';
  }

  private async catchUp(): Promise<void> {
    requireTrust();
    await saveInputs();
    await this.tree.refresh();
  }

  private requestFor(tests: readonly vscode.TestItem[]): vscode.TestRunRequest {
    return new vscode.TestRunRequest(tests, undefined, this.runProfile, false, true);
  }

  /** Continuous run: each save runs the tests that it can affect, and replaces a run that is still going. */
  private async watch(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const changed = new Set<string>();
    let running = new vscode.CancellationTokenSource();
    let done = Promise.resolve();
    const rerun = async (current: vscode.CancellationToken): Promise<void> => {
      await this.tree.refresh();
      const affected = await this.server.request('dvhdl/testbenches', { affectedBy: [...changed] });
      const watched = new Set(this.tree.resolve(request).tests);
      const tests = affected.flatMap((testbench) => this.tree.find(testbench)).filter((test) => watched.has(test));
      if (tests.length > 0 && !current.isCancellationRequested) {
        await this.runner.run(new vscode.TestRunRequest(tests, request.exclude, request.profile, true, true), current);
      }
      if (!current.isCancellationRequested) changed.clear();
    };
    const listener = vscode.workspace.onDidSaveTextDocument((document) => {
      if (!isSource(document)) return;
      changed.add(document.uri.toString());
      running.cancel();
      const { token: current } = (running = new vscode.CancellationTokenSource());
      // Two runs of a test share its folder, so the last must have ended.
      done = done
        .then(() => rerun(current))
        .catch((error: Error) => void vscode.window.showErrorMessage(error.message));
    });
    token.onCancellationRequested(() => {
      listener.dispose();
      running.cancel();
    });
    // The server notes what the tests use now, before an edit can hide it.
    await this.server.request('dvhdl/testbenches', { affectedBy: [] });
  }
}

async function chooseOne(tests: readonly vscode.TestItem[], placeHolder: string): Promise<vscode.TestItem | undefined> {
  if (tests.length <= 1) return tests.at(0);
  return (
    await vscode.window.showQuickPick(
      tests.map((test) => ({ label: test.id, test })),
      { placeHolder },
    )
  )?.test;
}

export function activateTesting(context: vscode.ExtensionContext, server: Server): void {
  const testing = new Testing(context, server);
  const command = (name: string, act: (tests: vscode.TestItem[]) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(name, async (subject: Subject) => act(await testing.testsOf(subject)));
  context.subscriptions.push(
    testing,
    server.onProjectChecked(() => testing.tree.refresh()),
    server.onProjectChecked(() => testing.followTargets()),
    server.onBuildsChanged(() => testing.followTargets()),
    vscode.debug.registerDebugAdapterTrackerFactory('vhdl', {
      createDebugAdapterTracker: (session) => testing.followDebugger(session),
    }),
    vscode.window.registerTerminalLinkProvider(testing.terminal),
    command('dvhdl.runTestbench', (tests) => testing.runInTerminal(tests)),
    command('dvhdl.debugTestbench', (tests) => testing.debug(tests)),
    command('dvhdl.showTestWaves', (tests) => testing.showWaves(tests)),
    vscode.commands.registerCommand('dvhdl.stopTestbench', () => testing.stop()),
  );
}

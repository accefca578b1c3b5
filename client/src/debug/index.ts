import * as vscode from 'vscode';
import type { PausedEvent, Requests } from '../../../server/src/dap/protocol';
import { commandEnvironment } from '../command-environment';
import type { Server } from '../language-client';
import type { WaveViewer } from '../waves';
import { prepareLaunch, resolveLaunch } from './launch';

const DEBUG_TYPE = 'vhdl';

export function activateDebugging(context: vscode.ExtensionContext, server: Server, waves: WaveViewer): void {
  const clock = vscode.window.createStatusBarItem('dvhdl.time', vscode.StatusBarAlignment.Left);
  clock.name = 'Simulation time';
  clock.tooltip = 'The time and the delta cycle. Click to run to a time.';
  clock.command = 'dvhdl.debug.runToTime';
  // Unlike a configuration provider, this is also asked at each restart.
  const createDebugAdapterDescriptor = async (session: vscode.DebugSession): Promise<vscode.DebugAdapterDescriptor> => {
    await prepareLaunch(server, session.configuration);
    const env = { ...commandEnvironment(), DVHDL_SHOWN_WAVES: waves.shownFiles().join('\n') };
    return new vscode.DebugAdapterExecutable(process.execPath, [context.asAbsolutePath('dist/cli.js'), 'dap'], { env });
  };

  context.subscriptions.push(
    clock,
    vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, { createDebugAdapterDescriptor }),
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: resolveLaunch,
      resolveDebugConfigurationWithSubstitutedVariables: (_, given) => prepareLaunch(server, given),
    }),
    vscode.languages.registerEvaluatableExpressionProvider('vhdl', { provideEvaluatableExpression: nameUnderMouse }),
    vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (session.type !== DEBUG_TYPE || event !== ('dvhdl/paused' satisfies PausedEvent['event'])) return;
      const { clock: text, time, wave } = body as PausedEvent['body'];
      clock.text = `$(watch) ${text}`;
      clock.show();
      if (wave) void waves.follow(vscode.Uri.file(wave), Number(time));
    }),
    vscode.debug.onDidTerminateDebugSession(({ type }) => type === DEBUG_TYPE && clock.hide()),
    vscode.commands.registerCommand('dvhdl.debug.stepDelta', () => request('dvhdl/stepDelta', {})),
    vscode.commands.registerCommand('dvhdl.debug.runToTime', async () => {
      const prompt = 'A time such as 1.5 us, which may be in the past; or +10 ns to run for that long';
      const time = await vscode.window.showInputBox({ title: 'Run to Time', prompt });
      if (time) await request('dvhdl/runToTime', { time });
    }),
    vscode.commands.registerCommand('dvhdl.debug.showWaves', async () => {
      const dump = await request('dvhdl/waves', {});
      if (dump) await waves.open(vscode.Uri.file(dump.wave), Number(dump.time));
    }),
  );
}

function request<Name extends keyof Requests>(
  name: Name,
  parameters: Requests[Name]['arguments'],
): Thenable<Requests[Name]['body']> | undefined {
  const session = vscode.debug.activeDebugSession;
  return session?.type === DEBUG_TYPE ? session.customRequest(name, parameters) : undefined;
}

/** The name up to the word under the mouse, with its prefixes: `bus.data(3).valid` or `clk'event`. */
function nameUnderMouse(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.EvaluatableExpression | undefined {
  const word = document.getWordRangeAtPosition(position, /\w+/);
  if (!word) return undefined;
  const before = document.lineAt(position).text.slice(0, word.end.character).slice(-200);
  const name = /\b[a-z]\w*(?:(?:\([^()]*\))*[.']\w+)*$/i.exec(before)?.[0];
  return name ? new vscode.EvaluatableExpression(word.with(word.end.translate(0, -name.length))) : undefined;
}

import * as vscode from 'vscode';
import type { Requests } from '../../server/src/lsp/protocol';
import type { Server } from './language-client';
import { pageOf } from './state-diagram-page';

type Machine = Requests['dvhdl/stateDiagram']['params'];

/** One panel shows the state machine that was last asked for, and follows edits to it. */
export function activateStateDiagram(context: vscode.ExtensionContext, server: Server): void {
  let shown: { panel: vscode.WebviewPanel; machine: Machine; drawn?: string } | undefined;

  const draw = async (): Promise<void> => {
    const current = shown;
    const diagram = current && (await server.request('dvhdl/stateDiagram', current.machine));
    // While the machine is half-typed, its last drawing stays.
    if (!diagram || current !== shown || current.drawn === JSON.stringify(diagram)) return;
    current.drawn = JSON.stringify(diagram);
    current.panel.title = `States of ${diagram.name}`;
    current.panel.webview.html = pageOf(diagram);
  };

  const createPanel = (): vscode.WebviewPanel => {
    const options = { enableScripts: true, localResourceRoots: [] };
    const panel = vscode.window.createWebviewPanel('dvhdl.stateDiagram', 'States', vscode.ViewColumn.Beside, options);
    panel.onDidDispose(() => (shown = undefined));
    panel.webview.onDidReceiveMessage((line: number) => {
      const start = { line, character: 0 };
      const range = { start, end: { line: line + 1, character: 0 } };
      return vscode.commands.executeCommand('dvhdl.reveal', { uri: shown?.machine.uri, range });
    });
    return panel;
  };

  context.subscriptions.push(
    vscode.commands.registerCommand('dvhdl.showStateDiagram', (machine: Machine) => {
      shown = { panel: shown?.panel ?? createPanel(), machine };
      shown.panel.reveal(undefined, true);
      return draw();
    }),
    server.onProjectChecked(draw),
  );
}

import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { Requests, StateDiagram } from '../../server/src/lsp/protocol';
import type { Server } from './server';

type Machine = Requests['dvhdl/stateDiagram']['params'];

const SCRIPT = `
  const vscode = acquireVsCodeApi();
  const reveal = ({ target }) => {
    const line = target.closest('[data-line]')?.dataset.line;
    if (line) vscode.postMessage(Number(line));
  };
  // A picture that would shrink too far to be read keeps its size.
  document.getElementById('fit').checked = document.querySelector('svg').getAttribute('width') < 1.5 * innerWidth;
  document.querySelector('.initial, .state').scrollIntoView({ block: 'nearest', inline: 'center' });
  addEventListener('click', reveal);
  addEventListener('keydown', (event) => event.key === 'Enter' && reveal(event));`;

/** The server has escaped the picture's text. Nothing else on the page comes from the user. */
function pageOf({ svg, complete }: StateDiagram): string {
  const nonce = randomUUID();
  const caveat = complete ? '' : ' The state is also given values that are not known here, so arrows may be missing.';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">
  p { color: var(--vscode-descriptionForeground); }
  main { overflow: auto; max-height: calc(100vh - 110px); }
  svg { display: block; margin: auto; }
  :checked ~ main svg { max-width: 100%; height: auto; }
</style>
</head>
<body>
<p>Click a state or a transition to see its source.${caveat}</p>
<input type="checkbox" id="fit"><label for="fit">Fit to the width</label>
<main>${svg.replace('<style>', `<style nonce="${nonce}">`)}</main>
<script nonce="${nonce}">${SCRIPT}</script>
</body>
</html>`;
}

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

import { randomUUID } from 'node:crypto';
import type { StateDiagram } from '../../server/src/lsp/protocol';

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
export function pageOf({ svg, complete }: StateDiagram): string {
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

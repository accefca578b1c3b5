import dagre from '@dagrejs/dagre';
import type { StateDiagram } from '../../server/src/lsp/protocol';

/** Of the monospaced font, at the sizes that the style sheet sets. */
const STATE_CHARACTER = 8.5;
const LABEL_CHARACTER = 6.7;
const LINE_HEIGHT = 14;
const LABEL_COLUMNS = 26;
const LABEL_LINES = 4;

const STYLE = `
  body { padding: 12px; }
  p { color: var(--vscode-descriptionForeground); margin: 0 0 8px; }
  svg { display: block; margin: auto; font-family: var(--vscode-editor-font-family), monospace; }
  svg.small { max-width: 100%; height: auto; }
  a, a:hover { color: var(--vscode-editor-foreground); text-decoration: none; outline: none; }
  a:hover, a:focus { color: var(--vscode-textLink-activeForeground); }
  text { fill: currentColor; text-anchor: middle; dominant-baseline: central; font-size: 11px; }
  .state text { font-size: 14px; }
  .state rect { fill: var(--vscode-editorWidget-background); stroke: var(--vscode-charts-blue); stroke-width: 1.5; }
  .initial rect { stroke: var(--vscode-charts-green); stroke-width: 3; }
  .transition path { fill: none; stroke: currentColor; stroke-opacity: 0.6; stroke-width: 1.3; marker-end: url(#arrow); }
  .transition rect { fill: var(--vscode-editor-background); }
  marker path { fill: var(--vscode-editor-foreground); }`;

interface Point {
  readonly x: number;
  readonly y: number;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function wrapped(condition: string): string[] {
  const lines = condition.match(new RegExp(`\\S.{0,${LABEL_COLUMNS - 1}}(?=\\s|$)|\\S{1,${LABEL_COLUMNS}}`, 'g')) ?? [];
  return lines.length > LABEL_LINES ? [...lines.slice(0, LABEL_LINES - 1), '…'] : lines;
}

function link(className: string, location: unknown, title: string, content: string): string {
  const target = `command:dvhdl.reveal?${encodeURIComponent(JSON.stringify([location]))}`;
  return `<a class="${className}" href="${escaped(target)}"><title>${escaped(title)}</title>${content}</a>`;
}

function box({ x, y }: Point, width: number, height: number, radius: number, lines: readonly string[]): string {
  const text = lines.map(
    (line, index) => `<text x="${x}" y="${y + (index - (lines.length - 1) / 2) * LINE_HEIGHT}">${escaped(line)}</text>`,
  );
  return `<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${radius}"/>${text.join('')}`;
}

/** A line from the first point to the last that rounds the others. */
function curve(points: readonly Point[]): string {
  const steps = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2];
    const end = index === points.length - 3 ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return `<path d="M${points[0].x},${points[0].y} ${steps.join(' ')}"/>`;
}

/** A page without scripts: each state and transition is a link to its source. */
export function diagramPage({ name, states, transitions }: StateDiagram, nonce: string): string {
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ nodesep: 30, edgesep: 20, ranksep: 44, marginx: 12, marginy: 12 });
  // The layout names nodes by number, since a state may be called anything.
  const idOf = (state: string): string => String(states.findIndex((other) => other.name === state));
  const nodes = states.map((state) => ({ x: 0, y: 0, width: state.name.length * STATE_CHARACTER + 32, height: 36 }));
  nodes.forEach((node, index) => graph.setNode(String(index), node));
  const edges = transitions.map(({ from, to, condition }, index) => {
    const lines = wrapped(condition);
    const width = Math.max(0, ...lines.map(({ length }) => length)) * LABEL_CHARACTER;
    const edge = {
      x: 0,
      y: 0,
      width,
      height: lines.length * LINE_HEIGHT,
      labelpos: 'c' as const,
      points: [] as Point[],
      lines,
    };
    graph.setEdge(idOf(from), idOf(to), edge, String(index));
    return edge;
  });
  dagre.layout(graph);

  const shapes = [
    ...transitions.map(({ from, to, condition, location }, index) => {
      const edge = edges[index];
      const title = `${from} → ${to}${condition && ` when ${condition}`}`;
      return link(
        'transition',
        location,
        title,
        curve(edge.points) + box(edge, edge.width, edge.height, 3, edge.lines),
      );
    }),
    ...states.map(({ name, initial, location }, index) => {
      const node = nodes[index];
      const title = initial ? `${name}, the state after reset` : name;
      return link(initial ? 'state initial' : 'state', location, title, box(node, node.width, node.height, 18, [name]));
    }),
  ];
  const { width = 0, height = 0 } = graph.graph();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'">
<title>${escaped(name)}</title>
<style nonce="${nonce}">${STYLE}</style>
</head>
<body>
<p>${escaped(name)}: ${states.length} states, ${transitions.length} transitions. Click one to see its source.</p>
<svg class="${width < 1000 ? 'small' : 'large'}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0,0 8,4 0,8z"/></marker>
${shapes.join('\n')}
</svg>
</body>
</html>`;
}

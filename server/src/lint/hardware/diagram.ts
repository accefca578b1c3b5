import { graphlib, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Location } from '../../syntax';
import { groupBy } from '../collections';
import { escapeMarkup } from '../markup';
import type { StateMachine, Transition } from './state-machines';

/** Of the monospaced font, in pixels. */
const CHARACTER = 7.3;
const LINE = 16;
const LABEL_COLUMNS = 28;
const LABEL_LINES = 3;
/** No identifier has a space. */
const ANY = 'any state';

const STYLE = `
  svg.state-diagram { font: 12px monospace; color: var(--vscode-editor-foreground, #222); }
  .state-diagram text { fill: currentColor; text-anchor: middle; dominant-baseline: central; }
  .state-diagram rect, .state-diagram path { fill: none; stroke: currentColor; }
  .state-diagram marker path { fill: currentColor; }
  .state-diagram .state rect { fill: var(--vscode-editorWidget-background, #f3f3f3); }
  .state-diagram .initial rect { stroke-width: 3; }
  .state-diagram .any rect { stroke-dasharray: 4 3; }
  .state-diagram .label { fill: var(--vscode-editor-background, #fff); stroke: none; }
  .state-diagram .reach { stroke: transparent; stroke-width: 10; }
  .state-diagram [data-line] { cursor: pointer; }
  .state-diagram [data-line]:hover, .state-diagram [data-line]:focus { color: var(--vscode-textLink-foreground, #06c); }`;

/** A self-contained picture. Each state and transition has its zero-based source line in `data-line`. */
export function stateDiagramSvg({ name, location, states, transitions }: StateMachine): string {
  const graph = new graphlib.Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ marginx: 16, marginy: 16, nodesep: 40, ranksep: 44, edgesep: 24 });
  // Nodes are numbered, since the graph keeps them in a plain object. The initial state comes first, and so on top.
  const names = [...states].sort((a, b) => Number(b.initial) - Number(a.initial)).map((state) => state.name);
  if (transitions.some(({ from }) => !from)) names.push(ANY);
  const id = (state = ANY): string => String(names.indexOf(state));
  for (const state of names) graph.setNode(id(state), { width: state.length * CHARACTER + 32, height: 32 });

  // Staying in a state is what happens when no arrow applies, so it needs no arrow.
  const moving = transitions.filter(({ from, to }) => from !== to);
  const arrows = [...groupBy(moving, ({ from, to }) => `${id(from)} ${id(to)}`).values()];
  for (const arrow of arrows) {
    const lines = arrow.flatMap(labelOf);
    const width = Math.max(0, ...lines.map((line) => line.length)) * CHARACTER;
    graph.setEdge(id(arrow[0].from), id(arrow[0].to), { width, height: lines.length * LINE, labelpos: 'c' });
  }
  layout(graph);

  const target = (at: Location): string =>
    at.source.path === location.source.path ? ` data-line="${at.source.positionAt(at.start).line}" tabindex="0"` : '';
  const drawnArrows = arrows.map((arrow) => drawArrow(arrow, graph.edge(id(arrow[0].from), id(arrow[0].to)), target));
  const drawnStates = names.map((stateName) => {
    const state = states.find((each) => each.name === stateName);
    const { x = 0, y = 0, width, height } = graph.node(id(stateName));
    const kind = !state ? ' any' : state.initial ? ' initial' : '';
    return `<g class="state${kind}"${state ? target(state.location) : ''}><rect ${box(x, y, width, height)} rx="16"/>${text(x, y, stateName)}</g>`;
  });
  const [width, height] = [graph.graph().width, graph.graph().height].map((size) => Math.ceil(size ?? 0));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="state-diagram" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" aria-label="State machine ${escapeMarkup(name)}">`,
    `<style>${STYLE}</style>`,
    '<marker id="head" viewBox="0 0 10 10" refX="10" refY="5" markerWidth="8" markerHeight="8" orient="auto"><path d="M0 0L10 5L0 10z"/></marker>',
    ...drawnArrows,
    ...drawnStates,
    '</svg>',
  ].join('\n');
}

/** The condition in a few short lines. Its tooltip has the whole of it. */
function labelOf({ condition }: Transition): string[] {
  const line = `\\S.{0,${LABEL_COLUMNS - 1}}`;
  const lines = condition.match(new RegExp(`${line}$|${line}(?<= and| or)(?= )|${line}(?= )|\\S+`, 'gi')) ?? [];
  return lines.length > LABEL_LINES ? [...lines.slice(0, LABEL_LINES - 1), `${lines[LABEL_LINES - 1]} …`] : lines;
}

/** The transitions between two states share one arrow, with a caption each. */
function drawArrow(arrow: readonly Transition[], edge: EdgeLabel, target: (at: Location) => string): string {
  const { points = [], x = 0, y = 0 } = edge;
  const path = curve(points);
  const line = `<path class="reach" d="${path}"/><path d="${path}" marker-end="url(#head)"/>`;
  let middle = y - ((arrow.flatMap(labelOf).length + 1) / 2) * LINE;
  const parts = arrow.map((transition, i) => {
    const { from = ANY, to, condition, location } = transition;
    const title = `<title>${escapeMarkup(`${from} → ${to}${condition && ` when ${condition}`}`)}</title>`;
    const caption = labelOf(transition).map((label) => {
      middle += LINE;
      return `<rect class="label" ${box(x, middle, label.length * CHARACTER, LINE)}/>${text(x, middle, label)}`;
    });
    return `<g class="transition"${target(location)}>${title}${i === 0 ? line : ''}${caption.join('')}</g>`;
  });
  return parts.join('\n');
}

/** Rounds the corners of a polyline. */
function curve(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const bends = points
    .slice(1, -1)
    .map((point, i) => `L${at(between(points[i], point))}Q${at(point)} ${at(between(point, points[i + 2]))}`);
  return `M${at(points[0])}${bends.join('')}L${at(points[points.length - 1])}`;
}

function box(x: number, y: number, width: number, height: number): string {
  return `x="${(x - width / 2).toFixed(1)}" y="${(y - height / 2).toFixed(1)}" width="${width.toFixed(1)}" height="${height}"`;
}

function text(x: number, y: number, content: string): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}">${escapeMarkup(content)}</text>`;
}

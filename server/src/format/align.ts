import type { ast } from '../syntax';
import { followsBlankLine, type Cell } from './cells';
import type { Outline } from './structure';

/** Gives the index of the first cell at or after an offset. */
export type CellFinder = (offset: number) => number;

/** The cells of a row that line up with those of its neighbours. Rows line up only with their own family. */
interface Row {
  readonly family: string;
  readonly first: number;
  readonly stops: readonly (number | undefined)[];
}

/** Lines up colons, types, arrows and assignments down each run of neighbours that start a line each. */
export function align(cells: readonly Cell[], outline: Outline, find: CellFinder): void {
  for (const nodes of outline.tables) {
    if (nodes.length < 2) continue;
    let run: Row[] = [];
    for (const [index, node] of nodes.entries()) {
      const row = rowOf(node, cells, find);
      const between = index > 0 && row ? cells.slice(find(nodes[index - 1].end), row.first + 1) : [];
      if (!row || row.family !== run[0]?.family || between.some(followsBlankLine)) {
        alignRun(run, cells);
        run = [];
      }
      if (row) run.push(row);
    }
    alignRun(run, cells);
  }
}

function rowOf(node: ast.Node, cells: readonly Cell[], find: CellFinder): Row | undefined {
  const first = find(node.start);
  const { startsLine, frozen, key } = cells[first];
  // The first of a list may follow its parenthesis, with the others below it.
  const follows = cells[first - 1]?.key === '(';
  if (frozen || (!startsLine && !(follows && endsLine(cells, find(node.end))))) return undefined;
  const after = (part: ast.Node | undefined): number | undefined => part && find(part.end);
  const before = (part: ast.Node | undefined): number | undefined => part && find(part.start) - 1;
  const row = (family: string, ...stops: (number | undefined)[]): Row => ({ family, first, stops });
  switch (node.kind) {
    case 'interface-object': {
      const colon = find(node.names[node.names.length - 1].end);
      return row('interface', colon, node.mode && colon + 2, before(node.value));
    }
    case 'object-declaration':
      return row('object', after(node.names.at(-1)), before(node.value));
    case 'file-declaration':
    case 'element-declaration':
    case 'view-element':
      return row('object', after(node.names.at(-1)));
    case 'association':
      return node.formal && row('arrow', after(node.formal));
    case 'element-association':
      return node.choices.length > 0 ? row('arrow', after(node.choices.at(-1))) : undefined;
    case 'case-alternative': {
      const arrow = find(node.choices[node.choices.length - 1].end);
      return endsLine(cells, arrow) ? undefined : row('arrow', arrow);
    }
    case 'signal-assignment':
    case 'variable-assignment':
      return key === 'postponed' || node.label ? undefined : row('assignment', after(node.target));
    default:
      return undefined;
  }
}

/** Nothing but a comment follows on the cell's line. */
function endsLine(cells: readonly Cell[], at: number): boolean {
  const next = cells.at(at + 1);
  return !next || next.startsLine || !next.code;
}

function alignRun(run: readonly Row[], cells: readonly Cell[]): void {
  if (run.length < 2) return;
  const stopCount = run.reduce((most, { stops }) => Math.max(most, stops.length), 0);
  for (let stop = 0; stop < stopCount; stop++) {
    const placed = run.flatMap(({ first, stops }) => {
      const at = stops[stop];
      const offset = at === undefined ? undefined : offsetInLine(cells, first, at);
      return at === undefined || offset === undefined ? [] : [{ cell: cells[at], offset }];
    });
    const widest = placed.reduce((most, { offset }) => Math.max(most, offset), 0);
    for (const { cell, offset } of placed) cell.padding = widest - offset;
  }
}

/** How far one cell stands from an earlier one, if they share a line. */
function offsetInLine(cells: readonly Cell[], first: number, last: number): number | undefined {
  let offset = 0;
  for (let at = first + 1; at <= last; at++) {
    const cell = cells[at];
    if (cell.startsLine || !cell.code) return undefined;
    offset += cells[at - 1].text.length + cell.spaces + cell.padding;
  }
  return offset;
}

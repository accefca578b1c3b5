import type { Cell } from './cells';
import type { FormatOptions } from './options';
import type { Outline } from './structure';

const NONE_BEFORE = new Set([',', ';', ')', ']', "'"]);
const NONE_AFTER = new Set(['(', '[', "'", '.', '@']);
const ARITHMETIC = new Set(['+', '-', '*', '/', '**']);

/** Decides the space between the tokens of a line. */
export function setSpacing(cells: readonly Cell[], outline: Outline): void {
  let opaque = 0;
  for (let at = 1; at < cells.length; at++) {
    const cell = cells[at];
    while (opaque < outline.opaque.length && outline.opaque[opaque].end <= cell.start) opaque++;
    const inPsl = opaque < outline.opaque.length && outline.opaque[opaque].start < cell.start;
    if (cell.code && cells[at - 1].code) cell.spaces = Number(inPsl ? cell.gap !== '' : isSpaced(cells, at, outline));
  }
}

function isSpaced(cells: readonly Cell[], at: number, { unary, applied }: Outline): boolean {
  const before = cells[at - 1];
  const cell = cells[at];
  const asWritten = cell.gap !== '';
  if (NONE_BEFORE.has(cell.key) || NONE_AFTER.has(before.key)) return false;
  if (before.key === ',' || before.key === ';') return true;
  const afterKeyword = before.kind === 'keyword' && before.key !== 'all' && cells[at - 2]?.key !== "'";
  switch (cell.key) {
    case '?':
      return false;
    case '.':
      // An external name's path may start with a point.
      return afterKeyword;
    case '[':
      return asWritten;
    case '(':
      if (applied.has(before.end)) return false;
      // Both `f(a : t)` and `f (a : t)` are common in a declaration.
      if (!afterKeyword && (before.kind !== 'delimiter' || before.key === ')')) return asWritten;
      break;
    default:
  }
  if (unary.has(before.start)) return !ARITHMETIC.has(before.key);
  return !isTight(cells, at - 1) && !(isTight(cells, at) && !unary.has(cell.start));
}

/** `width-1` may stay so, since tight operators show what binds first. */
function isTight(cells: readonly Cell[], at: number): boolean {
  return (
    ARITHMETIC.has(cells[at].key) &&
    cells[at].gap === '' &&
    cells[at + 1]?.gap === '' &&
    cells[at - 1].code &&
    cells[at + 1].code
  );
}

export function setKeywordCase(cells: readonly Cell[], wanted: FormatOptions['keywordCase']): void {
  // After a tick, `range` and `subtype` name attributes.
  const keywords = cells.filter(({ kind }, at) => kind === 'keyword' && cells[at - 1]?.key !== "'");
  const balance = (sum: number, { text, key }: Cell): number =>
    sum + (text === key ? -1 : Number(text === key.toUpperCase()));
  const upper = wanted === 'consistent' ? keywords.reduce(balance, 0) > 0 : wanted === 'upper';
  for (const cell of keywords) if (!cell.frozen) cell.text = upper ? cell.key.toUpperCase() : cell.key;
}

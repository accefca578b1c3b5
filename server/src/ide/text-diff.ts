import type { SourceFile, TextEdit } from '../syntax';

/** How far ahead the next pair of equal lines is looked for. */
const LOOKAHEAD = 40;

/** Small edits that turn a file into a new text, so that an editor keeps its cursor, folds and breakpoints. */
export function editsBetween(source: SourceFile, text: string): TextEdit[] {
  const [before, after] = [source.text, text].map((whole) => whole.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []);
  const [oldKeys, newKeys] = [before, after].map((lines) => lines.map((line) => line.replace(/\s/g, '').toLowerCase()));
  const edits: TextEdit[] = [];
  for (let from = 0, to = 0, offset = 0; from < before.length || to < after.length;) {
    const [removed, added] = oldKeys[from] === newKeys[to] ? [1, 1] : nextMatch(oldKeys, newKeys, from, to);
    const old = before.slice(from, (from += removed)).join('');
    const fresh = after.slice(to, (to += added)).join('');
    if (old !== fresh) edits.push(trimmed(offset, old, fresh));
    offset += old.length;
  }
  return edits;
}

/** How many lines of each side to take before they agree again. */
function nextMatch(oldKeys: readonly string[], newKeys: readonly string[], from: number, to: number): [number, number] {
  for (let distance = 1; distance <= LOOKAHEAD; distance++) {
    for (let removed = 0; removed <= distance; removed++) {
      const key = oldKeys[from + removed];
      if (key && key === newKeys[to + distance - removed]) return [removed, distance - removed];
    }
  }
  return [LOOKAHEAD / 2, LOOKAHEAD / 2];
}

function trimmed(offset: number, old: string, fresh: string): TextEdit {
  const shorter = Math.min(old.length, fresh.length);
  // An edit cannot start or end inside a CRLF or a surrogate pair.
  const splits = (text: string, at: number): boolean =>
    /\r\n|[\ud800-\udbff][\udc00-\udfff]/.test(text.slice(Math.max(0, at - 1), at + 1));
  let head = 0;
  while (head < shorter && old[head] === fresh[head]) head++;
  if (splits(old, head) || splits(fresh, head)) head--;
  let tail = 0;
  while (tail < shorter - head && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail]) tail++;
  if (splits(old, old.length - tail) || splits(fresh, fresh.length - tail)) tail--;
  return { start: offset + head, end: offset + old.length - tail, text: fresh.slice(head, fresh.length - tail) };
}

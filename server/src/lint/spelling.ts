/** The known name that is fewest edits away, if it is near enough to be a slip. */
export function closest(name: string, known: readonly string[]): string | undefined {
  const near = known.map((other) => ({ other, edits: distance(name.toLowerCase(), other.toLowerCase()) }));
  return near.filter(({ edits }) => edits <= Math.max(2, name.length / 4)).sort((a, b) => a.edits - b.edits)[0]?.other;
}

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

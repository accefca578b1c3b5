/**
 * The text of `JSON.stringify(value, undefined, 2)` in pieces, since the whole may be longer than a string can be. It is
 * taken apart down to `depth`.
 */
export function* jsonPieces(value: unknown, depth: number, indent = ''): Iterable<string> {
  const members = depth > 0 && typeof value === 'object' && value !== null ? Object.entries(value) : [];
  const present = members.filter(([, member]) => member !== undefined);
  if (present.length === 0) {
    yield JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${indent}`);
    return;
  }
  const isList = Array.isArray(value);
  let separator = isList ? '[' : '{';
  for (const [key, member] of present) {
    yield `${separator}\n${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}`;
    yield* jsonPieces(member, depth - 1, `${indent}  `);
    separator = ',';
  }
  yield `\n${indent}${isList ? ']' : '}'}`;
}

export const NOT_TEXT = 'this is a binary file, or UTF-16 without a byte order mark';

const SAMPLE_LENGTH = 4096;

/** Judged by the control characters near the start. Padding after a closing Ctrl-Z does not count. */
export function isBinary(text: string): boolean {
  let length = Math.min(text.length, SAMPLE_LENGTH);
  while (length > 0 && (text[length - 1] === '\0' || text[length - 1] === '\x1a')) length--;
  if (length === 0) return text.startsWith('\0');
  const controls = text.slice(0, length).match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls > 2 && controls > length / 50;
}

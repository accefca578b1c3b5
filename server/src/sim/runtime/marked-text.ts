import { MemoryFileSystem, type FileHandle } from '../../host';

/** Whether a file starts with the byte order mark of UTF-16, as PowerShell and spreadsheets write it. */
export function isUtf16(head: Uint8Array): boolean {
  return (head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0xfe && head[1] === 0xff);
}

export function utf8MarkLength(head: Uint8Array): number {
  return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0;
}

/** Closes a UTF-16 file, of which `head` has been read, and gives its text as a file in UTF-8. */
export function asUtf8(head: Uint8Array, rest: FileHandle): FileHandle {
  const parts = [head.slice()];
  for (let count; (count = rest.read(head)) > 0;) parts.push(head.slice(0, count));
  rest.close();
  const text = new TextDecoder(parts[0][0] === 0xff ? 'utf-16le' : 'utf-16be').decode(Buffer.concat(parts));
  return new MemoryFileSystem({ '/text': text }).open('/text', 'read');
}

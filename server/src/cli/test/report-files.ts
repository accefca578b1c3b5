import type * as z from 'zod/mini';
import { currentDirectory, disk, paths } from '../../host';

const TAIL_BYTES = 16_384;

export function writeReport(path: string, text: string): void {
  const absolute = paths.resolve(currentDirectory(), path);
  disk.makeDirectory(paths.dirname(absolute));
  disk.writeFile(absolute, text);
}

/** Nothing where the text is no JSON, or has another form. */
export function parseJson<Value>(schema: z.ZodMiniType<Value>, text: string): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

export function tailOf(path: string): string {
  const size = disk.stat(path)?.size;
  if (!size) return '';
  const bytes = new Uint8Array(Math.min(size, TAIL_BYTES));
  const handle = disk.open(path, 'read');
  handle.read(bytes, size - bytes.length);
  handle.close();
  const text = new TextDecoder().decode(bytes);
  return size > TAIL_BYTES ? text.slice(text.indexOf('\n') + 1) : text;
}

import { gzipSync } from 'node:zlib';
import { now } from './clock';
import { toBytes, type FileHandle } from './file-system';

export interface Output {
  /** Text is written as UTF-8. */
  write(content: string | Uint8Array): void;
  flush(): void;
}

const BUFFER_BYTES = 1 << 16;
const WINDOW_MILLISECONDS = 100;
const WRITES_BEFORE_BUFFERING = 100;

/** Gathers small writes into large ones. What the handle throws reaches the caller of `write` or `flush`. */
export class BufferedOutput implements Output {
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private length = 0;

  constructor(private readonly handle: Pick<FileHandle, 'write'>) {}

  write(content: string | Uint8Array): void {
    // One UTF-16 unit takes at most three bytes.
    const most = typeof content === 'string' ? 3 * content.length : content.length;
    if (this.length + most > BUFFER_BYTES) this.flush();
    if (most > BUFFER_BYTES) this.handle.write(toBytes(content));
    else if (typeof content === 'string') this.length += this.buffer.write(content, this.length);
    else {
      this.buffer.set(content, this.length);
      this.length += most;
    }
  }

  flush(): void {
    const pending = this.buffer.subarray(0, this.length);
    this.length = 0;
    if (pending.length > 0) this.handle.write(pending);
  }
}

/** Each write becomes a member of a gzip file, which is so valid whenever the writing ends. */
export function gzipped(handle: Pick<FileHandle, 'write'>): Pick<FileHandle, 'write'> {
  return { write: (bytes) => handle.write(gzipSync(bytes)) };
}

/** For output that someone watches: it appears at once, and only a flood is buffered. */
export class LiveOutput extends BufferedOutput {
  private windowEnd = -Infinity;
  private writes = 0;

  override write(content: string | Uint8Array): void {
    super.write(content);
    const time = now();
    if (time >= this.windowEnd) {
      this.windowEnd = time + WINDOW_MILLISECONDS;
      this.writes = 0;
    }
    if (this.writes++ < WRITES_BEFORE_BUFFERING) this.flush();
  }
}

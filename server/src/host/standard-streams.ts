import { descriptorHandle } from './disk';
import type { FileHandle } from './file-system';
import { LiveOutput, type Output } from './output';

// A thread that does a job over again takes these streams over from the first, and nothing is lost or shown twice.

const MAX_KEPT_BYTES = 64 * 2 ** 20;

class InputStream {
  private readonly handle = descriptorHandle(0, 'standard input');
  /** All that has been read, unless that is too much. */
  private kept: Uint8Array[] | undefined = [];
  private bytes = 0;
  private again: Uint8Array = new Uint8Array(0);

  read(into: Uint8Array): number {
    if (this.again.length > 0) {
      const part = this.again.subarray(0, into.length);
      into.set(part);
      this.again = this.again.subarray(part.length);
      return part.length;
    }
    const count = this.handle.read(into);
    this.bytes += count;
    if (this.bytes > MAX_KEPT_BYTES) this.kept = undefined;
    if (count > 0) this.kept?.push(Uint8Array.from(into.subarray(0, count)));
    return count;
  }

  handOver(): Uint8Array | undefined {
    return this.kept && Buffer.concat(this.kept);
  }

  takeOver(read: Uint8Array): void {
    this.again = read;
  }
}

class OutputStream implements Output {
  private readonly live: Output;
  private shown = 0;
  private toSkip = 0;

  constructor(handle: FileHandle) {
    this.live = new LiveOutput({
      write: (bytes) => {
        const fresh = bytes.subarray(this.toSkip);
        this.toSkip -= bytes.length - fresh.length;
        handle.write(fresh);
        this.shown += fresh.length;
      },
    });
  }

  write(content: string | Uint8Array): void {
    this.live.write(content);
  }

  flush(): void {
    this.live.flush();
  }

  /** Drops what is still buffered, and gives the number of bytes that have gone out. */
  handOver(): number {
    this.toSkip = Infinity;
    this.flush();
    this.toSkip = 0;
    return this.shown;
  }

  takeOver(shown: number): void {
    this.toSkip = shown;
  }
}

export const standardInput = new InputStream();
/** Synchronous. Once a pipe has closed, writing throws a `FileError` with the code `EPIPE`. */
export const standardOutput = new OutputStream(descriptorHandle(1, 'standard output'));
export const standardError = new OutputStream(descriptorHandle(2, 'standard error'));

import type { ToView } from './protocol';

const PIECE_BYTES = 1 << 20;
const SAMPLE_BYTES = 4096;

export interface OpenFile {
  readonly size: number;
  readonly modified: number;
  read(position: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

export interface FeedTarget {
  begin(): void;
  post(message: ToView): void;
}

/** Sends a file to its view piece by piece and, when the file has only grown, just the new part. */
export class Feed {
  private sent = 0;
  private modified: number | undefined;
  private head: Uint8Array = new Uint8Array(0);
  private tail: Uint8Array = new Uint8Array(0);
  private queue = Promise.resolve();
  private waiting = false;
  private disposed = false;
  private resume: (() => void) | undefined;

  constructor(
    private readonly open: () => Promise<OpenFile>,
    private readonly target: FeedTarget,
  ) {}

  /** Resolves when the view has all that the file holds now. */
  refresh(): Promise<void> {
    if (!this.waiting) this.queue = this.queue.then(() => this.send());
    this.waiting = true;
    return this.queue;
  }

  /** The view has taken the last piece. */
  acknowledge(): void {
    this.resume?.();
  }

  dispose(): void {
    this.disposed = true;
    this.acknowledge();
  }

  private async send(): Promise<void> {
    this.waiting = false;
    let file: OpenFile | undefined;
    try {
      file = await this.open();
      if (file.size === this.sent && file.modified === this.modified) return;
      if (!(await this.continues(file))) {
        this.sent = 0;
        this.target.begin();
      }
      this.modified = file.modified;
      while (this.sent < file.size && !this.disposed) {
        const bytes = await file.read(this.sent, Math.min(PIECE_BYTES, file.size - this.sent));
        if (bytes.length === 0) break;
        await this.deliver(bytes, file.size);
      }
      this.target.post({ kind: 'end' });
    } catch (error) {
      this.target.post({ kind: 'unreadable', message: error instanceof Error ? error.message : String(error) });
    } finally {
      await file?.close();
    }
  }

  private deliver(bytes: Uint8Array, size: number): Promise<void> {
    if (this.sent === 0) this.head = bytes.slice(0, SAMPLE_BYTES);
    this.tail = bytes.slice(-SAMPLE_BYTES);
    this.sent += bytes.length;
    return new Promise((resolve) => {
      this.resume = resolve;
      this.target.post({ kind: 'piece', bytes, progress: this.sent / size });
    });
  }

  /** A new run rewrites the file, and one cut inside a line was read as if it ended there. */
  private async continues(file: OpenFile): Promise<boolean> {
    if (this.sent === 0 || file.size <= this.sent || this.tail.at(-1) !== 0x0a) return false;
    const holds = async (position: number, sample: Uint8Array): Promise<boolean> =>
      (await file.read(position, sample.length)).every((byte, index) => byte === sample[index]);
    return (await holds(0, this.head)) && holds(this.sent - this.tail.length, this.tail);
  }
}

import { createHash, type Hash } from 'node:crypto';
import type { ToView } from './protocol';

const PIECE_BYTES = 1 << 20;
const LINE_FEED = 0x0a;

export interface OpenFile {
  readonly size: number;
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
  /** Of all that was sent. Another run can give a file that differs in a single byte, anywhere. */
  private hash = freshHash();
  private endsLine = false;
  private queue = Promise.resolve();
  private waiting = false;
  private disposed = false;
  private resume: (() => void) | undefined;

  constructor(
    /** Gives nothing if there is no such file. */
    private readonly open: () => Promise<OpenFile | undefined>,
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
      // Every run starts by emptying the file. The view keeps its waves until there are others, and so the user's place.
      if (!file?.size) return this.target.post({ kind: 'lost', reason: file ? 'is empty' : 'has been deleted' });
      if (!(await this.continues(file))) {
        this.sent = 0;
        this.hash = freshHash();
        this.target.begin();
      }
      for await (const bytes of this.pieces(file, this.sent, file.size)) await this.deliver(bytes, file.size);
      this.target.post({ kind: 'end' });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.target.post({ kind: 'lost', reason: `cannot be read (${message})` });
    } finally {
      await file?.close();
    }
  }

  private async *pieces(file: OpenFile, from: number, to: number): AsyncGenerator<Uint8Array> {
    for (let at = from; at < to && !this.disposed;) {
      const bytes = await file.read(at, Math.min(PIECE_BYTES, to - at));
      if (bytes.length === 0) return;
      at += bytes.length;
      yield bytes;
    }
  }

  private deliver(bytes: Uint8Array, size: number): Promise<void> {
    if (this.disposed) return Promise.resolve();
    this.hash.update(bytes);
    this.endsLine = bytes.at(-1) === LINE_FEED;
    this.sent += bytes.length;
    return new Promise((resolve) => {
      this.resume = resolve;
      this.target.post({ kind: 'piece', bytes, progress: this.sent / size });
    });
  }

  /** Whether the file starts with what was sent. One that was cut inside a line was read as if it ended there. */
  private async continues(file: OpenFile): Promise<boolean> {
    if (this.sent === 0 || file.size < this.sent || (file.size > this.sent && !this.endsLine)) return false;
    const hash = freshHash();
    for await (const bytes of this.pieces(file, 0, this.sent)) hash.update(bytes);
    return hash.digest().equals(this.hash.copy().digest());
  }
}

function freshHash(): Hash {
  return createHash('sha256');
}

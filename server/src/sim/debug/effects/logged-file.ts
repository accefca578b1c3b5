import { FileError, type FileHandle, type OpenMode } from '../../../host';
import type { Surroundings } from '../../runtime/outside';
import { OutOfStep, type EffectLog } from './log';
import { holds, type Rollback } from './rollback';

export interface FileContext {
  readonly files: Surroundings['files'];
  readonly log: EffectLog;
  readonly rollback: Rollback;
}

/** One opening of a file. It outlives the run that made it, so that a later one can go on past the end of the log. */
export class LoggedFile {
  /** A pipe or a device, which has no positions. */
  private readonly isStream: boolean;
  /** Its place in the log tells it from other openings of the file. */
  private readonly name: string;
  /** What the design has read, if it only reads. */
  private readonly reads: { readonly start: number; readonly bytes: Uint8Array }[] = [];
  /** The size that the design gave it, while it is closed or in doubt. */
  private size = 0;
  /** An effect on it has been taken back, and it has not been checked since. */
  private isInDoubt = false;

  constructor(
    private readonly context: FileContext,
    /** The real one. */
    readonly path: string,
    private readonly mode: OpenMode,
    private handle: FileHandle | undefined,
  ) {
    this.isStream = !handle?.size;
    this.name = `file ${context.log.position}`;
  }

  /** The file for one run. That keeps its own position, since the real handle's is where the furthest run left it. */
  view(): FileHandle {
    let next = 0;
    const stream: FileHandle = {
      read: (into, position) => {
        const bytes = this.read(position ?? next, into.length);
        into.set(bytes);
        if (position === undefined && !this.context.log.isLooking) next += bytes.length;
        return bytes.length;
      },
      write: (bytes, position) => {
        this.write(position ?? next, bytes);
        if (position === undefined) next += bytes.length;
      },
      close: () => this.close(),
    };
    return this.isStream ? stream : { ...stream, size: () => this.measure(), truncate: (size) => this.truncate(size) };
  }

  release(): void {
    const { handle } = this;
    this.handle = undefined;
    handle?.close();
  }

  private read(start: number, most: number): Uint8Array {
    const { isStream, path, context } = this;
    return context.log.have({
      kind: isStream ? 'moves' : 'asks',
      request: `read ${this.name} from ${start}`,
      path,
      perform: () => {
        const into = new Uint8Array(most);
        const bytes = into.slice(0, this.opened().read(into, isStream ? undefined : start));
        if (!isStream && this.mode === 'read' && context.log.isRecording) this.reads.push({ start, bytes });
        return bytes;
      },
      takeBack: () => {
        if (isStream) context.rollback.markStale(path);
        else if (this.reads.pop()) this.isInDoubt = true;
      },
    });
  }

  private write(start: number, data: Uint8Array): void {
    const { isStream, path, context } = this;
    const atEnd = isStream || this.mode === 'append';
    // The caller fills its buffer again.
    const bytes = new Uint8Array(data);
    context.log.have({
      kind: 'writes',
      request: `write ${this.name} at ${start}`,
      data: bytes,
      path,
      perform: () => {
        const handle = this.opened();
        const sizeBefore = handle.size?.() ?? 0;
        handle.write(bytes, atEnd ? undefined : start);
        return sizeBefore;
      },
      takeBack: (sizeBefore) => {
        // What has gone down a pipe is gone, like what was printed.
        if (isStream) return;
        this.release();
        this.doubt(sizeBefore);
        if (atEnd || start === sizeBefore) context.rollback.cutEnd(path, sizeBefore, bytes);
        else context.rollback.markStale(path);
      },
    });
  }

  private measure(): number {
    const { path, context } = this;
    return context.log.have({
      kind: 'asks',
      request: `size ${this.name}`,
      path,
      perform: () => this.opened().size?.() ?? 0,
    });
  }

  private truncate(size: number): void {
    const { path, context } = this;
    context.log.have({
      kind: 'writes',
      request: `truncate ${this.name} to ${size}`,
      path,
      perform: () => this.opened().truncate?.(size),
      takeBack: () => context.rollback.markStale(path),
    });
  }

  private close(): void {
    const { path, context } = this;
    context.log.have({
      kind: 'moves',
      request: `close ${this.name}`,
      perform: () => {
        if (!this.isInDoubt) this.size = this.handle?.size?.() ?? 0;
        this.release();
        return this.size;
      },
      takeBack: (size) => {
        if (this.isStream && this.mode === 'read') context.rollback.markStale(path);
        else this.doubt(size);
      },
    });
  }

  private doubt(size: number): void {
    this.size = size;
    this.isInDoubt = true;
  }

  private opened(): FileHandle {
    this.context.rollback.requireFresh(this.path);
    if ((this.isInDoubt || !this.handle) && !this.reopen())
      throw new OutOfStep(`${this.path} has been changed since the design used it`);
    this.isInDoubt = false;
    return this.handle as FileHandle;
  }

  /** Gives false if someone has changed it, so that the design would read half of each version, or write over the change. */
  private reopen(): boolean {
    const { path, mode, context } = this;
    const writesInPlace = !this.isStream && (mode === 'write' || mode === 'update');
    if (writesInPlace && context.files.stat(path)?.size !== this.size) return false;
    try {
      const handle = (this.handle ??= context.files.open(path, writesInPlace ? 'update' : mode));
      return this.reads.every(({ start, bytes }) => holds(handle, start, bytes));
    } catch (error) {
      if (error instanceof FileError) return false;
      throw error;
    }
  }
}

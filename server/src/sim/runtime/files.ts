import { FileError, paths, type FileHandle, type OpenMode } from '../../host';
import type { SimulationOptions } from '../options';
import { fail } from './errors';
import { toDisplay } from './text';

/** By position in FILE_OPEN_KIND. */
const MODES: readonly OpenMode[] = ['read', 'write', 'append'];

/** Positions in FILE_OPEN_STATUS. */
const OPEN_OK = 0;
const STATUS_ERROR = 1;
const NAME_ERROR = 2;
const MODE_ERROR = 3;

const BUFFER_SIZE = 1 << 16;
const LF = 10;
const CR = 13;

/** The files of one simulation. */
export class FileTable {
  readonly opened = new Set<VhdlFile>();

  constructor(private readonly options: SimulationOptions) {}

  handle(name: string, mode: OpenMode): FileHandle {
    const { files, directory, input, output } = this.options;
    if (name !== 'STD_INPUT' && name !== 'STD_OUTPUT') return files.open(paths.resolve(directory, name), mode);
    return {
      read: (into): number => input?.(into) ?? 0,
      write: (bytes): void => output(toDisplay(bytes)),
      close: (): void => undefined,
    };
  }

  closeAll(): void {
    for (const file of this.opened) file.close();
  }
}

/** A file object. Every operation fails with a message that names it if it is not open in the right mode. */
export class VhdlFile {
  private handle: FileHandle | undefined;
  private reading = false;
  /** Standard output is not held back, so that it stays in order with reports. */
  private immediate = false;
  private buffer = new Uint8Array(0);
  private position = 0;
  private limit = 0;
  private reason = '';

  constructor(
    /** Of the file object. */
    readonly name: string,
    private readonly table: FileTable,
  ) {}

  /** Gives a position in FILE_OPEN_STATUS. */
  tryOpen(externalName: number[], kind: number): number {
    if (this.handle) return STATUS_ERROR;
    const name = toDisplay(externalName);
    const mode = MODES.at(kind);
    this.reason = 'that mode is not possible';
    if (!mode || name === (mode === 'read' ? 'STD_OUTPUT' : 'STD_INPUT')) return MODE_ERROR;
    try {
      this.handle = this.table.handle(name, mode);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.reason = error.reason;
      return NAME_ERROR;
    }
    this.reading = mode === 'read';
    this.immediate = name === 'STD_OUTPUT';
    if (this.buffer.length === 0) this.buffer = new Uint8Array(BUFFER_SIZE);
    this.position = this.limit = 0;
    this.table.opened.add(this);
    return OPEN_OK;
  }

  open(externalName: number[], kind: number): void {
    const status = this.tryOpen(externalName, kind);
    if (status === STATUS_ERROR) fail(`file ${this.name} is already open`);
    if (status !== OPEN_OK) fail(`cannot open "${toDisplay(externalName)}" as file ${this.name}: ${this.reason}`);
  }

  close(): void {
    const handle = this.handle;
    if (!handle) return;
    try {
      if (!this.reading) this.flush();
    } finally {
      this.handle = undefined;
      this.table.opened.delete(this);
      handle.close();
    }
  }

  /** True also for a file that is open for writing. */
  atEnd(): boolean {
    if (this.handle && !this.reading) return true;
    const handle = this.expect(true);
    if (this.position < this.limit) return false;
    this.position = 0;
    this.limit = handle.read(this.buffer);
    return this.limit === 0;
  }

  readByte(): number {
    this.expect(true);
    if (this.atEnd()) fail(`cannot read past the end of file ${this.name}`);
    return this.buffer[this.position++];
  }

  /** Without its line end, which is LF, CRLF or CR. */
  readLine(): number[] {
    const line: number[] = [];
    let byte = this.readByte();
    while (byte !== LF && byte !== CR) {
      line.push(byte);
      if (this.atEnd()) return line;
      byte = this.buffer[this.position++];
    }
    if (byte === CR && !this.atEnd() && this.buffer[this.position] === LF) this.position++;
    return line;
  }

  write(bytes: ArrayLike<number>): void {
    this.append(bytes);
    if (this.immediate) this.flush();
  }

  writeLine(characters: ArrayLike<number>): void {
    this.append(characters);
    this.write([LF]);
  }

  flush(): void {
    const handle = this.expect(false);
    const bytes = this.buffer.subarray(0, this.limit);
    this.limit = 0;
    if (bytes.length > 0) handle.write(bytes);
  }

  private append(bytes: ArrayLike<number>): void {
    this.expect(false);
    for (let i = 0; i < bytes.length; i++) {
      if (this.limit === BUFFER_SIZE) this.flush();
      this.buffer[this.limit++] = bytes[i];
    }
  }

  private expect(reading: boolean): FileHandle {
    if (!this.handle) fail(`file ${this.name} is not open`);
    if (this.reading !== reading) fail(`file ${this.name} is not open for ${reading ? 'reading' : 'writing'}`);
    return this.handle;
  }
}

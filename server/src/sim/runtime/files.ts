import {
  decodeLatin1,
  decodeMarked,
  FileError,
  markedEncoding,
  MemoryFileSystem,
  paths,
  type FileHandle,
  type OpenMode,
} from '../../host';
import { fail } from './errors';
import type { Outside } from './outside';
import { characterAt, toDisplay } from './text';

/** By position in FILE_OPEN_KIND. */
const MODES: readonly OpenMode[] = ['read', 'write', 'append', 'update'];

/** Positions in FILE_OPEN_STATUS. */
const OPEN_OK = 0;
const STATUS_ERROR = 1;
const NAME_ERROR = 2;
const MODE_ERROR = 3;

/** Positions in FILE_ORIGIN_KIND. */
const ORIGIN_BEGIN = 0;
const ORIGIN_CURRENT = 1;

const BUFFER_SIZE = 1 << 16;
const LF = 10;
const CR = 13;
const CTRL_Z = 26;
const UTF8_MARK_LENGTH = 3;
const SHORT_LINE = 40;
const ENCODER = new TextEncoder();

/** The files of one simulation. */
export class FileTable {
  readonly opened = new Set<VhdlFile>();

  constructor(
    readonly outside: Outside,
    /** Where relative names start. A design can change it. */
    public directory: string,
  ) {}

  resolve(name: string): string {
    return paths.resolve(this.directory, name);
  }

  handle(name: string, mode: OpenMode): FileHandle {
    const { files, input } = this.outside;
    if (name !== 'STD_INPUT' && name !== 'STD_OUTPUT') return files.open(this.resolve(name), mode);
    return {
      read: input,
      write: (bytes): void => this.print(bytes),
      close: (): void => undefined,
    };
  }

  print(characters: string | Uint8Array): void {
    this.outside.output(toDisplay(characters));
  }

  /** Gives what puts the open files back as they are now, after nothing but ENDFILE. */
  mark(): () => void {
    const resets = [...this.opened].map((file) => file.mark());
    return () => resets.forEach((reset) => reset());
  }

  /** One file that cannot be written must not cost the others what they still hold. */
  closeAll(): void {
    const errors: unknown[] = [];
    for (const file of this.opened)
      try {
        file.close();
      } catch (error) {
        errors.push(error);
      }
    if (errors.length > 0) throw errors[0];
  }
}

/** A file object. Every operation fails with a message that names it if it is not open in the right mode. */
export class VhdlFile {
  private handle: FileHandle | undefined;
  private mode: OpenMode = 'read';
  /** What the buffer is used for. A file that is open for both changes it as it goes. */
  private reading = false;
  /** The place in the file of the buffer's first byte. */
  private start = 0;
  /** Transfers name their place, which they need not do while they only follow each other. */
  private positioned = false;
  /** The name that it was last opened with. */
  externalName = '';
  /** Standard output is not held back, so that it stays in order with reports. */
  private immediate = false;
  private buffer = new Uint8Array(0);
  /** The bytes that were last read into the buffer, once a line has been taken from them. */
  private text: string | undefined = undefined;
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
    if (!mode || (name === 'STD_INPUT' && mode !== 'read') || (name === 'STD_OUTPUT' && !/write|append/.test(mode)))
      return MODE_ERROR;
    try {
      this.handle = this.table.handle(name, mode);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.reason = error.reason;
      return NAME_ERROR;
    }
    this.mode = mode;
    this.externalName = name;
    this.reading = mode === 'read';
    this.positioned = mode === 'update' && !!this.handle.size;
    this.start = mode === 'append' ? (this.handle.size?.() ?? 0) : 0;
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
      this.position = this.limit = 0;
      this.table.opened.delete(this);
      handle.close();
    }
  }

  /** True also for a file that is open for writing. */
  atEnd(): boolean {
    if (this.reading && this.position < this.limit) return false;
    if (this.handle && !this.reading && this.mode !== 'update') return true;
    const handle = this.expect(true);
    this.start += this.limit;
    this.position = 0;
    this.text = undefined;
    this.limit = handle.read(this.buffer, this.positioned ? this.start : undefined);
    return this.limit === 0;
  }

  readByte(): number {
    if (this.position >= this.limit || !this.reading) this.requireMore();
    return this.buffer[this.position++];
  }

  private requireMore(): void {
    this.expect(true);
    if (this.atEnd()) fail(`cannot read past the end of file ${this.name}`);
  }

  /** Without its line end, which is LF, CRLF or CR. A byte order mark and a closing Ctrl-Z are no part of the text. */
  readLine(): string {
    const isPlain = this.mode === 'read';
    if (isPlain && !this.atEnd() && this.here() === 0) this.passMark();
    this.requireMore();
    let line = this.takeText();
    while (this.position === this.limit) {
      if (this.atEnd()) return isPlain && line.charCodeAt(line.length - 1) === CTRL_Z ? line.slice(0, -1) : line;
      line += this.takeText();
    }
    const byte = this.buffer[this.position++];
    if (byte === CR && !this.atEnd() && this.buffer[this.position] === LF) this.position++;
    // Looking ahead in a stream could block.
    const size = isPlain && this.handle?.size;
    if (size && !this.atEnd() && this.buffer[this.position] === CTRL_Z && size() === this.here() + 1) this.position++;
    return line;
  }

  /** Up to a line end, or to the end of the buffer. */
  private takeText(): string {
    const { buffer, position, limit } = this;
    let end = position;
    while (end < limit && buffer[end] !== LF && buffer[end] !== CR) end++;
    this.position = end;
    this.text ??= decodeLatin1(buffer.subarray(0, limit));
    return this.text.slice(position, end);
  }

  /** A line has the bytes of UTF-8, also where the file is in UTF-16, as PowerShell and spreadsheets write it. */
  private passMark(): void {
    const encoding = markedEncoding(this.buffer.subarray(0, this.limit));
    if (encoding === 'utf-8') {
      if (this.limit > UTF8_MARK_LENGTH) this.position = UTF8_MARK_LENGTH;
    } else if (encoding) {
      const handle = this.opened();
      const parts: Uint8Array[] = [];
      for (; !this.atEnd(); this.position = this.limit) parts.push(this.buffer.slice(0, this.limit));
      handle.close();
      this.handle = new MemoryFileSystem({ '/text': decodeMarked(parts) }).open('/text', 'read');
      this.start = this.position = this.limit = 0;
    }
  }

  write(bytes: ArrayLike<number>): void {
    this.expect(false);
    for (let i = 0; i < bytes.length; i++) this.put(bytes[i]);
    if (this.immediate) this.flush();
  }

  writeByte(byte: number): void {
    this.expect(false);
    this.put(byte);
    if (this.immediate) this.flush();
  }

  writeLine(text: string): void {
    this.expect(false);
    if (this.immediate) return this.table.print(`${text}\n`);
    // For ASCII, which is the same in UTF-8, the engine's own copy is far quicker.
    const { length } = text;
    const long = length > SHORT_LINE && ENCODER.encodeInto(text, this.buffer.subarray(this.limit));
    if (long && long.read === length && long.written === length) this.limit += length;
    else for (let i = 0; i < length; i++) this.put(characterAt(text, i));
    this.put(LF);
  }

  flush(): void {
    const handle = this.expect(false);
    const bytes = this.buffer.subarray(0, this.limit);
    const { start } = this;
    this.start += this.limit;
    this.limit = 0;
    if (bytes.length > 0) handle.write(bytes, this.positioned ? start : undefined);
  }

  mark(): () => void {
    const { reading, start, positioned, position, limit } = this;
    return () => void Object.assign(this, { reading, start, positioned, position, limit });
  }

  get isOpen(): boolean {
    return this.handle !== undefined;
  }

  /** A position in FILE_OPEN_KIND. */
  openKind(): number {
    this.opened();
    return MODES.indexOf(this.mode);
  }

  canSeek(): boolean {
    return this.opened().size !== undefined;
  }

  size(): number {
    if (!this.reading) this.flush();
    return this.opened().size?.() ?? this.cannotSeek();
  }

  /** How far the position is from an origin, which is a position in FILE_ORIGIN_KIND. */
  tell(origin: number): number {
    return Math.abs(this.place(ORIGIN_CURRENT, 0) - this.place(origin, 0));
  }

  seek(offset: number, origin: number): void {
    this.moveTo(this.place(origin, offset));
  }

  truncate(size: number, origin: number): void {
    const [end, here] = [this.place(origin, size), this.place(ORIGIN_CURRENT, 0)];
    const handle = this.expect(false);
    this.moveTo(Math.min(here, end));
    handle.truncate?.(end);
  }

  private place(origin: number, offset: number): number {
    if (!this.canSeek()) this.cannotSeek();
    const from = origin === ORIGIN_BEGIN ? 0 : origin === ORIGIN_CURRENT ? this.here() : this.size();
    const place = from + Number(offset);
    return place >= 0 && Number.isSafeInteger(place) ? place : fail(`file ${this.name} has no position ${place}`);
  }

  private here(): number {
    return this.start + (this.reading ? this.position : this.limit);
  }

  private moveTo(place: number): void {
    if (!this.reading) this.flush();
    this.start = place;
    this.position = this.limit = 0;
    this.positioned = this.canSeek();
  }

  private cannotSeek(): never {
    return fail(`file ${this.name} is a stream, which has no size and no positions`);
  }

  private opened(): FileHandle {
    return this.handle ?? fail(`file ${this.name} is not open`);
  }

  private put(byte: number): void {
    if (this.limit === BUFFER_SIZE) this.flush();
    this.buffer[this.limit++] = byte;
  }

  private expect(reading: boolean): FileHandle {
    const handle = this.opened();
    if (this.reading === reading) return handle;
    if (this.mode !== 'update') fail(`file ${this.name} is not open for ${reading ? 'reading' : 'writing'}`);
    this.moveTo(this.here());
    this.reading = reading;
    return handle;
  }
}

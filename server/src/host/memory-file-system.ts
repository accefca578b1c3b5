import {
  FileError,
  toBytes,
  type DirectoryEntry,
  type FileHandle,
  type FileInfo,
  type FileSystem,
  type OpenMode,
} from './file-system';
import { ancestors, basename, contains, dirname, resolve } from './paths';

/** The twin of the disk. A relative path is taken from `/`. */
export class MemoryFileSystem implements FileSystem {
  private readonly entries = new Map<string, Uint8Array | 'directory'>([['/', 'directory']]);

  /** The folders of the given files are made as needed. */
  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    for (const [path, content] of Object.entries(files)) {
      this.makeDirectory(dirname(this.realPath(path)));
      this.writeFile(path, content);
    }
  }

  stat(path: string): FileInfo | undefined {
    const entry = this.entries.get(this.realPath(path));
    if (entry === undefined) return undefined;
    return entry === 'directory' ? { kind: entry, size: 0 } : { kind: 'file', size: entry.length };
  }

  readDirectory(path: string): DirectoryEntry[] {
    const folder = this.realPath(path);
    const found = this.entries.get(folder);
    if (found !== 'directory') throw new FileError('read', path, found ? 'ENOTDIR' : 'ENOENT');
    return [...this.entries.keys()]
      .filter((child) => child !== folder && dirname(child) === folder)
      .sort()
      .map((child) => ({
        name: basename(child),
        kind: this.entries.get(child) === 'directory' ? 'directory' : 'file',
        link: false,
      }));
  }

  realPath(path: string): string {
    return resolve('/', path);
  }

  readFile(path: string): Uint8Array {
    const entry = this.entries.get(this.realPath(path));
    if (entry === undefined || entry === 'directory') throw new FileError('read', path, entry ? 'EISDIR' : 'ENOENT');
    return entry;
  }

  writeFile(path: string, content: Uint8Array | string): void {
    const file = this.realPath(path);
    if (this.entries.get(file) === 'directory') throw new FileError('write', path, 'EISDIR');
    if (this.entries.get(dirname(file)) !== 'directory') throw new FileError('write', path, 'ENOENT');
    this.entries.set(file, toBytes(content));
  }

  makeDirectory(path: string): void {
    for (const folder of ancestors(this.realPath(path)).reverse()) {
      if (this.stat(folder)?.kind === 'file') throw new FileError('write', path, 'EEXIST');
      this.entries.set(folder, 'directory');
    }
  }

  remove(path: string): void {
    const root = this.realPath(path);
    for (const entry of this.entries.keys()) if (contains(root, entry)) this.entries.delete(entry);
  }

  open(path: string, mode: OpenMode): FileHandle {
    if (mode === 'write' || (mode !== 'read' && !this.stat(path))) this.writeFile(path, '');
    else this.readFile(path);
    let next = 0;
    const resize = (size: number): Uint8Array => {
      const bytes = new Uint8Array(size);
      bytes.set(this.readFile(path).subarray(0, size));
      this.writeFile(path, bytes);
      return bytes;
    };
    return {
      read: (into, position) => {
        const start = position ?? next;
        const part = this.readFile(path).subarray(start, start + into.length);
        into.set(part);
        if (position === undefined) next += part.length;
        return part.length;
      },
      write: (bytes, position) => {
        const { length } = this.readFile(path);
        const start = position ?? length;
        resize(Math.max(length, start + bytes.length)).set(bytes, start);
      },
      size: () => this.readFile(path).length,
      truncate: (size) => void resize(size),
      close: () => undefined,
    };
  }
}

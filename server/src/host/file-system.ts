export interface FileInfo {
  readonly kind: 'file' | 'directory';
  readonly size: number;
  /** The file has other names too. */
  readonly hardLinked?: true;
}

export interface DirectoryEntry {
  readonly name: string;
  /** Of the target, for a link. */
  readonly kind: FileInfo['kind'];
  readonly link: boolean;
}

/** `update` reads and writes a file that it leaves as it is, or makes. */
export type OpenMode = 'read' | 'write' | 'append' | 'update';

/** An open file, without a buffer of its own. */
export interface FileHandle {
  /** Gives the number of bytes read, which is 0 at the end. Without a `position` it goes on from the last such read. */
  read(into: Uint8Array, position?: number): number;
  /** Writes all of it: at `position`, or else after the last such write. */
  write(bytes: Uint8Array, position?: number): void;
  /** Only what takes positions has these two: a pipe or a terminal does not. */
  size?(): number;
  truncate?(size: number): void;
  close(): void;
}

/** Synchronous, because analysis reads on demand and VHDL's files block. Whatever fails throws a `FileError`. */
export interface FileSystem {
  /** Follows links. Nothing if there is no such file. */
  stat(path: string): FileInfo | undefined;
  /** Sorted by name, without broken links and devices. */
  readDirectory(path: string): DirectoryEntry[];
  /** The path with every link followed; the path itself if it does not exist. */
  realPath(path: string): string;
  readFile(path: string): Uint8Array;
  /** All or nothing: after a failure the old content is still there. Links and the mode stay. Text is written as UTF-8. */
  writeFile(path: string, content: Uint8Array | string): void;
  /** With its parents. It may exist already. */
  makeDirectory(path: string): void;
  /** With all that it holds. It need not exist. */
  remove(path: string): void;
  open(path: string, mode: OpenMode): FileHandle;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EBUSY: 'another program is using it',
  EROFS: 'the file system is read-only',
  ELOOP: 'its links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  EPIPE: 'the pipe is closed',
};

/** Its message is fit to show to a user. */
export class FileError extends Error {
  constructor(
    action: 'read' | 'write',
    readonly path: string,
    /** The POSIX name of the error, such as `ENOENT`. */
    readonly code: string,
    readonly reason = REASONS[code] ?? code,
  ) {
    super(`cannot ${action} ${path}: ${reason}`);
  }
}

export function toBytes(content: Uint8Array | string): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

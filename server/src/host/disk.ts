import fs from 'node:fs';
import { sleep } from './clock';
import { FileError, toBytes, type DirectoryEntry, type FileHandle, type FileSystem } from './file-system';
import { normalize } from './paths';
import { replaceFile } from './replace-file';

const FLAGS = { read: 'r', write: 'w', append: 'a', update: fs.constants.O_RDWR | fs.constants.O_CREAT } as const;

function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function attempt<Result>(action: 'read' | 'write', path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    throw code === undefined || error instanceof FileError ? error : new FileError(action, path, code);
  }
}

/** A pipe or a terminal may have been left non-blocking by another process. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleep(1);
    }
  }
}

export function descriptorHandle(descriptor: number, path: string): FileHandle {
  return {
    read: (into, position) =>
      attempt('read', path, () => blocking(() => fs.readSync(descriptor, into, 0, into.length, position ?? null))),
    write: (bytes, position) =>
      attempt('write', path, () => {
        for (let done = 0; done < bytes.length;) {
          const at = position === undefined ? null : position + done;
          done += blocking(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, at));
        }
      }),
    close: () => attempt('write', path, () => fs.closeSync(descriptor)),
  };
}

function statIfAny(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The machine's own files. */
export const disk: FileSystem = {
  stat(path) {
    const stats = statIfAny(path);
    if (!stats) return undefined;
    const { size, nlink } = stats;
    if (stats.isDirectory()) return { kind: 'directory', size };
    // Some systems give a pipe the size of what waits in it.
    if (!stats.isFile()) return { kind: 'file', size: 0 };
    return nlink > 1 ? { kind: 'file', size, hardLinked: true } : { kind: 'file', size };
  },
  readDirectory(path) {
    return attempt('read', path, () => fs.readdirSync(path, { withFileTypes: true }))
      .flatMap((entry): DirectoryEntry[] => {
        const link = entry.isSymbolicLink();
        const target = link ? statIfAny(`${path}/${entry.name}`) : entry;
        if (!target?.isFile() && !target?.isDirectory()) return [];
        return [{ name: entry.name, kind: target.isFile() ? 'file' : 'directory', link }];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  },
  realPath(path) {
    try {
      return normalize(fs.realpathSync.native(path));
    } catch {
      return path;
    }
  },
  readFile: (path) => attempt('read', path, () => fs.readFileSync(path)),
  writeFile: (path, content) =>
    attempt('write', path, () => replaceFile(disk.realPath(path), statIfAny(path), toBytes(content))),
  makeDirectory: (path) => attempt('write', path, () => void fs.mkdirSync(path, { recursive: true })),
  remove: (path) => attempt('write', path, () => fs.rmSync(path, { recursive: true, force: true })),
  open(path, mode) {
    const action = mode === 'read' ? 'read' : 'write';
    if (statIfAny(path)?.isDirectory()) throw new FileError(action, path, 'EISDIR');
    const descriptor = attempt(action, path, () => fs.openSync(path, FLAGS[mode]));
    const handle = descriptorHandle(descriptor, path);
    if (!fs.fstatSync(descriptor).isFile()) return handle;
    return {
      ...handle,
      size: () => fs.fstatSync(descriptor).size,
      truncate: (size) => attempt('write', path, () => fs.ftruncateSync(descriptor, size)),
    };
  },
};

/** In milliseconds since 1970. Unlike the time of modification, a copy does not carry it over. */
export function lastChange(path: string): number {
  return statIfAny(path)?.ctimeMs ?? 0;
}

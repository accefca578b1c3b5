import { FileError, paths, type FileHandle, type FileInfo } from '../../../host';
import type { Surroundings } from '../../runtime/outside';
import { OutOfStep, sameBytes } from './log';

/**
 * Takes back what a run that was given up did to files. It removes only what that run added, and only if that is still
 * there byte for byte, so nothing of the user's is lost. Any other file stays as it is and is called stale: the present
 * run may replace it, but learns nothing from it. All paths but those of `identify` are real ones.
 */
export class Rollback {
  /** With what stood there for the run. */
  private readonly stale = new Map<string, Pick<FileInfo, 'kind' | 'hardLinked'>>();

  constructor(private readonly files: Surroundings['files']) {}

  stalePaths(): string[] {
    return [...this.stale.keys()].sort();
  }

  /** The real path, also of what does not exist. */
  identify(path: string): string {
    return this.files.stat(path) || paths.dirname(path) === path ? this.files.realPath(path) : this.identifyEntry(path);
  }

  /** The same, but a link stands for itself. */
  identifyEntry(path: string): string {
    return paths.resolve(this.identify(paths.dirname(path)), paths.basename(path));
  }

  markStale(
    path: string,
    was: Pick<FileInfo, 'kind' | 'hardLinked'> = this.files.stat(path) ?? { kind: 'file' },
  ): void {
    this.stale.set(path, was);
  }

  /** Throws unless the path is as the run left it. */
  requireFresh(path: string): void {
    for (const [stale, { hardLinked }] of this.stale)
      if (paths.contains(stale, path) || (hardLinked && this.files.stat(path)?.hardLinked)) throw outOfStep(stale);
  }

  /** The same for what lies in a folder. */
  requireFreshEntries(folder: string): void {
    this.requireFresh(folder);
    for (const stale of this.stale.keys()) if (paths.dirname(stale) === folder) throw outOfStep(stale);
  }

  /** For a file that is about to be written anew. Gives whether it was stale. */
  forgive(path: string): boolean {
    return this.stale.get(path)?.kind === 'file' && this.stale.delete(path);
  }

  /** Takes back a write. */
  cutEnd(path: string, start: number, written: Uint8Array): void {
    this.attempt(path, () => {
      if (this.stale.has(path) || this.files.stat(path)?.size !== start + written.length) return false;
      const handle = this.files.open(path, 'update');
      try {
        const isOwn = holds(handle, start, written);
        if (isOwn) handle.truncate?.(start);
        return isOwn;
      } finally {
        handle.close();
      }
    });
  }

  /** Takes back the making of a file or a folder. */
  removeIfEmpty(path: string): void {
    this.attempt(path, () => {
      const info = this.files.stat(path);
      if (info && (info.kind === 'file' ? info.size : this.files.readDirectory(path).length) > 0) return false;
      this.files.remove(path);
      this.stale.delete(path);
      return true;
    });
  }

  private attempt(path: string, takeBack: () => boolean): void {
    try {
      if (takeBack()) return;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
    if (!this.stale.has(path)) this.markStale(path);
  }
}

export function holds(handle: FileHandle, start: number, bytes: Uint8Array): boolean {
  const found = new Uint8Array(bytes.length);
  return handle.read(found, start) === bytes.length && sameBytes(found, bytes);
}

function outOfStep(path: string): OutOfStep {
  return new OutOfStep(`${path} is no longer as it was at this point`);
}

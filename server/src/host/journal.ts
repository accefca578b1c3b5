import type { FileSystem, OpenMode } from './file-system';
import { ancestors } from './paths';

/** Remembers what a design does to files and folders, so that the debugger's replay finds them as the first run did. */
export class Journal {
  readonly files: FileSystem;
  private readonly undo: (() => void)[] = [];
  /** These three hold real paths, as a design may reach one file by several names. */
  private readonly read = new Set<string>();
  /** The files that need no further step of undoing, whatever is written to them. */
  private readonly settled = new Set<string>();
  private readonly appended = new Set<string>();

  constructor(private readonly base: FileSystem) {
    const open: FileSystem['open'] = (path, mode) => {
      const isNew = !base.stat(path);
      const undo = isNew ? undefined : this.undoing(base.realPath(path), mode);
      const handle = base.open(path, mode);
      // Only now does a link to a new file lead anywhere.
      const real = base.realPath(path);
      if (isNew) this.undo.push(() => base.remove(real));
      // A pipe or a device cannot be put back.
      else if (undo && handle.size) this.undo.push(undo);
      (mode === 'read' ? this.read : mode === 'append' ? this.appended : this.settled).add(real);
      return handle;
    };
    const makeDirectory = (path: string): void => {
      const missing = ancestors(path).filter((folder) => !base.stat(folder));
      base.makeDirectory(path);
      this.undo.push(() => {
        for (const folder of missing)
          if (base.stat(folder) && base.readDirectory(folder).length === 0) base.remove(folder);
      });
    };
    const remove = (path: string): void => {
      this.undo.push(this.restorer(path));
      base.remove(path);
    };
    this.files = Object.assign(Object.create(base) as FileSystem, { open, makeDirectory, remove });
  }

  restore(): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
    for (const paths of [this.read, this.settled, this.appended]) paths.clear();
  }

  /** A log may be huge, so a file's content is kept only if the design can have seen it. */
  private undoing(path: string, mode: OpenMode): (() => void) | undefined {
    if (mode === 'read' || this.settled.has(path) || (mode === 'append' && this.appended.has(path))) return undefined;
    const before = this.base.stat(path);
    const mayBeSeen = this.read.has(path) || before?.hardLinked;
    if (!before || mode === 'update' || (mode === 'write' && mayBeSeen)) return this.restorer(path);
    if (mode === 'write') return undefined;
    return () => {
      const handle = this.base.open(path, 'update');
      handle.truncate?.(before.size);
      handle.close();
    };
  }

  /** Gives what puts a path back as it is now. The links in a folder are not kept. */
  private restorer(path: string): () => void {
    const { base } = this;
    const before = base.stat(path);
    if (!before) return () => undefined;
    if (before.kind === 'directory') {
      const entries = base.readDirectory(path).filter(({ link }) => !link);
      const inner = entries.map(({ name }) => this.restorer(`${path}/${name}`));
      return () => {
        base.makeDirectory(path);
        for (const restore of inner) restore();
      };
    }
    const original = before.size > 0 ? base.readFile(path) : new Uint8Array(0);
    return () => {
      // In place, since the path may be a link or a device.
      const handle = base.open(path, 'write');
      handle.write(original);
      handle.close();
    };
  }
}

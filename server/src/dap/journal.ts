import { paths, type FileSystem } from '../host';

/** Remembers what a design does to files and folders, so that a replay starts from the same ones. */
export class Journal {
  private readonly undo: (() => void)[] = [];
  /** The files whose content is already remembered. */
  private readonly saved = new Set<string>();
  readonly files: FileSystem;

  constructor(private readonly base: FileSystem) {
    const open: FileSystem['open'] = (path, mode) => {
      if (mode === 'read' || this.saved.has(path)) return base.open(path, mode);
      const undo = this.restorer(path);
      const handle = base.open(path, mode);
      this.saved.add(path);
      this.undo.push(undo);
      return handle;
    };
    const makeDirectory = (path: string): void => {
      const missing = paths.ancestors(path).filter((folder) => !base.stat(folder));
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
    this.saved.clear();
  }

  /** Gives what puts a path back as it is now. The links in a folder are not kept. */
  private restorer(path: string): () => void {
    const { base } = this;
    const before = base.stat(path);
    if (!before) return () => base.remove(path);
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

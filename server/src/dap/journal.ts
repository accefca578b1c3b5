import type { FileSystem } from '../host';

/** Remembers what the files that a design writes held before, so that a replay starts from the same files. */
export class Journal {
  private readonly originals = new Map<string, Uint8Array | undefined>();
  readonly files: FileSystem;

  constructor(private readonly base: FileSystem) {
    const open: FileSystem['open'] = (path, mode) => {
      if (mode === 'read' || this.originals.has(path)) return base.open(path, mode);
      const before = base.stat(path);
      const original = before && (before.size > 0 ? base.readFile(path) : new Uint8Array(0));
      const handle = base.open(path, mode);
      this.originals.set(path, original);
      return handle;
    };
    this.files = Object.assign(Object.create(base) as FileSystem, { open });
  }

  restore(): void {
    for (const [path, original] of this.originals) {
      if (!original) {
        this.base.remove(path);
        continue;
      }
      // In place, since the path may be a link or a device.
      const handle = this.base.open(path, 'write');
      handle.write(original);
      handle.close();
    }
  }
}

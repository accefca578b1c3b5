import { FileError, paths, type DirectoryEntry, type FileSystem } from '../../host';
import { append } from '../declarers';

/** Finds what a build file names, though it was written on Windows or on another machine. */
export class Locator {
  private readonly folders = new Map<string, ReadonlyMap<string, readonly DirectoryEntry[]>>();

  constructor(private readonly files: FileSystem) {}

  /** None where the folder is absent or closed to us. */
  entries(folder: string): DirectoryEntry[] {
    return [...this.byLowerName(folder).values()].flat();
  }

  /** The path as it is spelled on the disk, so that a file has one name also where letter case does not count. */
  find(path: string, kind: DirectoryEntry['kind'] = 'file'): string | undefined {
    const folder = paths.dirname(path);
    if (folder === path) return kind === 'directory' && this.files.stat(path) ? path : undefined;
    const name = paths.basename(path);
    const parent = this.find(folder, 'directory');
    if (parent === undefined) return undefined;
    const alike = this.byLowerName(parent).get(name.toLowerCase());
    // A folder may let us through without letting us list it.
    if (!alike) return this.files.stat(`${parent}/${name}`)?.kind === kind ? paths.resolve(parent, name) : undefined;
    const fitting = alike.filter((entry) => entry.kind === kind);
    const found = fitting.find((entry) => entry.name === name) ?? fitting.at(0);
    return found && paths.resolve(parent, found.name);
  }

  /**
   * Finds a path of the machine on which the project was made, by its longest end that lies in `folder` or above:
   * `C:/Users/me/soc/rtl/cpu.vhd` is `../rtl/cpu.vhd`, seen from `soc/quartus`.
   */
  findMoved(path: string, folder: string): string | undefined {
    const parts = paths.normalize(path).split('/').slice(1);
    const places = paths.ancestors(folder);
    for (let start = 0; start < parts.length; start++) {
      // A name alone says too little to look for it outside the project's own folder.
      for (const place of start < parts.length - 1 ? places : [folder]) {
        const found = this.find(paths.resolve(place, parts.slice(start).join('/')));
        if (found) return found;
      }
    }
    return undefined;
  }

  private byLowerName(folder: string): ReadonlyMap<string, readonly DirectoryEntry[]> {
    let names = this.folders.get(folder);
    if (!names) {
      const found = new Map<string, DirectoryEntry[]>();
      try {
        for (const entry of this.files.readDirectory(folder)) append(found, entry.name.toLowerCase(), entry);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
      }
      this.folders.set(folder, (names = found));
    }
    return names;
  }
}

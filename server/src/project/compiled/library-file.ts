import { disk, paths, whileLocked } from '../../host';
import type { Standard } from '../../syntax';
import { Library, type CompiledSource } from './library';

const HEADING = 'Delta VHDL library, format 1\n';
const EDITIONS: Readonly<Record<Standard, string>> = { 1987: '87', 1993: '93', 2002: '93', 2008: '08', 2019: '19' };

/** Its message is fit to show to a user. */
export class LibraryError extends Error {}

/**
 * Where a library is kept: a heading, and its sources as JSON. It has GHDL's name, such as `work-obj08.cf`, since
 * Makefiles wait for that file and remove it. Where GHDL's own is there, ours is `work-obj08.dvhdl.cf`.
 */
export class LibraryFile {
  private readonly stem: string;

  constructor(
    readonly folder: string,
    readonly name: string,
    standard: Standard,
  ) {
    this.stem = paths.resolve(folder, `${name}-obj${EDITIONS[standard]}`);
  }

  /** Where a library is looked for, in order: in each folder, and then under it as in `osvvm/v08`. */
  static along(folders: readonly string[], name: string, standard: Standard): LibraryFile[] {
    return folders
      .flatMap((folder) => [folder, paths.resolve(folder, name, `v${EDITIONS[standard]}`)])
      .map((folder) => new LibraryFile(folder, name, standard));
  }

  /** The library file of another tool that is in this place. */
  get foreign(): string | undefined {
    const text = textAt(`${this.stem}.cf`);
    return text && !text.startsWith(HEADING) ? `${this.stem}.cf` : undefined;
  }

  /** Nothing if we have none here. */
  read(): Library | undefined {
    const { path } = this;
    const text = textAt(path);
    if (!text) return undefined;
    try {
      const sources = JSON.parse(text.slice(HEADING.length)) as CompiledSource[];
      const placed = sources.map((source) => ({ ...source, path: paths.resolve(this.folder, source.path) }));
      return new Library(this.name, placed);
    } catch {
      throw new LibraryError(`library file ${path} is damaged; remove it, and analyse its sources again`);
    }
  }

  /** Changes what the file holds by then, as other processes may be adding to it. */
  update(change: (library: Library) => readonly CompiledSource[]): void {
    whileLocked(this.stem, () => {
      // A file that was given by a relative name moves with the library.
      const lines = change(this.read() ?? new Library(this.name)).map((source) =>
        JSON.stringify(
          paths.isAbsolute(source.given) ? source : { ...source, path: paths.relative(this.folder, source.path) },
        ),
      );
      disk.writeFile(this.path, `${HEADING}[\n${lines.join(',\n')}\n]\n`);
    });
  }

  remove(): void {
    disk.remove(`${this.stem}.dvhdl.cf`);
    if (!this.foreign) disk.remove(`${this.stem}.cf`);
  }

  private get path(): string {
    const beside = `${this.stem}.dvhdl.cf`;
    return disk.stat(beside) || this.foreign ? beside : `${this.stem}.cf`;
  }
}

function textAt(path: string): string | undefined {
  return disk.stat(path) && new TextDecoder().decode(disk.readFile(path));
}

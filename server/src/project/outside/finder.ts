import type { FileSystem } from '../../host';
import type { Standard } from '../../syntax';
import type { BuildSource } from '../imports/build';

export interface Search {
  readonly files: FileSystem;
  /** The project's. */
  readonly root: string;
  /** That which the library would get. */
  readonly standard: Standard;
}

export interface InstalledSource extends BuildSource {
  /** The key of its one entity. It is left unread where nothing mentions that, as a vendor has a thousand such files. */
  readonly unit?: string;
}

/** Knows where some libraries are installed. It runs no code of the project's. */
export interface LibraryFinder {
  /** The keys of those libraries. */
  readonly libraries: RegExp;
  /** The sources of one, or none. They become third-party. */
  find(library: string, search: Search): readonly InstalledSource[];
  /** How to get one that was not found, as a clause of a message. */
  advice(library: string): string;
}

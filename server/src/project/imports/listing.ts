import { FileError, paths, readText, type FileSystem } from '../../host';
import { identifierKey, isBinary, type Standard } from '../../syntax';
import type { Build, BuildProblem, BuildSource } from './build';
import { Locator } from './locator';

/** A line of a build file. */
export type Place = Pick<BuildProblem, 'file' | 'line'>;

/** A file as a build file names it. */
export interface Mention {
  readonly written: string;
  readonly at: Place;
  /** Where a relative path starts. The first that has the file counts. */
  readonly folders: readonly string[];
}

export interface Placement {
  /** As it is written. */
  readonly library: string;
  readonly standard?: Standard;
  readonly thirdParty?: boolean;
}

/** A build while it is read. */
export class Listing {
  readonly locator: Locator;
  readonly folder: string;
  top?: string;
  private readonly sources = new Map<string, BuildSource>();
  private readonly problems: BuildProblem[] = [];
  private readonly inputs = new Set<string>();
  private readonly missing = new Set<string>();

  constructor(
    private readonly files: FileSystem,
    readonly path: string,
  ) {
    this.locator = new Locator(files);
    this.folder = paths.dirname(path);
  }

  report(severity: BuildProblem['severity'], at: Place, message: string): void {
    this.problems.push({ severity, message, ...at });
  }

  /** The text of the build file, or of one that it takes in. */
  read(file: string): string | undefined {
    if (file !== this.path) this.inputs.add(file);
    try {
      const { text } = readText(this.files, file);
      if (!isBinary(text)) return text;
      this.report('error', { file }, 'this build file is not text');
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.report('error', { file }, `the file cannot be read: ${error.reason}`);
    }
    return undefined;
  }

  find({ written, folders }: Omit<Mention, 'at'>): string | undefined {
    for (const folder of folders) {
      const found = this.locator.find(paths.resolve(folder, written));
      if (found) return found;
    }
    return paths.isAbsolute(written) ? this.locator.findMoved(written, this.folder) : undefined;
  }

  /** The same, with one warning for a file that is not there. */
  require(mention: Mention): string | undefined {
    const found = this.find(mention);
    const expected = paths.resolve(mention.folders[0], mention.written);
    if (found || this.missing.has(expected)) return found;
    this.missing.add(expected);
    // The build is read again when the file comes.
    this.inputs.add(expected);
    this.report('warning', mention.at, `${mention.written} is listed, but there is no such file`);
    return undefined;
  }

  addListed(mention: Mention, placement: Placement): void {
    const path = this.require(mention);
    if (path) this.add(path, placement);
  }

  add(path: string, placement: Placement): void {
    const library = identifierKey(placement.library);
    this.sources.set(`${library} ${path}`, { ...placement, path, library });
  }

  finish(): Build {
    const { path, top, problems } = this;
    return { path, top, problems, sources: [...this.sources.values()], inputs: [...this.inputs] };
  }
}

import { FileError, paths, readText, type FileSystem } from '../../host';
import { identifierKey, isBinary, NOT_TEXT, type Standard } from '../../syntax';
import { parseStandard } from '../config/project-schema';
import { isVerilogPath, isVhdlPath } from '../discovery';
import { readSource } from '../read-source';
import type { AbsentSource, Build, BuildProblem, BuildSource, Import } from './build';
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
  /** The files that are named and there, whether or not they became sources. */
  readonly listed = new Set<string>();
  private readonly sources = new Map<string, BuildSource>();
  private readonly absent: AbsentSource[] = [];
  private readonly problems: BuildProblem[] = [];
  private readonly inputs = new Set<string>();
  private readonly missing = new Set<string>();

  constructor(
    readonly files: FileSystem,
    readonly path: string,
  ) {
    this.locator = new Locator(files);
    this.folder = paths.dirname(path);
  }

  report(severity: BuildProblem['severity'], at: Place, message: string): void {
    this.problems.push({ severity, message, ...at });
  }

  /** One of a file's targets, implementations or simulation sets: the one that is asked for, or else a usual one. */
  choose<Part>(
    parts: ReadonlyMap<string, Part>,
    { args }: Import,
    usual: readonly (string | undefined)[],
  ): Part | undefined {
    const asked = optionValues(args, 'target').at(-1);
    if (asked !== undefined && !parts.has(asked)) {
      const known = [...parts.keys()].join(', ') || 'none';
      this.report('error', { file: this.path }, `there is no target ${asked} in this file, which has ${known}`);
    }
    return parts.get(asked ?? [...usual, ...parts.keys()].find((name) => name !== undefined && parts.has(name)) ?? '');
  }

  /** The build is read again when this file changes, comes or goes. */
  watch(file: string): void {
    if (file !== this.path) this.inputs.add(file);
  }

  /** The text of the build file, or of one that it takes in, with LF at the end of each line. */
  read(file: string): string | undefined {
    this.watch(file);
    try {
      const { text } = readText(this.files, file);
      if (!isBinary(text)) return text.replace(/\r\n?/g, '\n');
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
    const path = paths.normalize(written);
    const isForeign =
      paths.isAbsolute(path) && !paths.contains(this.folder, path) && !this.files.stat(paths.dirname(path));
    return isForeign ? this.locator.findMoved(path, this.folder) : undefined;
  }

  /** The same, with one warning for a file that is not there. `declares` is what is then lost. */
  require(
    mention: Mention,
    declares: Pick<AbsentSource, 'unit' | 'isOpen' | 'library'> = { isOpen: true },
  ): string | undefined {
    const found = this.find(mention);
    if (found) {
      this.listed.add(found);
      return found;
    }
    const { folders, at } = mention;
    const written = paths.display(this.folder, mention.written);
    this.addAbsent({ description: `${written}, which is missing`, ...declares, ...at });
    const expected = paths.resolve(folders[0], mention.written);
    if (!this.missing.has(expected)) this.report('warning', at, `${written} is listed, but there is no such file`);
    this.missing.add(expected);
    this.watch(expected);
    return undefined;
  }

  addListed(mention: Mention, placement: Placement, language: 'vhdl' | 'verilog'): void {
    const library = identifierKey(placement.library);
    const path = this.require(mention, { unit: unitNamedBy(mention.written), isOpen: true, library });
    if (path && placement.thirdParty && readSource(this.files, path).problem?.message === NOT_TEXT) {
      const description = `${paths.basename(path)}, which is encrypted`;
      return this.addAbsent({ description, unit: unitNamedBy(path), isOpen: true, library, ...mention.at });
    }
    // The project knows Verilog by its extension, and a header declares no module.
    if (path && (language === 'vhdl' || isVerilogPath(path))) this.add(path, placement);
  }

  add(path: string, placement: Placement): void {
    const library = identifierKey(placement.library);
    this.sources.set(`${library} ${path}`, { ...placement, path, library });
  }

  /** An IP core, a netlist or a schematic: one entity with the name of its file. */
  addCore(mention: Mention): void {
    const unit = unitNamedBy(mention.written);
    if (this.require(mention, { unit }))
      this.addAbsent({ description: `${mention.written}, which is not VHDL`, unit, ...mention.at });
  }

  /** A file that nothing lists, of whatever language. */
  addFound(path: string, placement: Placement): void {
    if (isVhdlPath(path) || isVerilogPath(path)) this.add(path, placement);
    else this.addCore({ written: paths.relative(this.folder, path), at: { file: this.path }, folders: [this.folder] });
  }

  addAbsent(source: AbsentSource): void {
    this.absent.push(source);
  }

  /** What has been added so far. */
  get added(): BuildSource[] {
    return [...this.sources.values()];
  }

  finish(): Build {
    const { path, top, absent, problems } = this;
    return { path, top, absent, problems, sources: this.added, inputs: [...this.inputs] };
  }
}

/** Of `--name value` and `--name=value`. */
export function optionValues(args: readonly string[], name: string): string[] {
  const flag = `--${name}`;
  return args.flatMap((arg, index) => {
    if (arg.startsWith(`${flag}=`)) return arg.slice(flag.length + 1);
    return arg === flag ? args.slice(index + 1, index + 2) : [];
  });
}

export function unitNamedBy(written: string): string {
  return paths.stem(paths.normalize(written)).toLowerCase();
}

/** `VHDL_2008`, `VHDL2019`, `VHDL_Std_1993`, `vhdlSource-87`: each tool ends its word with the year. */
export function standardNamed(word: string | undefined): Standard | undefined {
  const year = /vhdl\D*(\d+)$/i.exec(word ?? '')?.[1];
  return year === undefined ? undefined : parseStandard(year);
}

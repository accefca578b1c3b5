import { parse as parseToml, TomlError } from 'smol-toml';
import { paths, type FileSystem } from '../host';
import { identifierKey, type Diagnostic, type Location, type SourceFile, type Standard } from '../syntax';
import { fileProblem, readSource } from './read-source';

/** In order of preference. */
export const CONFIG_NAMES = ['dvhdl.toml', 'vhdl_ls.toml'];

const STANDARDS: Readonly<Record<string, Standard | undefined>> = {
  ...{ 87: 1987, 93: 1993, '02': 2002, '08': 2008, 19: 2019 },
  ...{ 1987: 1987, 1993: 1993, 2002: 2002, 2008: 2008, 2019: 2019 },
};
const TOP_KEYS = ['standard', 'relaxed', 'exclude', 'libraries', 'style', 'test', 'sdf'];
const LIBRARY_KEYS = ['files', 'exclude', 'is_third_party'];

export interface LibraryConfig {
  readonly name: string;
  /** Patterns, relative to the project file. */
  readonly files: readonly string[];
  readonly exclude: readonly string[];
  readonly thirdParty: boolean;
}

export type KeyPath = readonly (string | number)[];

export function parseStandard(text: string): Standard | undefined {
  return Object.hasOwn(STANDARDS, text) ? STANDARDS[text] : undefined;
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** The nearest project file in a folder or above it. */
export function findConfig(files: FileSystem, folder: string): string | undefined {
  return paths
    .ancestors(folder)
    .flatMap((ancestor) => CONFIG_NAMES.map((name) => paths.resolve(ancestor, name)))
    .find((path) => files.stat(path)?.kind === 'file');
}

/** A `dvhdl.toml` or a `vhdl_ls.toml`. A mistake in it becomes a problem, and the rest still applies. */
export class Config {
  readonly source: SourceFile;
  readonly problems: Diagnostic[] = [];
  /** The file is VHDL-LS's, so it may hold keys and standard libraries that are not meant for us. */
  readonly foreign: boolean;
  readonly standard?: Standard;
  readonly relaxed?: boolean;
  readonly exclude: readonly string[];
  readonly libraries: readonly LibraryConfig[];
  /** As written: the layers that they are for read them. */
  readonly style: unknown;
  readonly test: unknown;
  readonly sdf: unknown;

  constructor(
    files: FileSystem,
    readonly path: string,
  ) {
    const { source, problem } = readSource(files, path);
    this.source = source;
    this.foreign = paths.basename(path).endsWith('vhdl_ls.toml');
    if (problem) this.problems.push(problem);
    const table = this.parse();
    this.checkKeys(table, TOP_KEYS, []);
    if (table.standard !== undefined) {
      this.standard = parseStandard(String(table.standard));
      if (!this.standard) this.report(['standard'], 'standard must be "1987", "1993", "2002", "2008" or "2019"');
    }
    this.relaxed = this.flag(table.relaxed, ['relaxed']);
    this.exclude = this.patterns(table.exclude, ['exclude']);
    this.libraries = this.readLibraries(table.libraries ?? {});
    this.style = table.style;
    this.test = table.test;
    this.sdf = table.sdf;
  }

  /** A diagnostic at a key, or at a string under it. */
  problem(keyPath: KeyPath, message: string, severity: Diagnostic['severity'] = 'error'): Diagnostic {
    return { location: this.locate(keyPath), severity, rule: 'project-file', message };
  }

  /** The TOML parser keeps no positions, so each part is searched for after the one before it. */
  private locate(keyPath: KeyPath): Location {
    const text = this.source.text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
    let span = { start: 0, end: 0 };
    keyPath.forEach((part, index) => {
      const word = String(typeof part === 'number' ? keyPath[index - 1] : part).replace(/[^\w\s]/g, '\\$&');
      // An index counts the `[[key]]` headings after the first.
      const before = typeof part === 'number' ? '(?<=\\[\\[\\s*)' : '(?<![\\w-])';
      const pattern = new RegExp(`${before}${word}(?![\\w-])`, 'gi');
      pattern.lastIndex = span.end;
      for (let times = typeof part === 'number' ? part : 1; times > 0; times--) {
        const match = pattern.exec(text);
        if (match) span = { start: match.index, end: pattern.lastIndex };
      }
    });
    return { source: this.source, ...span };
  }

  private report(keyPath: KeyPath, message: string): void {
    this.problems.push(this.problem(keyPath, message));
  }

  private parse(): Record<string, unknown> {
    try {
      return parseToml(this.source.text.replace(/\r(?!\n)/g, '\n').replace(/\x1a+$/, ''));
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      const start = this.source.offsetAt({ line: error.line - 1, column: error.column - 1 });
      const reason = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
      const hint = reason.includes('escape') ? "; write a Windows path with / or in 'single quotes'" : '';
      this.problems.push({
        ...fileProblem(this.source, 'project-file', `this is not valid TOML: ${reason}${hint}`),
        location: { source: this.source, start, end: start },
      });
      return {};
    }
  }

  private readLibraries(libraries: unknown): LibraryConfig[] {
    if (!isTable(libraries)) {
      this.report(['libraries'], 'libraries must be a table, as in [libraries] my_lib.files = ["src/*.vhd"]');
      return [];
    }
    return Object.entries(libraries).flatMap(([name, table]) => {
      const at = ['libraries', name];
      if (!isTable(table) || table.files === undefined) {
        this.report(at, `library ${name} needs its files, as in ${name}.files = ["src/*.vhd"]`);
        return [];
      }
      this.checkKeys(table, LIBRARY_KEYS, at);
      return {
        name: identifierKey(name),
        files: this.patterns(table.files, [...at, 'files']),
        exclude: this.patterns(table.exclude, [...at, 'exclude']),
        thirdParty: this.flag(table.is_third_party, [...at, 'is_third_party']) ?? false,
      };
    });
  }

  private checkKeys(table: Record<string, unknown>, known: readonly string[], at: KeyPath): void {
    if (this.foreign) return;
    for (const key of Object.keys(table).filter((name) => !known.includes(name))) {
      this.problems.push(this.problem([...at, key], `unknown key ${key}; expected ${known.join(', ')}`, 'warning'));
    }
  }

  private flag(value: unknown, at: KeyPath): boolean | undefined {
    if (value === undefined || typeof value === 'boolean') return value;
    this.report(at, `${at.at(-1)} must be true or false`);
    return undefined;
  }

  private patterns(value: unknown, at: KeyPath): string[] {
    const list: unknown[] = Array.isArray(value) ? value : value === undefined ? [] : [value];
    if (list.every((item) => typeof item === 'string')) return list;
    this.report(at, `${at.at(-1)} must be a list of paths or patterns in quotes`);
    return [];
  }
}

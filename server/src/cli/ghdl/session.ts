import { currentDirectory, disk, paths, standardError } from '../../host';
import { CompiledDesign, ghdlLeniencies, Library, LibraryFile, type CompiledSource } from '../../project';
import type { Diagnostic } from '../../syntax';
import { Exit, exitCodeOf, UsageError, type ExitCode } from '../exit-codes';
import { Messages, NAME } from './messages';
import type { Options } from './options';

/** The command has said what is wrong, and ends. */
export class Failed extends Error {
  constructor(readonly code: ExitCode) {
    super();
  }
}

export interface SessionOptions {
  /** A file that has changed is imported again, as for `-m`. */
  readonly refreshes?: boolean;
  /** These libraries are taken in place of those on disk. */
  readonly given?: Readonly<Record<string, readonly CompiledSource[]>>;
}

interface OpenLibrary {
  readonly library: Library;
  /** A library that was given has none. */
  readonly file?: LibraryFile;
  /** What this command has put into it. */
  readonly added: CompiledSource[];
}

/** The libraries that one command sees. Each is read when it is first named, and none is written before `save`. */
export class Session {
  readonly design: CompiledDesign;
  readonly messages: Messages;
  readonly workFile: LibraryFile;
  private readonly opened = new Map<string, OpenLibrary | undefined>();
  private readonly names = new Map<string, string>();
  /** GHDL's own libraries that were met in place of ours. */
  private readonly foreign = new Set<string>();
  /** Of each changed file that no longer parses, by its path. */
  private readonly syntaxErrors = new Map<string, readonly Diagnostic[]>();
  private readonly printed = new Set<string>();

  constructor(
    readonly options: Options,
    private readonly settings: SessionOptions = {},
  ) {
    const { standard, synopsys, psl, work, workdir } = options;
    const relaxed = ghdlLeniencies(options.relaxed ? 'relaxed' : options.is93c ? 'default' : 'strict');
    this.design = new CompiledDesign({ standard, relaxed, synopsys, psl }, (key) => this.library(key));
    this.messages = new Messages(options, (path) => this.names.get(path) ?? paths.display(currentDirectory(), path));
    this.workFile = new LibraryFile(located(workdir), work, standard);
  }

  get work(): Library {
    return this.library(this.options.work) as Library;
  }

  /** Those that have been named so far. */
  get libraries(): Library[] {
    return [...this.opened.values()].flatMap((each) => each?.library ?? []);
  }

  library(key: string): Library | undefined {
    if (!this.opened.has(key)) {
      const opened = this.open(key);
      this.opened.set(key, opened);
      for (const source of opened?.library.sources ?? []) {
        if (!this.names.has(source.path)) this.names.set(source.path, source.given);
        if (opened && this.settings.refreshes) this.refresh(opened, source);
      }
    }
    return this.opened.get(key)?.library;
  }

  /** Parses a file of the command line. */
  read(given: string): CompiledSource {
    const path = located(given);
    if (disk.stat(path)?.kind !== 'file')
      throw new UsageError(`cannot open ${given}${given.startsWith('-') ? '; options come before the files' : ''}`);
    this.names.set(path, given);
    const source = this.design.read(path, given);
    return 'path' in source ? source : this.fail(source);
  }

  /** Puts a file into the work library, unless it has errors. */
  add(given: string, analyses: boolean): void {
    const source = this.read(given);
    this.design.add(this.work, source, analyses);
    this.report();
    this.opened.get(this.options.work)?.added.push({ ...source, analysed: analyses });
  }

  /** Prints what analysis has found since the last call, and these. It ends the command after an error. */
  report(more: readonly Diagnostic[] = []): void {
    const all = [...this.design.diagnostics.splice(0), ...more];
    if (all.some((each) => this.messages.severityOf(each) === 'error')) this.fail(all);
    this.print(all);
  }

  /** Says why `-m` could not take a changed file, if it could not. */
  reportSyntaxErrors(path: string): void {
    this.report(this.syntaxErrors.get(path));
  }

  /** Why a unit may be missing. */
  foreignNotes(): string {
    const note = (path: string): string =>
      `${NAME}:note: ${paths.display(currentDirectory(), path)} is GHDL's own and is not read; analyse its sources again\n`;
    return [...this.foreign].map(note).join('');
  }

  /** Writes what was added. With `isChecked`, the files of the units that were reached count as analysed. */
  save(isChecked = false): void {
    const reached = isChecked ? [...this.design.reached.values()].filter(({ source }) => !source.analysed) : [];
    for (const [key, opened] of this.opened) {
      const checked = new Set(reached.filter(({ library }) => library === key).map(({ source }) => versionOf(source)));
      if (!opened?.file || opened.added.length + checked.size === 0) continue;
      opened.file.update((library) => {
        for (const source of opened.added) library.add(source);
        return library.sources.map((source) =>
          checked.has(versionOf(source)) ? { ...source, analysed: true } : source,
        );
      });
    }
  }

  private open(key: string): OpenLibrary | undefined {
    const { work, search, standard } = this.options;
    const given = Object.entries(this.settings.given ?? {}).find(([name]) => name === key);
    if (given) return { library: new Library(key, given[1]), added: [] };
    const files = key === work ? [this.workFile] : LibraryFile.along(['.', ...search].map(located), key, standard);
    for (const file of key === 'std' || key.startsWith('\\') ? [] : files) {
      const library = file.read();
      if (library) return { library, file, added: [] };
      if (file.foreign) this.foreign.add(file.foreign);
    }
    return key === work ? { library: new Library(key), file: this.workFile, added: [] } : undefined;
  }

  /** A file that has gone or does not parse stays as it was, and is an error only where it is needed. */
  private refresh({ library, added }: OpenLibrary, old: CompiledSource): void {
    if (this.design.isCurrent(old) || !disk.stat(old.path)) return;
    const source = this.design.read(old.path, old.given, old.psl);
    if (!('path' in source)) return void this.syntaxErrors.set(old.path, source);
    library.add(source);
    added.push(source);
  }

  private fail(diagnostics: readonly Diagnostic[]): never {
    this.print(diagnostics);
    if (diagnostics.some(({ rule }) => rule === 'missing-library' || rule === 'unknown-unit'))
      standardError.write(this.foreignNotes());
    throw new Failed(exitCodeOf(diagnostics) === Exit.ourFault ? Exit.ourFault : Exit.failed);
  }

  private print(diagnostics: readonly Diagnostic[]): void {
    for (const text of diagnostics.map((each) => this.messages.render(each))) {
      if (!this.printed.has(text)) standardError.write(text);
      this.printed.add(text);
    }
  }
}

function versionOf({ path, fingerprint }: CompiledSource): string {
  return `${fingerprint} ${path}`;
}

/** One path for a file or a folder, however it is named. */
export function located(given: string): string {
  return paths.resolve(currentDirectory(), disk.realPath(given));
}

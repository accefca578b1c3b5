import { FileError, type FileHandle, type FileSystem } from '../host';
import type { SimulationOptions } from './options';

/** One thing that elaboration asked of the world outside, and what gives the answer again. */
interface Step {
  readonly request: string;
  readonly answer: () => unknown;
}

/**
 * Lets a design be elaborated more than once, with the effects of once. What it prints is held back until an attempt
 * stands. What it does to files and the standard input is done by the first attempt, and later ones get the same answers.
 */
export class Attempts {
  readonly options: SimulationOptions;
  private held: (() => void)[] | undefined = [];
  private steps: Step[] = [];
  private next = 0;

  constructor(options: SimulationOptions) {
    const { outside } = options;
    this.options = {
      ...options,
      report: this.holding(options.report),
      warn: this.holding(options.warn),
      outside: {
        ...outside,
        output: this.holding(outside.output),
        files: this.fileSystem(outside.files as FileSystem),
        input: (into): number => this.read('input', into, () => outside.input(into)),
      },
    };
  }

  /** The files that the last attempt has left open pass to the next, as it opens them. */
  startOver(): void {
    this.held = [];
    this.next = 0;
  }

  stand(): void {
    const held = this.held ?? [];
    this.held = undefined;
    this.steps = [];
    for (const print of held) print();
  }

  private holding<T>(sink: ((item: T) => void) | undefined): (item: T) => void {
    return (item) => {
      if (this.held) this.held.push(() => sink?.(item));
      else sink?.(item);
    };
  }

  private once<T>(request: string, act: () => T): T {
    if (!this.held) return act();
    if (this.steps.at(this.next)?.request !== request)
      this.steps.splice(this.next, Infinity, { request, answer: answerOf(act) });
    return this.steps[this.next++].answer() as T;
  }

  private read(source: string, into: Uint8Array, act: () => number): number {
    if (!this.held) return act();
    const bytes = this.once(`read ${source}`, () => into.slice(0, act()));
    into.set(bytes);
    return bytes.length;
  }

  private fileSystem(base: FileSystem): FileSystem {
    const once =
      <T>(verb: string, act: (path: string) => T) =>
      (path: string): T =>
        this.once(`${verb} ${path}`, () => act(path));
    const changes: Partial<FileSystem> = {
      stat: once('stat', (path) => base.stat(path)),
      readDirectory: once('list', (path) => base.readDirectory(path)),
      makeDirectory: once('make', (path) => base.makeDirectory(path)),
      remove: once('remove', (path) => base.remove(path)),
      open: (path, mode) =>
        this.held
          ? this.once(`${mode} ${path}`, () => this.handle(path, base.open(path, mode)))
          : base.open(path, mode),
    };
    return Object.assign(Object.create(base) as FileSystem, changes);
  }

  private handle(path: string, base: FileHandle): FileHandle {
    return {
      read: (into, position) => this.read(path, into, () => base.read(into, position)),
      write: (bytes, position) => this.once(`put ${path}`, () => base.write(bytes, position)),
      size: base.size && ((): number => this.once(`size ${path}`, () => base.size?.() ?? 0)),
      truncate: base.truncate && ((size): void => this.once(`truncate ${path}`, () => base.truncate?.(size))),
      close: () => this.once(`close ${path}`, () => base.close()),
    };
  }
}

function answerOf(act: () => unknown): () => unknown {
  try {
    const result = act();
    return () => result;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return () => {
      throw error;
    };
  }
}

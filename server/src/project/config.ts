import * as z from 'zod/mini';
import { paths, type FileSystem } from '../host';
import { identifierKey, type Diagnostic, type SourceFile, type Standard } from '../syntax';
import { readSource } from './read-source';
import { flag, listOf, optional, required, tableOf, validate } from './schema';
import { Toml, type KeyPath } from './toml';

/** In order of preference. */
export const CONFIG_NAMES = ['dvhdl.toml', 'vhdl_ls.toml'];

const STANDARDS: Readonly<Record<string, Standard | undefined>> = {
  ...{ 87: 1987, 93: 1993, '02': 2002, '08': 2008, 19: 2019 },
  ...{ 1987: 1987, 1993: 1993, 2002: 2002, 2008: 2008, 2019: 2019 },
};

export interface LibraryConfig {
  readonly name: string;
  /** Of its table. */
  readonly at: KeyPath;
  /** Patterns, relative to the project file. */
  readonly files: readonly string[];
  readonly exclude: readonly string[];
  readonly thirdParty: boolean;
}

/** The schema of a table that a higher layer reads, given the folder from which its paths start. */
export type SectionSchema<Value> = (folder: string) => z.ZodMiniType<Value | undefined>;

export interface Section<Value> {
  /** Without what is wrong. */
  readonly value?: Value;
  readonly problems: readonly Diagnostic[];
}

interface ProjectTable {
  readonly standard?: string | number;
  readonly relaxed?: boolean;
  readonly exclude?: string[];
  readonly libraries?: Record<string, { files: string[]; exclude?: string[]; is_third_party?: boolean }>;
}

/** The schema of a project file, around those of the tables that higher layers read. */
export function projectSchema(sections: Record<'style' | 'test' | 'sdf', z.ZodMiniType>): z.ZodMiniType<ProjectTable> {
  const spellings = Object.keys(STANDARDS);
  const standard = z.literal(
    [...spellings, ...spellings.filter((text) => !text.startsWith('0')).map(Number)],
    'standard must be "1987", "1993", "2002", "2008" or "2019"',
  );
  const patterns = listOf(z.string('{key} must be a list of paths or patterns in quotes'));
  const library = tableOf(
    {
      files: required(
        patterns,
        'Files, folders and globs, relative to this file. $NAME is an environment variable.',
        'this library needs its files, as in my_lib.files = ["src/*.vhd"]',
      ),
      exclude: optional(patterns, 'What to leave out of these files.'),
      is_third_party: optional(flag(), 'The library gets no warnings and no style rules, and holds no tests.', false),
    },
    'library {key} needs its files, as in {key}.files = ["src/*.vhd"]',
  );
  const libraries = z.record(
    z.string(),
    library,
    'libraries must be a table, as in [libraries] my_lib.files = ["src/*.vhd"]',
  );
  return tableOf(
    {
      standard: optional(standard, 'The edition of VHDL.', '2008'),
      relaxed: optional(flag(), 'Only warn of what vendor tools commonly let through.', true),
      exclude: optional(patterns, 'Files, folders and globs that are no part of the project.'),
      libraries: optional(
        libraries,
        'The libraries, by name. Without any, every file is found and its library is inferred.',
      ),
      ...sections,
    },
    'a project file is a table',
  );
}

export function parseStandard(text: string): Standard | undefined {
  return Object.hasOwn(STANDARDS, text) ? STANDARDS[text] : undefined;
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
  /** Why nothing of the file applies, if it cannot be read or is not TOML. */
  readonly fault?: Diagnostic;
  /** Those outside the sections. */
  readonly problems: Diagnostic[];
  /** The file is VHDL-LS's, so it may hold keys and standard libraries that are not meant for us. */
  readonly foreign: boolean;
  readonly standard?: Standard;
  readonly relaxed?: boolean;
  readonly exclude: readonly string[];
  readonly libraries: readonly LibraryConfig[];
  private readonly toml: Toml;
  private readonly sections = new Map<string, Section<unknown>>();

  constructor(
    files: FileSystem,
    readonly path: string,
  ) {
    const { source, problem } = readSource(files, path);
    this.source = source;
    this.foreign = paths.basename(path).endsWith('vhdl_ls.toml');
    this.toml = new Toml(source.text);
    this.fault = problem ?? this.syntaxError();
    const unread = z.optional(z.unknown());
    const { value, violations } = validate(
      projectSchema({ style: unread, test: unread, sdf: unread }),
      this.toml.table,
    );
    this.problems = this.fault
      ? [this.fault]
      : violations
          .filter(({ isUnknownKey }) => !(isUnknownKey && this.foreign))
          .map(({ path, message, isUnknownKey }) => this.problem(path, message, isUnknownKey ? 'warning' : 'error'));
    this.standard = parseStandard(String(value.standard));
    this.relaxed = value.relaxed;
    this.exclude = value.exclude ?? [];
    this.libraries = Object.entries(value.libraries ?? {}).map(([name, library]) => ({
      name: identifierKey(name),
      at: ['libraries', name],
      files: library.files,
      exclude: library.exclude ?? [],
      thirdParty: library.is_third_party ?? false,
    }));
  }

  /** A section is checked only when it is needed, so a mistake under `[style]` stops no test. Each has one reader. */
  section<Value>(key: 'style' | 'test' | 'sdf', schema: SectionSchema<Value>): Section<Value> {
    if (this.toml.table[key] === undefined) return { problems: [] };
    if (!this.sections.has(key)) {
      const { value, violations } = validate(z.object({ [key]: schema(paths.dirname(this.path)) }), this.toml.table);
      const problems = violations.map(({ path, message }) => this.problem(path, message));
      this.sections.set(key, { value: value[key], problems });
    }
    return this.sections.get(key) as Section<Value>;
  }

  /** A diagnostic at a key, or at an element of a list. */
  problem(path: KeyPath, message: string, severity: Diagnostic['severity'] = 'error'): Diagnostic {
    return { location: { source: this.source, ...this.toml.locate(path) }, severity, rule: 'project-file', message };
  }

  private syntaxError(): Diagnostic | undefined {
    if (!this.toml.mistake) return undefined;
    const { offset, reason } = this.toml.mistake;
    const hint = reason.includes('escape') ? "; write a Windows path with / or in 'single quotes'" : '';
    return {
      ...this.problem([], `this is not valid TOML: ${reason}${hint}`),
      location: { source: this.source, start: offset, end: offset },
    };
  }
}

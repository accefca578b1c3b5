import * as z from 'zod/mini';
import type { Standard } from '../../syntax';
import { flag, listOf, optional, required, tableOf } from './schema';

const STANDARDS: Readonly<Record<string, Standard | undefined>> = {
  ...{ 87: 1987, 93: 1993, '02': 2002, '08': 2008, 19: 2019 },
  ...{ 1987: 1987, 1993: 1993, 2002: 2002, 2008: 2008, 2019: 2019 },
};

export function parseStandard(text: string): Standard | undefined {
  return Object.hasOwn(STANDARDS, text) ? STANDARDS[text] : undefined;
}

interface LibraryTable {
  readonly files?: string[];
  readonly exclude?: string[];
  readonly is_third_party?: boolean;
  readonly standard?: string | number;
}

interface TargetTable {
  readonly standard?: string | number;
  readonly relaxed?: boolean;
  readonly import?: (string | { path: string; args?: string[] })[];
  readonly top?: string;
  readonly exclude?: string[];
  readonly libraries?: Record<string, LibraryTable>;
}

interface ProjectTable extends TargetTable {
  readonly targets?: Record<string, TargetTable>;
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
      files: optional(patterns, 'Files, folders and globs, relative to this file. $NAME is an environment variable.'),
      exclude: optional(patterns, 'What to leave out of these files.'),
      is_third_party: optional(flag(), 'The library gets no warnings and no style rules, and holds no tests.', false),
      standard: optional(standard, "The library's own edition of VHDL."),
    },
    'library {key} needs its files, as in {key}.files = ["src/*.vhd"]',
  );
  const libraries = z.record(
    z.string(),
    library,
    'libraries must be a table, as in [libraries] my_lib.files = ["src/*.vhd"]',
  );
  const notPath = 'import must be a list of paths in quotes';
  const withArguments = tableOf(
    {
      path: required(z.string(notPath), 'The build file.', 'this import needs its path'),
      args: optional(listOf(z.string('args must be a list of words in quotes')), "A script's arguments."),
    },
    notPath,
  );
  const keys = {
    standard: optional(standard, 'The edition of VHDL.', '2008'),
    relaxed: optional(flag(), 'Only warn of what vendor tools commonly let through.', true),
    import: optional(
      listOf(z.union([z.string(notPath), withArguments])),
      'Build files: VUnit and OSVVM scripts, vendor projects and file lists.',
    ),
    top: optional(z.string('top must be a name in quotes'), 'The top of the design.'),
    exclude: optional(patterns, 'Files, folders and globs that are no part of the project.'),
    libraries: optional(
      libraries,
      'The libraries, by name. Without files or imports, every file is found and its library is inferred.',
    ),
    ...sections,
  };
  const notTargets = 'a target must be a table, under a heading such as [targets.small]';
  const targets = z.record(z.string(), tableOf(keys, notTargets), notTargets);
  return tableOf(
    { ...keys, targets: optional(targets, 'Variants of the project, by name. The first is the default.') },
    'a project file is a table',
  );
}

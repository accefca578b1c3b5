import { append, nameOf, type Project, type ProjectFile } from '../project';
import { designatorOf, isReserved, type Diagnostic, type Location } from '../syntax';
import { computedCases, isFrameworkFile } from './frameworks';
import type { Test } from './test';
import { mayMatch } from './test-names';
import type { PassedOver } from './testbenches';
import type { Discovery } from './tests';

/** What may keep a testbench from being run. */
export interface Omission extends Diagnostic {
  /** The keys of the units whose tests may be lost. */
  readonly names: readonly string[];
}

/** All that must be said of some files, beside the tests that were found in them. An error fails the run. */
export function omissionsIn(project: Project, { files: paths, tests, passedOver }: Discovery): Omission[] {
  const files = paths
    .flatMap((path) => project.file(path) ?? [])
    .filter(({ active, thirdParty }) => active && !thirdParty);
  const byFile = new Map<ProjectFile, PassedOver[]>();
  for (const each of passedOver) append(byFile, each.unit.file, each);
  const ofFiles = files.flatMap((file) => {
    const damage = damageOf(project, file);
    if (damage) return [damage];
    const own = byFile.get(file) ?? [];
    return [...orphansIn(project, file), ...own.flatMap((each) => whyPassedOver(project, each))];
  });
  return [...ofFiles, ...repeatsAmong(tests), ...unnamedCases(project, tests), ...strayGenerics(tests)];
}

/** Whether a test that a glob or an id asks for may be among those that are lost. */
export function mayHide(project: Project, { names, location }: Omission, glob: string): boolean {
  const library = project.file(location.source.path)?.library ?? '';
  return names.some((name) => mayMatch(glob, library, name));
}

function omission(
  location: Location,
  names: readonly string[],
  message: string,
  severity: Diagnostic['severity'] = 'error',
): Omission {
  return { location, severity, rule: 'omitted-test', message, names };
}

function damageOf(project: Project, { path, entry }: ProjectFile): Omission | undefined {
  const rules = new Set(entry.parsed.diagnostics.flatMap(({ severity, rule }) => (severity === 'error' ? rule : [])));
  // The project knows which of the parser's errors are relaxed.
  const error =
    entry.problem ??
    (rules.size > 0
      ? project.diagnostics(path).find(({ severity, rule }) => severity === 'error' && rules.has(rule))
      : undefined);
  if (!error) return undefined;
  const words = new Set(entry.source.text.toLowerCase().match(/[\p{L}\d_]+/gu));
  return omission(
    error.location,
    [...words].filter((word) => !isReserved(word, entry.standard)),
    `this file has an error, so a testbench in it may be lost: ${error.message}`,
  );
}

/** The architectures and configurations of no entity. */
function orphansIn(project: Project, file: ProjectFile): Omission[] {
  return file.entry.parsed.units.flatMap((syntax) => {
    const { unit } = syntax;
    if (unit.kind !== 'architecture' && unit.kind !== 'configuration') return [];
    const name = designatorOf(unit.entity);
    if (!name) return [];
    const libraries =
      unit.entity.kind === 'selected-name'
        ? project.filesDeclaring(name.key).map(({ library }) => library)
        : [file.library];
    if (libraries.some((library) => project.findPrimary(library, name.key, file.path)?.syntax.unit.kind === 'entity'))
      return [];
    const location = { source: file.entry.source, start: name.start, end: name.end };
    const names = [name.key, ...file.entry.index.map((each) => each.name)];
    return omission(
      location,
      names,
      `there is no entity ${name.key} for ${unit.kind} ${unit.name.key}, so it cannot be run`,
    );
  });
}

const REASONS = {
  'has-ports': 'it has ports',
  'no-values': 'its generics have no values; if it is a testbench, give them in a [[test]] table of dvhdl.toml',
  unconfigured: 'its entity is run through configurations, and none names it',
  'configures-vunit': 'a VUnit testbench is run without its configurations',
};

function whyPassedOver(project: Project, { kind: reason, unit }: PassedOver): Omission[] {
  const { kind, name } = unit.syntax.unit;
  const { key } = name;
  const at = nameOf(unit);
  if (reason === 'no-architecture')
    return [omission(at, [key], `testbench ${key} has no architecture, so it cannot be run`)];
  if (isFrameworkFile(project, unit.file.path)) return [];
  return [omission(at, [key], `${kind} ${key} is not run, as ${REASONS[reason]}`, 'warning')];
}

function unnamedCases(project: Project, tests: readonly Test[]): Omission[] {
  const message = 'this case is not run, as its name is computed and others are not; write it as a literal';
  return [...new Set(tests.map(({ testbench }) => testbench))].flatMap(({ top, library, key, location, cases }) =>
    computedCases(project, top, library, location.source, cases).map(({ source, start, end }) =>
      omission({ source, start, end }, [key], message, 'warning'),
    ),
  );
}

/** VUnit checks the names of `set_generic`, but not those of `add_config`. */
function strayGenerics(tests: readonly Test[]): Omission[] {
  const found = new Map<string, Omission>();
  for (const { scripted, testbench } of tests) {
    const given = testbench.vunit ? Object.keys(scripted?.vunit?.suite.options.generics ?? {}) : [];
    for (const name of given.filter((each) => !testbench.generics.includes(each.toLowerCase()))) {
      const message = `${testbench.id} has no generic ${name}, so its value in the script is not used`;
      found.set(message, omission(testbench.location, [testbench.key], message, 'warning'));
    }
  }
  return [...found.values()];
}

/** Of two with one name, only one would run. */
function repeatsAmong(tests: readonly Test[]): Omission[] {
  const seen = new Set<string>();
  return tests.flatMap(({ id, location, testbench }) => {
    if (seen.size < seen.add(id).size) return [];
    return omission(location, [testbench.key], `there are two tests ${id}, of which only one can be run; rename one`);
  });
}

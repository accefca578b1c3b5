import { disk, paths } from '../../../host';
import { identifierKey } from '../../../syntax';
import { parseStandard } from '../../config/project-schema';
import type { Build, BuildProblem, BuildSource, ScriptContext, ScriptedTest } from '../build';
import type { Fault, ListedSource, Listing } from './protocol';

type Speller = (path: string) => string;

/** VUnit follows links. A project that was opened through one must still know its files. */
export function pathSpeller({ directory }: ScriptContext): Speller {
  const real = disk.realPath(directory);
  return (given) => {
    const path = paths.normalize(given);
    return real !== directory && paths.contains(real, path)
      ? paths.resolve(directory, paths.relative(real, path))
      : path;
  };
}

export function buildOf(script: string, listing: Listing, context: ScriptContext): Build {
  const spell = pathSpeller(context);
  return {
    path: script,
    sources: listing.sources.map((source) => sourceOf(source, spell)),
    tests: testsOf(script, listing, spell),
    problems: listing.warnings.map((warning) => problemOf('warning', warning, script, spell)),
    inputs: listing.inputs.map(spell),
  };
}

export function problemOf(
  severity: BuildProblem['severity'],
  { reason, file, line }: Fault,
  script: string,
  spell: Speller,
): BuildProblem {
  return { severity, message: reason, file: file === undefined ? script : spell(file), line: line ?? undefined };
}

function sourceOf(source: ListedSource, spell: Speller): BuildSource {
  const { path, library, thirdParty, flags, preprocessed } = source;
  const standard = flags.flatMap((flag) => /^--std=(\d+)/.exec(flag)?.[1] ?? []).at(-1) ?? source.standard;
  return {
    path: spell(path),
    library: identifierKey(library),
    standard: standard === undefined ? undefined : parseStandard(standard),
    thirdParty,
    preprocessed: preprocessed && { ...preprocessed, path: spell(preprocessed.path) },
  };
}

function testsOf(script: string, { suites, workspace, ...listing }: Listing, spell: Speller): ScriptedTest[] {
  const directory = spell(listing.directory);
  return suites.flatMap(({ name, library, entity, unit, architecture, tests, hooks, sharesFiles, options }) => {
    const suite = { script, name, entity: identifierKey(entity), directory, workspace, hooks, sharesFiles, options };
    return tests.map((test) => ({
      id: test.name,
      testbench: `${library}.${entity}`,
      simulation: name,
      library: identifierKey(library),
      unit: identifierKey(unit),
      architecture: architecture === null ? undefined : identifierKey(architecture),
      generics: {},
      attributes: test.attributes,
      vunit: { suite, case: test.case ?? undefined, file: spell(test.file) },
    }));
  });
}

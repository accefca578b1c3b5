import { disk, paths } from '../../../host';
import { identifierKey, indexUnits, parse, type Standard } from '../../../syntax';
import { append } from '../../declarers';
import { isVerilogPath } from '../../discovery';
import { readSource } from '../../read-source';
import type { BuildProblem, BuildSource, Import, ScriptContext, ScriptedTest, ScriptRun } from '../build';
import { takeNotes, type NotedTest, type Notes, type Place, type Remark } from './adapter';
import { findHome, libraryScripts } from './home';

export async function runOsvvmScripts(first: Import, context: ScriptContext): Promise<ScriptRun> {
  const { path } = first;
  const scripts = [first, ...(first.followers ?? [])];
  const home = findHome(disk, path);
  const notes = await takeNotes({ ...context, scripts, home, confined: false });
  const own = sourcesOf(notes);
  const presumed = notes.failure || home === undefined ? [] : await presumedSources(own, scripts, home, context);
  const problem = (severity: BuildProblem['severity'], remark: Remark): BuildProblem => ({
    severity,
    message: remark.message,
    ...placeOf(remark, path),
  });
  return {
    build: {
      path,
      sources: [...presumed, ...own],
      isSequential: true,
      // The testbenches of a script that only analyses are found as usual.
      tests: notes.tests.length > 0 ? testsOf(notes.tests, presumed.length, path) : undefined,
      problems: [
        ...notes.warnings.map((each) => problem('warning', each)),
        ...(notes.failure ? [problem('error', notes.failure)] : []),
      ],
      inputs: notes.inputs.map(paths.normalize),
    },
  };
}

function sourcesOf({ sources }: Notes): BuildSource[] {
  return sources.map(({ path, library, standard }) => ({
    path: paths.normalize(path),
    library: identifierKey(library),
    standard: (standard === '93' ? 1993 : Number(standard)) as Standard,
  }));
}

/**
 * Most scripts presume that OSVVM's libraries were built before. These are the ones that some sources use and lack, from
 * the scripts of the home. Nobody has named those scripts, so they run confined.
 */
async function presumedSources(
  own: readonly BuildSource[],
  named: readonly Import[],
  home: string,
  context: ScriptContext,
): Promise<BuildSource[]> {
  const built = new Set([...context.libraries, ...own.map(({ library }) => library)]);
  const lackedBy = (sources: readonly BuildSource[]): string[] =>
    sources.flatMap(librariesNamedIn).filter((library) => library.startsWith('osvvm') && !built.has(library));
  const lacked = new Set(lackedBy(own));
  if (lacked.size === 0) return [];
  const scripts = libraryScripts(disk, home).map((path) => ({ path, args: [] }));
  const standard = Math.max(...new Set(own.map((source) => source.standard ?? 0))) as Standard;
  const outputFolder = `${context.outputFolder}/libraries`;
  const offered = sourcesOf(await takeNotes({ ...context, outputFolder, standard, scripts, home, confined: true }));
  const byLibrary = new Map<string, BuildSource[]>();
  for (const source of offered) append(byLibrary, source.library, source);
  for (const library of lacked) for (const next of lackedBy(byLibrary.get(library) ?? [])) lacked.add(next);
  const checkoutOf = (path: string): string => paths.relative(home, path).split('/')[0];
  const workedOn = new Set(named.map(({ path }) => checkoutOf(path)).filter((name) => name !== '..'));
  return offered
    .filter(({ library }) => lacked.has(library))
    .map((source) => ({ ...source, thirdParty: !workedOn.has(checkoutOf(source.path)) }));
}

function librariesNamedIn({ path, standard = 2008 }: BuildSource): string[] {
  if (isVerilogPath(path)) return [];
  const { source } = readSource(disk, path);
  return indexUnits(source, standard, () => parse(source, standard)).flatMap(({ libraries }) => libraries);
}

/** `[library.]unit[(architecture)]`. */
const TOP = /^(?:([^.()]+)\.)?(.*?)(?:\((.+)\))?$/s;

/** The sources of the notes come after `earlier` others. */
function testsOf(tests: readonly NotedTest[], earlier: number, script: string): ScriptedTest[] {
  const counts = new Map<string, number>();
  return tests.map((test) => {
    const { suite, generics, reportedName, stopTime, skip } = test;
    const name = `${suite}.${test.name}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const id = count > 1 ? `${name}#${count}` : name;
    const [, library = test.library, unit = '', architecture = undefined] = TOP.exec(test.unit) ?? [];
    return {
      id,
      testbench: id,
      simulation: id,
      suite,
      library: identifierKey(library.toLowerCase() === 'work' ? test.library : library),
      unit: identifierKey(unit),
      architecture: architecture && identifierKey(architecture),
      generics,
      moment: earlier + Number(test.moment),
      place: placeOf(test, script),
      skip: skip === undefined ? undefined : skip || 'the script skips it',
      stopTime,
      osvvm: { reportedName, allowsNoChecks: !!test.allowsNoChecks },
    };
  });
}

function placeOf({ file, line }: Place, script: string): Pick<BuildProblem, 'file' | 'line'> {
  return file === undefined ? { file: script } : { file: paths.normalize(file), line: Number(line) };
}

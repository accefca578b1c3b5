import { disk, paths } from '../../../host';
import { identifierKey } from '../../../syntax';
import {
  partsOf,
  type BuildProblem,
  type FileChange,
  type Import,
  type ScriptContext,
  type ScriptedTest,
  type ScriptRun,
} from '../build';
import { sourcesOf, takeNotes, type NotedChange, type NotedTest, type Place, type Remark } from './adapter';
import { findHome } from './home';
import { presumedLibraries } from './presumed-libraries';

export async function runOsvvmScripts(first: Import, context: ScriptContext): Promise<ScriptRun> {
  const { path } = first;
  const scripts = partsOf(first);
  const home = findHome(disk, path);
  const notes = await takeNotes({ ...context, scripts, home, confined: false });
  const own = sourcesOf(notes, context);
  const presumed =
    notes.failure || home === undefined
      ? { sources: [], warnings: [] }
      : await presumedLibraries(own, scripts, home, context);
  const problem = (severity: BuildProblem['severity'], remark: Remark): BuildProblem => ({
    severity,
    message: remark.message,
    ...placeOf(remark, path),
  });
  return {
    build: {
      path,
      sources: [...presumed.sources, ...own],
      isSequential: true,
      changes: notes.changes.length > 0 ? { steps: notes.changes.map(stepOf), until: Date.now() } : undefined,
      // The testbenches of a script that only analyses are found as usual.
      tests: notes.tests.length > 0 ? testsOf(notes.tests, presumed.sources.length, path) : undefined,
      problems: [
        ...[...notes.warnings, ...presumed.warnings].map((each) => problem('warning', each)),
        ...(notes.failure ? [problem('error', notes.failure)] : []),
      ],
      inputs: notes.inputs.map(paths.normalize),
    },
  };
}

/** `[library.]unit[(architecture)]`. */
const TOP = /^(?:([^.()]+)\.)?(.*?)(?:\((.+)\))?$/s;

/** The sources of the notes come after `earlier` others. */
function testsOf(tests: readonly NotedTest[], earlier: number, script: string): ScriptedTest[] {
  const counts = new Map<string, number>();
  return tests.map((test, position) => {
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
      osvvm: { position, reportedName, allowsNoChecks: !!test.allowsNoChecks },
    };
  });
}

function stepOf(change: NotedChange): FileChange {
  const testsBefore = Number(change.tests);
  return 'path' in change
    ? {
        kind: 'file',
        testsBefore,
        path: disk.realPath(paths.normalize(change.path)),
        kept: paths.normalize(change.kept),
      }
    : { kind: 'program', testsBefore, started: Number(change.started) };
}

function placeOf({ file, line }: Place, script: string): Pick<BuildProblem, 'file' | 'line'> {
  return file === undefined ? { file: script } : { file: paths.normalize(file), line: Number(line) };
}

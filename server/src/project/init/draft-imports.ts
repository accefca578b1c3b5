import { paths, type FileSystem } from '../../host';
import type { Standard } from '../../syntax';
import { filesUnder, isVhdlPath } from '../discovery';
import { isScript, readBuild } from '../imports/kinds';
import type { FoundBuild } from './found-build';

/** The target that imports nothing, and so has every file. */
const EVERYTHING = 'all';

export interface DraftSettings {
  readonly standard?: Standard;
  /** For each script. */
  readonly args?: readonly string[];
}

/** The text of a `dvhdl.toml` in `folder` that imports build files. Each is a target, if there is a choice. */
export function draftImports(
  files: FileSystem,
  folder: string,
  found: readonly FoundBuild[],
  { standard, args = [] }: DraftSettings = {},
): string {
  // A string of JSON is one of TOML too.
  const entry = (path: string): string => {
    const quoted = JSON.stringify(paths.relative(folder, path));
    if (args.length === 0 || !isScript(path)) return quoted;
    return `{ path = ${quoted}, args = [${args.map((each) => JSON.stringify(each)).join(', ')}] }`;
  };
  const imports = found.map(({ path, after }) => `import = [${[...after, path].map(entry).join(', ')}]\n`);
  const needsEverything = leavesOutTests(files, folder, found);
  const names = targetNames(found.map(({ path }) => paths.relative(folder, path)));
  const body =
    found.length === 1 && !needsEverything
      ? imports
      : ['# The first target is the default.\n', ...imports.map((line, index) => `[targets.${names[index]}]\n${line}`)];
  return [
    ...(standard ? [`standard = "${standard}"\n`] : []),
    ...body,
    ...(needsEverything
      ? [`# Every file, with the testbenches that no build file lists.\n[targets.${EVERYTHING}]\n`]
      : []),
  ].join('\n');
}

/** A vendor's project seldom lists testbenches, which must not be lost by importing it. Their names are hint enough. */
function leavesOutTests(files: FileSystem, folder: string, found: readonly FoundBuild[]): boolean {
  if (found.some(({ path }) => isScript(path))) return false;
  const listed = new Set(
    found.flatMap(({ path }) => readBuild(files, { path, args: [] }).sources.map((each) => each.path)),
  );
  return filesUnder(files, folder).some(
    (path) => isVhdlPath(path) && !listed.has(path) && /(?:^|_)(?:tb|test|testbench)(?:_|$)/i.test(paths.stem(path)),
  );
}

/** For each file the shortest name that fits no other: its own, its folder's, or more of its path. */
function targetNames(relative: readonly string[]): string[] {
  const choices = relative.map((path) => {
    const parts = path.split('/').filter((part) => part !== '..');
    const [folders, stem] = [parts.slice(0, -1), paths.stem(path)];
    const tails = folders.map((_, index) => folders.slice(-1 - index));
    const own = /^(?:run|build|project)$/i.test(stem) && folders.length > 0 ? [] : [[stem]];
    return [...own, ...tails.flatMap((tail) => [tail, [...tail, stem]]), parts].map((words) =>
      // A key of digits alone would come first, whatever its place.
      words
        .join('-')
        .replace(/[^\w-]+/g, '_')
        .replace(/^\d+$/, '_$&'),
    );
  });
  const counts = new Map([[EVERYTHING, 1]]);
  for (const name of choices.flatMap((names) => [...new Set(names)])) counts.set(name, (counts.get(name) ?? 0) + 1);
  const atTop = choices.filter((_, index) => !relative[index].includes('/')).map(([own]) => own);
  return choices.map((names, index) => {
    // A file at the top has no folder to go by, so those below give way.
    const keepsOwn =
      !relative[index].includes('/') && [...atTop, EVERYTHING].filter((own) => own === names[0]).length === 1;
    return keepsOwn ? names[0] : (names.find((name) => counts.get(name) === 1) ?? `${names[0]}-${index + 1}`);
  });
}

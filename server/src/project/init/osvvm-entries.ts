import { paths, type FileSystem } from '../../host';
import { readSource } from '../read-source';
import type { FoundBuild } from './found-build';

/** A command of OSVVM and its first word. Qt's `include (x.pri)` and `library = x` are none. */
const COMMAND =
  /(?:^|[{;])[ \t]*(library|analyze|include|build|simulate|RunTest)[ \t]+(?![(=+])("[^"\n]*"|\{[^}\n]*\}|[^\s;]+)/gm;

interface Outline {
  readonly path: string;
  readonly commands: readonly { readonly name: string; readonly word: string }[];
}

/**
 * The user's `own` scripts of OSVVM that none of them includes. One that only analyses is no alternative to one that simulates: a
 * `RunAllTests.pro` usually counts on the `build.pro` beside or above it to have run.
 */
export function osvvmEntries(files: FileSystem, own: readonly string[], others: readonly string[]): FoundBuild[] {
  const outlines = [...own, ...others]
    .map((path) => outlineOf(files, path))
    .filter(({ commands }) => commands.length > 0);
  const includes = new Map(outlines.map((outline) => [outline, includedBy(outline, outlines)]));
  const scripts = outlines
    .filter(({ path }) => own.includes(path))
    .map((outline) => {
      const reached = new Set([outline]);
      for (const each of reached) for (const inner of includes.get(each) ?? []) reached.add(inner);
      const uses = (...names: string[]): boolean =>
        [...reached].some(({ commands }) => commands.some(({ name }) => names.includes(name)));
      const simulates = uses('simulate', 'RunTest');
      return { outline, path: outline.path, reached, simulates, builds: !simulates && uses('analyze') };
    });
  const outermost = (among: typeof scripts): typeof scripts =>
    among.filter(({ outline }) => !among.some((other) => other.outline !== outline && other.reached.has(outline)));
  const entries = outermost(scripts);
  const builders = outermost(scripts.filter(({ builds }) => builds)).sort((a, b) => b.reached.size - a.reached.size);
  const tests = entries
    .filter(({ simulates }) => simulates)
    .map(({ path, reached }) => {
      const builder =
        builders.find((each) => paths.contains(paths.dirname(each.path), path)) ??
        (builders.length === 1 && entries.includes(builders[0]) ? builders[0] : undefined);
      return { path, after: builder && !reached.has(builder.outline) ? [builder.path] : [] };
    });
  const spare = entries.filter(({ path, builds }) => builds && !tests.some(({ after }) => after.includes(path)));
  return [...tests, ...spare.map(({ path }) => ({ path, after: [] }))];
}

function outlineOf(files: FileSystem, path: string): Outline {
  const code = readSource(files, path).source.text.replace(/(?:^|;)[ \t]*#.*/gm, '');
  const commands = [...code.matchAll(COMMAND)].map(([, name, word]) => ({
    name,
    word: word.replace(/^["{]|["}]+$/g, ''),
  }));
  return { path, commands };
}

/** `include x` takes `x`, `x.pro`, `x/x.pro` or `x/build.pro`. Of a path with a variable, only the rest is known. */
function includedBy(outline: Outline, all: readonly Outline[]): Outline[] {
  return outline.commands
    .filter(({ name }) => name === 'include' || name === 'build')
    .flatMap(({ word }) => {
      const rest = /^.*\$[^/]*(.*)/.exec(word)?.[1];
      const named = rest ?? paths.resolve(paths.dirname(outline.path), word);
      const forms = [named, `${named}.pro`, `${named}/${paths.basename(named)}.pro`, `${named}/build.pro`];
      return rest === ''
        ? []
        : all.filter((other) => other !== outline && forms.some((form) => other.path.endsWith(form)));
    });
}

import { disk, paths } from '../../../host';
import { indexUnits, parse, type Standard } from '../../../syntax';
import { append } from '../../declarers';
import { isVerilogPath } from '../../discovery';
import { readSource } from '../../read-source';
import type { BuildSource, Import, ScriptContext } from '../build';
import { sourcesOf, takeNotes, type Remark } from './adapter';
import { libraryScripts } from './home';

/**
 * Most scripts presume that OSVVM's libraries were built before. These are the ones that some sources use and lack, from
 * the scripts of the home. Nobody has named those scripts, so they run confined.
 */
export async function presumedLibraries(
  own: readonly BuildSource[],
  named: readonly Import[],
  home: string,
  context: ScriptContext,
): Promise<{ sources: BuildSource[]; warnings: Remark[] }> {
  const built = new Set([...context.libraries, ...own.map(({ library }) => library)]);
  const lackedBy = (sources: readonly BuildSource[]): string[] =>
    sources.flatMap((source) => librariesLackedBy(source, built));
  const lacked = new Set(lackedBy(own));
  if (lacked.size === 0) return { sources: [], warnings: [] };
  const scripts = libraryScripts(disk, home).map((path) => ({ path, args: [] }));
  const standard = Math.max(...new Set(own.map((source) => source.standard ?? 0))) as Standard;
  const outputFolder = `${context.outputFolder}/libraries`;
  const notes = await takeNotes({ ...context, outputFolder, standard, scripts, home, confined: true });
  const offered = sourcesOf(notes, context);
  const byLibrary = new Map<string, BuildSource[]>();
  for (const source of offered) append(byLibrary, source.library, source);
  for (const library of lacked) for (const next of lackedBy(byLibrary.get(library) ?? [])) lacked.add(next);
  const checkoutOf = (path: string): string => paths.relative(home, path).split('/')[0];
  const workedOn = new Set(named.map(({ path }) => checkoutOf(path)).filter((name) => name !== '..'));
  const sources = offered
    .filter(({ library }) => lacked.has(library))
    .map((source) => ({ ...source, lifetime: undefined, thirdParty: !workedOn.has(checkoutOf(source.path)) }));
  const remarks = [...lacked].every((library) => byLibrary.has(library)) ? [] : notes.warnings;
  const warnings = remarks.map((each) => ({
    ...each,
    message: `this was read to find OSVVM's libraries, and failed: ${each.message}; name it before your script to run it in full`,
  }));
  return { sources, warnings };
}

/** From each word `library` to a semicolon outside line comments. It may also start in a comment or a string. */
const POSSIBLE_CLAUSE = /library(?:[^;-]+|--[^\r\n]*|-)*/gi;

function librariesLackedBy({ path, standard = 2008 }: BuildSource, built: ReadonlySet<string>): string[] {
  if (isVerilogPath(path)) return [];
  const { source } = readSource(disk, path);
  const isLacked = (library: string): boolean => library.startsWith('osvvm') && !built.has(library);
  // Most files need not be parsed. A delimited comment may hide the end of a clause.
  const clauses = source.text.match(POSSIBLE_CLAUSE)?.join(';').toLowerCase() ?? '';
  if (!clauses.includes('/*') && !clauses.match(/osvvm[^\s,;]*/g)?.some(isLacked)) return [];
  const units = indexUnits(source, standard, () => parse(source, standard));
  return units.flatMap(({ libraries }) => libraries).filter(isLacked);
}

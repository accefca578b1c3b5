import { assetPath, disk, paths } from '../host';
import { SourceFile, withoutDirectives, type Standard } from '../syntax';
import { readSnapshot, snapshotPath } from './built-in-snapshot';
import type { ProjectFile } from './project-file';
import { SourceEntry } from './source-entry';

const ROOT = assetPath('libraries');
const BODY = '-body';
/** Netlists name the VITAL packages of IEEE through this library. */
export const VITAL_LIBRARY = 'vital2000';

let listing: Map<string, ReadonlySet<string>> | undefined;
/** Shared by all projects, so that each source is parsed once for a standard. */
const loaded = new Map<string, ProjectFile>();

/** The stems of each library's files. They are named after their units, so they need no index. */
function libraries(): Map<string, ReadonlySet<string>> {
  const stems = (library: string): string[] =>
    disk.readDirectory(`${ROOT}/${library}`).flatMap(({ name }) => /^.*(?=\.vhd$)/.exec(name) ?? []);
  return (listing ??= new Map(
    disk
      .readDirectory(ROOT)
      .filter(({ kind }) => kind === 'directory')
      .map(({ name }) => [name, new Set(stems(name))]),
  ));
}

export function builtInLibraries(): string[] {
  return [...libraries().keys()];
}

export function isBuiltIn(library: string, unit?: string): boolean {
  return unit === undefined ? libraries().has(library) : (libraries().get(library)?.has(unit) ?? false);
}

export function builtInUnitNames(library: string): string[] {
  if (library === VITAL_LIBRARY) return builtInUnitNames('ieee').filter(isVital);
  return [...(libraries().get(library) ?? [])].filter((stem) => !stem.endsWith(BODY));
}

function isVital(unit: string): boolean {
  return /^vital_(?:timing|primitives|memory)$/.test(unit);
}

export function builtInFile(library: string, stem: string, standard: Standard): ProjectFile | undefined {
  if (library === VITAL_LIBRARY && isVital(stem)) return builtInFile('ieee', stem, standard);
  if (!isBuiltIn(library, stem)) return undefined;
  const path = `${ROOT}/${library}/${stem}.vhd`;
  let file = loaded.get(`${standard}${path}`);
  if (!file) {
    const entry = loadEntry(path, standard);
    file = { path, library, entry, builtIn: true, thirdParty: true, active: true };
    loaded.set(`${standard}${path}`, file);
  }
  return file;
}

function loadEntry(path: string, standard: Standard): SourceEntry {
  const readText = (file: string): string => new TextDecoder().decode(disk.readFile(file));
  const saved = snapshotPath(path, standard);
  const snapshot = disk.stat(saved) && readSnapshot(readText(saved));
  const source = new SourceFile(
    path,
    snapshot?.text ?? withoutDirectives(new SourceFile(path, readText(path)), standard),
  );
  // The packages are written in VHDL-93 at least. STANDARD alone decides what is predefined.
  const language = standard === 1987 && paths.stem(path) !== 'standard' ? 1993 : standard;
  const parsed = snapshot && { source, standard: language, units: snapshot.units, diagnostics: [] };
  return new SourceEntry(path, language, () => ({ source }), parsed, snapshot?.outline);
}

export function builtInBodyFile(library: string, unit: string, standard: Standard): ProjectFile | undefined {
  return builtInFile(library, unit + BODY, standard) ?? builtInFile(library, unit, standard);
}

export function builtInFileAt(path: string, standard: Standard): ProjectFile | undefined {
  if (!paths.contains(ROOT, path)) return undefined;
  return builtInFile(paths.basename(paths.dirname(path)), paths.stem(path), standard);
}

import { environmentVariable, outputOf, paths, searchPath, type FileSystem } from '../../host';
import { entriesOf } from '../discovery';

const PRINT_PATH = 'import sys; sys.stdout.buffer.write("\\n".join(sys.path).encode())';

/** By interpreter. */
const importPaths = new Map<string, readonly string[]>();

/**
 * A file of an installed Python package, such as `vunit/about.py`. Nothing of the project at `root` runs for this: a
 * virtual environment is only read, and any other interpreter is asked for its folders only if it lies elsewhere.
 */
export function findPythonFile(files: FileSystem, root: string, relative: string): string | undefined {
  for (const folder of packageFolders(files, root)) {
    const path = paths.resolve(folder, relative);
    if (files.stat(path)) return path;
  }
  return undefined;
}

/** Lazy, so that no interpreter starts where an earlier folder will do. */
function* packageFolders(files: FileSystem, root: string): Generator<string> {
  yield* searchPath('PYTHONPATH');
  const named = environmentVariable('DVHDL_PYTHON');
  if (!named) {
    const above = paths.ancestors(paths.dirname(root)).flatMap((each) => [`${each}/.venv`, `${each}/venv`]);
    const active = environmentVariable('VIRTUAL_ENV');
    for (const folder of [...(active ? [active] : []), ...entriesOf(files, root, 'directory'), ...above])
      if (isVirtualEnvironment(files, folder)) yield* foldersOfEnvironment(files, folder);
  }
  for (const name of named ? [named] : ['python3', 'python']) {
    const python = locate(files, root, name);
    if (python !== undefined) yield* foldersOfInterpreter(files, root, python);
  }
}

function isVirtualEnvironment(files: FileSystem, folder: string): boolean {
  return ['pyvenv.cfg', 'conda-meta'].some((name) => files.stat(`${folder}/${name}`));
}

function locate(files: FileSystem, root: string, name: string): string | undefined {
  return (/[\\/]/.test(name) ? [root] : searchPath('PATH'))
    .flatMap((folder) => [name, `${name}.exe`].map((each) => paths.resolve(folder, each)))
    .find((path) => files.stat(path)?.kind === 'file');
}

function foldersOfInterpreter(files: FileSystem, root: string, python: string): readonly string[] {
  const home = paths.ancestors(python).slice(1, 3);
  if (paths.contains(files.realPath(root), files.realPath(home[0])))
    return home.flatMap((folder) => foldersOfEnvironment(files, folder));
  // With -E no variable adds the project to what it imports as it starts.
  const folders = importPaths.get(python) ?? outputOf(python, ['-E', '-c', PRINT_PATH])?.split('\n') ?? [];
  importPaths.set(python, folders);
  return folders.filter(paths.isAbsolute).flatMap((folder) => withEditable(files, paths.normalize(folder)));
}

function foldersOfEnvironment(files: FileSystem, folder: string): string[] {
  return [`${folder}/Lib`, ...entriesOf(files, `${folder}/lib`, 'directory')].flatMap((lib) =>
    withEditable(files, paths.resolve(lib, 'site-packages')),
  );
}

/** A folder of packages, and the checkouts that `pip install -e` has linked to it. */
function withEditable(files: FileSystem, folder: string): string[] {
  const linked = entriesOf(files, folder, 'directory').flatMap((entry) => {
    const record = `${entry}/direct_url.json`;
    if (!entry.endsWith('.dist-info') || !files.stat(record)) return [];
    const url = /"url":\s*"file:\/\/([^"]+)"/.exec(new TextDecoder().decode(files.readFile(record)));
    return url ? paths.normalize(decodeURIComponent(url[1])) : [];
  });
  return [folder, ...linked];
}

import { FileError, paths } from '../../host';
import type { EnumerationType, Subprogram } from '../../semantics';
import type { FileTable } from '../runtime/files';
import { fromDisplay, toDisplay, type Characters } from '../runtime/text';
import { displayLine, newArray, type Native, type NativePackage, type Reference } from './native';

/** Takes an absolute path, and gives the key of a status. */
type Operation = (files: FileTable, path: string, option: boolean) => string;

/** An empty name is that of no file; resolved, it would be the working directory. */
function pathOf(files: FileTable, name: Characters): string {
  return name.length === 0 ? '' : files.resolve(toDisplay(name));
}

function kindOf(files: FileTable, path: string): 'file' | 'directory' | undefined {
  return path === '' ? undefined : files.outside.files.stat(path)?.kind;
}

/** The position of a status, in the type of a function's result or of a procedure's last parameter. */
function statusOf(subprogram: Subprogram, work: () => string): number {
  let key: string;
  try {
    key = work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    key = ['EACCES', 'EPERM', 'EROFS'].includes(error.code) ? 'status_access_denied' : 'status_error';
  }
  const { type } = subprogram.result ?? subprogram.parameters[subprogram.parameters.length - 1].subtype;
  return (type as EnumerationType).literals.findIndex((literal) => literal.key === key);
}

/** The function and the procedures of an operation: a path, perhaps an option, and the status. */
function withStatus(operation: Operation): Native {
  return (subprogram, { files }) =>
    (name: Characters, ...rest: (number | Reference<number>)[]) => {
      const status = statusOf(subprogram, () => operation(files, pathOf(files, name), rest[0] === 1));
      if (!subprogram.result) (rest.at(-1) as Reference<number>).value = status;
      return status;
    };
}

function directoryFault(files: FileTable, path: string): string | undefined {
  const kind = kindOf(files, path);
  return kind === 'directory' ? undefined : kind ? 'status_no_directory' : 'status_not_found';
}

const changeDirectory = withStatus((files, path) => {
  const fault = directoryFault(files, path);
  if (!fault) files.directory = path;
  return fault ?? 'status_ok';
});

const open: Native =
  (subprogram, { files }) =>
  (directory: Reference, name: Characters, outcome?: Reference<number>) => {
    const path = pathOf(files, name);
    directory.value = [null, null];
    const status = statusOf(subprogram, () => {
      const fault = directoryFault(files, path);
      if (fault) return fault;
      const names = ['.', '..', ...files.outside.files.readDirectory(path).map((entry) => entry.name)];
      const items = names.map((item) => displayLine(item));
      directory.value = [displayLine(files.outside.files.realPath(path)), newArray(items)];
      return 'status_ok';
    });
    if (outcome) outcome.value = status;
    return status;
  };

function itemIs(...kinds: readonly (string | undefined)[]): Native {
  return (_, { files }) =>
    (name: Characters) =>
      Number(kinds.includes(kindOf(files, pathOf(files, name))));
}

export const DIRECTORIES: NativePackage = {
  dir_open: open,
  dir_close: () => (directory: Reference) => void (directory.value = [null, null]),
  dir_itemexists: itemIs('file', 'directory'),
  dir_itemisdir: itemIs('directory'),
  dir_itemisfile: itemIs('file'),
  dir_workingdir: (subprogram, context) =>
    subprogram.parameters.length > 0
      ? changeDirectory(subprogram, context)
      : (): number[] => fromDisplay(context.files.directory),
  dir_createdir: withStatus((files, path, parents) => {
    if (kindOf(files, path)) return 'status_item_exists';
    if (path === '' || (!parents && kindOf(files, paths.dirname(path)) !== 'directory')) return 'status_error';
    files.outside.files.makeDirectory(path);
    return 'status_ok';
  }),
  dir_deletedir: withStatus((files, path, recursive) => {
    if (kindOf(files, path) !== 'directory') return 'status_no_directory';
    if (!recursive && files.outside.files.readDirectory(path).length > 0) return 'status_not_empty';
    files.outside.files.remove(path);
    return 'status_ok';
  }),
  dir_deletefile: withStatus((files, path) => {
    if (kindOf(files, path) !== 'file') return 'status_no_file';
    files.outside.files.remove(path);
    return 'status_ok';
  }),
};

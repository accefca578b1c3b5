import { paths, type FileHandle, type OpenMode } from '../../../host';
import type { Surroundings } from '../../runtime/outside';
import type { EffectLog } from './log';
import { LoggedFile, type FileContext } from './logged-file';
import type { Rollback } from './rollback';

/** Surroundings whose every effect goes through a log. */
export function loggedSurroundings(real: Surroundings, log: EffectLog, rollback: Rollback): Surroundings {
  const ask = <Answer>(request: string, perform: () => Answer): Answer => log.have({ kind: 'asks', request, perform });
  return {
    files: loggedFiles({ files: real.files, log, rollback }),
    input: (into) => readInput(real, log, rollback, into),
    wallClock: () => ask('wall clock', real.wallClock),
    zoneAt: (seconds) => ask(`zone at ${seconds}`, () => real.zoneAt(seconds)),
    environmentVariable: (name) => ask(`variable ${name}`, () => real.environmentVariable(name)),
  };
}

function readInput(real: Surroundings, log: EffectLog, rollback: Rollback, into: Uint8Array): number {
  const bytes = log.have({
    kind: 'moves',
    request: 'input',
    perform: () => {
      rollback.requireFresh('STD_INPUT');
      return into.slice(0, real.input(into));
    },
    takeBack: ({ length }) => {
      if (length > 0) rollback.markStale('STD_INPUT');
    },
  });
  into.set(bytes);
  return bytes.length;
}

function loggedFiles(context: FileContext): Surroundings['files'] {
  const { files, log, rollback } = context;
  const question =
    <Answer>(verb: string, answer: (path: string) => Answer) =>
    (path: string): Answer =>
      log.have({
        kind: 'asks',
        request: `${verb} ${path}`,
        perform: () => {
          rollback.requireFresh(rollback.identify(path));
          return answer(path);
        },
      });
  return {
    stat: question('stat', (path) => files.stat(path)),
    realPath: question('resolve', (path) => files.realPath(path)),
    readFile: question('read', (path) => files.readFile(path)),
    readDirectory: question('list', (path) => {
      rollback.requireFreshEntries(rollback.identify(path));
      return files.readDirectory(path);
    }),
    makeDirectory: (path) => makeDirectory(context, path),
    remove: (path) => remove(context, path),
    open: (path, mode) => open(context, path, mode),
  };
}

function makeDirectory({ files, log, rollback }: FileContext, path: string): void {
  log.have({
    kind: 'writes',
    request: `make ${path}`,
    perform: () => {
      const real = rollback.identify(path);
      rollback.requireFresh(real);
      const made = paths.ancestors(real).filter((folder) => !files.stat(folder));
      files.makeDirectory(path);
      return made;
    },
    takeBack: (made) => made.forEach((folder) => rollback.removeIfEmpty(folder)),
  });
}

function remove({ files, log, rollback }: FileContext, path: string): void {
  log.have({
    kind: 'writes',
    request: `remove ${path}`,
    perform: () => {
      const entry = rollback.identifyEntry(path);
      rollback.requireFresh(entry);
      const before = files.stat(path);
      files.remove(path);
      return { entry, before };
    },
    takeBack: ({ entry, before }) => before && rollback.markStale(entry, before),
  });
}

function open(context: FileContext, path: string, mode: OpenMode): FileHandle {
  const { files, log, rollback } = context;
  const opening = log.have({
    kind: mode === 'read' ? 'moves' : 'writes',
    request: `open ${mode} ${path}`,
    perform: () => {
      const target = rollback.identify(path);
      const wasStale = mode === 'write' && rollback.forgive(target);
      try {
        rollback.requireFresh(target);
        const before = files.stat(path);
        const handle = files.open(path, mode);
        // Only now does a link to a new file lead anywhere.
        return { file: new LoggedFile(context, files.realPath(path), mode, handle), before, wasStale };
      } catch (error) {
        if (wasStale) rollback.markStale(target);
        throw error;
      }
    },
    takeBack: ({ file, before, wasStale }) => {
      file.release();
      if (!before) rollback.removeIfEmpty(file.path);
      if (wasStale || (mode === 'write' && before?.size)) rollback.markStale(file.path);
    },
  });
  return opening.file.view();
}

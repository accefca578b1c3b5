import { DidChangeWatchedFilesNotification, type Disposable, type FileSystemWatcher } from 'vscode-languageserver';
import { paths } from '../../host';
import type { Session } from '../session';

/** Has the client watch the build files, what they read, and their sources outside the workspace. */
export class BuildWatchers {
  private registered = '[]';
  private registration?: Promise<Disposable | undefined>;

  constructor(private readonly session: Session) {}

  watch(files: readonly string[]): void {
    const { capabilities, connection, workspace } = this.session;
    const offered = capabilities.workspace?.didChangeWatchedFiles;
    if (!offered?.dynamicRegistration) return;
    // A name could spell a glob, so whole kinds of files and whole folders are watched.
    const endings = files.filter((path) => workspace.isInFolder(path)).map((path) => /\.?\w*$/.exec(path)?.[0]);
    const folders = files.filter((path) => !workspace.isInFolder(path)).map((path) => paths.dirname(path));
    const watchers: FileSystemWatcher[] = [
      ...[...new Set(endings)].sort().map((ending) => ({ globPattern: `**/*${ending}` })),
      ...[...new Set(offered.relativePatternSupport ? folders : [])]
        .sort()
        .map((folder) => ({ globPattern: { baseUri: workspace.uriOf(folder), pattern: '*' } })),
    ];
    if (JSON.stringify(watchers) === this.registered) return;
    this.registered = JSON.stringify(watchers);
    const previous = this.registration;
    this.registration = connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => undefined)
      .finally(() => void previous?.then((old) => old?.dispose()));
  }
}

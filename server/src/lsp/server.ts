import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  WatchKind,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readAsset, type FileSystem } from '../host';
import { CONFIG_NAMES } from '../project';
import { initParser } from '../syntax';
import { serveActions } from './code-actions';
import { serveAssistance } from './reading-and-typing-aids';
import { DiagnosticsPublisher } from './diagnostics';
import { serveFormatting } from './formatting';
import { serveLenses } from './code-lenses';
import { serveNavigation } from './navigation';
import { serveProjectViews } from './project-views';
import type { InitializationOptions, Settings } from './protocol';
import { Session } from './session';
import { serveTests } from './tests';
import { serveWaves } from './waves';
import { Workspace } from './workspace';

const WATCHERS = [
  { globPattern: '**/*.{[vV][hH][dDoOtT],[vV][hH][dD][lL]}' },
  { globPattern: `**/{${CONFIG_NAMES.join(',')}}` },
  // A folder that is moved or deleted is reported alone, without its files.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

/** Serves the Language Server Protocol on a connection, until the client ends it. */
export function serve(connection: Connection, fileSystem: FileSystem): void {
  const session = new Session(connection, new Workspace(fileSystem));
  const { workspace } = session;
  const publisher = new DiagnosticsPublisher(session);
  const features = {
    ...serveNavigation(session),
    ...serveAssistance(session),
    ...serveActions(session),
    ...serveLenses(session),
    ...serveFormatting(session),
  };
  serveProjectViews(session);
  serveTests(session);
  serveWaves(session);
  synchronise(session, publisher);

  connection.onInitialize(async (params) => {
    await initParser(readAsset);
    const options = (params.initializationOptions ?? {}) as InitializationOptions;
    session.capabilities = params.capabilities;
    session.clientCommands = options.commands ?? [];
    session.notifyChecked = options.notifyChecked ?? false;
    session.settings = { ...session.settings, ...options.settings };
    workspace.changeFolders(foldersOf(params));
    return {
      serverInfo: { name: 'dvhdl' },
      capabilities: {
        ...features,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onInitialized(() => {
    const offered = session.capabilities.workspace;
    if (offered?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }).catch(() => undefined);
    }
    if (offered?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.changeFolders(
          added.map(({ uri }) => uri),
          removed.map(({ uri }) => uri),
        );
        publisher.schedule();
      });
    }
    publisher.schedule();
  });
  connection.onNotification(DidChangeConfigurationNotification.type, ({ settings }) => {
    session.settings = { ...session.settings, ...(settings as { dvhdl?: Partial<Settings> } | null)?.dvhdl };
    publisher.schedule();
  });
  connection.onShutdown(() => publisher.stop());
  connection.listen();
}

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  return workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
}

/** Follows the client's documents and the disk. */
function synchronise({ connection, workspace }: Session, publisher: DiagnosticsPublisher): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    workspace.setText(document.uri, document.getText());
    publisher.documentEdited(workspace.pathOf(document.uri), document.version);
  });
  documents.onDidClose(({ document }) => {
    workspace.setText(document.uri, undefined);
    publisher.schedule();
  });
  const changedOnDisk = (uris: readonly string[]): void => {
    if (workspace.filesChanged(uris)) publisher.schedule();
  };
  documents.onDidSave(({ document }) => changedOnDisk([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => changedOnDisk(changes.map(({ uri }) => uri)));
  documents.listen(connection);
}

import * as vscode from 'vscode';
import { openDeclaration } from './declarations';
import { Feed } from './feed';
import { openFile } from './files';
import { viewerPage } from './page';
import type { FromView, SavedRow, ToView } from './protocol';

const WATCH_DELAY_MS = 300;

/** One open viewer: it feeds the webview its file, and does for it what a webview cannot. */
export class WaveEditor {
  private feed: Feed | undefined;
  private pendingTime: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly uri: vscode.Uri,
    private readonly panel: vscode.WebviewPanel,
  ) {
    const { webview } = panel;
    const assets = vscode.Uri.joinPath(context.extensionUri, 'dist');
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
    );
    watcher.onDidChange((changed) => this.changed(changed));
    watcher.onDidCreate((changed) => this.changed(changed));
    webview.onDidReceiveMessage((message: FromView) => this.receive(message));
    panel.onDidDispose(() => {
      clearTimeout(this.timer);
      watcher.dispose();
      this.feed?.dispose();
      this.feed = undefined;
    });
    webview.options = { enableScripts: true, localResourceRoots: [assets] };
    webview.html = viewerPage(asset('waves.webview.js'), asset('waves.webview.css'), webview.cspSource);
  }

  show(): void {
    this.panel.reveal();
  }

  /** Reads what is new in the file, and then puts the cursor at `time`, in femtoseconds. */
  async update(time?: number): Promise<void> {
    this.pendingTime = time ?? this.pendingTime;
    if (!this.feed) return;
    await this.feed.refresh();
    if (this.pendingTime !== undefined) this.post({ kind: 'reveal', time: this.pendingTime });
    this.pendingTime = undefined;
  }

  private changed(uri: vscode.Uri): void {
    if (uri.path !== this.uri.path) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      void this.feed?.refresh();
    }, WATCH_DELAY_MS);
  }

  private receive(message: FromView): void {
    const key = `waves:${this.uri.toString()}`;
    switch (message.kind) {
      // Sent again whenever VS Code reloads the page, as when its tab moves to another window.
      case 'ready':
        this.feed?.dispose();
        this.feed = new Feed(() => openFile(this.uri), {
          begin: (): void => this.post({ kind: 'begin', rows: this.context.workspaceState.get<SavedRow[]>(key) }),
          post: (message): void => this.post(message),
        });
        return void this.update();
      case 'more':
        return this.feed?.acknowledge();
      case 'save':
        return void this.context.workspaceState.update(key, message.rows);
      case 'open':
        return void openDeclaration(this.uri, message.name, message.source);
    }
  }

  private post(message: ToView): void {
    if (this.feed) void this.panel.webview.postMessage(message);
  }
}

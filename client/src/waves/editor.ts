import * as vscode from 'vscode';
import type { Server } from '../language-client';
import { openDeclaration } from './open-declaration';
import { Feed } from './feed';
import { openFile, stampOf } from './read-file';
import { viewerPage } from './page';
import type { FromView, SavedRow, ToView } from './protocol';
import type { Input } from './vcd';
import { FileWatch } from './file-watch';

/** One open viewer: it feeds the webview its file, and does for it what a webview cannot. */
export class WaveEditor {
  private feed: Feed | undefined;
  private pendingTime: number | undefined;
  private inputs: readonly Input[] = [];

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly uri: vscode.Uri,
    private readonly panel: vscode.WebviewPanel,
  ) {
    const { webview } = panel;
    const assets = vscode.Uri.joinPath(context.extensionUri, 'dist');
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
    const watch = new FileWatch(
      () => stampOf(uri),
      async () => this.feed?.refresh(),
    );
    watch.start();
    const checks = server.onProjectChecked(() => this.checkInputs());
    webview.onDidReceiveMessage((message: FromView) => this.receive(message));
    panel.onDidDispose(() => {
      watch.dispose();
      checks.dispose();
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

  private async checkInputs(): Promise<void> {
    const { inputs } = this;
    if (inputs.length === 0) return;
    const changed = await this.server.request('dvhdl/changedSources', { dump: this.uri.toString(), sources: inputs });
    const files = changed.map((uri) => vscode.workspace.asRelativePath(vscode.Uri.parse(uri)));
    if (inputs === this.inputs) this.post({ kind: 'changed', files });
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
      case 'inputs':
        this.inputs = message.inputs;
        return void this.checkInputs();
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

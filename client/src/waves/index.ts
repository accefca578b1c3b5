import * as vscode from 'vscode';
import type { Server } from '../language-client';
import { WaveEditor } from './editor';

const VIEW_TYPE = 'dvhdl.waves';

/** The editor of every `.vcd` file. Times are in femtoseconds. */
export class WaveViewer implements vscode.CustomReadonlyEditorProvider {
  private readonly editors = new Map<string, WaveEditor>();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      vscode.window.registerCustomEditorProvider(VIEW_TYPE, this, {
        // Otherwise each change of tab would read the file again.
        webviewOptions: { retainContextWhenHidden: true },
      }),
      // The time is text, as a command's arguments must survive JSON.
      vscode.commands.registerCommand('dvhdl.openWaves', (uri: vscode.Uri | string, time?: string) =>
        this.open(typeof uri === 'string' ? vscode.Uri.parse(uri) : uri, time === undefined ? undefined : Number(time)),
      ),
    );
  }

  /** Opens a dump under the code, with the cursor at `time`. */
  async open(uri: vscode.Uri, time?: number): Promise<void> {
    const editor = this.editors.get(uri.toString());
    if (editor) editor.show();
    else {
      // Waves need width more than height.
      const { all, activeTabGroup } = vscode.window.tabGroups;
      if (all.length === 1 && activeTabGroup.tabs.length > 0)
        await vscode.commands.executeCommand('workbench.action.newGroupBelow');
      await vscode.commands.executeCommand(
        'vscode.openWith',
        uri,
        VIEW_TYPE,
        Math.max(all.length, activeTabGroup.tabs.length > 0 ? 2 : 1),
      );
    }
    await this.follow(uri, time);
  }

  /** Brings the dump's viewer, if it has one, up to date and to `time`. */
  async follow(uri: vscode.Uri, time?: number): Promise<void> {
    await this.editors.get(uri.toString())?.update(time);
  }

  /** The local files that have a viewer. */
  shownFiles(): string[] {
    return [...this.editors.keys()]
      .map((key) => vscode.Uri.parse(key))
      .flatMap(({ scheme, fsPath }) => (scheme === 'file' ? fsPath : []));
  }

  openCustomDocument(uri: vscode.Uri): vscode.CustomDocument {
    return { uri, dispose: () => void this.editors.delete(uri.toString()) };
  }

  resolveCustomEditor({ uri }: vscode.CustomDocument, panel: vscode.WebviewPanel): void {
    this.editors.set(uri.toString(), new WaveEditor(this.context, this.server, uri, panel));
  }
}

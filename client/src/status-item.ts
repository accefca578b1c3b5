import * as vscode from 'vscode';
import { activeVhdlEditor, type Server } from './language-client';

/** Shows the active file's library and standard. */
export function activateStatus(context: vscode.ExtensionContext, server: Server): void {
  const item = vscode.window.createStatusBarItem('dvhdl.status', vscode.StatusBarAlignment.Right, 100);
  item.name = 'VHDL library and standard';

  const update = async (): Promise<void> => {
    const editor = activeVhdlEditor();
    if (!editor) return item.hide();
    const status = await server.request('dvhdl/fileStatus', { uri: editor.document.uri.toString() });
    if (editor !== activeVhdlEditor()) return;
    const projectFile = status.projectFile && vscode.Uri.parse(status.projectFile);
    item.text = `$(library) ${status.library.replaceAll('$(', '\\$(')} · ${status.standard}`;
    item.tooltip = [
      `Library ${status.library}, ${projectFile ? `by ${vscode.workspace.asRelativePath(projectFile)}` : 'inferred from the sources'}`,
      `Style profiles: ${status.profiles.join(', ') || 'none'}`,
    ].join('\n');
    item.command = projectFile
      ? { title: 'Open the project file', command: 'vscode.open', arguments: [projectFile] }
      : 'dvhdl.chooseProfile';
    item.show();
  };
  // The request fails while the server restarts, and is made again once it is back.
  const refresh = (): void => void update().catch(() => item.hide());
  context.subscriptions.push(
    item,
    vscode.window.onDidChangeActiveTextEditor(refresh),
    server.onProjectChecked(refresh),
  );
}

import * as vscode from 'vscode';
import type { SourcePlace } from './vcd';

/** Opens the place that the dump names, or else the declaration that the language server knows by that name. */
export async function openDeclaration(dump: vscode.Uri, name: string, source?: SourcePlace): Promise<void> {
  const location = (source && (await recorded(dump, source))) ?? (await lookUp(name));
  if (!location) return;
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document.languageId === 'vhdl');
  const viewColumn = shown?.viewColumn ?? vscode.ViewColumn.Beside;
  await vscode.window.showTextDocument(location.uri, { selection: location.range, viewColumn });
}

async function recorded(dump: vscode.Uri, { file, line, column }: SourcePlace): Promise<vscode.Location | undefined> {
  const folders = [vscode.Uri.joinPath(dump, '..'), ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri)];
  const absolute = /^(\/|[a-z]:)/i.test(file);
  // A dump comes from anywhere, and must not make us connect to a network share.
  if (/^[\\/]{2}/.test(file)) return undefined;
  for (const uri of absolute ? [vscode.Uri.file(file)] : folders.map((folder) => vscode.Uri.joinPath(folder, file))) {
    const exists = await vscode.workspace.fs.stat(uri).then(Boolean, () => false);
    if (exists) return new vscode.Location(uri, new vscode.Position(Math.max(0, line - 1), Math.max(0, column - 1)));
  }
  return undefined;
}

async function lookUp(name: string): Promise<vscode.Location | undefined> {
  const simple = name.replace(/[[(].*/, '').toLowerCase();
  const symbols = await vscode.commands.executeCommand<vscode.SymbolInformation[]>(
    'vscode.executeWorkspaceSymbolProvider',
    simple,
  );
  const choices = symbols
    .filter((symbol) => symbol.name.toLowerCase() === simple)
    .map(({ name, containerName, location }) => ({
      label: name,
      description: `${containerName} ${vscode.workspace.asRelativePath(location.uri)}`,
      location,
    }));
  if (choices.length === 0) void vscode.window.showInformationMessage('No declaration was found in the workspace.');
  return (choices.length > 1 ? await vscode.window.showQuickPick(choices) : choices.at(0))?.location;
}

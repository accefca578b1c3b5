import * as vscode from 'vscode';
import { activeVhdlEditor, type Server } from './language-client';

/** Writes through the editor's buffer, which may hold changes of the user's. */
async function writeProjectFile(uri: vscode.Uri, text: string): Promise<void> {
  const create = new vscode.WorkspaceEdit();
  create.createFile(uri, { ignoreIfExists: true });
  await vscode.workspace.applyEdit(create);
  const document = await vscode.workspace.openTextDocument(uri);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  if (!(await vscode.workspace.applyEdit(edit)) || !(await document.save())) {
    throw new Error(`Cannot write ${vscode.workspace.asRelativePath(uri)}.`);
  }
}

async function chooseProfile(server: Server): Promise<void> {
  const file = activeVhdlEditor()?.document.uri;
  const uri = (file?.scheme === 'file' ? file : vscode.workspace.workspaceFolders?.[0]?.uri)?.toString();
  if (!uri) throw new Error('Open a folder or a saved VHDL file first: the profile is kept beside the sources.');
  const choices = await server.request('dvhdl/profiles', { uri });
  const picked = await vscode.window.showQuickPick(
    choices.map(({ name, description, active }) => ({ label: name, description, picked: active })),
    { title: 'Style profiles', placeHolder: 'Their safe fixes are applied on save', canPickMany: true },
  );
  if (!picked) return;

  const unsaved = vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && uri.path.endsWith('/dvhdl.toml'),
  );
  await Promise.all(unsaved.map((document) => document.save()));
  const projectFile = await server.request('dvhdl/withProfiles', { uri, profiles: picked.map(({ label }) => label) });
  const target = vscode.Uri.parse(projectFile.uri);
  await writeProjectFile(target, projectFile.text);
  vscode.window.setStatusBarMessage(`$(check) Saved in ${vscode.workspace.asRelativePath(target)}`, 5000);
}

export function activateProfiles(context: vscode.ExtensionContext, server: Server): void {
  const showRule = (page: string): Thenable<unknown> => {
    const [path, fragment] = page.split('#');
    return vscode.commands.executeCommand(
      'markdown.showPreviewToSide',
      vscode.Uri.joinPath(context.extensionUri, path).with({ fragment }),
    );
  };
  context.subscriptions.push(
    vscode.commands.registerCommand('dvhdl.chooseProfile', () => chooseProfile(server)),
    vscode.commands.registerCommand('dvhdl.showRule', showRule),
  );
}

import * as os from 'node:os';
import * as path from 'node:path';
import * as vscode from 'vscode';

/** What the language server, `dvhdl test` and the debug adapter get beside the editor's own environment. */
export function commandEnvironment(): Record<string, string> {
  const python = vscode.workspace.getConfiguration('dvhdl').get('python', '').trim();
  return { ELECTRON_RUN_AS_NODE: '1', ...(python ? { DVHDL_PYTHON: resolved(python) } : {}) };
}

/** A bare name is left to `PATH`. Any other starts at the first folder, as a script may run anywhere. */
function resolved(program: string): string {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
  const expanded = program.replace('${workspaceFolder}', () => folder).replace(/^~(?=[\\/])/, () => os.homedir());
  return /[\\/]/.test(expanded) ? path.resolve(folder, expanded) : expanded;
}

import * as path from 'node:path';
import * as vscode from 'vscode';
import type { RunRequest } from '../../../server/src/lsp/protocol';
import type { Server } from '../language-client';
import { saveInputs } from '../save-inputs';
import { MAX_REPEATS } from '../testing/format-output';

/** Completes a launch configuration, or gives none to leave the launch to another. */
export function resolveLaunch(
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): vscode.DebugConfiguration | undefined {
  if (!vscode.workspace.isTrusted) {
    void vscode.window.showErrorMessage('Nothing is simulated in a workspace that is not trusted.');
    return undefined;
  }
  if (given.top || given.test)
    return { cwd: folder?.uri.fsPath, threadNames: 'label', maxRepeats: MAX_REPEATS, ...given };
  // F5 without a launch.json gives an empty configuration. These commands find the testbench, or ask for it.
  vscode.commands
    .executeCommand(given.noDebug ? 'dvhdl.runTestbench' : 'dvhdl.debugTestbench')
    .then(undefined, (error: Error) => vscode.window.showErrorMessage(error.message));
  return undefined;
}

/** Saves, has the user allow the scripts that the launch would run, and adds the chosen target unless one is given. */
export async function prepareLaunch(
  server: Server,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration> {
  await saveInputs();
  const { cwd = '.', paths, config, target } = given as Partial<RunRequest>;
  const request = { cwd: path.resolve(cwd), paths, config, target };
  return { ...given, cwd: request.cwd, ...(await server.request('dvhdl/prepareRun', request)) };
}

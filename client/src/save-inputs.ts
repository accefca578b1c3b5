import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

const RETRY_MILLISECONDS = 100;
/** How long another save of the same file may take, with its fixes and formatters. */
const PATIENCE_MILLISECONDS = 30_000;
/** One attempt is not enough, as a save also fails when another one cancels it. */
const MAX_FAILURES = 3;

/** VHDL, or a project file. */
export function isSource({ uri, languageId }: vscode.TextDocument): boolean {
  return uri.scheme === 'file' && (languageId === 'vhdl' || uri.path.endsWith('.toml'));
}

/** A design can read any file, so the workspace's other files count too, unless the user has asked not to save them. */
export function unsavedInputs(): vscode.TextDocument[] {
  const all = vscode.workspace.getConfiguration('testing').get('saveBeforeTest', true);
  const isInput = (document: vscode.TextDocument): boolean =>
    isSource(document) ||
    (all && document.uri.scheme === 'file' && !!vscode.workspace.getWorkspaceFolder(document.uri));
  return vscode.workspace.textDocuments.filter((document) => document.isDirty && isInput(document));
}

/** The simulator reads the disk. Throws unless the disk has all that the user sees. */
export async function saveInputs(): Promise<void> {
  await Promise.all(unsavedInputs().map(save));
  const names = unsavedInputs().map(({ uri }) => vscode.workspace.asRelativePath(uri));
  if (names.length > 0) throw new Error(`Nothing was simulated, because ${names.join(', ')} could not be saved.`);
}

/**
 * VS Code saves too as a test starts, and does not wait. While that save applies its fixes, any other is refused at once.
 * A refusal is told from a failure by the event that only a real attempt gives.
 */
async function save(document: vscode.TextDocument): Promise<void> {
  let attempts = 0;
  const listener = vscode.workspace.onWillSaveTextDocument((event) => event.document === document && attempts++);
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  try {
    for (
      let failures = 0;
      document.isDirty && !document.isClosed && failures < MAX_FAILURES && Date.now() < deadline;
    ) {
      const before = attempts;
      if (await document.save().then(Boolean, () => false)) return;
      if (attempts > before) failures++;
      await sleep(RETRY_MILLISECONDS);
    }
  } finally {
    listener.dispose();
  }
}

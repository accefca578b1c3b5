import * as vscode from 'vscode';
import { isSource, unsavedInputs } from '../save-inputs';

/** Dims the marks of the Testing view once they are not of the text that the user sees. */
export class OutdatedMarks implements vscode.Disposable {
  private edits = 0;
  /** Spares a message at each key. */
  private dimmed = false;
  private readonly listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0 && isSource(document)) this.dim();
  });

  constructor(private readonly controller: vscode.TestController) {}

  /** Also those of the runs that are still going. */
  dim(): void {
    this.edits++;
    if (!this.dimmed) this.controller.invalidateTestResults();
    this.dimmed = true;
  }

  /** Call as a run reads the disk, and call the result at its end. */
  track(): () => void {
    const { edits } = this;
    const unsaved = unsavedInputs().some(isSource);
    return () => {
      this.dimmed = unsaved || edits !== this.edits;
      if (this.dimmed) this.controller.invalidateTestResults();
    };
  }

  dispose(): void {
    this.listener.dispose();
  }
}

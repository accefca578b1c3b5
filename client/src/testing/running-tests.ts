import type * as vscode from 'vscode';

const HOLD_MILLISECONDS = 150;

/**
 * Tells a run that tests have started and what they print, a moment late. VS Code redraws for each message, and would
 * fall behind thousands of short tests. One that ends within that moment costs it two: its output and its verdict.
 */
export class RunningTests {
  private readonly starts = new Set<vscode.TestItem>();
  private readonly texts = new Map<vscode.TestItem | undefined, string>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly run: vscode.TestRun) {}

  started(test: vscode.TestItem): void {
    this.starts.add(test);
    this.timer ??= setTimeout(() => this.flush(), HOLD_MILLISECONDS);
  }

  print(text: string, test?: vscode.TestItem): void {
    this.texts.set(test, (this.texts.get(test) ?? '') + text);
    this.timer ??= setTimeout(() => this.flush(), HOLD_MILLISECONDS);
  }

  /** Call before its verdict is given, which a late start would undo. */
  ended(test: vscode.TestItem): void {
    this.starts.delete(test);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const test of this.starts) this.run.started(test);
    for (const [test, text] of this.texts) this.run.appendOutput(text, undefined, test);
    this.starts.clear();
    this.texts.clear();
  }
}

import * as path from 'node:path';
import * as vscode from 'vscode';

/** `file.vhd:12:5`, at the start of a report or in a line of a call stack. */
const PLACE = /(?<=^|\bat |\()((?:[a-z]:)?[^:()]+?\.vh(?:dl?|o|t)):(\d+):(\d+)/gi;
export const SHOW_WAVES = 'Show the waves';

interface Link extends vscode.TerminalLink {
  readonly open: () => unknown;
}

/** The one terminal that the lens's runs stream into. Ctrl-C in it, or closing it, stops the run. */
export class RunTerminal implements vscode.TerminalLinkProvider<Link>, vscode.Disposable {
  private readonly written = new vscode.EventEmitter<string>();
  private terminal?: vscode.Terminal;
  private opened = Promise.resolve();
  private current?: { readonly cwd: string; readonly stop: () => void; readonly showWaves: () => unknown };

  async begin(run: NonNullable<RunTerminal['current']>): Promise<void> {
    this.current = run;
    this.terminal ??= this.create();
    this.terminal.show(false);
    await this.opened;
    this.write('\x1b[2J\x1b[3J\x1b[H');
  }

  write(text: string): void {
    this.written.fire(text);
  }

  provideTerminalLinks({ terminal, line }: vscode.TerminalLinkContext): Link[] {
    const { current } = this;
    if (terminal !== this.terminal || !current) return [];
    if (line.trimEnd() === SHOW_WAVES) return [{ startIndex: 0, length: SHOW_WAVES.length, open: current.showWaves }];
    return [...line.slice(0, 1000).matchAll(PLACE)].map(({ index, 0: text, 1: file, 2: row, 3: column }) => {
      const name = file.trimStart().replace(/^(?:.* )?at /, '');
      const skipped = file.length - name.length;
      const position = new vscode.Position(Math.max(0, Number(row) - 1), Math.max(0, Number(column) - 1));
      const uri = vscode.Uri.file(path.resolve(current.cwd, name));
      const open = (): unknown =>
        vscode.window.showTextDocument(uri, { selection: new vscode.Range(position, position) });
      return { startIndex: index + skipped, length: text.length - skipped, open };
    });
  }

  handleTerminalLink(link: Link): void {
    link.open();
  }

  dispose(): void {
    this.terminal?.dispose();
    this.written.dispose();
  }

  private create(): vscode.Terminal {
    let open = (): void => undefined;
    this.opened = new Promise((resolve) => (open = resolve));
    const pty: vscode.Pseudoterminal = {
      onDidWrite: this.written.event,
      open,
      close: () => {
        this.terminal = undefined;
        this.current?.stop();
        open();
      },
      handleInput: (data) => {
        if (data === '\x03') this.current?.stop();
      },
    };
    return vscode.window.createTerminal({ name: 'Testbench', iconPath: new vscode.ThemeIcon('pulse'), pty });
  }
}

import type { DebugProtocol } from '@vscode/debugprotocol';
import { paths } from '../host';
import type { Location } from '../syntax';

/** Translates places by the conventions that the client has announced. */
export class Coordinates {
  private firstLine = 1;
  private firstColumn = 1;

  adopt({ linesStartAt1, columnsStartAt1 }: DebugProtocol.InitializeRequestArguments): void {
    this.firstLine = linesStartAt1 === false ? 0 : 1;
    this.firstColumn = columnsStartAt1 === false ? 0 : 1;
  }

  lineFromClient(line: number): number {
    return line - this.firstLine;
  }

  lineToClient(line: number): number {
    return line + this.firstLine;
  }

  place({ source, start }: Location): { source: DebugProtocol.Source; line: number; column: number } {
    const { line, column } = source.positionAt(start);
    return {
      source: { name: paths.basename(source.path), path: source.path },
      line: this.lineToClient(line),
      column: column + this.firstColumn,
    };
  }
}

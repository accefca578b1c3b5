import * as vscode from 'vscode';

/** A file's coverage, with the details that the gutter asks for later. */
export class LineCoverage extends vscode.FileCoverage {
  constructor(
    uri: vscode.Uri,
    readonly statements: vscode.StatementCoverage[],
  ) {
    const { statementCoverage, branchCoverage } = vscode.FileCoverage.fromDetails(uri, statements);
    super(uri, statementCoverage, branchCoverage);
  }
}

export function readLcov(text: string, resolve: (path: string) => vscode.Uri): LineCoverage[] {
  return text.split(/^end_of_record$/m).flatMap((record) => {
    const path = /^SF:(.*)$/m.exec(record)?.[1];
    if (!path) return [];
    const byLine = new Map<string, vscode.StatementCoverage>();
    for (const [, line, count] of record.matchAll(/^DA:(\d+),(\d+)/gm)) {
      byLine.set(line, new vscode.StatementCoverage(Number(count), new vscode.Position(Number(line) - 1, 0)));
    }
    for (const [, line, taken] of record.matchAll(/^BRDA:(\d+),.*,(\d+|-)$/gm)) {
      byLine.get(line)?.branches.push(new vscode.BranchCoverage(Number(taken) || 0));
    }
    return [new LineCoverage(resolve(path), [...byLine.values()])];
  });
}

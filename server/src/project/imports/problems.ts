import type { FileSystem } from '../../host';
import type { Diagnostic } from '../../syntax';
import { append } from '../declarers';
import { readSource } from '../read-source';
import type { Build, BuildProblem } from './build';

/** The problems of some builds, each at its line. */
export function buildDiagnostics(files: FileSystem, builds: readonly Build[]): Diagnostic[] {
  const byFile = new Map<string, BuildProblem[]>();
  for (const problem of builds.flatMap(({ problems }) => problems)) append(byFile, problem.file, problem);
  return [...byFile].flatMap(([file, problems]) => {
    const { source } = readSource(files, file);
    return problems.map(({ severity, message, line }) => {
      const start = source.offsetAt({ line: (line ?? 1) - 1, column: 0 });
      const length = line === undefined ? 0 : source.text.slice(start).search(/[\r\n]|$/);
      return { location: { source, start, end: start + length }, severity, rule: 'build-file', message };
    });
  });
}

const SHOWN_LINES = 30;

/** A message, with the end of what a script has printed. */
export function withOutput(message: string, printed: string): string {
  const lines = printed.trimEnd().split('\n').slice(-SHOWN_LINES);
  return printed.trim() ? [message, ...lines].join('\n  | ') : message;
}

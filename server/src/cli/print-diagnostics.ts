import { version } from '../../../package.json';
import { standardOutput } from '../host';
import { gitlabReport, sarifLog } from '../lint';
import { renderDiagnostic } from '../project';
import type { Diagnostic } from '../syntax';
import { renderOptions, show } from './open';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function asText(diagnostics: readonly Diagnostic[], files: number): string {
  const options = renderOptions();
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  const summary = `${count(errors, 'error')} and ${count(warnings, 'warning')} in ${count(files, 'file')}\n`;
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, options)).join('') + summary;
}

function asJson(diagnostics: readonly Diagnostic[]): string {
  const records = diagnostics.map(({ location: { source, start, end }, severity, rule, message }) => {
    const [from, to] = [source.positionAt(start), source.positionAt(end)];
    return {
      file: show(source.path),
      line: from.line + 1,
      column: from.column + 1,
      endLine: to.line + 1,
      endColumn: to.column + 1,
      severity,
      rule,
      message,
    };
  });
  return `${JSON.stringify(records, undefined, 2)}\n`;
}

/** Prints in the `--format` that was asked for. `files` is how many were checked. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], format: string, files: number): void {
  if (format === 'sarif' || format === 'gitlab') {
    const log = format === 'sarif' ? sarifLog(diagnostics, show, version) : gitlabReport(diagnostics, show);
    standardOutput.write(`${JSON.stringify(log, undefined, 2)}\n`);
  } else standardOutput.write(format === 'json' ? asJson(diagnostics) : asText(diagnostics, files));
}

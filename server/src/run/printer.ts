import { renderDiagnostic } from '../project';
import { formatReport, formatStack, formatTime, type PathShower, type Report } from '../sim';
import type { Diagnostic } from '../syntax';
import type { RunOutcome, RunRequest } from './request';

/** Prints a run as `dvhdl run` does. */
export class Printer {
  private lineIsOpen = false;
  private readonly show: PathShower;

  constructor(
    private readonly request: Pick<RunRequest, 'output' | 'errors' | 'colour' | 'timeoutMilliseconds'>,
    show: PathShower,
  ) {
    // A run may report millions of times from a few files.
    const shown = new Map<string, string>();
    this.show = (path): string => {
      let text = shown.get(path);
      if (text === undefined) shown.set(path, (text = show(path)));
      return text;
    };
  }

  /** What the design itself writes. */
  output(text: string): void {
    if (text !== '') this.lineIsOpen = !text.endsWith('\n');
    this.request.output(text);
  }

  report(report: Report): void {
    this.lines(formatReport(report, this.show));
  }

  diagnostic(diagnostic: Diagnostic): void {
    this.request.errors(renderDiagnostic(diagnostic, { show: this.show, colour: this.request.colour }));
  }

  ending(outcome: RunOutcome): void {
    const { errors, timeoutMilliseconds = 0 } = this.request;
    switch (outcome.kind) {
      case 'finished':
      case 'stopped':
      case 'failed':
        return this.lines(`simulation ${outcome.kind} @${formatTime(outcome.time)}\n`);
      case 'analysis-errors':
        return outcome.diagnostics.forEach((each) => this.diagnostic(each));
      case 'elaboration-error':
      case 'limit':
      case 'unsupported':
        this.diagnostic(outcome.diagnostic);
        return errors(formatStack(outcome.stack, this.show));
      case 'bad-option':
        return errors(`error: ${outcome.message}\n`);
      case 'interrupted':
        return errors(`simulation interrupted @${formatTime(outcome.time)}\n`);
      case 'timed-out':
        errors(`error: the simulation timed out after ${timeoutMilliseconds / 1000} s\n`);
        return this.lines(`simulation failed @${formatTime(outcome.time)}\n`);
    }
  }

  /** Scripts look for our lines at the start of a line, and the design may have left one unfinished. */
  private lines(text: string): void {
    this.output(this.lineIsOpen ? `\n${text}` : text);
  }
}

import { standardError, standardOutput } from '../../host';
import type { RunOutcome } from '../../run';
import { formatTime, type Report, type StackFrame } from '../../sim';
import type { Diagnostic, Location } from '../../syntax';
import { Exit, exitCodeOfRun } from '../exit-codes';
import { NAME, type Messages } from './messages';

/** Prints a run as GHDL's runtime does, which is all on standard output. */
export class RunPrinter {
  constructor(private readonly messages: Messages) {}

  output(text: string): void {
    standardOutput.write(text);
  }

  remark(label: 'info' | 'warning' | 'error', text: string): void {
    this.output(`${NAME}:${label}: ${text}\n`);
  }

  report({ kind, severity, time, location, message, stack, path }: Report): void {
    if (kind === 'runtime') this.remark('error', `${message} at ${this.line(location)}`);
    else {
      const text = kind === 'assertion' && message === 'Assertion violation.' ? message.slice(0, -1) : message;
      this.output(`${this.messages.place(location)}:@${formatTime(time)}:(${kind} ${severity}): ${text}\n`);
      if (stack) this.remark('error', `${kind} failed`);
    }
    if (stack && path) this.output(`in process ${path}\n`);
    this.stack(stack ?? []);
  }

  /** Linking has told of the instances that are not bound. */
  diagnostic(diagnostic: Diagnostic): void {
    if (diagnostic.rule !== 'unbound-instance')
      this.remark('warning', `${diagnostic.message} at ${this.line(diagnostic.location)}`);
  }

  /** Gives the exit code. */
  ending(outcome: RunOutcome, expectsFailure: boolean): number {
    switch (outcome.kind) {
      case 'finished':
      case 'stopped': {
        const { kind, cause, status } = outcome;
        const time = formatTime(outcome.time);
        if (cause === 'stop-time') this.remark('info', `simulation stopped by --stop-time @${time}`);
        if (cause === 'design')
          this.output(`simulation ${kind} @${time}${status === undefined ? '' : ` with status ${status}`}\n`);
        // A process keeps eight bits of it, and 256 must not pass.
        return status ? (expectsFailure ? Exit.failed : status & 255 || Exit.failed) : Exit.ok;
      }
      case 'interrupted':
      case 'timed-out':
        this.remark('info', `simulation interrupted @${formatTime(outcome.time)}`);
        return Exit.interrupted;
      case 'failed':
        if (!expectsFailure) this.remark('error', 'simulation failed');
        break;
      case 'analysis-errors':
        standardOutput.flush();
        for (const each of outcome.diagnostics) standardError.write(this.messages.render(each));
        break;
      case 'bad-option':
        this.remark('error', outcome.message);
        this.remark('error', 'error during elaboration');
        break;
      case 'elaboration-error':
      case 'limit':
      case 'unsupported':
        this.remark('error', `${outcome.diagnostic.message} at ${this.line(outcome.diagnostic.location)}`);
        this.stack(outcome.stack);
        this.remark('error', outcome.kind === 'elaboration-error' ? 'error during elaboration' : 'simulation failed');
    }
    return exitCodeOfRun(outcome) === Exit.ourFault ? Exit.ourFault : Exit.failed;
  }

  private stack(frames: readonly StackFrame[]): void {
    for (const { name, location } of frames) this.output(`  from: ${name} at ${this.line(location)}\n`);
  }

  private line({ source, start }: Location): string {
    return `${this.messages.show(source.path)}:${source.positionAt(start).line + 1}`;
  }
}

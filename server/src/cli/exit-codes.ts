import type { Diagnostic } from '../syntax';
import type { RunOutcome } from '../run';

export const Exit = {
  ok: 0,
  /** The user's design has an error, or a test failed. */
  failed: 1,
  cannotStart: 2,
  /** An internal error, or legal VHDL that we do not support. */
  ourFault: 3,
  /** As a shell reports SIGINT and SIGPIPE. */
  interrupted: 130,
  closedPipe: 141,
} as const;

export type ExitCode = (typeof Exit)[keyof typeof Exit];

/** The job cannot start, for a reason that the user can mend. */
export class UsageError extends Error {}

const EXIT_BY_RULE: Readonly<Record<string, ExitCode | undefined>> = {
  limit: Exit.cannotStart,
  unreadable: Exit.cannotStart,
  'project-file': Exit.cannotStart,
  unsupported: Exit.ourFault,
  'internal-error': Exit.ourFault,
};

/** The gravest code that any of the errors calls for. */
export function exitCodeOf(diagnostics: readonly Diagnostic[]): ExitCode {
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ rule }) => EXIT_BY_RULE[rule] ?? Exit.failed)
    .reduce<ExitCode>((a, b) => (a > b ? a : b), Exit.ok);
}

export function exitCodeOfAnalysis(errors: readonly Diagnostic[]): ExitCode {
  return exitCodeOf(errors) === Exit.ourFault ? Exit.ourFault : Exit.cannotStart;
}

export function exitCodeOfRun(outcome: RunOutcome): ExitCode {
  switch (outcome.kind) {
    case 'finished':
    case 'stopped':
      return outcome.status ? Exit.failed : Exit.ok;
    case 'failed':
    case 'elaboration-error':
    case 'timed-out':
      return Exit.failed;
    case 'analysis-errors':
      return exitCodeOfAnalysis(outcome.diagnostics);
    case 'bad-option':
    case 'limit':
      return Exit.cannotStart;
    case 'unsupported':
      return Exit.ourFault;
    case 'interrupted':
      return Exit.interrupted;
  }
}

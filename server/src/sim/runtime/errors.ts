import type { Diagnostic, Location } from '../../syntax';
import type { Report, StackFrame } from './reports';

/** What ends a run early. It gathers the VHDL call stack as it passes through generated code. */
export class Interruption extends Error {
  readonly frames: StackFrame[] = [];
  /** The instance path where it arose. */
  path?: string;

  constructor(
    message: string,
    /** Without one, the innermost frame in the user's code has it. */
    public location?: Location,
  ) {
    super(message);
  }
}

/** An error of the design that shows only when it is elaborated or run. */
export class RuntimeError extends Interruption {}

/** Input past one of our stated limits. */
export class LimitError extends Interruption {}

export const CALLS_TOO_DEEP = 'calls are nested too deeply; is a recursion endless?';

/** Legal VHDL that we cannot simulate. The message names the construct. */
export class Unsupported extends Interruption {}

/** What analysis could not see into, which is most often a library that is missing. */
export class BlackBox extends Unsupported {}

/** A report that is severe enough to end the run. */
export class Failure extends Interruption {
  constructor(readonly report: Report) {
    super(report.message, report.location);
  }
}

/** STD.ENV.FINISH or STOP. */
export class Finish extends Interruption {
  constructor(
    readonly kind: 'finished' | 'stopped',
    readonly status?: number,
  ) {
    super(kind);
  }
}

export class AnalysisErrors extends Interruption {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super('a unit has errors');
  }
}

export class BadOption extends Interruption {}

export function fail(message: string): never {
  throw new RuntimeError(message);
}

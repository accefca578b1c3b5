import type { Call, Design, Package } from '../../semantics';
import { callsReached, type Code } from '../reached-code';
import type { Adapter, EndedRun, Finding } from './adapter';

export const RESULTS_FILE = 'vunit_results';

const LOG = / - +(WARNING|ERROR|FAILURE) - (.*)/;
const STARTED = 'test_start:';

/**
 * The calls of RUN that some code can reach; none if it sets the runner up again, and so chooses its cases itself.
 * `library` is that of the testbench.
 */
export function runCalls(design: Design, roots: readonly Code[], library: string): Call[] {
  const closed = (unit: Package): boolean =>
    unit.key === 'run_pkg' || (library !== 'vunit_lib' && design.analysisOf(unit).library === 'vunit_lib');
  const calls = callsReached(design, roots, closed).filter(({ callee }) => callee.parent?.key === 'run_pkg');
  const of = (key: string): Call[] => calls.filter(({ callee }) => callee.key === key);
  return of('test_runner_setup').length > 1 ? [] : of('run');
}

/** VUnit's verdict is in the file where it notes each case that starts, and a clean end. */
export class Vunit implements Adapter {
  warnings = 0;
  lastError: string | undefined;

  constructor(
    /** Gives the lines of that file, with a character for each byte. Absent unless the top has a `runner_cfg`. */
    private readonly results?: () => readonly string[],
  ) {}

  /** The names of the cases, in their order. */
  started(): string[] {
    return (this.results?.() ?? [])
      .filter((line) => line.startsWith(STARTED))
      .map((line) => line.slice(STARTED.length));
  }

  listener(isConsole: boolean): (line: string) => void {
    return (line) => {
      const [, level, message] = LOG.exec(line) ?? [];
      if (level === 'WARNING') this.warnings += Number(isConsole);
      else if (level) this.lastError = message.replace(/\s+/g, ' ').trim();
    };
  }

  assess({ design, library }: EndedRun): Finding {
    if (!this.results) return { kind: 'silent' };
    if (!this.results().includes('test_suite_done'))
      return { kind: 'missing', promised: true, message: 'before test_runner_cleanup' };
    const roots = design.processes().map(({ statement }) => statement);
    if (this.started().length === 0 && runCalls(design.model, roots, library).length > 0)
      return { kind: 'missing', promised: true, message: 'without having run a case' };
    return { kind: 'passed', final: true };
  }
}

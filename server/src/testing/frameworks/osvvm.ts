import type { OsvvmDemands } from '../../project';
import type { AnalysedUnit, Call, Package, Subprogram } from '../../semantics';
import type { ProcessView, RunningDesign } from '../../sim';
import { callsReached, type Code } from '../reached-code';
import { positionOf, statementsAhead } from '../process-flow';
import { packagesOf, subprogramsOf, tidy, type Adapter, type EndedRun, type Finding } from './adapter';

export const OSVVM_PACKAGE = 'alertlogpkg';

/** The prefix `%%` is a setting. A count of errors and the time may follow it. */
const START = String.raw`^\s*(%%|\S*\s)[\s\d.]*(?:[fpnum]s|sec)?\s*`;
const VERDICT = new RegExp(`${START}DONE( +)(PASSED|FAILED|NOCHECKS|TIMEOUT|STOPLIMIT)\\b`);
const ALERT = new RegExp(`${START}Alert( +)(WARNING|ERROR|FAILURE)\\b`);

/** What a subprogram of OSVVM says of the test that calls it. Randomisation, coverage and alerts alone say nothing. */
type Role = 'ends' | 'reports' | 'affirms' | 'names';

function roleOf(subprogram: Subprogram): Role | undefined {
  const { key, parent } = subprogram;
  if (parent?.kind !== 'package' || (parent.key !== OSVVM_PACKAGE && parent.key !== 'reportpkg')) return undefined;
  if (key === 'endoftestreports' || key === 'endoftestsummary') return 'ends';
  if (parent.key !== OSVVM_PACKAGE) return undefined;
  if (key === 'reportalerts') return 'reports';
  if (key.startsWith('affirm')) return 'affirms';
  return key === 'settestname' || key === 'setalertlogname' ? 'names' : undefined;
}

/** With another prefix than the usual, only OSVVM's wide spacing tells its lines from a user's words. */
function wordIn(line: string, pattern: RegExp): string | undefined {
  const [, prefix, gap = '', word] = pattern.exec(line) ?? [];
  return prefix === '%%' || gap.length > 1 ? word : undefined;
}

/** OSVVM's verdict is its last `DONE` line. Its alerts are counted by OSVVM itself, as not all of them are printed. */
export class Osvvm implements Adapter {
  warnings = 0;
  lastError: string | undefined;
  private firstError: string | undefined;
  /** The first error since the last verdict. */
  private lateError: string | undefined;
  private last: { readonly word: string; readonly line: string } | undefined;
  private firstFailure: string | undefined;
  private ended = false;
  /** The process that called ReportAlerts last, and whether it has gone on to affirm since. */
  private reporter: ProcessView | undefined;
  private outdated = false;

  /** `demands` are those of the script that runs the test. */
  constructor(private readonly demands?: OsvvmDemands) {}

  listener(isConsole: boolean): (line: string) => void {
    return (line) => {
      const level = wordIn(line, ALERT);
      if (level === 'WARNING') this.warnings += Number(isConsole);
      else if (level) {
        this.lastError = tidy(line);
        this.firstError ??= this.lastError;
        this.lateError ??= this.lastError;
      }
      const word = wordIn(line, VERDICT);
      if (!word) return;
      this.last = { word, line: tidy(line) };
      this.lateError = undefined;
      if (word !== 'PASSED' && word !== 'NOCHECKS') this.firstFailure ??= this.last.line;
    };
  }

  entryProbe(subprogram: Subprogram, design: () => RunningDesign | undefined): (() => void) | undefined {
    switch (roleOf(subprogram)) {
      case 'ends':
        return () => void (this.ended = true);
      case 'reports':
        return () => {
          this.reporter = design()
            ?.processes()
            .find((process) => process.isCurrent());
          this.outdated = false;
        };
      case 'affirms':
        return () => void (this.reporter?.isCurrent() && (this.outdated = true));
      default:
        return undefined;
    }
  }

  assess(run: EndedRun): Finding {
    const { design } = run;
    const alertLog = packagesOf(design).find(({ unit }) => unit.key === OSVVM_PACKAGE);
    if (!alertLog) return { kind: 'silent' };
    const callsFrom = (roots: readonly Code[]): Call[] =>
      callsReached(design.model, roots, (unit) => isOsvvms(unit, alertLog, run)).filter(({ callee }) => roleOf(callee));
    const calls = callsFrom(design.processes().map(({ statement }) => statement));
    const failure = this.failure(errorCount(design, alertLog.unit), calls.some(expectsErrors));
    if (failure) return { kind: 'failed', message: failure };
    if (calls.length === 0) return { kind: 'silent' };

    const has = (role: Role): boolean => calls.some(({ callee }) => roleOf(callee) === role);
    const missing = (message: string): Finding => ({
      kind: 'missing',
      promised: has('ends') || has('reports'),
      message,
    });
    if (!this.last) return missing("without OSVVM's verdict, which EndOfTestReports prints");
    const goesOn = (process: ProcessView): boolean =>
      callsFrom([{ declarations: [], statements: statementsAhead(positionOf(design.model, process)) }]).length > 0;
    if (!this.ended && (has('ends') || this.outdated || (this.reporter && goesOn(this.reporter))))
      return missing("without OSVVM's verdict, which EndOfTestReports prints: ReportAlerts in mid-run is none");
    if (this.last.word === 'NOCHECKS' && !this.demands?.allowsNoChecks)
      return missing(`and OSVVM has counted no check: ${this.last.line}`);
    const wanted = this.ended ? this.demands?.reportedName : undefined;
    const reported = wanted === undefined ? undefined : testName(design, alertLog.unit);
    if (reported !== undefined && reported !== wanted) {
      const message = `the script calls this test ${wanted}, but the testbench calls itself ${reported}; give SetTestName and TestName one name`;
      return { kind: 'failed', message };
    }
    return { kind: 'passed', final: this.ended };
  }

  /** `errors` is OSVVM's own count, which leaves out those that were disabled or cleared. */
  private failure(errors: number | undefined, expected: boolean): string | undefined {
    const { firstError, firstFailure, lateError } = this;
    const passed = this.last?.word === 'PASSED' || this.last?.word === 'NOCHECKS';
    // The test has provoked its errors, and OSVVM has found just those.
    if (expected && passed && errors) return lateError;
    if (firstFailure) return firstError ? `${firstError}\n${firstFailure}` : firstFailure;
    if (errors === undefined) return firstError;
    return errors > 0
      ? (lateError ?? firstError ?? `OSVVM has counted errors that it did not print: ${errors}`)
      : undefined;
  }
}

/** What OSVVM calls in its own packages says nothing of the test. */
function isOsvvms(unit: Package, alertLog: AnalysedUnit, { design, library }: EndedRun): boolean {
  if (unit === alertLog.unit || unit.key === 'reportpkg') return true;
  return alertLog.library !== library && design.model.analysisOf(unit).library === alertLog.library;
}

/** As `EndOfTestReports(ExternalErrors => (0, -2, 0))` does. */
function expectsErrors({ callee, arguments: given }: Call): boolean {
  return callee.parameters.some(({ key }, i) => (key === 'externalerrors' || key === 'alertcount') && given[i]);
}

function errorCount(design: RunningDesign, alertLog: Package): number | undefined {
  for (const counter of subprogramsOf(alertLog, 'getalertcount')) {
    const type = counter.result?.type;
    const levels = type?.kind === 'array' ? type.indexes[0].type : undefined;
    const counts = levels?.kind === 'enumeration' && design.call(counter, []);
    if (levels?.kind !== 'enumeration' || !Array.isArray(counts)) continue;
    return levels.literals.reduce(
      (sum, { key, position }) => sum + (key === 'warning' ? 0 : Number(counts[position] ?? 0)),
      0,
    );
  }
  return undefined;
}

/** As SetTestName has set it. */
function testName(design: RunningDesign, alertLog: Package): string | undefined {
  const getter = subprogramsOf(alertLog, 'getalertlogname').at(0);
  const name: unknown = getter && design.call(getter, []);
  if (Array.isArray(name)) return String.fromCharCode(...(name as number[]));
  return typeof name === 'string' ? name : undefined;
}

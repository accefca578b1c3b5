import type { Package } from '../../semantics';
import type { RunningDesign } from '../../sim';
import { callsReached } from '../reached-code';
import { packagesOf, subprogramsOf, tidy, type Adapter, type EndedRun, type Finding } from './adapter';

export const UVVM_PACKAGE = 'methods_pkg';

const SUMMARY = 'report_alert_counters';
/** Only the prefix, which is a setting, comes before these. A log message starts much further to the right. */
const VERDICT = /^.{0,24}>> Simulation (SUCCESS|FAILED)/;
const ALERT = /^.{0,24}\*\*\* +(?:TB_)?(WARNING|ERROR|FAILURE) #/;
/** An alert's time, scope and message are on the lines after its heading. */
const ALERT_LINES = 3;

/** UVVM's verdict is the last line of its final summary. It counts the alerts, and those that a test expects. */
export class Uvvm implements Adapter {
  warnings = 0;
  private first: string[] | undefined;
  private last: string[] | undefined;
  /** The first error after a verdict. */
  private late: string[] | undefined;
  /** The first failing verdict, or else the last. */
  private verdict: { readonly passed: boolean; readonly line: string } | undefined;

  get lastError(): string | undefined {
    return this.last?.join(' ').trim();
  }

  listener(isConsole: boolean): (line: string) => void {
    let alert: string[] | undefined;
    // Files are written in blocks, so only the order within one stream is known.
    let afterVerdict = false;
    return (line) => {
      const level = ALERT.exec(line)?.[1];
      const word = VERDICT.exec(line)?.[1];
      if (level === 'WARNING') this.warnings += Number(isConsole);
      else if (level) {
        this.last = alert = [tidy(line)];
        this.first ??= alert;
        if (afterVerdict) this.late ??= alert;
      } else if (word) {
        afterVerdict = true;
        if (this.verdict?.passed !== false) this.verdict = { passed: word === 'SUCCESS', line: tidy(line) };
      } else if (alert && alert.length <= ALERT_LINES) alert.push(tidy(line).replace(/^=+$/, ''));
    };
  }

  assess({ design }: EndedRun): Finding {
    const own = packagesOf(design).flatMap(({ unit, library }) =>
      library === 'uvvm_util' || (unit.key === UVVM_PACKAGE && subprogramsOf(unit, SUMMARY).length > 0) ? unit : [],
    );
    if (own.length === 0) return { kind: 'silent' };
    const { verdict } = this;
    const alert = (this.late ?? this.first)?.join(' ').trim();
    if (verdict?.passed === false)
      return { kind: 'failed', message: alert ? `${alert}\n${verdict.line}` : verdict.line };
    const counts = errorCounts(design, own);
    if (counts?.some(({ regarded, expected }) => regarded > expected))
      return { kind: 'failed', message: alert ?? 'UVVM has counted more errors than the test expects' };
    // With hierarchical alerts the counters stay at zero, and only the summary knows what is expected.
    const uncounted = !counts || (counts.every(({ regarded }) => regarded === 0) && (!verdict || this.late));
    if (alert && uncounted) return { kind: 'failed', message: alert };
    if (verdict) return { kind: 'passed', final: true };
    const roots = design.processes().map(({ statement }) => statement);
    const promised = callsReached(design.model, roots, (unit) => own.includes(unit)).some(
      ({ callee }) => callee.key === SUMMARY,
    );
    return { kind: 'missing', promised, message: "without UVVM's verdict, which report_alert_counters(FINAL) prints" };
  }
}

/** For each level of ERROR or worse. */
function errorCounts(
  design: RunningDesign,
  packages: readonly Package[],
): { regarded: number; expected: number }[] | undefined {
  const counter = packages.flatMap((unit) => subprogramsOf(unit, 'get_alert_counter')).at(0);
  const [levels, attentions] = counter?.parameters.map(({ subtype }) => subtype.type) ?? [];
  if (!counter || levels?.kind !== 'enumeration' || attentions?.kind !== 'enumeration') return undefined;
  const count = (level: number, attention: string): number =>
    Number(design.call(counter, [level, attentions.literals.findIndex(({ key }) => key === attention)]) ?? 0);
  return levels.literals
    .filter(({ key }) => /^(tb_)?(error|failure)$/.test(key))
    .map(({ position }) => ({ regarded: count(position, 'regard'), expected: count(position, 'expect') }));
}

import type { Location } from '../syntax';
import { formatPhysical, TIME_UNITS } from './runtime/image';
import type { Report, StackFrame } from './runtime/reports';
import type { Time } from './runtime/time';

const UNITS = ['ms', 'us', 'ns', 'ps'].map((name) => ({ name, size: Number(TIME_UNITS.get(name)) }));

/** A whole number in the largest unit that keeps it whole, such as `1500ps`. */
export function formatTime(time: Time): string {
  const unit = UNITS.find(({ size }) => (typeof time === 'number' ? time % size : Number(time % BigInt(size))) === 0);
  return unit ? formatPhysical(time, unit.size) + unit.name : `${time}fs`;
}

/** Gives the form in which a file's path is shown. */
export type PathShower = (path: string) => string;

function formatPlace({ source, start }: Location, show: PathShower): string {
  const { line, column } = source.positionAt(start);
  return `${show(source.path)}:${line + 1}:${column + 1}`;
}

export function formatStack(stack: readonly StackFrame[], show: PathShower): string {
  const lines = stack.map((frame) => `  in ${frame.name} at ${formatPlace(frame.location, show)}`);
  const shown = lines.map((line, i) =>
    line === lines[i + 1] ? '' : `${line}${line === lines[i - 1] ? ', recursively' : ''}\n`,
  );
  return shown.join('');
}

/** The lines that `dvhdl run` prints for a report, each with its line end. */
export function formatReport(report: Report, show: PathShower = (path): string => path): string {
  const { kind, severity, stack, path } = report;
  let text = `${formatPlace(report.location, show)}:@${formatTime(report.time)}:(${kind} ${severity}): ${report.message}\n`;
  // The stack of an assertion in a process says no more than its line does.
  if (stack && (kind === 'runtime' || stack.length > 1)) {
    text += formatStack(stack, show);
    if (path) text += `  in instance ${path}\n`;
  }
  return text;
}

import type { Diagnostic, Location, Severity } from '../syntax';

export interface RenderOptions {
  /** Gives the form in which a file's path is shown. */
  readonly show: (path: string) => string;
  readonly colour?: boolean;
}

const COLOURS: Readonly<Record<Severity, number>> = { error: 31, warning: 33, info: 36, hint: 36 };
/** A netlist may be one enormous line, of which only the part round the mark is shown. */
const MAX_COLUMNS = 160;

function renderPlace({ source, start }: Location, show: RenderOptions['show']): string {
  const { line, column } = source.positionAt(start);
  return `${show(source.path)}:${line + 1}:${column + 1}`;
}

/** A diagnostic as a compiler prints it: its place and message, then its source line with the range marked. */
export function renderDiagnostic(diagnostic: Diagnostic, { show, colour }: RenderOptions): string {
  const { location, severity, rule, message, related = [] } = diagnostic;
  const paint = (code: number, text: string): string => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const entry = (at: Location, label: string, code: number, text: string): string =>
    `${paint(1, `${renderPlace(at, show)}:`)} ${paint(code, `${label}:`)} ${text}\n` +
    excerpt(at, (marks) => paint(code, marks));
  const [first, ...rest] = message.split('\n').map(printable);
  return [
    entry(location, severity, COLOURS[severity], [`${first} ${paint(2, `[${rule}]`)}`, ...rest].join('\n')),
    ...related.map((place) => entry(place.location, 'note', COLOURS.info, printable(place.message))),
  ].join('');
}

function excerpt({ source, start, end }: Location, paint: (marks: string) => string): string {
  const { line, column } = source.positionAt(start);
  const whole = source.lineText(line);
  if (whole.trim() === '' || end === 0) return '';
  const from = whole.length > MAX_COLUMNS ? Math.max(0, column - MAX_COLUMNS / 2) : 0;
  const text = printable(whole.slice(from, from + MAX_COLUMNS));
  // Tabs are kept, so that the mark lines up whatever their width.
  const indent = text.slice(0, column - from).replace(/[^\t]/gu, ' ');
  const marked = [...text.slice(column - from, column - from + end - start)];
  const number = String(line + 1).padStart(5);
  return `${number} | ${text}\n${' '.repeat(number.length)} | ${indent}${paint('^'.repeat(Math.max(1, marked.length)))}\n`;
}

/** A source's control characters must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, ' ');
}

// Diagnostics in GHDL's form, which scripts and editors parse.
import { printable } from '../../project';
import type { Diagnostic, Location } from '../../syntax';
import type { Options } from './options';

export const NAME = 'dvhdl-ghdl';

/** The warnings that GHDL gives unasked, by our rules. Tcl takes any other text on standard error for a failure. */
const WARNING_NAMES = new Map([
  ['duplicate-unit', 'library'],
  ['unbound-instance', 'binding'],
  ['shared-variable', 'shared'],
  ['impure', 'pure'],
]);

const TAB_STOP = 8;
/** A netlist may be one enormous line. */
const MAX_COLUMNS = 500;

export class Messages {
  constructor(
    private readonly options: Pick<Options, 'warnings' | 'caret'>,
    /** Gives the name by which a file was analysed. */
    readonly show: (path: string) => string,
  ) {}

  /** `file:line:column`, where a tab leads to the next tab stop. */
  place({ source, start }: Location): string {
    const { line, column } = source.positionAt(start);
    return `${this.show(source.path)}:${line + 1}:${withoutTabs(source.lineText(line).slice(0, column)).length + 1}`;
  }

  /** What the `-W` options make of it; nothing if it is not to be shown. */
  severityOf({ severity, rule }: Diagnostic): 'error' | 'warning' | undefined {
    if (severity === 'error') return severity;
    const name = WARNING_NAMES.get(rule) ?? rule;
    const lastOf = (...words: string[]): string | undefined =>
      this.options.warnings.findLast((word) => words.includes(word));
    const wish = lastOf(name, `no-${name}`, `error=${name}`, 'all');
    if (wish ? wish === `no-${name}` : !WARNING_NAMES.has(rule)) return undefined;
    // A warning that GHDL does not have must not fail a build that it passes.
    const isFatal = lastOf('error', 'no-error', `error=${name}`, `no-error=${name}`)?.startsWith('error');
    return isFatal && WARNING_NAMES.has(rule) ? 'error' : 'warning';
  }

  render(diagnostic: Diagnostic): string {
    const { location, rule, message, related = [] } = diagnostic;
    const severity = this.severityOf(diagnostic);
    if (!severity) return '';
    const option = diagnostic.severity === 'error' ? '' : ` [-W${WARNING_NAMES.get(rule) ?? rule}]`;
    const entry = (at: Location, label: string, text: string): string =>
      `${this.place(at)}:${label}: ${printable(text)}\n${this.excerpt(at)}`;
    return (
      entry(location, severity, message + option) +
      related.map((each) => entry(each.location, 'note', each.message)).join('')
    );
  }

  private excerpt({ source, start, end }: Location): string {
    const { line, column } = source.positionAt(start);
    const text = source.lineText(line);
    if (!this.options.caret || end === 0 || text.length > MAX_COLUMNS) return '';
    return `${printable(withoutTabs(text))}\n${' '.repeat(withoutTabs(text.slice(0, column)).length)}^\n`;
  }
}

function withoutTabs(text: string): string {
  return text.split('\t').reduce((done, piece) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + piece);
}

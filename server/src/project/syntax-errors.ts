import { LENIENCIES, outcomeOf, type Relaxed } from '../semantics';
import type { Diagnostic, ParsedFile, Span } from '../syntax';

/** What the parser can read in spite of the standard. */
const OF_THE_PARSER = ['other-standard', 'number-touches-word'] as const;

export function isWithin({ location }: Diagnostic, { start, end }: Span): boolean {
  return start <= location.start && location.start <= end;
}

export function syntaxDiagnostics({ diagnostics, standard }: ParsedFile, relaxed: Relaxed): readonly Diagnostic[] {
  return diagnostics.map((each) => {
    const leniency = OF_THE_PARSER.find((name) => LENIENCIES[name].rule === each.rule);
    return leniency && outcomeOf(leniency, { standard, relaxed }) === 'warning'
      ? { ...each, severity: 'warning' }
      : each;
  });
}

/** `<NAME>`, `${name}`, `$name`, `{{ name }}`, `{% … %}`, `<% … %>`, `@NAME@` and `%NAME%`. */
const PLACEHOLDER = /<[a-z_]\w*>|\$\{[^}]+\}|\$\w+|\{\{[^{}]+\}\}|\{%.*?%\}|<%.*?%>|@\w+@|%\w+%/i;

/** One error for a file that a generator has yet to fill in, as all its others follow from that. */
export function templateError({ source, diagnostics }: ParsedFile): Diagnostic | undefined {
  const first = diagnostics.find(({ rule }) => rule === 'syntax');
  if (!first) return undefined;
  const lineStart = source.text.lastIndexOf('\n', first.location.start - 1) + 1;
  const [line] = source.text.slice(lineStart).split(/\n|--/, 1);
  const found = PLACEHOLDER.exec(line.replace(/"[^"]*"/g, (literal) => ' '.repeat(literal.length)));
  if (!found) return undefined;
  const start = lineStart + found.index;
  const message = `${found[0]} is not VHDL: if this file is a template, add it to "exclude" in dvhdl.toml`;
  return { ...first, location: { source, start, end: start + found[0].length }, message, fixes: undefined };
}

import { paths } from '../../host';
import type { Diagnostic, Location, Severity } from '../../syntax';
import { fingerprint } from '../baseline';
import { ruleMarkdown } from '../rule-pages';
import { findRule } from '../profiles';

/** How a file's path is to be written. */
type Show = (path: string) => string;

function regionOf({
  source,
  start,
  end,
}: Location): Record<'startLine' | 'startColumn' | 'endLine' | 'endColumn', number> {
  const [from, to] = [source.positionAt(start), source.positionAt(end)];
  return { startLine: from.line + 1, startColumn: from.column + 1, endLine: to.line + 1, endColumn: to.column + 1 };
}

function uriOf(path: string): string {
  const encoded = path
    .split('/')
    .map(encodeURIComponent)
    .join('/')
    .replace(/^(\w)%3A\//, '/$1:/');
  return paths.isAbsolute(path) ? `file://${encoded}` : encoded;
}

/** SARIF 2.1.0, as code scanning services read it. */
export function sarifLog(diagnostics: readonly Diagnostic[], show: Show, version: string): object {
  const levelOf = (severity: Severity): string => (severity === 'error' || severity === 'warning' ? severity : 'note');
  const artifact = ({ source }: Location): object => ({ uri: uriOf(show(source.path)) });
  const place = (location: Location): object => ({
    physicalLocation: { artifactLocation: artifact(location), region: regionOf(location) },
  });
  const ids = [...new Set(diagnostics.map(({ rule }) => rule))];
  const rules = ids.map((id) => {
    const rule = findRule(id);
    if (!rule) return { id };
    return {
      id,
      shortDescription: { text: rule.summary },
      fullDescription: { text: rule.reason },
      help: { text: `${rule.summary} ${rule.reason}`, markdown: ruleMarkdown(rule) },
      defaultConfiguration: { level: levelOf(rule.severity) },
    };
  });
  const results = diagnostics.map(({ rule, severity, message, location, related, fixes }) => ({
    ruleId: rule,
    ruleIndex: ids.indexOf(rule),
    level: levelOf(severity),
    message: { text: message },
    locations: [place(location)],
    relatedLocations: related?.map((other, id) => ({ id, ...place(other.location), message: { text: other.message } })),
    fixes: fixes?.map(({ title, edits }) => {
      const replacements = edits.map((edit) => ({
        deletedRegion: regionOf({ ...location, ...edit }),
        insertedContent: { text: edit.text },
      }));
      return {
        description: { text: title },
        artifactChanges: [{ artifactLocation: artifact(location), replacements }],
      };
    }),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'dvhdl', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}

const GITLAB_SEVERITIES = { error: 'major', warning: 'minor', info: 'info', hint: 'info' };

/** GitLab's code quality report. A finding keeps its fingerprint when lines are added above it. */
export function gitlabReport(diagnostics: readonly Diagnostic[], show: Show): object {
  const seen = new Map<string, number>();
  return diagnostics.map((diagnostic) => {
    const { rule, severity, message, location } = diagnostic;
    const path = show(location.source.path);
    const identity = `${path} ${rule} ${fingerprint(diagnostic)}`;
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    return {
      description: message,
      check_name: rule,
      fingerprint: fnv1a(`${identity} ${seen.get(identity)}`),
      severity: GITLAB_SEVERITIES[severity],
      location: { path, lines: { begin: regionOf(location).startLine } },
    };
  });
}

function fnv1a(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

import { PROFILES, type Profile } from './profiles';
import { listed, type Rule } from './rule';

/** The page of a rule, from the root of the package. */
export function rulePage(id: string): string | undefined {
  const profile = PROFILES.find(({ rules }) => rules.some((rule) => rule.id === id));
  return profile && `docs/rules/${profile.name}.md#${anchor(id)}`;
}

function anchor(id: string): string {
  return id.replace('/', '');
}

/** An example's text without the indentation that it has in its rule's file. */
export function dedent(text: string): string {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(margin)).join('\n');
}

export function ruleMarkdown(rule: Rule): string {
  const facts = [
    `Severity: ${rule.severity}.`,
    rule.clause && `Clause: ${rule.clause}.`,
    rule.fix && (rule.fix === 'safe' ? 'Fixed on save and by `--fix`.' : 'The editor offers a quick fix.'),
  ];
  const options = Object.entries(rule.options ?? {}).map(([name, option]) => {
    const choices = option.choices
      ? `: ${listed(
          option.choices.map((choice) => `\`${choice}\``),
          'or',
        )}`
      : '';
    return `- Option \`${name}\` (default \`${option.default}\`): ${option.description}${choices}.`;
  });
  const code = (text: string): string => `\`\`\`vhdl\n${dedent(text)}\n\`\`\``;
  const { bad, good } = rule.example;
  return [
    `## ${rule.id}`,
    `${rule.summary} ${rule.reason}`,
    facts.filter(Boolean).join(' '),
    options.join('\n'),
    `Reported:\n\n${code(bad)}`,
    `Accepted:\n\n${code(good)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function profileMarkdown({ name, description, source, rules }: Profile): string {
  const rows = rules.map(
    (rule) => `| [${rule.id}](#${anchor(rule.id)}) | ${rule.severity} | ${rule.fix ?? ''} | ${rule.summary} |`,
  );
  return `${[
    '<!-- Generated from server/src/lint/rules by `npm run docs:rules`. -->',
    `# The ${name} profile`,
    `${description}.${source ? ` Clauses refer to ${source}.` : ''} [Style checking](../style.md) tells how to configure and waive rules.`,
    ['| Rule | Severity | Fix | Asks |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    ...rules.map(ruleMarkdown),
  ].join('\n\n')}\n`;
}

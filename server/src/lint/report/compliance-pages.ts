import { escapeMarkup } from '../markup';
import { counted } from '../rule';
import { STATUSES, type Compliance, type Verdict } from './compliance';

const TITLE = 'Compliance with the CENELEC/ESA VHDL Modelling Guidelines';
const COLUMNS = ['Clause', 'Force', 'Requirement', 'Status', 'Rules', 'Left to review'];

const STYLE = `
body { font: 15px/1.4 system-ui, sans-serif; max-width: 80em; margin: 2em auto; padding: 0 1em; }
table { border-collapse: collapse; } th, td { border: 1px solid #bbb; padding: .3em .6em; text-align: left; vertical-align: top; }
td[class] { white-space: nowrap; } .violated { background: #fbd5d5; } .waived { background: #dde6fb; }
.needs-review { background: #fdf0c4; } .met { background: #d5f2d9; } .not-applicable { color: #777; }`;

function introduction({ files, model, verdicts }: Compliance): string[] {
  const counts = STATUSES.map(
    (status) => `${verdicts.filter((verdict) => verdict.status === status).length} ${status}`,
  );
  return [
    `${counted(files.length, 'file')}${model ? ` of a ${model} model` : ''}, against CENELEC TC217/WG2 report 2.14. Of ${verdicts.length} requirements: ${counts.join(', ')}.`,
    'A requirement is met only if rules check all of it, and ran on every file. Findings in a baseline count as violations.',
  ];
}

function cells({ requirement: { clause, force, text, rules }, status, violations, waivers, open }: Verdict): string[] {
  const places = status === 'violated' ? violations.length : waivers.length;
  return [
    clause,
    force,
    text,
    places > 0 ? `${status} (${places})` : status,
    rules.map((name) => `cenelec/${name}`).join(', '),
    open.join(' '),
  ];
}

function details({ violations, waivers }: Verdict): string[] {
  return [
    ...violations.map(({ where, message }) => `${where}: ${message}`),
    ...waivers.map(({ where, message }) => `${where}: waived: ${message}`),
  ];
}

export function complianceMarkdown(compliance: Compliance): string {
  const plain = (text: string): string => text.replace(/[\\|*`<[]|(?<!\w)_|_(?!\w)/g, '\\$&');
  const row = (items: readonly string[]): string => `| ${items.map(plain).join(' | ')} |`;
  const list = (items: readonly string[]): string => items.map((item) => `- ${plain(item)}`).join('\n');
  const { verdicts, files } = compliance;
  return `${[
    `# ${TITLE}`,
    ...introduction(compliance),
    [COLUMNS, COLUMNS.map(() => '---'), ...verdicts.map(cells)].map(row).join('\n'),
    ...verdicts
      .filter((verdict) => details(verdict).length > 0)
      .map(
        (verdict) => `## ${verdict.requirement.clause} ${plain(verdict.requirement.text)}\n\n${list(details(verdict))}`,
      ),
    `## Files\n\n${list(files)}`,
  ].join('\n\n')}\n`;
}

export function complianceHtml(compliance: Compliance): string {
  const tag = (name: string, text: string): string => `<${name}>${escapeMarkup(text)}</${name}>`;
  const list = (items: readonly string[]): string => `<ul>\n${items.map((item) => tag('li', item)).join('\n')}\n</ul>`;
  const rows = compliance.verdicts.map((verdict, index) => {
    const [clause, force, text, status, ...rest] = cells(verdict);
    const shown = details(verdict).length > 0 ? `<a href="#r${index}">${status}</a>` : status;
    const plain = (items: readonly string[]): string => items.map((item) => tag('td', item)).join('');
    return `<tr>${plain([clause, force, text])}<td class="${verdict.status.replace(' ', '-')}">${shown}</td>${plain(rest)}</tr>`;
  });
  const sections = compliance.verdicts.flatMap((verdict, index) => {
    const { clause, text } = verdict.requirement;
    return details(verdict).length > 0
      ? [`<h2 id="r${index}">${clause} ${escapeMarkup(text)}</h2>`, list(details(verdict))]
      : [];
  });
  return `${[
    `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n${tag('title', TITLE)}\n<style>${STYLE}</style>`,
    tag('h1', TITLE),
    ...introduction(compliance).map((text) => tag('p', text)),
    `<table>\n<tr>${COLUMNS.map((name) => tag('th', name)).join('')}</tr>\n${rows.join('\n')}\n</table>`,
    ...sections,
    tag('h2', 'Files'),
    list(compliance.files),
    '</html>',
  ].join('\n')}\n`;
}

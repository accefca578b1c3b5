import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parseStandard, type ProjectOptions } from '../../server/src/project';
import { fixtureProject, MAIN } from './project';

const CARETS = /^\s*-- \^+ .*\n/gm;

/** A text with a comment under each line that has a diagnostic: `-- ^^^ rule: message`, or `^^^ warning rule: …`. */
export async function annotate(text: string, options: Partial<ProjectOptions> = {}) {
  const bare = text.replace(CARETS, '');
  const project = await fixtureProject(bare, options);
  const lines = bare.split('\n').map((line) => [line]);
  for (const { location, severity, rule, message } of project.diagnostics(MAIN)) {
    const { line, column } = location.source.positionAt(location.start);
    const width = Math.max(1, Math.min(location.end - location.start, lines[line][0].length - column));
    const label = severity === 'error' ? rule : `${severity} ${rule}`;
    lines[line].push(`${'-- '.padStart(column)}${'^'.repeat(width)} ${label}: ${message}`);
  }
  return lines.flat().join('\n');
}

/** The caret comments of a text are exactly its diagnostics. Carets cannot start before the fourth column. */
export async function checkDiagnostics(text: string, options: Partial<ProjectOptions> = {}) {
  assert.equal(await annotate(text, options), text);
}

/** One test for each file of a folder. A case is named TOPIC.STANDARD.vhd, or TOPIC.STANDARD.relaxed.vhd. */
export function checkCases(folder: string) {
  for (const name of readdirSync(folder)) {
    const [, standard, relaxed] = name.split('.');
    it(name, () =>
      checkDiagnostics(readFileSync(`${folder}/${name}`, 'utf8'), {
        standard: parseStandard(standard),
        relaxed: relaxed === 'relaxed',
      }),
    );
  }
}

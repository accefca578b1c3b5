import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { LENIENCIES, type Leniency } from '../../server/src/semantics/leniencies';

/** The codes that a folder's sources hand to their reporting functions. */
function codesIn(folder: string) {
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  const calls = /(?:\.(?:error|warning|fail)|reportFailure|reportUnknown)\(\s*(?:[^'`;]*?,\s*)?'([a-z-]+)',/g;
  return new Set([...sources.join('\n').matchAll(calls)].map((match) => match[1]));
}

describe('diagnostic codes', () => {
  const legality = codesIn('server/src/semantics/legality');

  it('are all in the manual', () => {
    const page = readFileSync('docs/diagnostics.md', 'utf8');
    const lenient = Object.values<Leniency>(LENIENCIES).flatMap(({ rule }) => rule ?? []);
    const codes = [...legality, ...lenient, ...codesIn('server/src/semantics/analysis')];
    assert.ok(codes.includes('length-mismatch') && codes.includes('undeclared'));
    assert.deepEqual(
      codes.filter((code) => !page.includes(`\`${code}\``)),
      [],
    );
  });

  it('each have a case', () => {
    const cases = readdirSync('test/legality/cases').map((name) => readFileSync(`test/legality/cases/${name}`, 'utf8'));
    assert.deepEqual(
      [...legality].filter((code) => !cases.some((text) => text.includes(` ${code}: `))),
      [],
    );
  });
});

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { tokenize } from '../../server/src/syntax';
import { checkCases } from '../support/diagnostics';
import { diagnosticLines, fixtureProject, MAIN } from '../support/project';

const FOLDER = 'test/semantics/cases';

describe('resolution', () => {
  checkCases(FOLDER);

  it('takes chains of 5,000 terms, sound or not', async () => {
    const chain = (term: string, operator: string) => Array(5000).fill(term).join(` ${operator} `);
    const project = await fixtureProject(`package p is
      constant one : integer := 1;
      constant sum : integer := ${chain('one', '+')};
      constant literals : integer := ${chain('1', '+')};
      constant text : string := ${chain('"a"', '&')};
      constant wrong : bit := ${chain('1', '+')};
    end;`);
    assert.deepEqual(
      diagnosticLines(project).map((line) => line.split(': ')[0]),
      ['main.vhd:6 type-mismatch'],
    );
  });

  it('never fails on code with a piece cut out', async () => {
    const texts = readdirSync(FOLDER).map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8'));
    const project = await fixtureProject('');
    const cut = fc.property(fc.constantFrom(...texts), fc.nat(), fc.nat(6), (text, position, length) => {
      const tokens = tokenize(text, 2008).filter((token) => token.kind !== 'comment');
      const first = position % tokens.length;
      const last = Math.min(first + length, tokens.length - 1);
      project.setText(MAIN, `${text.slice(0, tokens[first].start)} ${text.slice(tokens[last].end)}`);
      assert.deepEqual(
        diagnosticLines(project).filter((line) => line.includes('internal-error')),
        [],
      );
    });
    fc.assert(cut, { seed: 1, numRuns: 300 });
  });
});

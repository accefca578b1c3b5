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

  it('tells 1,000 overloads of one name apart', async () => {
    const each = (line: (i: number) => string) => Array.from({ length: 1000 }, (_, i) => line(i)).join(' ');
    const heading = (i: number) => `function f(k : integer; x : t${i}) return t${i}`;
    const project = await fixtureProject(`package p is
      ${each((i) => `type t${i} is range 0 to 9; ${heading(i)};`)}
      ${heading(500)};
    end;
    package body p is
      ${each((i) => `${heading(i)} is begin return f(k, x) + 1; end;`)}
      constant wrong : t1 := f(1, t2'(0));
    end;`);
    assert.deepEqual(
      diagnosticLines(project).map((line) => line.split(': ')[0]),
      ['main.vhd:3 duplicate-declaration', 'main.vhd:5 missing-body', 'main.vhd:7 type-mismatch'],
    );
  });

  it('folds the end of a chain of 2,000 constants', async () => {
    const links = Array.from({ length: 2000 }, (_, i) => `constant c${i + 1} : integer := c${i};`);
    const project = await fixtureProject(`package p is constant c0 : integer := 0; ${links.join(' ')}
      constant last : positive := c2000;
    end;`);
    assert.deepEqual(
      diagnosticLines(project).map((line) => line.split(': ')[0]),
      ['main.vhd:2 out-of-range'],
    );
  });

  it('reports every unknown name, and suggests another for the first hundred', async () => {
    const constants = Array.from(
      { length: 120 },
      (_, i) => `constant signal${i} : bit := '0';
      constant d${i} : bit := zignal${i};`,
    );
    const lines = diagnosticLines(await fixtureProject(`package p is ${constants.join('\n')} end;`));
    assert.equal(lines.length, 120);
    assert.equal(lines.filter((line) => line.includes('did you mean')).length, 100);
  });

  it('sees what a package declares after it has used itself', async () => {
    const project = await fixtureProject(`package p is
      package inner is
        function f (x : bit) return bit;
        use inner.all;
        constant a : bit := f('0');
        function f (x : integer) return bit;
      end package;
      use inner.all;
      constant b : bit := f(1);
    end;`);
    assert.deepEqual(diagnosticLines(project), []);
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

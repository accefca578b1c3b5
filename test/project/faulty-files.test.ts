import assert from 'node:assert/strict';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const USER = 'entity t is end; architecture a of t is begin u : entity work.pll port map (a => open); end;';
const rulesOf = (lines: string[]) => lines.map((line) => line.replace(/: .*/s, ''));

describe('the units of a file with a syntax error', () => {
  for (const text of [
    'entiy pll is port (a : out bit); end;',
    'package p is constant c : bit := ; entity pll is port (a : out bit); end;',
    'package p is end package end; entity pll is port (a : out bit); end;',
  ]) {
    it(`are found by their users: ${text}`, async () => {
      const project = await fixtureProject({ 'pll.vhd': text, 't.vhd': USER });
      assert.deepEqual(project.diagnostics(`${ROOT}/t.vhd`), []);
      assert.ok(project.diagnostics(`${ROOT}/pll.vhd`).length > 0);
    });
  }

  it('follow a series of edits between two questions', async () => {
    const project = await fixtureProject({ 'pll.vhd': 'entity pll is port (a : out bit); end;', 't.vhd': USER });
    assert.deepEqual(diagnosticLines(project), []);
    for (const text of ['entity', 'entity dll is', 'entity dll is end;']) project.setText(`${ROOT}/pll.vhd`, text);
    assert.deepEqual(rulesOf(diagnosticLines(project)), ['t.vhd:1 unknown-unit']);
  });
});

describe("a file with the name of a vendor's snippet", () => {
  const COMPONENT = '-- Begin cut here\nCOMPONENT pll\n  PORT (\n    a : OUT bit\n  );\nEND COMPONENT;\n';
  const INSTANCE = 'your_instance_name : pll\n  PORT MAP (\n    a => a\n  );\n';
  const DIRECT = 'u : entity work.pll\n  port map (a => a);\n';

  it('declares nothing, whatever a repair would make of it', async () => {
    for (const text of [COMPONENT, INSTANCE, DIRECT, COMPONENT + INSTANCE, COMPONENT + DIRECT]) {
      const project = await fixtureProject({ 'pll.vho': text, 't.vhd': USER });
      assert.deepEqual(rulesOf(diagnosticLines(project)), ['t.vhd:1 unknown-unit'], text);
    }
  });

  it('is checked where it holds a unit', async () => {
    const project = await fixtureProject({ 'pll.vho': 'entity pll is\nport (a : out bit)\nend;', 't.vhd': USER });
    assert.deepEqual(rulesOf(diagnosticLines(project)), ['pll.vho:2 syntax']);
  });
});
